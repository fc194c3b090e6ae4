//! The reduced visibility graph. Its nodes are the corners that jut into the floor, and its edges are the lines of sight
//! that are tangent to the obstacles at both ends. A shortest route uses no others.

#[cfg(any(test, all(feature = "inspector", target_arch = "wasm32")))]
mod packing;

use std::ops::Range;

use super::cost::Cost;
use super::mesh::{EdgeId, Mesh};
use super::visibility::Viewpoint;
use crate::geometry::{Point, Segment};

/// An index into [`Graph::corners`].
pub(super) type CornerId = u32;

/// The most tangents that are kept. Past it the graph forgets them all, and finds again those that searches ask for.
const MAX_TANGENTS: usize = 6_000_000;
/// The cost of finding every tangent is estimated from one corner in this many, and from at least [`MIN_SAMPLES`].
const CORNERS_PER_SAMPLE: usize = 500;
const MIN_SAMPLES: usize = 32;
/// A floor with fewer walls than this is quick to search however they lie, so its cost is not estimated.
const WALLS_TO_ESTIMATE: usize = 500;
/// An odd number whose bits are well mixed: 2⁶⁴ divided by the golden ratio.
const HASH_MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
const NO_CORNER: CornerId = CornerId::MAX;

/// A vertex at which the floor spans 180° or more. Where obstacles meet at a point, each wedge between them counts alone.
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(super) struct Corner {
    pub at: Point,
    /// The directions of the two walls that bound the wedge of floor, in clockwise order.
    walls: [Point; 2],
    /// The wall that starts at the corner.
    pub edge: EdgeId,
    /// Once they have been found, where in [`Graph::tangents`] the corner's anticlockwise tangents start, where its
    /// clockwise ones start, and where those end.
    tangents: Option<[u32; 3]>,
}

/// Which way a route bends round a corner, as seen on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bend {
    Anticlockwise,
    Clockwise,
}

/// A line of sight that ends by grazing a corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Tangent {
    /// From the start of the line to the corner.
    pub offset: Point,
    pub to: CornerId,
    /// The only way that a shortest route can bend on arriving at the corner.
    pub bend: Bend,
}

#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(super) struct Graph {
    pub mesh: Mesh,
    pub corners: Vec<Corner>,
    /// For each edge of the mesh, the corner that it starts at, or [`NO_CORNER`].
    corner_of: Vec<CornerId>,
    /// The tangents that have been found so far, grouped by the corner that they start at.
    #[cfg_attr(
        all(feature = "inspector", target_arch = "wasm32"),
        borsh(serialize_with = "packing::write", deserialize_with = "packing::read")
    )]
    pub tangents: Vec<Tangent>,
    /// False if finding every tangent would take too long.
    pub is_searchable: bool,
}

impl Bend {
    fn opposite(self) -> Self {
        match self {
            Self::Anticlockwise => Self::Clockwise,
            Self::Clockwise => Self::Anticlockwise,
        }
    }

    /// The sign of the cross product of two legs that bend this way.
    pub fn sign(self) -> i64 {
        match self {
            Self::Anticlockwise => -1,
            Self::Clockwise => 1,
        }
    }
}

impl Tangent {
    pub fn length(&self) -> f64 {
        self.offset.distance(Point::default())
    }
}

impl Corner {
    /// The bend of a route that leaves the corner in `direction`. It is `None` if that line is no tangent.
    fn bend_on_leaving(&self, direction: Point) -> Option<Bend> {
        let [first, last] = self.walls.map(|wall| direction.cross(wall).signum());
        match first + last {
            // There is a wall on each side, so the line would go on backward into the obstacle.
            0 if first != 0 => None,
            // The line runs along a straight wall.
            0 if direction.dot(self.walls[0]) > 0 => Some(Bend::Anticlockwise),
            ..0 => Some(Bend::Anticlockwise),
            _ => Some(Bend::Clockwise),
        }
    }
}

impl Graph {
    /// Finds the corners. Their tangents are found when first needed, so that a changed floor is ready at once.
    pub fn new(mesh: Mesh, cost: &mut Cost) -> Self {
        let mut corners = Vec::new();
        let mut corner_of = vec![NO_CORNER; mesh.edges.len()];
        for &edge in &mesh.walls {
            let at = mesh.from(edge);
            let last_spoke = mesh.wedge(edge).last().unwrap_or(edge);
            let walls = [mesh.to(edge) - at, mesh.apex(last_spoke) - at];
            if walls[0].cross(walls[1]) <= 0 {
                for spoke in mesh.wedge(edge) {
                    corner_of[spoke as usize] = corners.len() as CornerId;
                }
                corners.push(Corner { at, walls, edge, tangents: None });
            }
        }
        let graph = Self { mesh, corners, corner_of, tangents: Vec::new(), is_searchable: true };
        graph.estimate_cost(cost);
        Self { is_searchable: cost.is_searchable(), ..graph }
    }

