//! Overlapping polygons to walls that meet only at their ends.
//!
//! A shape here is a loose list of edges, each with the inside on its positive side. That needs only the edge
//! interface of `i_overlay`, which is much less code in the wasm than its contours.

use i_overlay::core::edge_overlay::{EdgeOverlay, InputEdge};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::ShapeType;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::core::solver::Solver;
use i_overlay::i_float::int::point::IntPoint;
use i_overlay::vector::edge::{CLIP_LEFT, SUBJ_LEFT};

use super::units::{self, UNITS};
use crate::error::{Error, Result};
use crate::geometry::{Point, Segment};

/// The most places where edges may cross or touch away from their ends.
const MAX_CONTACTS: usize = 200_000;
/// The most pairs of edges that may share a column, which is what finding the contacts costs.
const MAX_PAIRS: usize = 400_000_000;

/// The edges round `points`, in order.
pub(super) fn ring(points: &[Point]) -> impl Iterator<Item = Segment> + Clone {
    let ends = points.iter().cycle().skip(1);
    points.iter().zip(ends).map(|(&from, &to)| Segment::new(from, to)).filter(|edge| !edge.is_point())
}

/// The shape of one polygon, in units. Each is resolved alone, or a reversed lobe would cancel its neighbours.
pub(super) fn shape(pixels: &[Point]) -> Result<Vec<Segment>> {
    let points: Vec<Point> = pixels.iter().copied().map(units::from_pixel).collect();
    let edges: Vec<Segment> = ring(&points).collect();
    match convex_winding(&edges) {
        Some(1) => Ok(edges),
        Some(_) => Ok(edges.iter().map(|edge| Segment::new(edge.to, edge.from)).collect()),
        None => subtract(&edges, &[]),
    }
}

/// 1 or -1 for a ring that turns one way and goes round once.
fn convex_winding(edges: &[Segment]) -> Option<i64> {
    let (mut winding, mut reversals) = (0, 0);
    for (edge, next) in edges.iter().zip(edges.iter().cycle().skip(1)) {
        let turn = edge.extent().cross(next.extent()).signum();
        let reverses = (edge.from < edge.to) != (next.from < next.to);
        if turn * winding < 0 || (turn == 0 && reverses) {
            return None;
        }
        winding = if turn == 0 { winding } else { turn };
        reversals += usize::from(reverses);
    }
    (reversals == 2).then_some(winding)
}

/// Mends what [`shape`] does to a polygon that crosses itself. Rounding the crossing bends two edges, which would
/// open hairline gaps where other polygons touched them; so every edge is led through the corners that it grazes.
pub(super) fn weld(shapes: [&mut Vec<Segment>; 2]) -> Result<()> {
    let corners = || shapes.iter().flat_map(|edges| edges.iter().map(|edge| edge.from));
    if corners().all(|corner| corner.x % UNITS == 0 && corner.y % UNITS == 0) {
        return Ok(());
    }
    let mut pins: Vec<Segment> = corners().map(|corner| Segment::new(corner, corner)).collect();
    sort(&mut pins);
    pins.dedup();
    let mut pairs = 0;
    for edges in shapes {
        for edge in std::mem::take(edges) {
            let (left, right) = (edge.from.x.min(edge.to.x) - 1, edge.from.x.max(edge.to.x) + 1);
            let near = &pins[pins.partition_point(|pin| pin.from.x < left)..];
            let near = &near[..near.partition_point(|pin| pin.from.x <= right)];
            let mut grazed: Vec<Point> = near.iter().map(|pin| pin.from).filter(|&pin| grazes(edge, pin)).collect();
            pairs += near.len() + grazed.len() * grazed.len();
            if pairs > MAX_PAIRS {
                return Err(too_tangled());
            }
            let mut from = edge.from;
            while let Some(next) = (0..grazed.len()).min_by_key(|&index| grazed[index].distance_squared(edge.from)) {
                let to = grazed.swap_remove(next);
                edges.push(Segment::new(from, to));
                from = to;
            }
            edges.push(Segment::new(from, edge.to));
        }
    }
    Ok(())
}

/// Whether `pin` is beside the edge, and no further from it than two roundings can have put it.
fn grazes(edge: Segment, pin: Point) -> bool {
    let reach = i64::from(edge.extent().x.abs()) + i64::from(edge.extent().y.abs());
    edge.side(pin).abs() <= reach && (pin - edge.from).dot(pin - edge.to) < 0
}

/// The outline of what is inside `kept` and not inside `cut`.
pub(super) fn subtract(kept: &[Segment], cut: &[Segment]) -> Result<Vec<Segment>> {
    subtract_counting(kept, cut, &mut 0)
}

