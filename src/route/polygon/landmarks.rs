//! The landmark (ALT) heuristic, which sharpens A*'s estimate on large floors.
//!
//! Each corner's distance to a few landmark corners is measured once. By the triangle inequality, two corners are at
//! least as far apart as their distances to any landmark differ.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::{CornerId, Graph};

const LANDMARKS: usize = 16;
/// How many units the three roundings in a lower bound may have added to it.
const ROUNDING: i32 = 3;

/// A corner's distance along the graph to each landmark, in whole units. Where there is no route it is 0, which only
/// weakens the estimate.
pub(super) type Distances = [i32; LANDMARKS];

/// The distances of every corner. The default has none, and leaves A* to its straight-line estimate.
#[derive(Default)]
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(super) struct Landmarks(Vec<Distances>);

impl Landmarks {
    /// Chooses each landmark as the corner farthest from those before it.
    pub fn measure(graph: &mut Graph) -> Self {
        let count = graph.corners.len() as CornerId;
        // The corner with the most tangents is taken to lie on the main part of the floor.
        let Some(seed) = (0..count).max_by_key(|&corner| graph.all_tangents_of(corner).len()) else {
            return Self::default();
        };
        let mut table = vec![[0; LANDMARKS]; count as usize];
        let mut to_nearest_landmark = distances_from(graph, seed);
        for landmark in 0..LANDMARKS {
            let farthest = (0..count).max_by_key(|&corner| to_nearest_landmark[corner as usize]).unwrap_or(0);
            let distances = distances_from(graph, farthest);
            for (row, &distance) in table.iter_mut().zip(&distances) {
                row[landmark] = distance;
            }
            for (nearest, distance) in to_nearest_landmark.iter_mut().zip(distances) {
                // The seed is no landmark, so the first landmark's distances replace the seed's.
                if landmark == 0 || distance < *nearest {
                    *nearest = distance;
                }
            }
        }
        Self(table)
    }

    #[inline]
    pub fn of(&self, corner: CornerId) -> Option<&Distances> {
        self.0.get(corner as usize)
    }
}

/// Stands in for the goal's distances to the landmarks. The goal is no corner, so they are worked out from the corners
/// that see it.
pub(super) struct GoalDistances {
    /// For each landmark, the least of a corner's distance plus its last leg.
    least_sum: Distances,
    /// For each landmark, the greatest of a corner's distance less its last leg.
    greatest_difference: Distances,
}

impl GoalDistances {
    pub const UNKNOWN: Self = Self { least_sum: [i32::MAX; LANDMARKS], greatest_difference: [0; LANDMARKS] };

    /// Takes account of a corner that sees the goal from `last_leg` away.
    pub fn add_corner(&mut self, corner: &Distances, last_leg: f64) {
        let last_leg = last_leg as i32;
        for (landmark, &distance) in corner.iter().enumerate() {
            self.least_sum[landmark] = self.least_sum[landmark].min(distance.saturating_add(last_leg));
            self.greatest_difference[landmark] = self.greatest_difference[landmark].max(distance - last_leg);
        }
    }

    /// A length that no route from the corner to the goal is shorter than.
    #[inline]
    pub fn lower_bound(&self, corner: &Distances) -> f64 {
        let by_landmark = |landmark: usize| {
            let if_goal_is_farther = self.least_sum[landmark] - corner[landmark];
            let if_goal_is_nearer = corner[landmark] - self.greatest_difference[landmark];
            if_goal_is_farther.max(if_goal_is_nearer)
        };
        f64::from((0..LANDMARKS).map(by_landmark).fold(0, i32::max) - ROUNDING)
    }
}

/// Dijkstra's algorithm: the distance from `source` to every corner, or 0 where there is no route.
fn distances_from(graph: &mut Graph, source: CornerId) -> Vec<i32> {
    let mut lengths = vec![f64::INFINITY; graph.corners.len()];
    lengths[source as usize] = 0.0;
    // Positive floats are ordered as their bits are.
    let mut open = BinaryHeap::from([Reverse((0_u64, source))]);
    while let Some(Reverse((bits, corner))) = open.pop() {
        let so_far = lengths[corner as usize];
        // A shorter way to this corner has been found since this entry was queued.
        if bits != so_far.to_bits() {
            continue;
        }
        let range = graph.all_tangents_of(corner);
        for tangent in &graph.tangents[range] {
            let length = so_far + tangent.length();
            if length < lengths[tangent.to as usize] {
                lengths[tangent.to as usize] = length;
                open.push(Reverse((length.to_bits(), tangent.to)));
            }
        }
    }
    lengths.into_iter().map(|length| if length.is_finite() { length as i32 } else { 0 }).collect()
}
