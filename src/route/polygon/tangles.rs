//! Measures how tangled a floor's edges are before they are clipped.
//!
//! Clipping takes time and memory for every contact, which is a place where edges cross or touch away from their ends.
//! A few thousand edges can make millions of contacts.

use super::cost::Cost;
use crate::error::{Error, Result};
use crate::floor::polygons::Polygon;
use crate::geometry::{Point, Segment};

const MAX_CONTACTS: usize = 200_000;
/// The most pairs of edges whose ranges of x may overlap.
pub(super) const MAX_PAIRS: usize = 400_000_000;
/// The most pairs of edges whose bounding boxes may overlap. The clipper takes much longer over each of those.
const MAX_CROWDED_PAIRS: usize = 16_000_000;

/// What [`measure`] finds.
#[derive(Default)]
pub(super) struct Tangles {
    contacts: usize,
    pairs_in_x: usize,
    crowded_pairs: usize,
}

impl Tangles {
    pub fn add_to(&self, cost: &mut Cost) {
        cost.edges += (self.contacts + self.pairs_in_x / (MAX_PAIRS / MAX_CONTACTS)) as u64;
        cost.crowded_pairs += self.crowded_pairs as u64;
    }
}

/// What it costs to clip `polygons`, whichever of them are on.
pub(super) fn clipping_cost(polygons: &[Polygon]) -> Result<Cost> {
    let edges: Vec<Segment> = polygons.iter().flat_map(Polygon::edges).collect();
    let mut cost = Cost { edges: edges.len() as u64, ..Cost::default() };
    measure(edges.iter())?.add_to(&mut cost);
    Ok(cost)
}

/// Counts what makes `edges` costly to clip. Edges that are past the limits are refused.
pub(super) fn measure<'a>(edges: impl Iterator<Item = &'a Segment>) -> Result<Tangles> {
    let (sweep, pairs_in_x) = Sweep::along_better_axis(edges.copied())?;
    let mut tangles = Tangles { pairs_in_x, ..Tangles::default() };
    for (index, &edge) in sweep.edges.iter().enumerate() {
        let [top, bottom] = sweep.rows[index];
        for other in index + 1..sweep.ends[index] {
            let [other_top, other_bottom] = sweep.rows[other];
            if other_top <= bottom && other_bottom >= top {
                tangles.crowded_pairs += 1;
                tangles.contacts += usize::from(are_in_contact(edge, sweep.edges[other]));
            }
        }
        if tangles.contacts > MAX_CONTACTS || tangles.crowded_pairs > MAX_CROWDED_PAIRS {
            return Err(too_tangled());
        }
    }
    Ok(tangles)
}

/// Edges in order of their left ends, so that those which overlap one in x come straight after it.
struct Sweep {
    /// Each edge runs from left to right.
    edges: Vec<Segment>,
    /// For each edge, its least and greatest y.
    rows: Vec<[i32; 2]>,
    /// For each edge, the index of the first later one that starts wholly to its right.
    ends: Vec<usize>,
}

impl Sweep {
    fn new(edges: impl Iterator<Item = Segment>) -> Self {
        let left_to_right = |edge: Segment| Segment::new(edge.from.min(edge.to), edge.from.max(edge.to));
        let mut edges: Vec<Segment> = edges.map(left_to_right).collect();
        edges.sort_unstable();
        edges.dedup();
        let rows = edges.iter().map(|edge| [edge.from.y.min(edge.to.y), edge.from.y.max(edge.to.y)]).collect();
        let ends = edges.iter().map(|edge| edges.partition_point(|other| other.from.x <= edge.to.x)).collect();
        Self { edges, rows, ends }
    }

    /// The sweep that has the fewest pairs to look at, which may be of the edges with x and y swapped. Also returns how
    /// many pairs overlap in x.
    fn along_better_axis(edges: impl Iterator<Item = Segment>) -> Result<(Self, usize)> {
        let across = Self::new(edges);
        let pairs_in_x = across.pair_count();
        if pairs_in_x > MAX_PAIRS {
            return Err(too_tangled());
        }
        // With this few pairs for each edge, looking at them all is quicker than sorting again.
        if pairs_in_x <= 100 * across.edges.len() {
            return Ok((across, pairs_in_x));
        }
        let down = Self::new(across.edges.iter().map(|edge| Segment::new(edge.from.swapped(), edge.to.swapped())));
        Ok((if down.pair_count() < pairs_in_x { down } else { across }, pairs_in_x))
    }

    fn pair_count(&self) -> usize {
        let pairs = self.ends.iter().enumerate().map(|(index, end)| end - index - 1);
        pairs.fold(0, usize::saturating_add)
    }
}

/// Both edges run from left to right, and `first` sorts before `second`.
fn are_in_contact(first: Segment, second: Segment) -> bool {
    let passes_through = |edge: Segment, point: Point| edge.side(point) == 0 && edge.from < point && point < edge.to;
    passes_through(first, second.from)
        || passes_through(first, second.to)
        || passes_through(second, first.to)
        || first.crosses(second)
}

pub(super) fn too_tangled() -> Error {
    Error::too_large(format!(
        "the floor's edges are too tangled: they may cross or crowd one another in at most {MAX_CONTACTS} places."
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_of_long_edges_are_swept_downward() {
        let row = |y: i32| Segment::new(Point::new(y, 10 * y), Point::new(5000, 10 * y + 1));
        let (sweep, pairs_in_x) = Sweep::along_better_axis((0..1000).map(row)).unwrap();
        assert_eq!((pairs_in_x, sweep.pair_count()), (499_500, 0));
    }

    #[test]
    fn long_slanting_edges_side_by_side_are_refused_though_none_touch() {
        let slant = |x: i32| Segment::new(Point::new(x, 0), Point::new(x + 9000, 9000));
        let measured = |count| measure(Vec::from_iter((0..count).map(slant)).iter());
        assert_eq!(measured(100).map(|tangles| (tangles.contacts, tangles.crowded_pairs)), Ok((0, 4950)));
        assert!(measured(6000).is_err());
    }
}
