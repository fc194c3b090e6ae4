//! Gaps exactly as wide as a person, as between people who were put down side by side. The floor there has no area, so
//! a cover search can neither start nor end in one.

use super::holding::touch;
use crate::floor::house::{HouseLayout, PERSON_WIDTH};
use crate::geometry::Point;

/// The most pixels that a person sidles along a gap.
const LONGEST_GAP: i32 = 2 * PERSON_WIDTH;

/// If a person `at` a point is in a gap, the open floor at whichever end of it is nearer to `towards`.
pub(super) fn mouth_of_gap(layout: &HouseLayout, others: &[Point], at: Point, towards: Point) -> Option<Point> {
    let is_free = |point: Point| layout.can_stand_at(point) && !others.iter().any(|&other| touch(point, other));
    let is_wedged = |point: Point, across: Point| !is_free(point + across) && !is_free(point - across);
    let across = [Point::new(1, 0), Point::new(0, 1)].into_iter().find(|&across| is_wedged(at, across))?;
    let mouth = |along: Point| {
        let line = std::iter::successors(Some(at), |&point| Some(point + along));
        line.take(LONGEST_GAP as usize).take_while(|&point| is_free(point)).find(|&point| !is_wedged(point, across))
    };
    let ends = [Point::new(across.y, across.x), Point::new(-across.y, -across.x)];
    ends.into_iter().filter_map(mouth).min_by_key(|mouth| mouth.distance_squared(towards))
}
