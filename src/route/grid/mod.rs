//! Grid A* over the floor's pixels: the baseline that the other routers are compared with.
//!
//! It knows nothing of the box matrix, and its routes hug walls in 45° steps.

mod search;

use self::search::{Area, Grid, Ground};
use super::polygon::{Footprint, PolygonRouter, WalkableFloor};
use crate::error::Result;
use crate::floor::BoxFloor;
use crate::floor::polygons::{self, Polygon};
use crate::geometry::{FinePoint, Point};

/// The grid over the filled boxes that are not locked.
pub(crate) struct BoxGrid {
    mask: Mask,
    grid: Grid,
}

struct Mask {
    area: Area,
    is_floor: Vec<bool>,
}

impl BoxGrid {
    pub fn new(floor: &BoxFloor) -> Result<Self> {
        let quads = || floor.list.iter().filter(|walk_box| !walk_box.flags.is_locked()).map(|open| open.corners);
        let area = Area::around(quads().flat_map(|quad| quad.0), 0)?;
        let mut is_floor = vec![false; area.cells()];
        for quad in quads() {
            let (low, high) = quad.bounds();
            for (y, span) in (low.y..=high.y).filter_map(|y| Some((y, quad.span(y)?))) {
                let [left, right] = [span.start(), span.end()].map(|&x| area.index(Point::new(x, y)));
                is_floor[left..=right].fill(true);
            }
            // Rows alone would leave gaps along a shallow line box.
            for edge in quad.edges() {
                let steps = edge.extent().x.abs().max(edge.extent().y.abs());
                for step in 0..steps {
                    let along = |extent: i32| f64::from(extent) * f64::from(step) / f64::from(steps);
                    let offset = FinePoint { x: along(edge.extent().x), y: along(edge.extent().y) };
                    is_floor[area.index(edge.from + offset.round())] = true;
                }
            }
        }
        Ok(Self { mask: Mask { area, is_floor }, grid: Grid::new(area) })
    }

    /// It ends at `goal` only if that can be reached.
    pub fn route(&mut self, start: Point, goal: Point) -> Vec<Point> {
        self.grid.route(&self.mask, start, goal)
    }
}

impl Ground for Mask {
    fn holds(&self, pixel: Point) -> bool {
        self.is_floor[self.area.index(pixel)]
    }

    fn joins(&self, _: Point, to: Point) -> bool {
        self.holds(to)
    }

    fn is_dead_end(&self, _: Point) -> bool {
        false
    }
}

/// The grid over a polygon floor. A step is tested as a line, since a wall can be thinner than a pixel.
pub(crate) struct PolygonGrid {
    router: PolygonRouter,
    bounds: Vec<Point>,
    /// On a floor that is open everywhere, the grid reaches this far past the obstacles and the route's ends.
    open_margin: Option<i32>,
    /// With the avoid polygons that were lifted when its steps were tested.
    grid: Option<(Vec<usize>, Grid)>,
}

impl PolygonGrid {
    pub fn new(polygons: &[Polygon], footprint: Footprint) -> Result<Self> {
        let router = PolygonRouter::new(polygons, footprint)?;
        let bounds = Point::bounds(polygons::bounding(polygons).flat_map(|polygon| polygon.points.iter().copied()));
        let open_margin = polygons::is_open(polygons).then_some(i32::from(footprint.width.max(footprint.depth)) + 1);
        Ok(Self { router, bounds: bounds.map_or(vec![], |(low, high)| vec![low, high]), open_margin, grid: None })
    }

    /// It ends at `goal` only if that can be reached.
    pub fn route(&mut self, start: Point, goal: Point) -> Result<Vec<Point>> {
        let ends = [start, goal].into_iter().filter(|_| self.open_margin.is_some());
        let area = Area::around(self.bounds.iter().copied().chain(ends), self.open_margin.unwrap_or(0))?;
        let floor = self.router.floor_for(&[start.into(), goal.into()]);
        self.grid.take_if(|(lifted, grid)| lifted != floor.lifted || grid.area != area);
        let (_, grid) = self.grid.get_or_insert_with(|| (floor.lifted.to_vec(), Grid::new(area)));
        Ok(grid.route(&floor, start, goal))
    }
}

impl Ground for WalkableFloor<'_> {
    fn holds(&self, pixel: Point) -> bool {
        WalkableFloor::holds(self, pixel.into())
    }

    fn joins(&self, from: Point, to: Point) -> bool {
        self.sees(from.into(), to.into())
    }

    fn is_dead_end(&self, pixel: Point) -> bool {
        self.is_pinch(pixel.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
}
