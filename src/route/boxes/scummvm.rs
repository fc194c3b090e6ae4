//! The `scummvm` router: whole-number geometry, and a route chosen one leg at a time.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::LiveBoxes;
use super::doorway::Doorway;
use crate::floor::{BoxFloor, BoxId, Matrix, NO_BOX, ScaleSlot};
use crate::geometry::{Point, Quad, Segment};
use crate::route::PlannedRoute;

/// Snapping looks for a box within each of these distances in turn.
const SNAP_REACHES: [Option<i32>; 3] = [Some(30), Some(80), None];
/// The engine keeps the best squared distance in 16 bits, so it never finds a box 256 pixels away.
const TOO_FAR_SQUARED: i64 = 65_535;
/// A line box also holds what is 2 pixels off its line.
const LINE_SLACK_SQUARED: i64 = 4;

/// A point, and the box that it counts as being in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct BoxPoint {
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

/// The point of an edge that the engine takes to be nearest. Its divisions round, so that can be a few pixels out.
pub(super) fn project(edge: Segment, point: Point) -> Point {
    let extent = edge.extent();
    let flip = |point: Point| Point::new(point.y, point.x);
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
    let rise_to_start = i64::from(start.x) * dy / dx;
    let normal_rise = i64::from(point.x) * dx / dy;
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

pub(crate) fn snap(boxes: &LiveBoxes, point: Point) -> BoxPoint {
    snap_as(boxes, point, false)
}

/// Flag 0x20 opens a locked box to everyone but the player.
pub(crate) fn snap_as(boxes: &LiveBoxes, point: Point, is_player: bool) -> BoxPoint {
    let found = SNAP_REACHES.into_iter().find_map(|reach| snap_within(boxes, point, reach, is_player));
    found.unwrap_or(BoxPoint { at: point, walk_box: NO_BOX })
}

fn snap_within(boxes: &LiveBoxes, point: Point, reach: Option<i32>, is_player: bool) -> Option<BoxPoint> {
    let mut best = None;
    let mut best_gap = TOO_FAR_SQUARED;
    for (walk_box, quad, flags) in boxes.iter().rev() {
        let is_invisible = flags.is_locked() && (is_player || !flags.is_player_only());
        let is_out_of_reach = reach.is_some_and(|reach| !quad.within_reach(point, reach));
        if is_invisible || is_out_of_reach {
            continue;
        }
        if holds(quad, point) {
            return Some(BoxPoint { at: point, walk_box });
        }
        for at in quad.edges().map(|edge| project(edge, point)) {
            let gap = at.distance_squared(point);
            if gap < best_gap {
                best = Some(BoxPoint { at, walk_box });
                best_gap = gap;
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

pub(crate) fn doorway_between(boxes: &LiveBoxes, from: BoxId, into: BoxId) -> Option<Doorway> {
    doorway(boxes.quad(from)?, boxes.quad(into)?)
}

/// A room with no matrix is walked in straight lines, as if every box led to every other.
pub(crate) fn next_hop(boxes: &LiveBoxes, from: BoxId, to: BoxId) -> Option<BoxId> {
    let next = if boxes.matrix().0.is_empty() { to } else { boxes.matrix().hops(from, to).next_back()? };
    boxes.quad(next).map(|_| next)
}

/// Where an actor at `from` heads in order to enter box `next`.
pub(crate) fn aim(boxes: &LiveBoxes, from: BoxPoint, next: BoxId, destination: BoxPoint) -> Aim {
    if boxes.matrix().0.is_empty() {
        return Aim::Straight;
    }
    // With no doorway the engine never fills in its aim, and the actor sets off for the room's corner.
    let Some(doorway) = doorway_between(boxes, from.walk_box, next) else { return Aim::At(Point::default()) };
    if next != destination.walk_box {
        return Aim::At(doorway.nearest(from.at));
    }
    let crossing = crossing_of(doorway, from.at, destination.at);
    let within_doorway = doorway.nearest(crossing);
    if within_doorway == crossing { Aim::Straight } else { Aim::At(within_doorway) }
}

/// Where the straight line from `from` to `to` meets the line that a doorway lies on.
fn crossing_of(doorway: Doorway, from: Point, to: Point) -> Point {
    let travel = to - from;
    let to_line = doorway.span.from - from;
    if !doorway.is_vertical {
        let run = i64::from(travel.x) * i64::from(to_line.y);
        let offset = run.checked_div(travel.y.into()).unwrap_or(0);
        return Point::new(shifted(from.x, offset), doorway.span.from.y);
    }
    let rise = i64::from(travel.y) * i64::from(to_line.x);
    let across = i64::from(travel.x);
    let offset = match rise.checked_div(across) {
        // The engine rounds an offset between -1 and 0, both ends included, to -1.
        Some(0) if rise * across <= 0 => -1,
        offset => offset.unwrap_or(0),
    };
    Point::new(doorway.span.from.x, shifted(from.y, offset))
}

fn shifted(position: i32, offset: i64) -> i32 {
    (i64::from(position) + offset).clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

/// The legs that an actor will choose, if nothing changes while it walks.
pub(crate) fn route(boxes: &LiveBoxes, mut from: BoxPoint, destination: BoxPoint) -> PlannedRoute {
    let mut route = PlannedRoute { points: vec![from.at], boxes: vec![from.walk_box], ..PlannedRoute::default() };
    for _ in 0..=boxes.count() {
        route.reached = from.walk_box == destination.walk_box || from.walk_box == NO_BOX;
        if route.reached {
            break;
        }
        let Some(next) = next_hop(boxes, from.walk_box, destination.walk_box) else { break };
        route.boxes.push(next);
        route.gates.extend(doorway_between(boxes, from.walk_box, next).map(|doorway| doorway.span));
        if let Aim::At(at) = aim(boxes, from, next, destination) {
            route.points.push(at);
            from.at = at;
        }
        from.walk_box = next;
    }
    route.points.extend(route.reached.then_some(destination.at));
    route.points.dedup();
    route.boxes.retain(|&id| id != NO_BOX);
    route
}

/// Floyd–Warshall over hop counts. Only a strictly shorter way replaces one already found.
fn rebuild(boxes: &LiveBoxes) -> Matrix {
    const FAR: u16 = u16::MAX / 2;
    let count = boxes.count();
    // For each pair of boxes: how many hops apart they are, and the first hop.
    let mut ways = vec![(FAR, NO_BOX); count * count];
    for ((id, ..), neighbours) in boxes.iter().zip(boxes.neighbours(are_neighbours)) {
        let row = &mut ways[(usize::from(id) - 1) * count..];
        row[usize::from(id) - 1] = (0, id);
        for next in neighbours {
            row[usize::from(next) - 1] = (1, next);
        }
    }
    for via in 0..count {
        for from in 0..count {
            let (first_part, hop) = ways[from * count + via];
            if first_part == FAR {
                continue;
            }
            for to in 0..count {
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
