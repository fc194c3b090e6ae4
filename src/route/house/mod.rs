//! Routing as in The Sims: door scores from room to room, and A* over a rectangular cover within one.

mod cover;
mod doors;
mod obstacles;
mod rectilinear;
mod search;
mod shelf;
mod smoothing;
#[cfg(test)]
mod tests;
mod tuning;

pub(crate) use cover::{Cover, Obstacle};
pub(crate) use doors::{DoorScores, tiles_between};
pub(crate) use obstacles::{PlannerCall, Rooms};
pub(crate) use rectilinear::RectilinearFloor;
pub(crate) use search::{Goal, Search};
pub(crate) use shelf::Shelf;
pub(crate) use smoothing::Smoothing;
pub(crate) use tuning::{Knob, Tuning};

use crate::geometry::Point;

/// Lengths are whole numbers of this fraction of a pixel, so that comparing them never depends on rounding order.
pub(crate) const FINE: i64 = 256;

/// Work is counted in looks at one rectangle, a few nanoseconds each, so that limits on it hold alike on every machine.
/// This much is several times what the largest house needs at the finest tuning, and one search or smoothing stops at it.
pub(crate) const MAX_WORK: usize = 60_000_000;

pub(crate) fn length(from: Point, to: Point) -> i64 {
    (from.distance(to) * FINE as f64) as i64
}

/// The cheapest first, and of equals the lowest index.
type Queue = std::collections::BinaryHeap<std::cmp::Reverse<(i64, usize)>>;
