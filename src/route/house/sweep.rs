//! Cuts the ground outside a rectilinear floor into rectangles, by a sweep from left to right.

use crate::error::{Error, Result};
use crate::floor::house::Rect;
use crate::floor::polygons::{Polygon, PolygonKind};
use crate::geometry::Point;

/// The most edges that the sweep may meet, summed over all its upright strips.
const MAX_EDGES_MET: usize = 20_000_000;
const MAX_RECTANGLES: usize = 100_000;

/// A level edge of a polygon.
struct LevelEdge {
    left: i32,
    right: i32,
    y: i32,
    polygon: usize,
    /// What crossing the edge downward adds to its polygon's winding number.
    winding: i32,
}

/// Rectangles over all of `bounds` that is not floor. If the floor `is_open`, that is just the polygons' insides.
/// A rectangle grows to the right for as long as each strip has the same solid span.
pub(super) fn rectangles_off_floor(polygons: &[&Polygon], bounds: Rect, is_open: bool) -> Result<Vec<Rect>> {
    // The leftmost edges come last, where they are cheap to take out.
    let mut pending = level_edges(polygons);
    pending.sort_by_key(|edge| -edge.left);
    let mut cuts: Vec<_> = pending.iter().flat_map(|edge| [edge.left, edge.right]).collect();
    cuts.extend([bounds.low[0], bounds.high[0]]);
    cuts.sort_unstable();
    cuts.dedup();

    let mut active: Vec<LevelEdge> = vec![];
    let mut windings = vec![0; polygons.len()];
    let mut edges_met = 0;
    let mut finished = vec![];
    let mut growing: Vec<Rect> = vec![];
    for pair in cuts.windows(2) {
        let left = pair[0];
        active.retain(|edge| edge.right > left);
        let first_reached = pending.partition_point(|edge| edge.left > left);
        active.extend(pending.drain(first_reached..));
        active.sort_by_key(|edge| edge.y);
        edges_met += active.len();
        if edges_met > MAX_EDGES_MET || finished.len() > MAX_RECTANGLES {
            return Err(too_intricate());
        }

        let strip = bounds.with_span(0, left, pair[1]);
        let mut spans = solid_spans(strip, &active, polygons, &mut windings, is_open);
        let rows = |rect: &Rect| [rect.low[1], rect.high[1]];
        for rect in growing {
            match spans.binary_search_by_key(&rows(&rect), rows) {
                Ok(index) => spans[index].low[0] = rect.low[0],
                Err(_) => finished.push(rect),
            }
        }
        growing = spans;
    }
    finished.extend(growing);
    Ok(finished)
}

/// The two ends of each side of a polygon.
pub(super) fn sides(polygon: &Polygon) -> impl Iterator<Item = (Point, Point)> {
    let points = &polygon.points;
    (0..points.len()).map(|index| (points[index], points[(index + 1) % points.len()]))
}

pub(super) fn too_intricate() -> Error {
    Error::too_large("the floor is too intricate for the cover router. Use the polygon router.")
}

fn level_edges(polygons: &[&Polygon]) -> Vec<LevelEdge> {
    let mut edges = vec![];
    for (index, polygon) in polygons.iter().enumerate() {
        for (from, to) in sides(polygon).filter(|(from, to)| from.x != to.x) {
            let winding = (to.x - from.x).signum();
            edges.push(LevelEdge {
                left: from.x.min(to.x),
                right: from.x.max(to.x),
                y: from.y,
                polygon: index,
                winding,
            });
        }
    }
    edges
}

/// The solid parts of one strip, from the top. `windings` is working memory: all 0 before the call and after it.
fn solid_spans(
    strip: Rect,
    edges: &[LevelEdge],
    polygons: &[&Polygon],
    windings: &mut [i32],
    is_open: bool,
) -> Vec<Rect> {
    let mut spans: Vec<Rect> = vec![];
    let mut add_span = |top: i32, bottom: i32| match spans.last_mut() {
        _ if bottom <= top => {}
        Some(last) if last.high[1] == top => last.high[1] = bottom,
        _ => spans.push(strip.with_span(1, top, bottom)),
    };
    // How many allowed polygons, and how many others, the sweep is inside.
    let mut allowed = i32::from(is_open);
    let mut barred = 0;
    let mut top = strip.low[1];
    for edge in edges {
        if allowed == 0 || barred > 0 {
            add_span(top, edge.y);
        }
        top = edge.y;
        let was_inside = windings[edge.polygon] != 0;
        windings[edge.polygon] += edge.winding;
        let is_inside = windings[edge.polygon] != 0;
        let count = if polygons[edge.polygon].kind == PolygonKind::Allowed { &mut allowed } else { &mut barred };
        *count += i32::from(is_inside) - i32::from(was_inside);
    }
    if !is_open {
        add_span(top, strip.high[1]);
    }
    spans
}
