//! The `grogvm` router: true geometry, and the whole route planned at once.

use std::collections::VecDeque;
use std::sync::Arc;

use super::LiveBoxes;
use super::doorway::Doorway;
use crate::floor::{BoxFloor, BoxId, FULL_SCALE, Matrix, ScaleSlot};
use crate::geometry::{FinePoint, Point, Quad, Segment};
use crate::route::PlannedRoute;

pub(crate) fn load(floor: Arc<BoxFloor>) -> LiveBoxes {
    LiveBoxes::new(floor, rebuild)
}

/// The unlocked box that holds `point` or is nearest to it, and its nearest point.
pub(crate) fn snap(boxes: &LiveBoxes, point: Point) -> Option<(BoxId, Point)> {
    nearest(|| boxes.unlocked(), point)
}

/// The box that an actor at `point` is in. This goes by the file's flags, so a lock does not change it.
pub(crate) fn box_under(floor: &BoxFloor, point: Point) -> Option<BoxId> {
    let open = || floor.iter().filter(|(_, walk_box)| !walk_box.flags.is_locked());
    nearest(|| open().map(|(id, walk_box)| (id, &walk_box.corners)), point).map(|(id, _)| id)
}

fn nearest<'a, I: Iterator<Item = (BoxId, &'a Quad)>>(boxes: impl Fn() -> I, point: Point) -> Option<(BoxId, Point)> {
    if let Some((id, _)) = boxes().find(|(_, quad)| quad.holds(point)) {
        return Some((id, point));
    }
    let candidates = boxes().map(|(id, quad)| (id, quad.nearest(point)));
    candidates.min_by_key(|(_, at)| at.distance_squared(point))
}

pub(crate) fn scale(floor: &BoxFloor, id: BoxId, y: i32) -> u8 {
    floor.scale(id, |slot| scale_in_slot(slot, y))
}

pub(crate) fn scale_in_slot(ScaleSlot(slot): ScaleSlot, y: i32) -> i64 {
    let [first_scale, first_y, second_scale, second_y] = slot.map(f64::from);
    let share = if first_y == second_y { 0.0 } else { (f64::from(y) - first_y) / (second_y - first_y) };
    match (first_scale + share * (second_scale - first_scale) + 0.5).floor() as i64 {
        0 if first_y == second_y => FULL_SCALE.into(),
        scale => scale,
    }
}

pub(crate) fn next_hop(boxes: &LiveBoxes, from: BoxId, to: BoxId) -> Option<BoxId> {
    let next = boxes.matrix().hops(from, to).next()?;
    (next != from && boxes.quad(next).is_some() && !boxes.flags(next).is_locked()).then_some(next)
}

pub(crate) fn route(boxes: &LiveBoxes, from: Point, target: Point) -> PlannedRoute {
    let (Some((start, _)), Some((goal, clamped))) = (snap(boxes, from), snap(boxes, target)) else {
        return PlannedRoute::straight(from, target);
    };
    if boxes.matrix().0.is_empty() {
        return PlannedRoute::straight(from, clamped);
    }
    let hops = std::iter::successors(Some(start), |&at| next_hop(boxes, at, goal).filter(|_| at != goal));
    // The bound keeps a matrix with a loop in it from running for ever.
    let chain: Vec<_> = hops.take(boxes.count() + 1).collect();
    let quads = || chain.iter().filter_map(|&id| boxes.quad(id));
    let end = quads().next_back().map_or(clamped, |last| last.nearest(target));
    let (crossings, gates): (Vec<_>, _) = quads().zip(quads().skip(1)).map(|(a, b)| gate(a, b, end)).unzip();
    PlannedRoute {
        points: [&[from], &crossings[..], &[end]].concat(),
        reached: chain.last() == Some(&goal),
        boxes: chain,
        gates,
    }
}

/// Where to cross from `a` into `b` on the way to `aim`, and the edge that this is on.
pub(crate) fn gate(a: &Quad, b: &Quad, aim: Point) -> (Point, Segment) {
    match Doorway::all(a, b).min_by_key(|doorway| -doorway.width()) {
        Some(widest) => (widest.nearest(aim), widest.span),
        None => {
            let [on_a, on_b] = closest_points(a, b);
            (on_a.midpoint(on_b).round(), Segment::new(on_a.round(), on_b.round()))
        }
    }
}

/// A point on the outline of each box, such that no other pair is closer.
pub(crate) fn closest_points(a: &Quad, b: &Quad) -> [FinePoint; 2] {
    let gap = |[a, b]: [FinePoint; 2]| a.distance_squared(b);
    let mut best = a.edges()[0].closest_pair(b.edges()[0]);
    for ours in a.edges() {
        for theirs in b.edges() {
            let pair = ours.closest_pair(theirs);
            if gap(pair) < gap(best) {
                best = pair;
            }
        }
    }
    best
}

/// Corners that only touch do not join two boxes, and nor do lines that cross; a line box's end does.
pub(crate) fn are_neighbours(a: &Quad, b: &Quad) -> bool {
    let end_touches = |a: &Quad, b: &Quad| {
        a.edges().iter().any(|end| end.is_point() && b.edges().iter().any(|edge| edge.holds(end.from)))
    };
    Doorway::all(a, b).any(|doorway| doorway.width() > 0) || end_touches(a, b) || end_touches(b, a)
}

/// Breadth first from each box, lower neighbours first.
fn rebuild(boxes: &LiveBoxes) -> Matrix {
    let neighbours = boxes.neighbours(are_neighbours);
    let first_hops = |start: BoxId| {
        let mut hops = vec![None; boxes.count() + 1];
        hops[usize::from(start)] = Some(start).filter(|_| !boxes.flags(start).is_locked());
        let mut queue = VecDeque::from([start]);
        while let Some(at) = queue.pop_front() {
            for &next in &neighbours[usize::from(at) - 1] {
                if hops[usize::from(next)].is_none() {
                    hops[usize::from(next)] = if at == start { Some(next) } else { hops[usize::from(at)] };
                    queue.push_back(next);
                }
            }
        }
        hops
    };
    let rows: Vec<_> = boxes.iter().map(|(id, ..)| first_hops(id)).collect();
    Matrix::from_fn(boxes.count(), |from, to| rows[usize::from(from) - 1][usize::from(to)])
}
