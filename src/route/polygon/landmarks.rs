//! A sharper estimate for A* on large floors, from the triangle inequality and each corner's distance to a few others.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::Graph;
use crate::geometry::Point;

const COUNT: usize = 16;

/// Along the graph to each landmark, in whole units. 0 where there is no way, which only blunts the estimate.
pub(super) type Distances = [i32; COUNT];

/// How far from each landmark the goal is at the most, and at the least.
pub(super) struct Bracket {
    outward: Distances,
    inward: Distances,
}

impl Bracket {
    pub const EMPTY: Self = Self { outward: [i32::MAX; COUNT], inward: [0; COUNT] };

    /// Takes in a corner that sees the goal, `last_leg` away.
    pub fn widen(&mut self, corner: &Distances, last_leg: f64) {
        for (index, &distance) in corner.iter().enumerate() {
            self.outward[index] = self.outward[index].min(distance.saturating_add(last_leg as i32));
            self.inward[index] = self.inward[index].max(distance - last_leg as i32);
        }
    }

    /// No route from the corner to the goal is shorter.
    #[inline]
    pub fn lower_bound(&self, corner: &Distances) -> f64 {
        let bound = |index: usize| (self.outward[index] - corner[index]).max(corner[index] - self.inward[index]);
        // Less what the three roundings may have added.
        f64::from((0..COUNT).map(bound).fold(0, i32::max) - 3)
    }
}

/// Each landmark is the corner farthest from those before it.
pub(super) fn measure(graph: &mut Graph) -> Vec<Distances> {
    let count = graph.corners.len();
    let mut table = vec![[0; COUNT]; count];
    let Some(busiest) = (0..count as u32).max_by_key(|&corner| graph.all_links_of(corner).len()) else { return table };
    let mut nearest = distances_from(graph, busiest);
    for landmark in 0..COUNT {
        let farthest = (0..count).max_by_key(|&corner| nearest[corner]).unwrap_or(0);
        for ((row, nearest), distance) in table.iter_mut().zip(&mut nearest).zip(distances_from(graph, farthest as u32))
        {
            row[landmark] = distance;
            *nearest = if landmark == 0 { distance } else { distance.min(*nearest) };
        }
    }
    table
}

fn distances_from(graph: &mut Graph, source: u32) -> Vec<i32> {
    let mut lengths = vec![f64::INFINITY; graph.corners.len()];
    lengths[source as usize] = 0.0;
    let mut open = BinaryHeap::from([Reverse((0_u64, source))]);
    while let Some(Reverse((bits, corner))) = open.pop() {
        let so_far = lengths[corner as usize];
        if bits != so_far.to_bits() {
            continue;
        }
        let links = graph.all_links_of(corner);
        for link in &graph.links[links] {
            let length = so_far + link.offset.distance(Point::default());
            if length < lengths[link.to as usize] {
                lengths[link.to as usize] = length;
                open.push(Reverse((length.to_bits(), link.to)));
            }
        }
    }
    lengths.into_iter().map(|length| if length.is_finite() { length as i32 } else { 0 }).collect()
}
