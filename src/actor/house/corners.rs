//! Rounds the corners of a route without bringing it closer to any obstacle.

use crate::geometry::Point;
use crate::route::house::Cover;

/// Directions are vectors of this length.
const UNIT: i32 = 1024;
/// The least radius, in pixels, at which rounding a corner would show.
const MIN_RADIUS: i32 = 3;

/// A taut route touches the obstacle at each corner, so cutting the corner would cut the obstacle. Instead the route
/// swings wide, up to `radius` pixels before the corner and after it. A corner with no room for that stays sharp.
pub(super) fn round_corners(route: &[Point], cover: &Cover, radius: i32) -> Vec<Point> {
    let mut points = route[..1].to_vec();
    for pair in route[1..].windows(2) {
        let before = points[points.len() - 1];
        let corner = pair[0];
        match swing_wide(before, corner, pair[1], cover, radius) {
            Some(arc) => points.extend(arc),
            None => points.push(corner),
        }
    }
    points.extend(route.last());
    points
}

/// The three points that replace a corner, if it is sharp enough to need them and there is room.
fn swing_wide(before: Point, corner: Point, after: Point, cover: &Cover, max_radius: i32) -> Option<[Point; 3]> {
    let shorter_leg = before.distance(corner).min(corner.distance(after)) as i32;
    let radius = max_radius.min(shorter_leg / 2);
    let entering = with_length(corner - before, UNIT);
    let leaving = with_length(after - corner, UNIT);
    // A cosine of 0.9 is a turn of about 26 degrees.
    let is_sharp = entering.dot(leaving) * 10 < i64::from(UNIT * UNIT) * 9;
    if radius < MIN_RADIUS || !is_sharp {
        return None;
    }
    let tangent = with_length(entering + leaving, UNIT);
    let first = corner - with_length(entering + tangent, radius);
    let last = corner + with_length(tangent + leaving, radius);
    let is_clear = [before, first, corner, last, after].windows(2).all(|leg| cover.is_clear(leg[0], leg[1], 0));
    is_clear.then_some([first, corner, last])
}

/// A vector scaled to a length, to the nearest pixel.
pub(super) fn with_length(vector: Point, length: i32) -> Point {
    let scale = f64::from(length) / vector.distance(Point::default()).max(1.0);
    let scaled = |value: i32| (f64::from(value) * scale + 0.5 * f64::from(value.signum())) as i32;
    Point::new(scaled(vector.x), scaled(vector.y))
}
