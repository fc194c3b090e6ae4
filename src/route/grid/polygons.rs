//! The grid over a polygon floor. A step is tested as a line, since a wall can be thinner than a pixel.

use super::bounds::PixelBounds;
use super::search::{Grid, PixelFloor};
use crate::error::Result;
use crate::floor::polygons::{self, Polygon};
use crate::geometry::Point;
use crate::route::polygon::{Footprint, PolygonRouter, WalkableFloor};

pub(crate) struct PolygonGrid {
    router: PolygonRouter,
    /// Two opposite corners of the polygons' bounds, or none if there are no polygons.
    corners: Vec<Point>,
    /// On a floor that is open everywhere, how far the grid reaches past the obstacles and the route's ends.
    open_margin: Option<i32>,
    /// The grid of the last route, and the avoid polygons that were not in that route's way.
    cached: Option<(Vec<usize>, Grid)>,
}

impl PolygonGrid {
    pub fn new(polygons: &[Polygon], footprint: Footprint) -> Result<Self> {
        let router = PolygonRouter::new(polygons, footprint)?;
        let points = polygons::bounding(polygons).flat_map(|polygon| polygon.points.iter().copied());
        let corners = Point::bounds(points).map_or(Vec::new(), |(low, high)| vec![low, high]);
        let open_margin = polygons::is_open(polygons).then_some(i32::from(footprint.width.max(footprint.depth)) + 1);
        Ok(Self { router, corners, open_margin, cached: None })
    }

    /// The route ends at `goal` only if that can be reached.
    pub fn route(&mut self, start: Point, goal: Point) -> Result<Vec<Point>> {
        let corners = self.corners.iter().copied();
        let bounds = match self.open_margin {
            Some(margin) => PixelBounds::around(corners.chain([start, goal]), margin)?,
            None => PixelBounds::around(corners, 0)?,
        };
        let floor = self.router.floor_for(&[start.into(), goal.into()]);
        self.cached.take_if(|(ignored, grid)| ignored != floor.ignored || grid.bounds != bounds);
        let (_, grid) = self.cached.get_or_insert_with(|| (floor.ignored.to_vec(), Grid::new(bounds)));
        Ok(grid.route(&floor, start, goal))
    }
}

impl PixelFloor for WalkableFloor<'_> {
    fn is_floor(&self, pixel: Point) -> bool {
        self.holds(pixel.into())
    }

    fn can_step(&self, from: Point, to: Point) -> bool {
        self.sees(from.into(), to.into())
    }

    fn is_dead_end(&self, pixel: Point) -> bool {
        self.is_pinch(pixel.into())
    }
}
