//! The router for one polygon floor and one footprint.

use super::cost::Cost;
use super::footprint::Footprint;
use super::graph::Graph;
use super::landmarks::Landmarks;
use super::mesh::Mesh;
use super::search::AStar;
use super::walkable::WalkableFloor;
use super::{clip, nearest, tangles, units};
use crate::error::Result;
use crate::floor::polygons::{self, Polygon, PolygonKind};
use crate::geometry::{FinePoint, Point, Segment};

/// How many graphs are kept. There is one for each set of avoid polygons that a walk has started or ended in.
pub(crate) const MAX_GRAPHS: usize = 4;
/// The fewest corners for which landmarks save more time than they cost.
const CORNERS_FOR_LANDMARKS: usize = 200;
/// Half the side of a floor that has no allowed polygon. That is room for every position, with the largest footprint.
const OPEN_FLOOR: i32 = 34_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PolygonRoute {
    /// The start, each corner that the route bends at, and its end.
    pub points: Vec<FinePoint>,
    /// Whether the route ends at the goal. If not, it ends as near the goal as it can.
    pub reached: bool,
    /// Whether the first leg only leads back onto the floor.
    pub starts_off_floor: bool,
}

/// Routing changes only the router's caches: no answer depends on an earlier one.
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(crate) struct PolygonRouter {
    allowed: Vec<Segment>,
    barred: Vec<Segment>,
    /// The outline of each avoid polygon.
    avoided: Vec<Vec<Segment>>,
    footprint: Footprint,
    /// The first graph has every avoid polygon in the way, and is never dropped.
    graphs: Vec<CachedGraph>,
    #[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), borsh(skip))]
    search: AStar,
    /// What the first graph costs, apart from clipping the polygons themselves.
    pub(super) cost: Cost,
}

#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
struct CachedGraph {
    /// The avoid polygons that are not in the way in this graph, as rising indices into [`PolygonRouter::avoided`].
    ignored: Vec<usize>,
    graph: Graph,
    landmarks: Landmarks,
}

