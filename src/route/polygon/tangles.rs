//! Measures how tangled a floor's edges are before they are clipped.
//!
//! Clipping takes time and memory for every contact, which is a place where edges cross or touch away from their ends.
//! A few thousand edges can make millions of contacts.

use crate::error::{Error, Result};
use crate::floor::polygons::Polygon;
use crate::geometry::{Point, Segment};

const MAX_CONTACTS: usize = 200_000;
/// The most pairs of edges whose ranges of x may overlap. Finding the contacts means looking at each such pair.
pub(super) const MAX_PAIRS: usize = 400_000_000;

/// About how much work it is to clip `polygons`, whichever of them are on, counted in edges clipped.
pub(super) fn clipping_cost(polygons: &[Polygon]) -> Result<u64> {
    let edges: Vec<Segment> = polygons.iter().flat_map(Polygon::edges).collect();
    Ok((edges.len() + measure(edges.iter())?) as u64)
}

/// The cost of clipping `edges`, counted in contacts. Edges that are past the limits are refused.
pub(super) fn measure<'a>(edges: impl Iterator<Item = &'a Segment>) -> Result<usize> {
    let left_to_right = |edge: &Segment| Segment::new(edge.from.min(edge.to), edge.from.max(edge.to));
    let mut edges: Vec<Segment> = edges.map(left_to_right).collect();
    edges.sort_unstable();
    edges.dedup();
    let mut pairs = 0;
    let mut contacts = 0;
    for (index, &edge) in edges.iter().enumerate() {
        let top = edge.from.y.min(edge.to.y);
        let bottom = edge.from.y.max(edge.to.y);
        for &other in edges[index + 1..].iter().take_while(|other| other.from.x <= edge.to.x) {
            pairs += 1;
            let shares_rows = other.from.y.min(other.to.y) <= bottom && other.from.y.max(other.to.y) >= top;
            if shares_rows && are_in_contact(edge, other) {
                contacts += 1;
            }
        }
        if pairs > MAX_PAIRS || contacts > MAX_CONTACTS {
            return Err(too_tangled());
        }
    }
    Ok(contacts + pairs / (MAX_PAIRS / MAX_CONTACTS))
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
