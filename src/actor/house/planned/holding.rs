//! Where a person may end a booking on its way through a room: somewhere that it could wait without blocking anybody.

use crate::floor::house::{HouseLayout, PERSON_WIDTH, Rect, TILE};
use crate::geometry::Point;

/// Nobody waits within this many pixels of the start of a lane.
const DOOR_CLEARANCE: i32 = TILE + PERSON_WIDTH;
/// The positions of someone who walks closely round a person, in turn.
const RING: [[i32; 2]; 8] = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];

/// The part of a route on which it may be broken off, to be booked further later.
#[derive(Clone, Debug)]
pub(super) struct HoldingArea {
    /// The index of the route's first piece in the room.
    pub first_piece: usize,
    /// The last positions of the other people in the room.
    pub others: Vec<Point>,
}

impl HoldingArea {
    pub fn allows(&self, layout: &HouseLayout, at: Point) -> bool {
        let is_taken = |position| self.others.iter().any(|&other| touch(position, other));
        is_place_to_wait(layout, at, &is_taken)
    }
}

/// Whether a person could stand `at` a point, leave the doors free, and be walked round.
pub(super) fn is_place_to_wait(layout: &HouseLayout, at: Point, is_taken: &dyn Fn(Point) -> bool) -> bool {
    let Some(zone) = layout.zone_at(at) else { return false };
    let clearance = Rect::around(at, DOOR_CLEARANCE);
    let is_near = |&exit| clearance.overlaps(Rect::at(layout.exit(exit).start));
    if layout.exits_from(zone).iter().any(is_near) || is_taken(at) {
        return false;
    }
    let is_open = RING.map(|[x, y]| {
        let position = at + Point::new(x * PERSON_WIDTH, y * PERSON_WIDTH);
        layout.can_stand_at(position) && !is_taken(position)
    });
    // If the open part of the ring is in two arcs, the person may be all that parts them.
    let arcs = (0..RING.len()).filter(|&index| is_open[index] && !is_open[(index + 1) % RING.len()]).count();
    arcs <= 1
}

/// Whether two people who stood at these points would overlap.
pub(super) fn touch(a: Point, b: Point) -> bool {
    Rect::around(a, PERSON_WIDTH).overlaps(Rect::at(b))
}
