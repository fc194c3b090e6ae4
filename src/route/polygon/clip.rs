//! Turns overlapping polygons into walls that meet only at their ends.
//!
//! An outline here is an unordered list of edges, each with the inside on its positive side. Outlines can be combined by
//! putting their lists together, and the triangulation takes its walls in the same form.

use std::ops::Range;

use i_overlay::core::edge_overlay::{EdgeOverlay, InputEdge};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::ShapeType;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;
use i_overlay::vector::edge::{CLIP_LEFT, SUBJ_LEFT};

use super::cost::Cost;
use super::tangles;
use super::units::{self, UNITS};
use crate::error::Result;
use crate::geometry::{Point, Segment};

/// The edges round `points`, in order, less any of length 0.
pub(super) fn ring(points: &[Point]) -> impl Iterator<Item = Segment> + Clone {
    let ends = points.iter().cycle().skip(1);
    points.iter().zip(ends).map(|(&from, &to)| Segment::new(from, to)).filter(|edge| !edge.is_point())
}

/// The outline of one polygon, in units.
///
/// Each polygon is resolved alone. Otherwise, a lobe that winds backward would cancel the polygons that it overlaps.
pub(super) fn outline(pixels: &[Point]) -> Result<Vec<Segment>> {
    let points: Vec<Point> = pixels.iter().copied().map(units::from_pixel).collect();
    let edges: Vec<Segment> = ring(&points).collect();
    match convex_winding(&edges) {
        Some(1) => Ok(edges),
        Some(_) => Ok(edges.iter().map(|edge| Segment::new(edge.to, edge.from)).collect()),
        None => subtract(&edges, &[]),
    }
}

/// The sign of a convex ring's turns, 1 or -1. It is `None` for a ring that turns both ways or goes round twice.
fn convex_winding(edges: &[Segment]) -> Option<i64> {
    let mut winding = 0;
    // A ring that goes round once changes between heading right and heading left exactly twice.
    let mut reversals = 0;
    for (edge, next) in edges.iter().zip(edges.iter().cycle().skip(1)) {
        let sign = edge.extent().cross(next.extent()).signum();
        let reverses = (edge.from < edge.to) != (next.from < next.to);
        if sign * winding < 0 || (sign == 0 && reverses) {
            return None;
        }
        if sign != 0 {
            winding = sign;
        }
        reversals += usize::from(reverses);
    }
    (reversals == 2).then_some(winding)
}

/// Splits every edge at the vertices that it passes within a rounding error of.
///
/// Where a polygon crosses itself, [`outline`] rounds the crossing, which bends two edges. That would open hairline gaps
/// where other polygons touched those edges.
pub(super) fn weld(outlines: [&mut Vec<Segment>; 2]) -> Result<()> {
    let mut vertices: Vec<Point> = outlines.iter().flat_map(|edges| edges.iter().map(|edge| edge.from)).collect();
    if vertices.iter().all(|vertex| vertex.x % UNITS == 0 && vertex.y % UNITS == 0) {
        return Ok(());
    }
    vertices.sort_unstable();
    vertices.dedup();
    let mut by_y = vertices.clone();
    by_y.sort_unstable_by_key(|vertex| vertex.swapped());
    let mut pairs = 0;
    for edges in outlines {
        for edge in std::mem::take(edges) {
            let in_columns = beside(&vertices, edge, |point| point.x);
            let in_rows = beside(&by_y, edge, |point| point.y);
            let candidates = if in_rows.len() < in_columns.len() { in_rows } else { in_columns };
            let mut grazed: Vec<Point> = candidates.iter().copied().filter(|&vertex| grazes(edge, vertex)).collect();
            grazed.sort_unstable();
            pairs += candidates.len() + grazed.len() * grazed.len();
            if pairs > tangles::MAX_PAIRS {
                return Err(tangles::too_tangled());
            }
            split_at(edge, grazed, edges);
        }
    }
    Ok(())
}

/// Those of `vertices`, which are sorted along `axis`, that are within a unit of the edge's range on that axis.
fn beside(vertices: &[Point], edge: Segment, axis: fn(Point) -> i32) -> &[Point] {
    let least = axis(edge.from).min(axis(edge.to)) - 1;
    let greatest = axis(edge.from).max(axis(edge.to)) + 1;
    let first = vertices.partition_point(|&vertex| axis(vertex) < least);
    let end = vertices.partition_point(|&vertex| axis(vertex) <= greatest);
    &vertices[first..end]
}

