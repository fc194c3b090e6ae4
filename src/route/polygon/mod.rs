//! Exact shortest routes over a polygon floor.
//!
//! The polygons are clipped to walls, the walls are triangulated, and A* runs over the corners that see one another.

mod clip;
mod footprint;
pub(crate) mod from_boxes;
mod graph;
mod hints;
mod landmarks;
mod live;
mod mesh;
mod search;
mod sight;
mod triangulate;
mod units;

pub use footprint::Footprint;
pub(crate) use live::{LivePolygons, MAX_FOOTPRINTS};

use self::graph::Graph;
use self::mesh::Mesh;
use self::search::Search;
use self::sight::Viewpoint;
use self::units::TOLERANCE;
use crate::error::Result;
use crate::floor::polygons::{self, Polygon, PolygonKind};
use crate::geometry::{FinePoint, Point, Segment};

/// How many graphs are kept, one for each set of avoid polygons that a walk has started or ended in.
pub(crate) const MAX_GRAPHS: usize = 4;

/// On a smaller floor, landmarks cost more than they save.
const CORNERS_FOR_LANDMARKS: usize = 200;

/// Looking across so many triangles counts for as much as clipping one edge.
const TRIANGLES_AN_EDGE: u64 = 4000;

/// Half the side of a floor with no allowed polygon: room for every position, with the largest footprint.
const OPEN_FLOOR: i32 = 34_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PolygonRoute {
    /// From the start to wherever the route ends.
    pub points: Vec<FinePoint>,
    /// When false, the route ends as near the goal as it can.
    pub reached: bool,
    /// The first leg only leads back onto the floor.
    pub starts_off_floor: bool,
}

/// The router for one floor and one footprint. It changes only its caches: answers do not depend on earlier ones.
pub(crate) struct PolygonRouter {
    allowed: Vec<Segment>,
    barred: Vec<Segment>,
    avoided: Vec<Vec<Segment>>,
    footprint: Footprint,
    /// By the avoid polygons that are lifted. The first lifts none, and always stays.
    graphs: Vec<(Vec<usize>, Graph)>,
    search: Search,
    /// What the footprint and the graph's links add to [`intricacy`].
    pub crowding: u64,
}

impl PolygonRouter {
    pub fn new(polygons: &[Polygon], footprint: Footprint) -> Result<Self> {
        polygons::validate(polygons)?;
        footprint.validate()?;
        let (mut allowed, mut barred, mut avoided) = (Vec::new(), Vec::new(), Vec::new());
        let mut edges = 0;
        for polygon in polygons.iter().filter(|polygon| !polygon.off) {
            let shape = clip::shape(&polygon.points)?;
            edges += shape.len();
            match polygon.kind {
                _ if edges > 2 * polygons::MAX_POINTS => return Err(clip::too_tangled()),
                PolygonKind::Allowed => allowed.extend(shape),
                PolygonKind::Barred => barred.extend(shape),
                PolygonKind::Avoid => avoided.push(shape),
            }
        }
        if polygons::is_open(polygons) {
            let corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)];
            allowed = clip::shape(&corners.map(|(x, y)| Point::new(x * OPEN_FLOOR, y * OPEN_FLOOR)))?;
        }
        let mut router =
            Self { allowed, barred, avoided, footprint, graphs: Vec::new(), search: Search::default(), crowding: 0 };
        router.graph_lifting(Vec::new())?;
        Ok(router)
    }

    /// Builds the whole visibility graph now, instead of piece by piece as routes need it.
    pub fn prepare(&mut self) {
        let graph = &mut self.graphs[0].1;
        if graph.link_all() && graph.corners.len() >= CORNERS_FOR_LANDMARKS {
            graph.landmarks = landmarks::measure(graph);
        }
    }

    pub fn route(&mut self, start: FinePoint, goal: FinePoint) -> PolygonRoute {
        let (start, goal) = (units::from_fine(start), units::from_fine(goal));
        let index = self.graph_for(&[start, goal]);
        let graph = &mut self.graphs[index].1;
        let mut points = ends_on_floor(&graph.mesh, start, goal)
            .and_then(|(from, to)| self.search.run(graph, &from, &to))
            .unwrap_or_default();
        let reached = points.last().is_some_and(|&end| is_near(end, goal));
        let starts_off_floor = points.first().is_none_or(|&first| !is_near(first, start));
        if starts_off_floor {
            points.insert(0, start);
        }
        points[0] = start;
        if let [.., end] = &mut points[..]
            && reached
        {
            *end = goal;
        }
        points.dedup();
        PolygonRoute { points: points.into_iter().map(units::to_fine).collect(), reached, starts_off_floor }
    }

    /// The floor as a walk between `ends` finds it: without the avoid polygons that they are in.
    pub fn floor_for(&mut self, ends: &[FinePoint]) -> WalkableFloor<'_> {
        let index = self.graph_for(&ends.iter().copied().map(units::from_fine).collect::<Vec<_>>());
        let (lifted, graph) = &mut self.graphs[index];
        WalkableFloor { lifted, graph }
    }

    /// The floor with no avoid polygon in the way, as a player who steers by hand finds it.
    pub fn floor_ignoring_avoided(&mut self) -> WalkableFloor<'_> {
        let index = self.graph_lifting((0..self.avoided.len()).collect()).unwrap_or(0);
        let (lifted, graph) = &mut self.graphs[index];
        WalkableFloor { lifted, graph }
    }

    fn graph_for(&mut self, ends: &[Point]) -> usize {
        // The rim of an avoid polygon is floor already, unless it runs along a wall. Counting it as inside would let
        // a walk that stopped at the rim cut across on leaving.
        let is_in = |shape: &[Segment], point: Point| {
            (shape.iter().any(|&edge| self.footprint.overlaps(edge, point))
                || clip::encloses(shape, point) != Some(false))
                && stand(&self.graphs[0].1.mesh, point).is_none()
        };
        let lifted = (0..self.avoided.len()).filter(|&index| ends.iter().any(|&end| is_in(&self.avoided[index], end)));
        // Lifting can take a floor that was just inside the limits past them; the polygons then stay barred.
        self.graph_lifting(lifted.collect()).unwrap_or(0)
    }

    fn graph_lifting(&mut self, lifted: Vec<usize>) -> Result<usize> {
        if let Some(index) = self.graphs.iter().position(|(key, _)| *key == lifted) {
            return Ok(index);
        }
        let (mut allowed, mut barred) = (self.allowed.clone(), self.barred.clone());
        for (_, shape) in self.avoided.iter().enumerate().filter(|(index, _)| lifted.binary_search(index).is_err()) {
            barred.extend(shape);
        }
        clip::weld([&mut allowed, &mut barred])?;
        let mut contacts = 0;
        let walls = self.footprint.shrink(clip::subtract(&allowed, &barred)?, &mut contacts);
        let graph = Graph::new(Mesh::new(&walls.map_err(|error| error.within("with this footprint"))?)?)?;
        if self.graphs.is_empty() {
            self.crowding = contacts as u64 + graph.sight / TRIANGLES_AN_EDGE;
        }
        if self.graphs.len() == MAX_GRAPHS {
            self.graphs.remove(1);
        }
        self.graphs.push((lifted, graph));
        Ok(self.graphs.len() - 1)
    }
}

