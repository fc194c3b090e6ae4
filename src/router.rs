//! The routers without the stage: a floor goes in, and routes come out.

use crate::error::{Error, Result};
use crate::floor::polygons::Polygon;
use crate::geometry::{FinePoint, Point};
use crate::route::grid::PolygonGrid;
use crate::route::polygon::{Footprint, PolygonRouter};

/// A way of finding routes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RouterKind {
    /// The exact shortest route.
    Polygon,
    /// A* from pixel to pixel, as a baseline.
    Grid,
}

/// A line of straight legs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Route {
    /// Whether it ends at the goal. If not, it ends as near as the router can get.
    pub reached: bool,
    /// `[x, y]` from the start to the end. Where edges cross between pixels, so may the route's corners be.
    pub points: Vec<[f64; 2]>,
}

impl Route {
    fn new(reached: bool, points: impl IntoIterator<Item = impl Into<FinePoint>>) -> Self {
        Self { reached, points: points.into_iter().map(Into::into).map(|point| [point.x, point.y]).collect() }
    }

    /// The length in pixels.
    pub fn length(&self) -> f64 {
        let legs = self.points.windows(2).map(|leg| [leg[1][0] - leg[0][0], leg[1][1] - leg[0][1]]);
        legs.fold(0.0, |length, [x, y]| length + (x * x + y * y).sqrt())
    }
}

/// One floor, prepared for many routes.
pub struct Router(Prepared);

enum Prepared {
    Polygon(PolygonRouter),
    PolygonGrid(PolygonGrid),
}

impl Router {
    /// Prepares a polygon floor for a walker of the given size.
    pub fn over_polygons(polygons: &[Polygon], kind: RouterKind, footprint: Footprint) -> Result<Self> {
        Ok(Self(match kind {
            RouterKind::Polygon => {
                let mut router = PolygonRouter::new(polygons, footprint)?;
                router.prepare();
                Prepared::Polygon(router)
            }
            RouterKind::Grid => Prepared::PolygonGrid(PolygonGrid::new(polygons, footprint)?),
        }))
    }

    /// Either end may be off the floor. The answer never depends on earlier calls; `mut` is for working memory.
    pub fn route(&mut self, start: Point, goal: Point) -> Result<Route> {
        if let Some(end) = [start, goal].into_iter().find(|&end| end != end.saturated()) {
            return Err(Error::too_large(format!("{end} is outside -32768 to 32767.")));
        }
        let by_pixels = |points: Vec<Point>| Route::new(points.last() == Some(&goal), points);
        Ok(match &mut self.0 {
            Prepared::Polygon(router) => {
                let route = router.route(start.into(), goal.into());
                Route::new(route.reached, route.points)
            }
            Prepared::PolygonGrid(grid) => by_pixels(grid.route(start, goal)?),
        })
    }
}
