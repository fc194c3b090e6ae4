//! Grid A* over the floor's pixels: the baseline that the other routers are compared with.
//!
//! It knows nothing of the box matrix, and its routes hug walls in 45° steps.

mod bounds;
mod boxes;
mod polygons;
mod queue;
mod search;

pub(crate) use boxes::BoxGrid;
pub(crate) use polygons::PolygonGrid;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::floor::polygons::Polygon;
    use crate::geometry::Point;
    use crate::route::polygon::Footprint;

    fn text(points: &[Point]) -> String {
        points.iter().map(|point| format!("{},{}", point.x, point.y)).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn the_grid_follows_line_boxes_and_stops_at_locked_ones() {
        let floor = r#"{"list": [
            {"corners": [[0, 0], [10, 0], [10, 10], [0, 10]]},
            {"corners": [[10, 5], [40, 8], [40, 8], [10, 5]]},
            {"corners": [[40, 0], [50, 0], [50, 10], [40, 10]], "flags": 128}]}"#;
        let mut grid = BoxGrid::new(&serde_json::from_str(floor).unwrap()).unwrap();
        assert_eq!(text(&grid.route(Point::new(-5, 2), Point::new(8, 10))), "-5,2 0,2 8,10");
        assert_eq!(grid.route(Point::new(0, 0), Point::new(45, 8)).last(), Some(&Point::new(40, 8)));
    }

    #[test]
    fn the_grid_passes_neither_a_thin_wall_nor_a_pinch() {
        let floor = r#"[
            {"kind": "allowed", "points": [[0, 0], [10, 0], [10, 10], [0, 10]]},
            {"kind": "barred", "points": [[4, 0], [5, 0], [5, 5], [4, 5]]},
            {"kind": "barred", "points": [[5, 5], [6, 5], [6, 10], [5, 10]]}]"#;
        let floor: Vec<Polygon> = serde_json::from_str(floor).unwrap();
        let mut grid = PolygonGrid::new(&floor, Footprint::default()).unwrap();
        assert_eq!(text(&grid.route(Point::new(0, 8), Point::new(9, 8)).unwrap()), "0,8 5,8");
        assert_eq!(text(&grid.route(Point::new(2, 8), Point::new(5, 5)).unwrap()), "2,8 5,5");
        let mut open = PolygonGrid::new(&floor[1..], Footprint::default()).unwrap();
        assert_eq!(text(&open.route(Point::new(-20, 0), Point::new(30, 0)).unwrap()), "-20,0 30,0");
        assert!(open.route(Point::new(-20_000, 0), Point::new(30, 20_000)).is_err());
    }

    #[test]
    fn only_the_pixels_near_a_wall_are_tested() {
        let floor = r#"[
            {"kind": "allowed", "points": [[0, 0], [400, 0], [400, 400], [0, 400]]},
            {"kind": "barred", "points": [[200, 10], [204, 10], [204, 400], [200, 400]]}]"#;
        let floor: Vec<Polygon> = serde_json::from_str(floor).unwrap();
        let mut grid = PolygonGrid::new(&floor, Footprint::default()).unwrap();
        let route = grid.route(Point::new(200, 390), Point::new(204, 390)).unwrap();
        assert_eq!(text(&route), "200,390 200,10 204,10 204,390");
        // The search covers 70,000 pixels, and the walls are 2,400 long.
        assert!((700..4000).contains(&grid.pixels_tested()), "{}", grid.pixels_tested());
    }
}
