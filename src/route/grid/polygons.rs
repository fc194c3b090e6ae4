//! The grid over a polygon floor. A step is tested as a line, since a wall can be thinner than a pixel.

use super::bounds::PixelBounds;
use super::search::{Grid, PixelFloor};
use crate::error::Result;
use crate::floor::polygons::{self, Polygon};
use crate::geometry::{FinePoint, Point};
use crate::route::polygon::{Footprint, PolygonRouter, WalkableFloor};

/// A wall is within a pixel of those that it is drawn through, and a step reaches one more.
const WALL_MARGIN: i32 = 2;

pub(crate) struct PolygonGrid {
    router: PolygonRouter,
    /// Two opposite corners of the polygons' bounds, or none if there are no polygons.
    corners: Vec<Point>,
    /// On a floor that is open everywhere, how far the grid reaches past the obstacles and the route's ends.
    open_margin: Option<i32>,
    cached: Option<CachedGrid>,
}

/// What is kept from the last route, for the next one to use if it has the same floor.
struct CachedGrid {
    /// The avoid polygons that were not in the way.
    ignored: Vec<usize>,
    grid: Grid,
    /// For each pixel, whether a wall may come within a step of it.
    is_near_wall: Vec<bool>,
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
        self.cached.take_if(|cached| cached.ignored != floor.ignored || cached.grid.bounds != bounds);
        let CachedGrid { grid, is_near_wall, .. } = self.cached.get_or_insert_with(|| CachedGrid {
            ignored: floor.ignored.to_vec(),
            grid: Grid::new(bounds),
            is_near_wall: mark_walls(&floor, bounds),
        });
        Ok(grid.route(&PolygonPixels { floor, bounds, is_near_wall }, start, goal))
    }

    /// How many pixels have had their steps tested against the walls.
    #[cfg(test)]
    pub fn pixels_tested(&self) -> usize {
        self.cached.as_ref().map_or(0, |cached| cached.grid.pixels_tested())
    }
}

/// For each pixel, whether it is within [`WALL_MARGIN`] of a pixel that some wall is drawn through.
fn mark_walls(floor: &WalkableFloor<'_>, bounds: PixelBounds) -> Vec<bool> {
    let mut is_near_wall = vec![false; bounds.pixel_count()];
    let margin = Point::new(WALL_MARGIN, WALL_MARGIN);
    for [from, to] in floor.walls() {
        let steps = (to.x - from.x).abs().max((to.y - from.y).abs()).ceil().max(1.0);
        for step in 0..=steps as u32 {
            let share = f64::from(step) / steps;
            let pixel = FinePoint { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }.round();
            // A wall outside the grid marks the grid's edge, which does no harm.
            let low = bounds.clamp(pixel - margin);
            let high = bounds.clamp(pixel + margin);
            for x in low.x..=high.x {
                is_near_wall[bounds.index(Point::new(x, low.y))..=bounds.index(Point::new(x, high.y))].fill(true);
            }
        }
    }
    is_near_wall
}

struct PolygonPixels<'a> {
    floor: WalkableFloor<'a>,
    bounds: PixelBounds,
    is_near_wall: &'a [bool],
}

impl PixelFloor for PolygonPixels<'_> {
    fn is_floor(&self, pixel: Point) -> bool {
        self.floor.holds(pixel.into())
    }

    fn is_in_the_open(&self, pixel: Point) -> bool {
        !self.is_near_wall[self.bounds.index(pixel)]
    }

    fn can_step(&self, from: Point, to: Point) -> bool {
        self.floor.sees(from.into(), to.into())
    }

    fn is_dead_end(&self, pixel: Point) -> bool {
        self.floor.is_pinch(pixel.into())
    }
}