    /// Estimates what finding every tangent takes, from a sample of the corners. It stops once past the limit.
    fn estimate_cost(&self, cost: &mut Cost) {
        if self.mesh.walls.len() < WALLS_TO_ESTIMATE || self.corners.is_empty() {
            return;
        }
        let samples = MIN_SAMPLES.max(self.corners.len() / CORNERS_PER_SAMPLE);
        let group_size = self.corners.len().div_ceil(samples);
        // Which corner stands for its group follows from the whole floor, so no floor can be made to hide from the sample.
        let mix =
            |hash: u64, value: i32| (hash.rotate_left(23) ^ u64::from(value as u32)).wrapping_mul(HASH_MULTIPLIER);
        let mut hash = self.corners.iter().flat_map(|corner| [corner.at.x, corner.at.y]).fold(0, mix);
        for group in self.corners.chunks(group_size) {
            hash = mix(hash, 1);
            let corner = &group[(hash >> 32) as usize % group.len()];
            let mut tangents = 0;
            let triangles = self.tangents_from(&self.mesh.corner_viewpoint(corner.edge), |tangent| {
                tangents += u64::from(corner.bend_on_leaving(tangent.offset).is_some());
            });
            cost.triangles += triangles * group.len() as u64;
            cost.tangents += tangents * group.len() as u64;
            if !cost.is_searchable() {
                return;
            }
        }
        // The margin is for the error of the sample.
        cost.forgets_tangents = cost.tangents > MAX_TANGENTS as u64 * 3 / 4;
    }

    /// Finds every tangent ahead of the searches. Returns false if there is not the time or the room for them all.
    pub fn find_all_tangents(&mut self) -> bool {
        if !self.is_searchable {
            return false;
        }
        for corner in 0..self.corners.len() as CornerId {
            if self.all_tangents_of(corner).end >= MAX_TANGENTS / 2 {
                return false;
            }
        }
        true
    }

    /// Calls `found` with each tangent from a point of the floor. Some come twice. Returns the triangles crossed.
    pub fn tangents_from(&self, eye: &Viewpoint, mut found: impl FnMut(Tangent)) -> u64 {
        self.mesh.visible_vertices(eye, |edge| {
            let to = self.corner_of[edge as usize];
            let Some(corner) = self.corners.get(to as usize) else { return };
            if let Some(bend_back) = corner.bend_on_leaving(eye.at - corner.at) {
                found(Tangent { offset: corner.at - eye.at, to, bend: bend_back.opposite() });
            }
        })
    }

    /// The range of [`Self::tangents`] that a route can leave `corner` by, when it bends that way there.
    pub fn tangents_of(&mut self, corner: CornerId, bend: Bend) -> Range<usize> {
        let [start, middle, end] = self.tangent_bounds(corner);
        match bend {
            Bend::Anticlockwise => start..middle,
            Bend::Clockwise => middle..end,
        }
    }

    /// The range of [`Self::tangents`] that start at `corner`.
    pub fn all_tangents_of(&mut self, corner: CornerId) -> Range<usize> {
        let [start, _, end] = self.tangent_bounds(corner);
        start..end
    }

    fn tangent_bounds(&mut self, corner: CornerId) -> [usize; 3] {
        let bounds = self.corners[corner as usize].tangents.unwrap_or_else(|| self.find_tangents(corner));
        bounds.map(|bound| bound as usize)
    }

    fn find_tangents(&mut self, id: CornerId) -> [u32; 3] {
        if self.tangents.len() > MAX_TANGENTS {
            self.tangents.clear();
            for corner in &mut self.corners {
                corner.tangents = None;
            }
        }
        let corner = &self.corners[id as usize];
        let mut anticlockwise: Vec<Tangent> = Vec::new();
        let mut clockwise: Vec<Tangent> = Vec::new();
        self.tangents_from(&self.mesh.corner_viewpoint(corner.edge), |tangent| {
            let list = match corner.bend_on_leaving(tangent.offset) {
                Some(Bend::Anticlockwise) => &mut anticlockwise,
                Some(Bend::Clockwise) => &mut clockwise,
                None => return,
            };
            if list.last().is_none_or(|last| last.to != tangent.to) {
                list.push(tangent);
            }
        });
        let start = self.tangents.len() as u32;
        self.tangents.extend(anticlockwise);
        let middle = self.tangents.len() as u32;
        self.tangents.extend(clockwise);
        let bounds = [start, middle, self.tangents.len() as u32];
        self.corners[id as usize].tangents = Some(bounds);
        bounds
    }

    /// The tangents of the first corners as segments, each once, up to about `limit` of them. A graph that cannot be
    /// searched gives none.
    pub fn segments(&mut self, limit: usize) -> Vec<Segment> {
        let mut segments = Vec::new();
        for corner in 0..self.corners.len() as CornerId {
            if segments.len() >= limit || !self.is_searchable {
                break;
            }
            let range = self.all_tangents_of(corner);
            let from = self.corners[corner as usize].at;
            let onward = self.tangents[range].iter().filter(|tangent| tangent.to > corner);
            segments.extend(onward.map(|tangent| Segment::new(from, from + tangent.offset)));
        }
        segments
    }
}