impl PolygonRouter {
    pub fn new(polygons: &[Polygon], footprint: Footprint) -> Result<Self> {
        polygons::validate(polygons)?;
        footprint.validate()?;
        let mut router = Self {
            allowed: Vec::new(),
            barred: Vec::new(),
            avoided: Vec::new(),
            footprint,
            graphs: Vec::new(),
            search: AStar::default(),
            cost: Cost::default(),
        };
        let mut edge_count = 0;
        for polygon in polygons.iter().filter(|polygon| !polygon.off) {
            let outline = clip::outline(&polygon.points)?;
            edge_count += outline.len();
            if edge_count > 2 * polygons::MAX_POINTS {
                return Err(tangles::too_tangled());
            }
            match polygon.kind {
                PolygonKind::Allowed => router.allowed.extend(outline),
                PolygonKind::Barred => router.barred.extend(outline),
                PolygonKind::Avoid => router.avoided.push(outline),
            }
        }
        if polygons::is_open(polygons) {
            let corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)];
            router.allowed = clip::outline(&corners.map(|(x, y)| Point::new(x * OPEN_FLOOR, y * OPEN_FLOOR)))?;
        }
        router.graph_ignoring(Vec::new())?;
        Ok(router)
    }

    /// Call this before asking for a route. Other questions about the floor are always quick.
    pub fn check_searchable(&self) -> Result<()> {
        self.cost.check_searchable()
    }

    /// Builds the whole visibility graph now, instead of piece by piece as routes need it.
    pub fn prepare(&mut self) {
        let graph = &mut self.graphs[0].graph;
        if graph.find_all_tangents() && graph.corners.len() >= CORNERS_FOR_LANDMARKS {
            self.measure_landmarks();
        }
    }

    /// Builds what drawing the floor and routing over it will ask for. Unlike [`Self::prepare`], it measures no landmarks,
    /// which could change the choice between two routes of one length.
    #[cfg(all(feature = "inspector", target_arch = "wasm32"))]
    pub(super) fn fill_caches(&mut self) {
        self.graphs[0].graph.find_all_tangents();
        self.floor_ignoring_avoided();
    }

    pub(super) fn measure_landmarks(&mut self) {
        let first = &mut self.graphs[0];
        first.landmarks = Landmarks::measure(&mut first.graph);
    }

    pub fn route(&mut self, start: FinePoint, goal: FinePoint) -> PolygonRoute {
        let start = units::from_fine(start);
        let goal = units::from_fine(goal);
        let index = self.graph_for(&[start, goal]);
        let CachedGraph { graph, landmarks, .. } = &mut self.graphs[index];
        let ends = graph.mesh.ends_on_floor(start, goal);
        let mut points = ends.and_then(|(from, to)| self.search.run(graph, landmarks, &from, &to)).unwrap_or_default();

        let reached = points.last().is_some_and(|&end| units::is_near(end, goal));
        let starts_off_floor = points.first().is_none_or(|&first| !units::is_near(first, start));
        // An end that was moved only by rounding is put back.
        if starts_off_floor {
            points.insert(0, start);
        } else {
            points[0] = start;
        }
        if reached && let Some(end) = points.last_mut() {
            *end = goal;
        }
        points.dedup();
        PolygonRoute { points: points.into_iter().map(units::to_fine).collect(), reached, starts_off_floor }
    }

    /// The goal for a walk to the point of `polygon` that is the shortest walk from `start`.
    pub fn nearest_goal(&mut self, start: FinePoint, polygon: &Polygon) -> FinePoint {
        let start = units::from_fine(start);
        let corners: Vec<Point> = polygon.points.iter().copied().map(units::from_pixel).collect();
        let index = self.graph_for(&[start]);
        let graph = &mut self.graphs[index].graph;
        units::to_fine(nearest::goal(graph, &mut self.search, self.footprint, start, &corners))
    }

    /// The floor as a walk between `ends` finds it: without the avoid polygons that those ends are in.
    pub fn floor_for(&mut self, ends: &[FinePoint]) -> WalkableFloor<'_> {
        let ends: Vec<Point> = ends.iter().copied().map(units::from_fine).collect();
        let index = self.graph_for(&ends);
        self.floor_of_graph(index)
    }

    /// The floor with no avoid polygon in the way, as a player who steers by hand finds it.
    pub fn floor_ignoring_avoided(&mut self) -> WalkableFloor<'_> {
        let all = (0..self.avoided.len()).collect();
        let index = self.graph_ignoring(all).unwrap_or(0);
        self.floor_of_graph(index)
    }

    fn floor_of_graph(&mut self, index: usize) -> WalkableFloor<'_> {
        let CachedGraph { ignored, graph, .. } = &mut self.graphs[index];
        WalkableFloor::new(ignored, graph)
    }

    /// The index of the graph for a walk between `ends`.
    fn graph_for(&mut self, ends: &[Point]) -> usize {
        let has_an_end = |&index: &usize| ends.iter().any(|&end| self.is_in_avoided(index, end));
        let ignored = (0..self.avoided.len()).filter(has_an_end).collect();
        // Ignoring a polygon can take a floor that was just inside the limits past them. It then stays in the way.
        let index = self.graph_ignoring(ignored).ok();
        index.filter(|&index| self.graphs[index].graph.is_searchable).unwrap_or(0)
    }

    /// Whether a walker at `point` counts as inside the avoid polygon `index`.
    fn is_in_avoided(&self, index: usize, point: Point) -> bool {
        let outline = &self.avoided[index];
        let touches =
            outline.iter().any(|&edge| self.footprint.overlaps(edge, point)) || clip::contains(outline, point);
        // The rim of an avoid polygon is floor already, unless it runs along a wall. Counting it as inside would let
        // a walk that stopped at the rim cut across on leaving.
        touches && self.graphs[0].graph.mesh.viewpoint_on_floor(point).is_none()
    }

    /// The index of the graph without the avoid polygons in `ignored`. It is built if it is not in the cache.
    fn graph_ignoring(&mut self, ignored: Vec<usize>) -> Result<usize> {
        if let Some(index) = self.graphs.iter().position(|cached| cached.ignored == ignored) {
            return Ok(index);
        }
        let mut allowed = self.allowed.clone();
        let mut barred = self.barred.clone();
        for (index, outline) in self.avoided.iter().enumerate() {
            if ignored.binary_search(&index).is_err() {
                barred.extend(outline);
            }
        }
        clip::weld([&mut allowed, &mut barred])?;
        let walls = clip::subtract(&allowed, &barred)?;
        let mut cost = Cost::default();
        let walls = self.footprint.shrink(walls, &mut cost).map_err(|error| error.within("with this footprint"))?;
        let graph = Graph::new(Mesh::new(&walls, &mut cost)?, &mut cost);

        if self.graphs.is_empty() {
            self.cost = cost;
        }
        if self.graphs.len() == MAX_GRAPHS {
            self.graphs.remove(1);
        }
        self.graphs.push(CachedGraph { ignored, graph, landmarks: Landmarks::default() });
        Ok(self.graphs.len() - 1)
    }
}
