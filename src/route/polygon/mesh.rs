//! Triangles over the whole plane, with every wall as an edge, so that a line of sight only visits what it crosses.

use super::hints::Hints;
use crate::geometry::{Point, Segment};

/// One direction of an edge; `id ^ 1` is the other. Its triangle is on its positive side. Flips keep ids.
pub(super) type EdgeId = u32;

/// The region of a triangle that is not floor.
pub(super) const OFF_FLOOR: u32 = u32::MAX;

/// Half the side of the square that is triangulated. Everything else lies well inside it.
const FRAME: i32 = 1 << 29;

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub from: Point,
    pub next: EdgeId,
    /// Triangles that a walker can pass between share a region.
    pub region: u32,
}

pub(super) struct Mesh {
    pub edges: Vec<Edge>,
    /// The edges with floor on their own side only.
    pub walls: Vec<EdgeId>,
    pub hints: Hints,
}

impl Mesh {
    /// Two triangles of empty plane.
    pub fn frame(hints: Hints) -> Self {
        let [a, b, c, d] = [(-1, -1), (1, -1), (1, 1), (-1, 1)].map(|(x, y)| Point::new(x * FRAME, y * FRAME));
        let mut mesh = Self { edges: Vec::new(), walls: Vec::new(), hints };
        let [diagonal, top, right, bottom, left] =
            [(a, c), (a, b), (b, c), (c, d), (d, a)].map(|(p, q)| mesh.add(p, q));
        mesh.join([top, right, diagonal ^ 1]);
        mesh.join([diagonal, bottom, left]);
        mesh
    }

    /// A new edge that belongs to no triangle yet.
    pub fn add(&mut self, from: Point, to: Point) -> EdgeId {
        let id = self.edges.len() as EdgeId;
        self.edges.extend([from, to].map(|from| Edge { from, next: EdgeId::MAX, region: OFF_FLOOR }));
        id
    }

    pub fn join(&mut self, [a, b, c]: [EdgeId; 3]) {
        for (edge, next) in [(a, b), (b, c), (c, a)] {
            self.edges[edge as usize].next = next;
        }
    }

    #[inline]
    pub fn from(&self, edge: EdgeId) -> Point {
        self.edges[edge as usize].from
    }

    #[inline]
    pub fn next(&self, edge: EdgeId) -> EdgeId {
        self.edges[edge as usize].next
    }

    #[inline]
    pub fn region(&self, edge: EdgeId) -> u32 {
        self.edges[edge as usize].region
    }

    #[inline]
    pub fn segment(&self, edge: EdgeId) -> Segment {
        Segment::new(self.from(edge), self.from(edge ^ 1))
    }

    #[inline]
    pub fn triangle(&self, edge: EdgeId) -> [EdgeId; 3] {
        [edge, self.next(edge), self.next(self.next(edge))]
    }

    /// The corner of the edge's triangle that is not on the edge.
    pub fn apex(&self, edge: EdgeId) -> Point {
        self.from(self.next(edge) ^ 1)
    }

    /// Every edge that leaves the same point as `first`, turning toward the positive side.
    pub fn spokes(&self, first: EdgeId) -> impl Iterator<Item = EdgeId> {
        std::iter::successors(Some(first), move |&edge| Some(self.triangle(edge)[2] ^ 1).filter(|&next| next != first))
    }

    /// An edge of a triangle that holds `point`: one that starts there, else one that passes through it, else any.
    pub fn locate(&self, point: Point) -> EdgeId {
        self.walk_to(point).0
    }

    /// What [`Self::locate`] finds, and how many triangles lay on the way.
    pub fn walk_to(&self, point: Point) -> (EdgeId, usize) {
        let (mut edge, mut steps) = (self.hints.near(point), 0);
        // Always leaving by the first edge that will do can go round in circles; a fixed jumble of choices cannot.
        let mut jumble = 1_u32;
        loop {
            let mut sides = self.triangle(edge);
            jumble = jumble.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            if jumble >> 31 == 1 {
                sides.swap(1, 2);
            }
            let heights = sides.map(|side| self.segment(side).side(point));
            if let Some(exit) = heights.iter().position(|&height| height < 0) {
                (edge, steps) = (sides[exit] ^ 1, steps + 1);
            } else {
                let start = sides.iter().position(|&side| self.from(side) == point);
                return (sides[start.or(heights.iter().position(|&height| height == 0)).unwrap_or(0)], steps);
            }
        }
    }
}
