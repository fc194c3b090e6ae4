//! A* over the visibility graph.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::ControlFlow;

use super::graph::{Bend, CornerId, Graph, Tangent};
use super::landmarks::{GoalDistances, Landmarks};
use super::mesh::Mesh;
use super::visibility::Viewpoint;
use crate::geometry::{Point, Segment};

/// The parent of a corner that the route reaches straight from its start.
const START: CornerId = CornerId::MAX;

/// What one search knows of a corner.
#[derive(Clone, Copy)]
struct Node {
    /// The length of the shortest route to the corner that has been found so far.
    length: f64,
    parent: CornerId,
    bend: Bend,
    sees_goal: bool,
    is_closed: bool,
}

const UNVISITED: Node =
    Node { length: f64::INFINITY, parent: START, bend: Bend::Anticlockwise, sees_goal: false, is_closed: false };

/// Working memory, kept between searches so that a short one does not pay for the size of the floor.
#[derive(Default)]
pub(super) struct AStar {
    /// A node for each corner.
    nodes: Vec<Node>,
    /// The corners whose nodes must be reset before the next search.
    touched: Vec<CornerId>,
    /// Corners by their estimated length. Positive floats are ordered as their bits are.
    open: BinaryHeap<Reverse<(u64, CornerId)>>,
}

impl AStar {
    /// The shortest route, with a point only where it bends.
    pub fn run(
        &mut self,
        graph: &mut Graph,
        landmarks: &Landmarks,
        start: &Viewpoint,
        goal: &Viewpoint,
    ) -> Option<Vec<Point>> {
        if graph.mesh.sees(start, goal.at) {
            return Some(vec![start.at, goal.at]);
        }
        self.reset(graph.corners.len());

        let mut goal_distances = GoalDistances::UNKNOWN;
        graph.tangents_from(goal, |tangent| {
            if let Some(distances) = landmarks.of(tangent.to) {
                goal_distances.add_corner(distances, tangent.length());
            }
            self.nodes[tangent.to as usize].sees_goal = true;
            self.touched.push(tangent.to);
        });
        // The heuristic, for the corner at the end of a tangent that starts at `from`.
        let estimate = |from: Point, tangent: Tangent| {
            let straight = (from + tangent.offset).distance(goal.at);
            match landmarks.of(tangent.to) {
                Some(distances) => straight.max(goal_distances.lower_bound(distances)),
                None => straight,
            }
        };

        graph.tangents_from(start, |tangent| self.relax(START, 0.0, tangent, || estimate(start.at, tangent)));
        while let Some(Reverse((_, corner))) = self.open.pop() {
            let node = self.nodes[corner as usize];
            if node.is_closed {
                continue;
            }
            if node.sees_goal {
                return Some(self.trace_back(graph, corner, start.at, goal.at));
            }
            self.expand(graph, corner, start.at, estimate);
        }
        None
    }

    /// Calls `visit` with each corner that can be reached and the length of the route to it, the nearest first.
    pub fn visit_by_length(
        &mut self,
        graph: &mut Graph,
        start: &Viewpoint,
        mut visit: impl FnMut(&Mesh, &Viewpoint, f64) -> ControlFlow<()>,
    ) {
        self.reset(graph.corners.len());
        graph.tangents_from(start, |tangent| self.relax(START, 0.0, tangent, || 0.0));
        while let Some(Reverse((_, corner))) = self.open.pop() {
            let node = self.nodes[corner as usize];
            if node.is_closed {
                continue;
            }
            let eye = graph.mesh.corner_viewpoint(graph.corners[corner as usize].edge);
            if visit(&graph.mesh, &eye, node.length).is_break() {
                return;
            }
            self.expand(graph, corner, start.at, |_, _| 0.0);
        }
    }

    /// Closes a corner, and opens those that a route can go on to from it.
    #[inline]
    fn expand(&mut self, graph: &mut Graph, corner: CornerId, start: Point, estimate: impl Fn(Point, Tangent) -> f64) {
        self.nodes[corner as usize].is_closed = true;
        let node = self.nodes[corner as usize];
        let at = graph.corners[corner as usize].at;
        let heading = at - position(graph, node.parent, start);
        let range = graph.tangents_of(corner, node.bend);
        let sign = node.bend.sign();
        for &tangent in &graph.tangents[range] {
            // A route that bends away from the obstacle could be pulled shorter.
            if heading.cross(tangent.offset) * sign >= 0 {
                self.relax(corner, node.length, tangent, || estimate(at, tangent));
            }
        }
    }

    fn reset(&mut self, corner_count: usize) {
        self.open.clear();
        for corner in self.touched.drain(..) {
            self.nodes[corner as usize] = UNVISITED;
        }
        if self.nodes.len() < corner_count {
            self.nodes.resize(corner_count, UNVISITED);
        }
    }

    /// Opens the corner at the end of `tangent`, if going by `parent` is the shortest way to it so far.
    #[inline]
    fn relax(&mut self, parent: CornerId, so_far: f64, tangent: Tangent, estimate: impl Fn() -> f64) {
        let node = &mut self.nodes[tangent.to as usize];
        let length = so_far + tangent.length();
        if length < node.length {
            *node = Node { length, parent, bend: tangent.bend, is_closed: false, sees_goal: node.sees_goal };
            self.touched.push(tangent.to);
            self.open.push(Reverse(((length + estimate()).to_bits(), tangent.to)));
        }
    }

    /// The route whose last corner is `corner`, less the corners that it passes in a straight line.
    fn trace_back(&self, graph: &Graph, mut corner: CornerId, start: Point, goal: Point) -> Vec<Point> {
        let mut points = vec![goal];
        let mut after = goal;
        while corner != START {
            let parent = self.nodes[corner as usize].parent;
            let before = position(graph, parent, start);
            let at = graph.corners[corner as usize].at;
            if !Segment::new(before, after).holds(at) {
                points.push(at);
                after = at;
            }
            corner = parent;
        }
        points.push(start);
        points.reverse();
        points
    }
}

/// Where a corner is. For [`START`], that is `start`.
fn position(graph: &Graph, corner: CornerId, start: Point) -> Point {
    graph.corners.get(corner as usize).map_or(start, |corner| corner.at)
}
