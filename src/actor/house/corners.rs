//! Rounds the corners of a route without bringing it closer to any obstacle.

use crate::geometry::Point;
use crate::route::house::Cover;

/// Directions are vectors of this length.
const UNIT: i32 = 1024;

/// A taut route touches the obstacle at each corner, so cutting the corner would cut the obstacle. Instead the route
/// swings wide before the corner and after it. A corner with no room for that stays sharp.
pub(super) fn rounded(route: &[Point], cover: &Cover, radius: i32) -> Vec<Point> {
    let mut points = route[..1].to_vec();
    for pair in route[1..].windows(2) {
        let (before, corner, after) = (points[points.len() - 1], pair[0], pair[1]);
        let radius = radius.min(before.distance(corner).min(corner.distance(after)) as i32 / 2);
        let (entering, leaving) = (sized(corner - before, UNIT), sized(after - corner, UNIT));
        let tangent = sized(entering + leaving, UNIT);
        let arc = [corner - sized(entering + tangent, radius), corner, corner + sized(tangent + leaving, radius)];
        let is_sharp = entering.dot(leaving) * 10 < i64::from(UNIT * UNIT) * 9;
        let is_clear =
            || [before, arc[0], corner, arc[2], after].windows(2).all(|leg| cover.is_clear(leg[0], leg[1], 0));
        points.extend(if radius > 2 && is_sharp && is_clear() { &arc[..] } else { &arc[1..2] });
    }
    points.extend(route.last());
    points
}

fn sized(vector: Point, length: i32) -> Point {
    let scale = f64::from(length) / vector.distance(Point::default()).max(1.0);
    let part = |value: i32| (f64::from(value) * scale + 0.5 * f64::from(value.signum())) as i32;
    Point::new(part(vector.x), part(vector.y))
}
