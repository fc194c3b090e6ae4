//! Questions about a polygon floor other than routes: what is on it, what can be seen, and where its walls are.

use super::graph::Graph;
use super::units;
use crate::geometry::{FinePoint, Segment};

/// The floor for one footprint, with one set of avoid polygons in the way. Positions are in pixels.
pub(crate) struct WalkableFloor<'a> {
    /// The indices of the avoid polygons that are not in the way.
    pub ignored: &'a [usize],
    graph: &'a mut Graph,
}

impl<'a> WalkableFloor<'a> {
    pub(super) fn new(ignored: &'a [usize], graph: &'a mut Graph) -> Self {
        Self { ignored, graph }
    }

    /// Whether `point` is on the floor. Walls count as floor.
    pub fn holds(&self, point: FinePoint) -> bool {
        self.graph.mesh.viewpoint_on_floor(units::from_fine(point)).is_some()
    }

    /// The closest point of the floor, if there is any floor.
    pub fn nearest(&self, point: FinePoint) -> Option<FinePoint> {
        let point = units::from_fine(point);
        let (nearest, _) = self.graph.mesh.ends_on_floor(point, point)?;
        Some(units::to_fine(if units::is_near(nearest.at, point) { point } else { nearest.at }))
    }

    /// Whether the straight line between two points stays on the floor.
    pub fn sees(&self, from: FinePoint, to: FinePoint) -> bool {
        let mesh = &self.graph.mesh;
        let Some(from) = mesh.viewpoint_on_floor(units::from_fine(from)) else { return false };
        let Some(to) = mesh.viewpoint_on_floor(units::from_fine(to)) else { return false };
        mesh.sees(&from, to.at)
    }

    /// Whether obstacles meet at `point`. A walker that stopped there could otherwise go on through.
    pub fn is_pinch(&self, point: FinePoint) -> bool {
        let mesh = &self.graph.mesh;
        mesh.is_pinch(&mesh.viewpoint(units::from_fine(point)))
    }

    pub fn walls(&self) -> Vec<[FinePoint; 2]> {
        let mesh = &self.graph.mesh;
        mesh.walls.iter().map(|&wall| in_pixels(mesh.segment(wall))).collect()
    }

    /// The corners that jut into the floor, which are the nodes of the visibility graph.
    pub fn corners(&self) -> impl Iterator<Item = FinePoint> {
        self.graph.corners.iter().map(|corner| units::to_fine(corner.at))
    }

    /// The edges of the visibility graph, up to about `limit` of them.
    pub fn links(&mut self, limit: usize) -> Vec<[FinePoint; 2]> {
        self.graph.segments(limit).into_iter().map(in_pixels).collect()
    }
}

fn in_pixels(line: Segment) -> [FinePoint; 2] {
    [line.from, line.to].map(units::to_fine)
}
