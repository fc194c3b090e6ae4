//! The floor of a room whose default array has no containing polygon: a named array, or else the screen.

use crate::floor::polygons::{Polygon, PolygonKind};
use crate::geometry::Point;

/// The name of the polygon that stands for the screen. No array can have it, since it has a space.
pub(crate) const SCREEN_EDGE: &str = "screen edge";
/// The last pixel of an SCI picture, of one that also covers the menu bar, and of a high-resolution one.
const PICTURE: Point = Point::new(319, 189);
const FULL_SCREEN: Point = Point::new(319, 199);
const HIGH_RESOLUTION: Point = Point::new(639, 479);
/// Walls are often drawn a little past the screen's edge. One that goes further than this shows a larger screen.
const OVERSHOOT: i32 = 50;
/// Beside obstacles in the default array, a containing polygon with less area than this is taken for a click area.
const SMALLEST_FLOOR: i64 = 4000;

/// Gives the polygons a floor if they have none. Returns the name of what it switched on or added, and a note of it.
pub(crate) fn add_missing_floor(polygons: &mut Vec<Polygon>) -> Option<(String, String)> {
    let containers = || polygons.iter().filter(|polygon| polygon.kind == PolygonKind::Allowed);
    if containers().any(|polygon| !polygon.off) {
        return None;
    }
    let is_default_empty = polygons.iter().all(|polygon| polygon.off);
    let largest = containers().rev().max_by_key(|polygon| area(polygon));
    let (name, floor) = match largest.filter(|polygon| is_default_empty || area(polygon) >= SMALLEST_FLOOR) {
        Some(largest) => {
            let name = largest.name.clone();
            for polygon in polygons.iter_mut().filter(|polygon| polygon.name == name) {
                polygon.off = false;
            }
            (name.clone(), format!("the array {name}"))
        }
        None => {
            let far = far_corner(polygons);
            let corners = vec![Point::new(0, 0), Point::new(far.x, 0), far, Point::new(0, far.y)];
            polygons.push(Polygon { name: SCREEN_EDGE.into(), ..Polygon::new(PolygonKind::Allowed, corners) });
            (SCREEN_EDGE.into(), format!("the screen, from (0, 0) to {far}"))
        }
    };
    Some((
        name,
        format!("The default array has no containing polygon. Unless you switch one on, the floor is {floor}."),
    ))
}

fn area(polygon: &Polygon) -> i64 {
    polygon.edges().map(|edge| edge.from.cross(edge.to)).sum::<i64>().abs() / 2
}

/// The bottom right pixel of the screen that the polygons were drawn for.
fn far_corner(polygons: &[Polygon]) -> Point {
    let points = || polygons.iter().flat_map(|polygon| polygon.points.iter().copied());
    let (_, reach) = Point::bounds(points()).unwrap_or_default();
    let ends_at = |screen: Point| points().any(|point| point.y == screen.y);
    let low_resolution = if ends_at(FULL_SCREEN) && !ends_at(PICTURE) { FULL_SCREEN } else { PICTURE };
    let is_high_resolution = reach.y > FULL_SCREEN.y + OVERSHOOT;
    let screen = if is_high_resolution { HIGH_RESOLUTION } else { low_resolution };
    // A room that scrolls is as large as its polygons.
    let side = |screen: i32, reach: i32| if reach > screen + OVERSHOOT { reach } else { screen };
    Point::new(side(screen.x, reach.x), side(screen.y, reach.y))
}