/// Whether `vertex` is beside the edge, and no further from it than two roundings can have put it.
fn grazes(edge: Segment, vertex: Point) -> bool {
    let tolerance = i64::from(edge.extent().x.abs()) + i64::from(edge.extent().y.abs());
    edge.side(vertex).abs() <= tolerance && (vertex - edge.from).dot(vertex - edge.to) < 0
}

/// Adds to `pieces` the path from the start of `edge` to its end by way of `vertices`, the nearest first.
fn split_at(edge: Segment, mut vertices: Vec<Point>, pieces: &mut Vec<Segment>) {
    let mut from = edge.from;
    while let Some(nearest) = (0..vertices.len()).min_by_key(|&index| vertices[index].distance_squared(edge.from)) {
        let to = vertices.swap_remove(nearest);
        pieces.push(Segment::new(from, to));
        from = to;
    }
    pieces.push(Segment::new(from, edge.to));
}

/// The outline of what is inside `kept` and not inside `cut`, sorted.
pub(super) fn subtract(kept: &[Segment], cut: &[Segment]) -> Result<Vec<Segment>> {
    subtract_counting(kept, cut, &mut Cost::default())
}

/// Does what [`subtract`] does, and adds what that costs to `cost`.
pub(super) fn subtract_counting(kept: &[Segment], cut: &[Segment], cost: &mut Cost) -> Result<Vec<Segment>> {
    tangles::measure(kept.iter().chain(cut))?.add_to(cost);
    let mut overlay = EdgeOverlay::<i32, ()>::new(kept.len() + cut.len());
    for (edges, role) in [(kept, ShapeType::Subject), (cut, ShapeType::Clip)] {
        for Segment { from, to } in edges {
            let edge = InputEdge { a: IntPoint::new(from.x, from.y), b: IntPoint::new(to.x, to.y), data: () };
            overlay.add_edge(edge, role);
        }
    }
    let mut walls = Vec::new();
    for edge in overlay.build_vectors(OverlayRule::Difference, FillRule::NonZero) {
        let a = Point::new(edge.a.x, edge.a.y);
        let b = Point::new(edge.b.x, edge.b.y);
        // The library's left is our positive side.
        let is_inside_on_left = edge.fill & (SUBJ_LEFT | CLIP_LEFT) == SUBJ_LEFT;
        walls.push(if is_inside_on_left { Segment::new(a, b) } else { Segment::new(b, a) });
    }
    Ok(join_straight_runs(walls))
}

/// Joins walls that go on in a straight line, except where another wall touches them. Returns the walls sorted.
fn join_straight_runs(mut walls: Vec<Segment>) -> Vec<Segment> {
    walls.sort_unstable();
    let continuation = |wall: &Segment| {
        let onward = starting_at(&walls, wall.to);
        (onward.len() == 1 && wall.side(walls[onward.start].to) == 0).then_some(onward.start)
    };
    let mut starts_a_run = vec![true; walls.len()];
    for next in walls.iter().filter_map(continuation) {
        starts_a_run[next] = false;
    }
    let mut joined = Vec::new();
    for (first, starts_a_run) in walls.iter().zip(starts_a_run) {
        if !starts_a_run {
            continue;
        }
        let mut last = first;
        while let Some(next) = continuation(last) {
            last = &walls[next];
        }
        joined.push(Segment::new(first.from, last.to));
    }
    joined
}

/// The indices of those of the sorted `walls` that start at `vertex`.
pub(super) fn starting_at(walls: &[Segment], vertex: Point) -> Range<usize> {
    let first = walls.partition_point(|wall| wall.from < vertex);
    let count = walls[first..].iter().take_while(|wall| wall.from == vertex).count();
    first..first + count
}

/// Whether `point` is inside an outline or on it.
pub(super) fn contains(outline: &[Segment], point: Point) -> bool {
    let mut is_inside = false;
    for edge in outline {
        if edge.holds(point) {
            return true;
        }
        is_inside ^= edge.winding_round(point) != 0;
    }
    is_inside
}
