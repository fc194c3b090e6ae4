//! The point of a polygon that is the shortest walk away.
//!
//! The last leg of that walk starts at a corner, or at the start. It meets an edge of the polygon at a right angle, or
//! else ends where that edge does or where a wall cuts it off. So only those points are tried, from each corner in turn.

use std::ops::ControlFlow;

use super::footprint::Footprint;
use super::graph::Graph;
use super::mesh::Mesh;
use super::search::AStar;
use super::visibility::Viewpoint;
use super::{clip, units};
use crate::geometry::{Point, Segment};

/// The most points that one search weighs. Past that, it takes the best that it has found.
pub(super) const MAX_STEPS: usize = 20_000_000;
/// A test of sight costs as much as weighing this many points.
const STEPS_PER_SIGHT: usize = 30;
/// How many edges of a polygon that cannot be reached are tried for the closest approach.
const APPROACH_SAMPLES: usize = 32;

struct Search {
    /// Where the walker's centre is when its footprint touches the polygon.
    edges: Vec<Segment>,
    /// Where walls meet those edges.
    junctions: Vec<Point>,
    /// The length of the shortest walk so far, and its end.
    best: Option<(f64, Point)>,
    steps: usize,
}

/// The goal for a walk from `start` to the polygon with these `corners`. All are in units.
pub(super) fn goal(
    graph: &mut Graph,
    a_star: &mut AStar,
    footprint: Footprint,
    start: Point,
    corners: &[Point],
) -> Point {
    let outline: Vec<Segment> = clip::ring(corners).collect();
    let Some((eye, _)) = graph.mesh.ends_on_floor(start, start) else { return start };
    let is_inside = outline.iter().map(|edge| edge.winding_round(eye.at)).sum::<i32>() != 0;
    if is_inside || outline.iter().any(|&edge| footprint.overlaps(edge, eye.at)) {
        return eye.at;
    }
    let mut edges = Vec::new();
    for &edge in &outline {
        edges.extend(clip::ring(&footprint.sweep(edge)));
    }
    let mut search = Search { edges, junctions: Vec::new(), best: None, steps: 0 };
    search.find_junctions(&graph.mesh);
    if search.try_from(&graph.mesh, &eye, 0.0).is_continue() {
        a_star.visit_by_length(graph, &eye, |mesh, corner, length| search.try_from(mesh, corner, length));
    }
    let reachable = search.best.map(|(_, end)| end);
    reachable.or_else(|| closest_approach(&graph.mesh, eye.at, &outline)).unwrap_or(corners[0])
}

impl Search {
    fn find_junctions(&mut self, mesh: &Mesh) {
        let edges_allowed = MAX_STEPS / 2 / mesh.walls.len().max(1);
        for &edge in self.edges.iter().take(edges_allowed) {
            self.steps += mesh.walls.len();
            for wall in mesh.walls.iter().map(|&wall| mesh.segment(wall)) {
                if units::is_near(edge.project(wall.from).round(), wall.from) {
                    self.junctions.push(wall.from);
                } else if wall.crosses(edge) {
                    self.junctions.push(wall.closest_pair(edge)[0].round());
                }
            }
        }
        self.junctions.sort_unstable();
        self.junctions.dedup();
    }

    /// Tries every last leg from `eye`, which is a walk of `so_far` away. It breaks once no later corner can do better.
    fn try_from(&mut self, mesh: &Mesh, eye: &Viewpoint, so_far: f64) -> ControlFlow<()> {
        let is_better = |best: Option<(f64, Point)>, length: f64| best.is_none_or(|(shortest, _)| length < shortest);
        if !is_better(self.best, so_far) {
            return ControlFlow::Break(());
        }
        let closest = self.edges.iter().map(|edge| edge.project(eye.at).round());
        for end in closest.chain(self.junctions.iter().copied()) {
            self.steps += 1;
            if self.steps > MAX_STEPS {
                return ControlFlow::Break(());
            }
            let length = so_far + eye.at.distance(end);
            if !is_better(self.best, length) {
                continue;
            }
            self.steps += STEPS_PER_SIGHT;
            if let Some(end) = mesh.viewpoint_on_floor(end).filter(|end| mesh.sees(eye, end.at)) {
                self.best = Some((length, end.at));
            }
        }
        ControlFlow::Continue(())
    }
}

/// The point of an outline that a walk can get closest to. Of several within a pixel of that, the nearest to `start`.
fn closest_approach(mesh: &Mesh, start: Point, outline: &[Segment]) -> Option<Point> {
    let samples = outline.iter().step_by(outline.len().div_ceil(APPROACH_SAMPLES).max(1));
    let points = samples.flat_map(|edge| [edge.from, edge.project(start).round()]);
    points.min_by_key(|&point| {
        let gap = mesh.ends_on_floor(start, point).map_or(f64::MAX, |(_, end)| end.at.distance(point));
        ((gap / f64::from(units::UNITS)) as u32, start.distance_squared(point))
    })
}
