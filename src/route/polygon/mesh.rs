//! A half-edge triangle mesh over the whole plane. Every wall is an edge of it, so a line of sight need only visit the
//! triangles that it crosses.

use super::locator::Locator;
use crate::geometry::{Point, Segment};

/// A half-edge: one direction of an edge, with its triangle on its positive side. Flipping an edge keeps its ids.
pub(super) type EdgeId = u32;

/// The `next` of a half-edge that is in no triangle, as those outside the frame are.
pub(super) const NO_EDGE: EdgeId = EdgeId::MAX;
/// The region of a triangle that is not floor.
pub(super) const OFF_FLOOR: u32 = u32::MAX;
/// Half the side of the square that is triangulated. Everything else lies well inside it.
const FRAME: i32 = 1 << 29;

/// The same edge in the other direction.
#[inline]
pub(super) fn twin(edge: EdgeId) -> EdgeId {
    edge ^ 1
}

#[derive(Clone, Copy)]
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(super) struct HalfEdge {
    pub from: Point,
    /// The half-edge after this one in its triangle.
    pub next: EdgeId,
    /// The connected part of the floor that the triangle is in, or [`OFF_FLOOR`].
    pub region: u32,
}

#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(super) struct Mesh {
    pub edges: Vec<HalfEdge>,
    /// The half-edges that have floor on their own side only.
    pub walls: Vec<EdgeId>,
    pub locator: Locator,
}

impl Mesh {
    /// The frame alone: a square of two triangles.
    pub fn frame(locator: Locator) -> Self {
        let mut mesh = Self { edges: Vec::new(), walls: Vec::new(), locator };
        let top_left = Point::new(-FRAME, -FRAME);
        let top_right = Point::new(FRAME, -FRAME);
        let bottom_right = Point::new(FRAME, FRAME);
        let bottom_left = Point::new(-FRAME, FRAME);
        let diagonal = mesh.add_edge(top_left, bottom_right);
        let top = mesh.add_edge(top_left, top_right);
        let right = mesh.add_edge(top_right, bottom_right);
        let bottom = mesh.add_edge(bottom_right, bottom_left);
        let left = mesh.add_edge(bottom_left, top_left);
        mesh.make_triangle([top, right, twin(diagonal)]);
        mesh.make_triangle([diagonal, bottom, left]);
        mesh
    }

    /// Adds a half-edge and its twin, which belong to no triangle yet.
    pub fn add_edge(&mut self, from: Point, to: Point) -> EdgeId {
        let id = self.edges.len() as EdgeId;
        self.edges.push(HalfEdge { from, next: NO_EDGE, region: OFF_FLOOR });
        self.edges.push(HalfEdge { from: to, next: NO_EDGE, region: OFF_FLOOR });
        id
    }

    pub fn make_triangle(&mut self, [a, b, c]: [EdgeId; 3]) {
        self.edges[a as usize].next = b;
        self.edges[b as usize].next = c;
        self.edges[c as usize].next = a;
    }

    #[inline]
    pub fn from(&self, edge: EdgeId) -> Point {
        self.edges[edge as usize].from
    }

    #[inline]
    pub fn to(&self, edge: EdgeId) -> Point {
        self.from(twin(edge))
    }

    #[inline]
    pub fn next(&self, edge: EdgeId) -> EdgeId {
        self.edges[edge as usize].next
    }

    #[inline]
    pub fn region(&self, edge: EdgeId) -> u32 {
        self.edges[edge as usize].region
    }

    /// Whether the half-edge's triangle is floor.
    #[inline]
    pub fn is_floor(&self, edge: EdgeId) -> bool {
        self.region(edge) != OFF_FLOOR
    }

    #[inline]
    pub fn segment(&self, edge: EdgeId) -> Segment {
        Segment::new(self.from(edge), self.to(edge))
    }

    /// The three sides of the half-edge's triangle, starting with itself.
    #[inline]
    pub fn triangle(&self, edge: EdgeId) -> [EdgeId; 3] {
        [edge, self.next(edge), self.next(self.next(edge))]
    }

    /// The other two sides of the triangle that lies across `edge`.
    #[inline]
    pub fn sides_beyond(&self, edge: EdgeId) -> [EdgeId; 2] {
        let [_, first, second] = self.triangle(twin(edge));
        [first, second]
    }

    /// The vertex of the half-edge's triangle that is not on the edge.
    pub fn apex(&self, edge: EdgeId) -> Point {
        self.to(self.next(edge))
    }

    /// Every half-edge that starts where `first` does, going round clockwise.
    pub fn spokes(&self, first: EdgeId) -> impl Iterator<Item = EdgeId> {
        std::iter::successors(Some(first), move |&spoke| {
            let [_, _, arriving] = self.triangle(spoke);
            Some(twin(arriving)).filter(|&next| next != first)
        })
    }

    /// A side of a triangle that contains `point`: one that starts there, else one that passes through it, else any.
    pub fn locate(&self, point: Point) -> EdgeId {
        self.locate_counting(point).0
    }

    /// What [`Self::locate`] finds, and how many triangles were crossed on the way.
    pub fn locate_counting(&self, point: Point) -> (EdgeId, usize) {
        let mut edge = self.locator.edge_near(point);
        let mut crossed = 0;
        // Always leaving by the first side that will do can go round in circles. So the sides are tried in an order that
        // a linear congruential generator picks, from a fixed seed.
        let mut random = 1_u32;
        loop {
            let mut sides = self.triangle(edge);
            random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            if random >> 31 == 1 {
                sides.swap(1, 2);
            }
            let heights = sides.map(|side| self.segment(side).side(point));
            let Some(exit) = heights.iter().position(|&height| height < 0) else {
                let starting_there = sides.iter().position(|&side| self.from(side) == point);
                let passing_through = heights.iter().position(|&height| height == 0);
                return (sides[starting_there.or(passing_through).unwrap_or(0)], crossed);
            };
            edge = twin(sides[exit]);
            crossed += 1;
        }
    }
}