/// One state of the floor, for questions other than routes.
pub(crate) struct WalkableFloor<'a> {
    /// Which avoid polygons are not in the way.
    pub lifted: &'a [usize],
    graph: &'a mut Graph,
}

impl WalkableFloor<'_> {
    /// The "am I on the floor" test. Walls count as floor.
    pub fn holds(&self, point: FinePoint) -> bool {
        stand(&self.graph.mesh, units::from_fine(point)).is_some()
    }

    /// The closest point of the floor, if there is any floor.
    pub fn nearest(&self, point: FinePoint) -> Option<FinePoint> {
        let point = units::from_fine(point);
        let (spot, _) = ends_on_floor(&self.graph.mesh, point, point)?;
        Some(units::to_fine(if is_near(spot.at, point) { point } else { spot.at }))
    }

    /// Whether the straight line stays on the floor.
    pub fn sees(&self, from: FinePoint, to: FinePoint) -> bool {
        let mesh = &self.graph.mesh;
        let [Some(from), Some(to)] = [from, to].map(|end| stand(mesh, units::from_fine(end))) else { return false };
        mesh.sees(&from, to.at)
    }

    /// Whether obstacles meet at `point`. A walker that stopped there could go on through.
    pub fn is_pinch(&self, point: FinePoint) -> bool {
        self.graph.mesh.is_pinch(&self.graph.mesh.viewpoint(units::from_fine(point)))
    }

    pub fn walls(&self) -> Vec<[FinePoint; 2]> {
        self.graph.mesh.walls.iter().map(|&wall| ends(self.graph.mesh.segment(wall))).collect()
    }

    /// The concave corners, which are the nodes of the visibility graph.
    pub fn corners(&self) -> impl Iterator<Item = FinePoint> {
        self.graph.corners.iter().map(|corner| units::to_fine(corner.at))
    }

    /// No more than about `limit` of the graph's links.
    pub fn links(&mut self, limit: usize) -> Vec<[FinePoint; 2]> {
        self.graph.lines(limit).into_iter().map(ends).collect()
    }
}

fn ends(line: Segment) -> [FinePoint; 2] {
    [line.from, line.to].map(units::to_fine)
}

/// About how much work it is to build a router for `polygons`, in edges, whichever of them are on.
pub(crate) fn intricacy(polygons: &[Polygon]) -> Result<u64> {
    let edges: Vec<Segment> = polygons.iter().flat_map(Polygon::edges).collect();
    Ok((edges.len() + clip::count_tangles(edges.iter())?) as u64)
}

fn is_near(a: Point, b: Point) -> bool {
    a.distance_squared(b) <= i64::from(TOLERANCE * TOLERANCE)
}

/// `point` on the floor, or moved by a hair if rounding has bent the wall that it was on.
fn stand(mesh: &Mesh, point: Point) -> Option<Viewpoint> {
    let nudges = [(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (2, 2), (-2, 2), (2, -2), (-2, -2)];
    nudges.into_iter().map(|(x, y)| mesh.viewpoint(point + Point::new(x, y))).find(|spot| !spot.windows.is_empty())
}

/// The nearest floor to the start, and the nearest point to the goal that can be reached from there.
fn ends_on_floor(mesh: &Mesh, start: Point, goal: Point) -> Option<(Viewpoint, Viewpoint)> {
    let (mut from, mut to) = (mesh.viewpoint(start), mesh.viewpoint(goal));
    if from.windows.is_empty() {
        from = mesh.nearest_on_wall(start, &|_| true, &|wall| mesh.shares_region(&to, wall))?;
    }
    if !to.windows.iter().any(|&window| mesh.shares_region(&from, window)) {
        to = mesh.nearest_on_wall(goal, &|wall| mesh.shares_region(&from, wall), &|_| true)?;
    }
    Some((from, to))
}

#[cfg(test)]
mod tests;
