//! Which way an actor faces next: its box's flags come first, and an about-turn takes two ticks.

use crate::floor::BoxFlags;
use crate::geometry::Facing::{self, East, North, South, West};

/// `travel` is the leg's factors, or `None` for an actor that is standing.
pub(super) fn next(now: Facing, wanted: Facing, flags: BoxFlags, travel: Option<[i64; 2]>) -> Facing {
    let (swap_x, swap_y) = (flags.swaps_west_and_east(), flags.swaps_north_and_south());
    let is_swapped = if wanted.is_sideways() { swap_x } else { swap_y };
    let wanted = if is_swapped { wanted.opposite() } else { wanted };
    let rightward = travel.map_or(wanted == East, |[x, _]| (x > 0) != swap_x);
    let downward = travel.map_or(wanted != North, |[_, y]| (y > 0) != swap_y);
    match (flags.forced_facing(), now, wanted) {
        (1, ..) if rightward => East,
        (2, ..) if downward => South,
        (1 | 3, ..) => West,
        (4, ..) => East,
        (2 | 5, ..) => North,
        (6, ..) | (_, West, East) | (_, East, West) => South,
        (_, South, North) => East,
        (_, North, South) => West,
        _ => wanted,
    }
}
