//! Route queries outside any run: a floor, a start and a goal go in, and a route comes out.
//!
//! The algorithms are in `route`. This is the one public type in front of them all.

mod headings;
mod table;

use std::str::FromStr;

pub use table::Queries;

use crate::actor::{Actor, AnyWalker, Rules};
use crate::error::{Error, Result};
use crate::floor::Floor;
use crate::floor::polygons::{self, Polygon};
use crate::geometry::{FinePoint, Point};
use crate::route::grid::{BoxGrid, PolygonGrid};
use crate::route::house::RectilinearFloor;
use crate::route::polygon::{Footprint, PolygonRouter, from_boxes};
use crate::scenario::Scenario;
use crate::scumm::Game;

/// A way of finding routes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RouterKind {
    /// From box to box by the matrix, under the scenario's rules. Only for a floor of boxes.
    Boxes,
    /// The exact shortest route. Boxes are turned into polygons first.
    Polygon,
    /// A* over a cover of rectangles. For a house, or polygons whose edges are all level or upright.
    Cover,
    /// A* from pixel to pixel, as a baseline.
    Grid,
}

impl FromStr for RouterKind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Ok(match name {
            "boxes" => Self::Boxes,
            "polygon" => Self::Polygon,
            "cover" => Self::Cover,
            "grid" => Self::Grid,
            _ => return Err(Error::invalid(format!("the routers are boxes, polygon, cover and grid, not `{name}`."))),
        })
    }
}

/// A line of straight legs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Route {
    /// Whether the route ends at the goal. If not, it ends as near as the router can get.
    pub reached: bool,
    /// `[x, y]` from the start to the end. Where edges cross between pixels, so may the route's corners be.
    pub points: Vec<[f64; 2]>,
}

impl Route {
    pub(crate) fn new(reached: bool, points: impl IntoIterator<Item = impl Into<FinePoint>>) -> Self {
        let points = points.into_iter().map(Into::into).map(|FinePoint { x, y }| [x, y]).collect();
        Self { reached, points }
    }

    /// The route through `pixels`, which is reached if they end at `goal`.
    fn through_pixels(mut pixels: Vec<Point>, goal: Point) -> Self {
        pixels.dedup();
        Self::new(pixels.last() == Some(&goal), pixels)
    }

    /// The length in pixels.
    pub fn length(&self) -> f64 {
        let mut length = 0.0;
        for leg in self.points.windows(2) {
            let dx = leg[1][0] - leg[0][0];
            let dy = leg[1][1] - leg[0][1];
            length += (dx * dx + dy * dy).sqrt();
        }
        length
    }
}

/// One floor, prepared for many routes.
///
/// ```
/// use walkbox::{Footprint, Point, Router, RouterKind, Scenario};
///
/// let floor = Scenario::parse(r#"{"walkbox": 1, "floor": {"polygons": [
///     {"kind": "barred", "points": [[30, -40], [50, -40], [50, 90], [30, 90]]}]}}"#)?;
/// let mut router = Router::new(&floor, None, RouterKind::Polygon, Footprint::default())?;
/// let route = router.route(Point::new(0, 0), Point::new(80, 0))?;
/// assert_eq!(route.points, [[0.0, 0.0], [30.0, -40.0], [50.0, -40.0], [80.0, 0.0]]);
/// assert_eq!((route.reached, route.length()), (true, 120.0));
/// # Ok::<(), walkbox::Error>(())
/// ```
pub struct Router(Prepared);

enum Prepared {
    Polygon(PolygonRouter),
    PolygonGrid(Box<PolygonGrid>),
    BoxGrid(BoxGrid),
    Cover(RectilinearFloor),
    /// A router that is part of a walker, and so routes an actor.
    Walker(AnyWalker, Rules),
}

impl Router {
    /// Prepares the floor that a scenario starts on, before any command. `game` is needed if that is one of its rooms.
    pub fn new(scenario: &Scenario, game: Option<&Game>, kind: RouterKind, footprint: Footprint) -> Result<Self> {
        Self::over(&*scenario.first_floor(game)?, scenario.rules, kind, footprint)
    }

    pub(crate) fn over(floor: &Floor, rules: Rules, kind: RouterKind, footprint: Footprint) -> Result<Self> {
        let is_point = footprint == Footprint::default();
        match (floor, kind) {
            (Floor::Polygons(polygons), _) => Self::over_polygons(polygons, kind, footprint),
            (Floor::Boxes(_), RouterKind::Boxes) | (Floor::House(_), RouterKind::Cover) if is_point => {
                Ok(Self(Prepared::Walker(AnyWalker::new(floor, rules, None)?, rules)))
            }
            (Floor::Boxes(_), RouterKind::Boxes) => Err(Error::invalid("the box router's walker has no size.")),
            (Floor::Boxes(boxes), RouterKind::Grid) if is_point => Ok(Self(Prepared::BoxGrid(BoxGrid::new(boxes)?))),
            (Floor::Boxes(boxes), _) => Self::over_polygons(&from_boxes::polygons(boxes), kind, footprint),
            (Floor::House(_), RouterKind::Cover) => Err(Error::invalid("people in a house have a size of their own.")),
            (Floor::House(_), _) => Err(Error::invalid("this floor is a house, which only the cover router takes.")),
        }
    }

    /// Prepares a polygon floor for a walker of the given size.
    pub fn over_polygons(polygons: &[Polygon], kind: RouterKind, footprint: Footprint) -> Result<Self> {
        polygons::validate(polygons)?;
        footprint.validate()?;
        Ok(Self(match kind {
            RouterKind::Polygon => {
                let mut router = PolygonRouter::new(polygons, footprint)?;
                router.check_searchable()?;
                router.prepare();
                Prepared::Polygon(router)
            }
            RouterKind::Grid => Prepared::PolygonGrid(Box::new(PolygonGrid::new(polygons, footprint)?)),
            RouterKind::Cover => {
                let reach = [footprint.width, footprint.depth].map(|side| side.div_ceil(2).into());
                Prepared::Cover(RectilinearFloor::new(polygons, reach)?)
            }
            RouterKind::Boxes => return Err(Error::invalid("this floor has no boxes. Use the polygon router.")),
        }))
    }

    /// Finds a route. Either end may be off the floor.
    ///
    /// The answer never depends on earlier calls; `mut` is for working memory.
    pub fn route(&mut self, start: Point, goal: Point) -> Result<Route> {
        if let Some(end) = [start, goal].into_iter().find(|&end| end != end.saturated()) {
            return Err(Error::too_large(format!("{end} is outside -32768 to 32767.")));
        }
        Ok(match &mut self.0 {
            Prepared::Polygon(router) => {
                let route = router.route(start.into(), goal.into());
                Route::new(route.reached, route.points)
            }
            Prepared::Cover(floor) => {
                let (reached, pixels) = floor.route(start, goal)?;
                Route::new(reached, pixels)
            }
            Prepared::PolygonGrid(grid) => Route::through_pixels(grid.route(start, goal)?, goal),
            Prepared::BoxGrid(grid) => Route::through_pixels(grid.route(start, goal), goal),
            Prepared::Walker(walker, rules) => {
                let mut walker = walker.clone();
                let mut actor = Actor::new(1, 0, *rules);
                walker.put(&mut actor, start);
                let mut pixels = vec![start];
                pixels.extend(walker.route(&actor, goal).points);
                Route::through_pixels(pixels, goal)
            }
        })
    }
}

impl std::fmt::Debug for Router {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str("Router")
    }
}
