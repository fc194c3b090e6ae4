//! The cover search on a floor of polygons whose edges are all level or upright.

use super::cost::MAX_WORK;
use super::cover::Cover;
use super::obstacles::{Obstacle, fence};
use super::search::CoverSearch;
use super::sweep::{rectangles_off_floor, sides, too_intricate};
use super::tuning::{Parameter, Tuning};
use crate::error::{Error, Result};
use crate::floor::house::Rect;
use crate::floor::polygons::{Polygon, PolygonKind};
use crate::geometry::Point;

/// The limit on one search's work. It is more than a house's, since a floor may be far larger than any room.
const SEARCH_WORK: usize = 8 * MAX_WORK;
/// Nodes are allowed to be large enough for this many to span the floor, which bounds their number.
const NODES_A_SIDE: i32 = 32;

/// A floor cut into rectangular obstacles, which are already inflated by the walker's size.
#[derive(Debug)]
pub(crate) struct RectilinearFloor {
    solid: Vec<Rect>,
    /// The rectangles of each avoid polygon.
    avoided: Vec<Vec<Rect>>,
    /// The bounding box of all polygons, if none is an allowed one, so that the floor has no edge.
    open_bounds: Option<Rect>,
}

impl RectilinearFloor {
    /// Prepares a floor for a walker that reaches `radius` from its centre, across and down.
    pub fn new(polygons: &[Polygon], radius: [i32; 2]) -> Result<Self> {
        refuse_slanting_edges(polygons)?;
        let in_use = polygons.iter().filter(|polygon| !polygon.off);
        let corners = in_use.clone().flat_map(|polygon| &polygon.points);
        let bounds = corners.map(|&corner| Rect::at(corner)).reduce(Rect::union).unwrap_or_default();
        let (avoid, fixed): (Vec<_>, Vec<_>) = in_use.partition(|polygon| polygon.kind == PolygonKind::Avoid);
        let is_open = fixed.iter().all(|polygon| polygon.kind != PolygonKind::Allowed);
        let inflated = |rects: Vec<Rect>| rects.into_iter().map(|rect| rect.inflated_by(radius)).collect();

        let mut solid = rectangles_off_floor(&fixed, bounds, is_open)?;
        if !is_open {
            solid.extend(fence(bounds));
        }
        let mut avoided = vec![];
        for polygon in avoid {
            avoided.push(inflated(rectangles_off_floor(&[polygon], bounds, true)?));
        }
        Ok(Self { solid: inflated(solid), avoided, open_bounds: is_open.then_some(bounds.inflated_by(radius)) })
    }

    /// Whether the goal is reached, and the points to it or to the nearest place. A start off the floor stays put.
    pub fn route(&self, start: Point, goal: Point) -> Result<(bool, Vec<Point>)> {
        let mut rects = self.solid.clone();
        for polygon in &self.avoided {
            if !is_inside(polygon, start) && !is_inside(polygon, goal) {
                rects.extend(polygon);
            }
        }
        if let Some(bounds) = self.open_bounds {
            rects.extend(fence(bounds.union(Rect::between(start, goal)).inflated(1)));
        }
        let bounds = rects.iter().copied().reduce(Rect::union).unwrap_or_default();
        if !bounds.overlaps(Rect::at(start)) {
            return Ok((false, vec![start]));
        }

        let mut tuning = Tuning::default();
        let max_side = bounds.width().max(bounds.height()) / NODES_A_SIDE;
        tuning.set_nearest(Parameter::MaxSide, max_side.max(tuning[Parameter::MaxSide]));
        let cover = Cover::new(rects.into_iter().map(Obstacle::solid).collect());
        let mut search = CoverSearch::new(cover, start, Rect::at(goal), tuning);
        search.max_work = SEARCH_WORK;
        search.finish();
        if search.is_exhausted() {
            return Err(too_intricate());
        }
        Ok((search.has_reached(), search.smoothing().finish()))
    }
}

fn refuse_slanting_edges(polygons: &[Polygon]) -> Result<()> {
    for (number, polygon) in polygons.iter().enumerate().filter(|(_, polygon)| !polygon.off) {
        if let Some((from, to)) = sides(polygon).find(|(from, to)| from.x != to.x && from.y != to.y) {
            return Err(Error::invalid(format!(
                "polygon {number}: the edge from {from} to {to} slants, and the cover router takes only level and \
                 upright edges. Use the polygon router."
            )));
        }
    }
    Ok(())
}

/// Whether a point is strictly inside the union of `rects`, so that all four pixels round it are covered.
fn is_inside(rects: &[Rect], point: Point) -> bool {
    let is_covered = |corner| rects.iter().any(|rect| rect.overlaps(Rect::unit(corner)));
    Rect::around(point, 1).cells().all(is_covered)
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn rectangle(kind: &str, [left, top, right, bottom]: [i32; 4]) -> Value {
        json!({"kind": kind, "points": [[left, top], [right, top], [right, bottom], [left, bottom]]})
    }

    fn route(polygons: &[Value], reach: [i32; 2], start: [i16; 2], goal: [i16; 2]) -> Value {
        let polygons: Vec<Polygon> = serde_json::from_value(json!(polygons)).unwrap();
        json!(RectilinearFloor::new(&polygons, reach).unwrap().route(start.into(), goal.into()).unwrap())
    }

    #[test]
    fn a_route_hugs_the_corner_of_a_concave_floor() {
        let ell = [json!({"kind": "allowed", "points": [[0, 0], [0, 50], [50, 50], [50, 40], [10, 40], [10, 0]]})];
        assert_eq!(route(&ell, [0, 0], [5, 5], [45, 45]), json!([true, [[5, 5], [10, 40], [45, 45]]]));
        assert_eq!(route(&ell, [3, 1], [5, 5], [45, 45]), json!([true, [[5, 5], [7, 41], [45, 45]]]));
        for start in [[30, 10], [900, 900]] {
            assert_eq!(route(&ell, [0, 0], start, [45, 45]), json!([false, [start]]));
        }
    }

    #[test]
    fn no_route_passes_where_two_corners_meet() {
        let floor = [rectangle("allowed", [0, 0, 10, 10]), rectangle("allowed", [10, 10, 20, 20])];
        assert_eq!(route(&floor, [0, 0], [5, 5], [15, 15]), json!([false, [[5, 5], [10, 10]]]));
    }

    #[test]
    fn an_avoid_polygon_bars_an_open_floor_unless_the_goal_is_in_it() {
        let floor = [rectangle("avoid", [10, -5, 20, 50])];
        assert_eq!(route(&floor, [0, 0], [0, 0], [30, 0]), json!([true, [[0, 0], [10, -5], [20, -5], [30, 0]]]));
        assert_eq!(route(&floor, [0, 0], [0, 0], [15, 0]), json!([true, [[0, 0], [15, 0]]]));
    }

    #[test]
    fn a_slanting_edge_is_refused_by_name() {
        let triangle = Polygon::new(PolygonKind::Allowed, vec![[0, 0].into(), [9, 0].into(), [0, 9].into()]);
        let message = RectilinearFloor::new(&[triangle], [0, 0]).unwrap_err().to_string();
        assert!(message.starts_with("polygon 0: the edge from (9, 0) to (0, 9) slants"), "{message}");
    }
}
