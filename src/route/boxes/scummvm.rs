//! The `scummvm` router: whole-number geometry, and a route chosen one leg at a time.

use std::sync::Arc;

use super::LiveBoxes;
use super::doorway::Doorway;
use crate::floor::{BoxFloor, BoxId, Matrix, NO_BOX, ScaleSlot};
use crate::geometry::{Point, Quad, Segment};
use crate::route::Course;

const SNAP_REACHES: [Option<i32>; 3] = [Some(30), Some(80), None];
/// The engine keeps the best squared distance in 16 bits, so it never finds a box 256 pixels away.
const TOO_FAR_SQUARED: i64 = 65_535;
/// A line box also holds what is 2 pixels off its line.
const LINE_SLACK_SQUARED: i64 = 4;

/// A point, and the box that it counts as being in.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Spot {
    pub at: Point,
    pub walk_box: BoxId,
}

/// What to do next, on the way to a destination in another box.
pub(crate) enum Aim {
    /// The destination is in sight through the doorway of its box.
    Straight,
    At(Point),
}

pub(crate) fn load(floor: Arc<BoxFloor>) -> LiveBoxes {
    LiveBoxes::new(floor, rebuild)
}

/// Each division rounds toward zero, so this can be a few pixels from the true projection.
pub(super) fn project(edge: Segment, point: Point) -> Point {
    let (extent, flip) = (edge.extent(), |point: Point| Point::new(point.y, point.x));
    let on_line = match extent {
        Point { x: 0, .. } => Point::new(edge.from.x, point.y),
        Point { y: 0, .. } => Point::new(point.x, edge.from.y),
        _ if extent.x.abs() > extent.y.abs() => project_on_shallow(edge.from, extent, point),
        _ => flip(project_on_shallow(flip(edge.from), flip(extent), flip(point))),
    };
    let along = |point: Point| if extent.y.abs() < extent.x.abs() { point.x } else { point.y };
    let forward = if along(extent) > 0 { 1 } else { -1 };
    if (along(on_line) - along(edge.from)) * forward < 0 {
        edge.from
    } else if (along(on_line) - along(edge.to)) * forward > 0 {
        edge.to
    } else {
        on_line
    }
}

fn project_on_shallow(start: Point, extent: Point, point: Point) -> Point {
    let [dx, dy] = [extent.x, extent.y].map(i64::from);
    let (rise_to_start, normal_rise) = (i64::from(start.x) * dy / dx, i64::from(point.x) * dx / dy);
    let x = (rise_to_start + normal_rise + i64::from(point.y - start.y)) * dx * dy / (dx * dx + dy * dy);
    Point::new(x as i32, (x * dy / dx - rise_to_start) as i32 + start.y)
}

/// Only a box whose corners run clockwise holds anything.
pub(crate) fn holds(quad: &Quad, point: Point) -> bool {
    let [upper_left, upper_right, lower_right, lower_left] = quad.0;
    let is_line = (upper_left, lower_right) == (upper_right, lower_left)
        || (upper_left, upper_right) == (lower_left, lower_right);
    let gap = || project(Segment::new(upper_left, lower_right), point).distance_squared(point);
    quad.within_reach(point, 0)
        && (quad.edges().iter().all(|edge| edge.side(point) >= 0) || (is_line && gap() <= LINE_SLACK_SQUARED))
}

pub(crate) fn box_holds(boxes: &LiveBoxes, id: BoxId, point: Point) -> bool {
    boxes.quad(id).is_some_and(|quad| holds(quad, point))
}

pub(crate) fn snap(boxes: &LiveBoxes, point: Point) -> Spot {
    let found = SNAP_REACHES.into_iter().find_map(|reach| snap_within(boxes, point, reach));
    found.unwrap_or(Spot { at: point, walk_box: NO_BOX })
}

fn snap_within(boxes: &LiveBoxes, point: Point, reach: Option<i32>) -> Option<Spot> {
    let (mut best, mut best_gap) = (None, TOO_FAR_SQUARED);
    for (walk_box, quad, flags) in boxes.iter().rev() {
        if (flags.is_locked() && !flags.is_player_only()) || reach.is_some_and(|reach| !quad.within_reach(point, reach))
        {
            continue;
        }
        if holds(quad, point) {
            return Some(Spot { at: point, walk_box });
        }
        for at in quad.edges().map(|edge| project(edge, point)) {
            if at.distance_squared(point) < best_gap {
                (best, best_gap) = (Some(Spot { at, walk_box }), at.distance_squared(point));
            }
        }
        if best_gap == 0 {
            break;
        }
    }
    best.filter(|_| reach.is_none_or(|reach| best_gap <= i64::from(reach * reach)))
}

