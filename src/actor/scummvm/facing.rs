//! Which way an actor faces next: its box's flags come first, and an about-turn takes two ticks.

use crate::floor::BoxFlags;
use crate::geometry::Facing::{self, East, North, South, West};

/// `leg_factors` is `None` for an actor that is standing.
pub(super) fn next(now: Facing, wanted: Facing, flags: BoxFlags, leg_factors: Option<[i64; 2]>) -> Facing {
    let swaps_x = flags.swaps_west_and_east();
    let swaps_y = flags.swaps_north_and_south();
    let is_swapped = if wanted.is_sideways() { swaps_x } else { swaps_y };
    let wanted = if is_swapped { wanted.opposite() } else { wanted };

    let goes_right = leg_factors.map_or(wanted == East, |[x, _]| (x > 0) != swaps_x);
    let goes_down = leg_factors.map_or(wanted != North, |[_, y]| (y > 0) != swaps_y);
    match flags.forced_facing() {
        1 if goes_right => East,
        2 if goes_down => South,
        1 | 3 => West,
        4 => East,
        2 | 5 => North,
        6 => South,
        _ => through_a_side(now, wanted),
    }
}

fn through_a_side(now: Facing, wanted: Facing) -> Facing {
    match (now, wanted) {
        (West, East) | (East, West) => South,
        (South, North) => East,
        (North, South) => West,
        _ => wanted,
    }
}
