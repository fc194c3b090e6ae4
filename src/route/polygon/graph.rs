//! The visibility graph: the corners that jut into the floor, and the lines between them that a tight string can take.

use std::ops::Range;

use super::landmarks::Distances;
use super::mesh::{EdgeId, Mesh};
use super::sight::Viewpoint;
use crate::error::{Error, Result};
use crate::geometry::{Point, Segment};

/// Past this many links the graph forgets them, and finds again those that searches ask for.
const MAX_LINKS: usize = 6_000_000;
/// The most triangles that finding every link may cross. One search can need them all, though few do.
const MAX_SIGHT: u64 = 2_000_000_000;
/// Past this, which is a few seconds' work, links are not found ahead.
const MAX_SIGHT_AHEAD: u64 = 300_000_000;
/// That cost is judged from one corner in so many, and is never a worry on a floor with fewer.
const CORNERS_A_SAMPLE: usize = 500;
const NO_CORNER: u32 = u32::MAX;

/// A wedge of floor of 180° or more. Where obstacles meet at a point, each wedge between them counts alone.
pub(super) struct Corner {
    pub at: Point,
    /// The directions of the walls that bound the wedge, in positive order.
    walls: [Point; 2],
    edge: EdgeId,
    /// Where its links of each [`Turn`] start and end, once they have been found.
    links: Option<[u32; 3]>,
}

/// Which way a string bends round a corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Turn {
    #[default]
    Negative,
    Positive,
}

/// A straight line to a corner that it only grazes.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub offset: Point,
    pub to: u32,
    /// The only way that a shortest route can bend on arriving.
    pub turn: Turn,
}

pub(super) struct Graph {
    pub mesh: Mesh,
    pub corners: Vec<Corner>,
    /// For each edge, the corner that it leaves.
    corner_of: Vec<u32>,
    pub links: Vec<Link>,
    /// About how many triangles it takes to find every link.
    pub sight: u64,
    /// For each corner; empty unless the floor is large and has been prepared.
    pub landmarks: Vec<Distances>,
}

impl Corner {
    /// The turn of a string that leaves in `direction`; none if that line would cut into the obstacle behind.
    fn leaving(&self, direction: Point) -> Option<Turn> {
        let [first, last] = self.walls.map(|wall| direction.cross(wall).signum());
        match first + last {
            0 if first != 0 => None,
            0 if direction.dot(self.walls[0]) > 0 => Some(Turn::Negative),
            ..0 => Some(Turn::Negative),
            _ => Some(Turn::Positive),
        }
    }
}

impl Graph {
    /// Finds the corners. Their links are found when first needed, so that a changed floor is ready at once.
    pub fn new(mesh: Mesh) -> Result<Self> {
        let (mut corners, mut corner_of) = (Vec::new(), vec![NO_CORNER; mesh.edges.len()]);
        for &edge in &mesh.walls {
            let at = mesh.from(edge);
            let walls = [mesh.from(edge ^ 1) - at, mesh.apex(mesh.wedge(edge).last().unwrap_or(edge)) - at];
            if walls[0].cross(walls[1]) <= 0 {
                mesh.wedge(edge).for_each(|spoke| corner_of[spoke as usize] = corners.len() as u32);
                corners.push(Corner { at, walls, edge, links: None });
            }
        }
        let mut sight = 0;
        for sample in corners.chunks_exact(CORNERS_A_SAMPLE) {
            sight += mesh.look_around(&mesh.corner_viewpoint(sample[0].edge), |_| {}) * CORNERS_A_SAMPLE as u64;
            if sight > MAX_SIGHT {
                return Err(Error::too_large("too many of the floor's corners see one another. Use fewer obstacles."));
            }
        }
        Ok(Self { mesh, corners, corner_of, links: Vec::new(), sight, landmarks: Vec::new() })
    }

    /// Finds the links ahead of the searches, and says whether there was room for them all.
    pub fn link_all(&mut self) -> bool {
        self.sight <= MAX_SIGHT_AHEAD
            && (0..self.corners.len() as u32).all(|corner| self.all_links_of(corner).end < MAX_LINKS / 2)
    }

    /// The links from anywhere on the floor. Some come twice.
    pub fn links_from(&self, eye: &Viewpoint, mut found: impl FnMut(Link)) {
        self.mesh.look_around(eye, |edge| {
            let to = self.corner_of[edge as usize];
            let Some(corner) = self.corners.get(to as usize) else { return };
            if let Some(back) = corner.leaving(eye.at - corner.at) {
                let turn = if back == Turn::Negative { Turn::Positive } else { Turn::Negative };
                found(Link { offset: corner.at - eye.at, to, turn });
            }
        });
    }

    /// Which of `self.links` leave `corner` with `turn`.
    pub fn links_of(&mut self, corner: u32, turn: Turn) -> Range<usize> {
        let bounds = self.corners[corner as usize].links.unwrap_or_else(|| self.find_links(corner as usize));
        bounds[turn as usize] as usize..bounds[turn as usize + 1] as usize
    }

    pub fn all_links_of(&mut self, corner: u32) -> Range<usize> {
        self.links_of(corner, Turn::Negative).start..self.links_of(corner, Turn::Positive).end
    }

    fn find_links(&mut self, index: usize) -> [u32; 3] {
        if self.links.len() > MAX_LINKS {
            self.links.clear();
            self.corners.iter_mut().for_each(|corner| corner.links = None);
        }
        let corner = &self.corners[index];
        let mut by_turn: [Vec<Link>; 2] = Default::default();
        self.links_from(&self.mesh.corner_viewpoint(corner.edge), |link| {
            if let Some(links) = corner.leaving(link.offset).map(|turn| &mut by_turn[turn as usize])
                && links.last().is_none_or(|last| last.to != link.to)
            {
                links.push(link);
            }
        });
        let first = self.links.len();
        let bounds = [first, first + by_turn[0].len(), first + by_turn[0].len() + by_turn[1].len()];
        self.links.extend(by_turn.into_iter().flatten());
        *self.corners[index].links.insert(bounds.map(|bound| bound as u32))
    }

    /// The links of the first corners, each once, up to about `limit`.
    pub fn lines(&mut self, limit: usize) -> Vec<Segment> {
        let mut lines = Vec::new();
        for corner in 0..self.corners.len() as u32 {
            if lines.len() >= limit {
                break;
            }
            let links = self.all_links_of(corner);
            let from = self.corners[corner as usize].at;
            let onward = self.links[links].iter().filter(|link| link.to > corner);
            lines.extend(onward.map(|link| Segment::new(from, from + link.offset)));
        }
        lines
    }
}