pub(crate) fn scale(floor: &BoxFloor, id: BoxId, y: i32) -> u8 {
    // A fixed scale of 0 is taken at its word, so an actor in such a box cannot move.
    if floor.get(id).is_some_and(|walk_box| walk_box.scale == Some(0)) {
        return 0;
    }
    floor.scale(id, |ScaleSlot(slot)| {
        let [first_scale, first_y, second_scale, second_y] = slot.map(i64::from);
        let rise = (second_scale - first_scale) * (i64::from(y.max(0)) - first_y);
        rise.checked_div(second_y - first_y).unwrap_or(0) + first_scale
    })
}

pub(crate) fn doorway(from: &Quad, into: &Quad) -> Option<Doorway> {
    Doorway::all(into, from).find(|doorway| doorway.width() > 0 || doorway.has_folded_edge)
}

pub(crate) fn are_neighbours(a: &Quad, b: &Quad) -> bool {
    doorway(a, b).is_some()
}

fn doorway_between(boxes: &LiveBoxes, from: BoxId, into: BoxId) -> Option<Doorway> {
    doorway(boxes.quad(from)?, boxes.quad(into)?)
}

/// A room with no matrix is walked in straight lines, as if every box led to every other.
pub(crate) fn next_hop(boxes: &LiveBoxes, from: BoxId, to: BoxId) -> Option<BoxId> {
    let next = if boxes.matrix().0.is_empty() { to } else { boxes.matrix().hops(from, to).next_back()? };
    boxes.quad(next).map(|_| next)
}

/// Where an actor at `from` heads in order to enter box `next`.
pub(crate) fn aim(boxes: &LiveBoxes, from: Spot, next: BoxId, destination: Spot) -> Aim {
    if boxes.matrix().0.is_empty() {
        return Aim::Straight;
    }
    // With no doorway the engine never fills in its aim, and the actor sets off for the room's corner.
    let Some(doorway) = doorway_between(boxes, from.walk_box, next) else { return Aim::At(Point::default()) };
    if next != destination.walk_box {
        return Aim::At(doorway.nearest(from.at));
    }
    let (travel, to_line) = (destination.at - from.at, doorway.span.from - from.at);
    let crossing = if doorway.is_vertical {
        let (rise, across) = (i64::from(travel.y) * i64::from(to_line.x), i64::from(travel.x));
        let offset = rise.checked_div(across).map_or(0, |offset| offset - i64::from(offset == 0 && rise * across <= 0));
        Point::new(doorway.span.from.x, shifted(from.at.y, offset))
    } else {
        let offset = (i64::from(travel.x) * i64::from(to_line.y)).checked_div(travel.y.into()).unwrap_or(0);
        Point::new(shifted(from.at.x, offset), doorway.span.from.y)
    };
    if doorway.nearest(crossing) == crossing { Aim::Straight } else { Aim::At(doorway.nearest(crossing)) }
}

fn shifted(position: i32, offset: i64) -> i32 {
    (i64::from(position) + offset).clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

/// The legs that an actor will choose, if nothing changes while it walks.
pub(crate) fn route(boxes: &LiveBoxes, mut from: Spot, destination: Spot) -> Course {
    let mut course = Course { points: vec![from.at], boxes: vec![from.walk_box], ..Course::default() };
    for _ in 0..=boxes.count() {
        course.reached = from.walk_box == destination.walk_box || from.walk_box == NO_BOX;
        if course.reached {
            break;
        }
        let Some(next) = next_hop(boxes, from.walk_box, destination.walk_box) else { break };
        course.boxes.push(next);
        course.gates.extend(doorway_between(boxes, from.walk_box, next).map(|doorway| doorway.span));
        if let Aim::At(at) = aim(boxes, from, next, destination) {
            course.points.push(at);
            from.at = at;
        }
        from.walk_box = next;
    }
    course.points.extend(course.reached.then_some(destination.at));
    course.points.dedup();
    course.boxes.retain(|&id| id != NO_BOX);
    course
}

/// Floyd–Warshall over hop counts. Only a strictly shorter way replaces one already found.
fn rebuild(boxes: &LiveBoxes) -> Matrix {
    const FAR: u16 = u16::MAX / 2;
    let count = boxes.count();
    let mut ways = vec![(FAR, NO_BOX); count * count];
    for ((id, ..), links) in boxes.iter().zip(boxes.links(are_neighbours)) {
        let row = &mut ways[(usize::from(id) - 1) * count..];
        row[usize::from(id) - 1] = (0, id);
        links.into_iter().for_each(|next| row[usize::from(next) - 1] = (1, next));
    }
    for via in 0..count {
        for from in 0..count {
            let (first_part, hop) = ways[from * count + via];
            for to in (0..count).filter(|_| first_part < FAR) {
                let hops = first_part + ways[via * count + to].0;
                if hops < ways[from * count + to].0 {
                    ways[from * count + to] = (hops, hop);
                }
            }
        }
    }
    let hop = |from: BoxId, to: BoxId| ways[(usize::from(from) - 1) * count + usize::from(to) - 1].1;
    Matrix::from_fn(count, |from, to| Some(hop(from, to)).filter(|&next| next != NO_BOX))
}