/// The same, adding what it cost to `contacts`.
pub(super) fn subtract_counting(kept: &[Segment], cut: &[Segment], contacts: &mut usize) -> Result<Vec<Segment>> {
    *contacts += count_tangles(kept.iter().chain(cut))?;
    let mut overlay = EdgeOverlay::<i32, ()>::new(kept.len() + cut.len());
    for (edges, role) in [(kept, ShapeType::Subject), (cut, ShapeType::Clip)] {
        for Segment { from, to } in edges {
            let (a, b) = (IntPoint::new(from.x, from.y), IntPoint::new(to.x, to.y));
            overlay.add_edge(InputEdge { a, b, data: () }, role);
        }
    }
    // The solvers for large floors give the same walls sooner, but the embed has no room for their code.
    if !cfg!(feature = "inspector") {
        overlay.solver = Solver::LIST;
    }
    let edges = overlay.build_vectors(OverlayRule::Difference, FillRule::NonZero);
    let walls = edges.iter().map(|edge| {
        let (a, b) = (Point::new(edge.a.x, edge.a.y), Point::new(edge.b.x, edge.b.y));
        if edge.fill & (SUBJ_LEFT | CLIP_LEFT) == SUBJ_LEFT { Segment::new(a, b) } else { Segment::new(b, a) }
    });
    Ok(join_straight_runs(walls.collect()))
}

/// Clipping takes time and memory for every contact, and a few thousand edges can make millions. This
/// refuses such edges, and gives the cost of others, in contacts.
pub(super) fn count_tangles<'a>(edges: impl Iterator<Item = &'a Segment>) -> Result<usize> {
    let mut edges: Vec<Segment> = edges.map(|e| Segment::new(e.from.min(e.to), e.from.max(e.to))).collect();
    sort(&mut edges);
    edges.dedup();
    let touches = |edge: Segment, end: Point| edge.side(end) == 0 && edge.from < end && end < edge.to;
    let (mut pairs, mut contacts) = (0, 0);
    for (index, &edge) in edges.iter().enumerate() {
        let (top, bottom) = (edge.from.y.min(edge.to.y), edge.from.y.max(edge.to.y));
        for &other in edges[index + 1..].iter().take_while(|other| other.from.x <= edge.to.x) {
            pairs += 1;
            if other.from.y.min(other.to.y) <= bottom && other.from.y.max(other.to.y) >= top {
                let ends = touches(edge, other.from) || touches(edge, other.to) || touches(other, edge.to);
                contacts += usize::from(ends || edge.crosses(other));
            }
        }
        if pairs > MAX_PAIRS || contacts > MAX_CONTACTS {
            return Err(too_tangled());
        }
    }
    Ok(contacts + pairs / (MAX_PAIRS / MAX_CONTACTS))
}

pub(super) fn too_tangled() -> Error {
    Error::too_large(format!(
        "the floor's edges are too tangled: they may cross or crowd one another in at most {MAX_CONTACTS} places."
    ))
}

/// Drops the points along straight walls, but not where another wall touches. Returns the walls sorted.
fn join_straight_runs(mut walls: Vec<Segment>) -> Vec<Segment> {
    sort(&mut walls);
    let onward = |wall: &Segment| match leaving(&walls, wall.to) {
        only if only.len() == 1 && wall.side(walls[only.start].to) == 0 => Some(only.start),
        _ => None,
    };
    let mut is_first = vec![true; walls.len()];
    for next in walls.iter().filter_map(onward) {
        is_first[next] = false;
    }
    let run = |first: &Segment| {
        let mut last = first;
        while let Some(next) = onward(last) {
            last = &walls[next];
        }
        Segment::new(first.from, last.to)
    };
    walls.iter().zip(is_first).filter(|(_, is_first)| *is_first).map(|(wall, _)| run(wall)).collect()
}

/// Which of the sorted `walls` start at `corner`.
pub(super) fn leaving(walls: &[Segment], corner: Point) -> std::ops::Range<usize> {
    let first = walls.partition_point(|wall| wall.from < corner);
    first..first + walls[first..].iter().take_while(|wall| wall.from == corner).count()
}

fn sort(edges: &mut Vec<Segment>) {
    if cfg!(feature = "inspector") {
        edges.sort_unstable();
    } else {
        // Slower, but a fraction of the code in the embed.
        *edges = std::collections::BinaryHeap::from(std::mem::take(edges)).into_sorted_vec();
    }
}

/// Whether `point` is inside a shape, or `None` when it is on the outline.
pub(super) fn encloses(edges: &[Segment], point: Point) -> Option<bool> {
    let mut inside = false;
    for edge in edges {
        if edge.holds(point) {
            return None;
        }
        let downward = edge.to.y > point.y;
        inside ^= (edge.from.y > point.y) != downward && (edge.side(point) > 0) == downward;
    }
    Some(inside)
}
