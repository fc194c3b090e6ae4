//! Builds the [`Mesh`]: a Delaunay triangulation of the corners, with the walls then forced in by flips.

use super::clip::too_tangled;
use super::hints::Hints;
use super::mesh::{EdgeId, Mesh, OFF_FLOOR};
use crate::error::Result;
use crate::geometry::{Point, Segment};

/// The most edges that may be looked at while building one mesh.
const MAX_WORK: usize = 200_000_000;

impl Mesh {
    /// `walls` are sorted, meet only at their ends, and have the floor on their positive side.
    pub fn new(walls: &[Segment]) -> Result<Self> {
        let mut corners: Vec<Point> = walls.iter().map(|wall| wall.from).collect();
        corners.dedup();
        let mut mesh = Self::frame(Hints::over(&corners));
        let mut work_left = MAX_WORK;
        // Coarse to fine: in sorted order, each point of a straight row would flip the edges of all before it.
        let bits = corners.len().next_power_of_two().max(2).trailing_zeros();
        for count in 0..1_u32 << bits {
            if let Some(&corner) = corners.get((count.reverse_bits() >> (32 - bits)) as usize) {
                let near = mesh.locate_within(corner, &mut work_left).ok_or_else(too_tangled)?;
                mesh.insert(corner, near);
            }
        }
        for &wall in walls {
            let edge = mesh.force(wall, &mut work_left).ok_or_else(too_tangled)?;
            mesh.walls.push(edge);
        }
        mesh.fill_regions();
        for centre in mesh.hints.centres() {
            let edge = mesh.locate_within(centre, &mut work_left).ok_or_else(too_tangled)?;
            mesh.hints.remember(centre, edge);
        }
        Ok(mesh)
    }

    /// Long walls make slivers, and a walk across those can be as long as the floor has corners.
    fn locate_within(&self, point: Point, work_left: &mut usize) -> Option<EdgeId> {
        let (edge, steps) = self.walk_to(point);
        *work_left = work_left.checked_sub(3 * steps)?;
        Some(edge)
    }

    /// A point on an edge makes a flat triangle, which the first flip removes.
    fn insert(&mut self, point: Point, located: EdgeId) {
        let sides = self.triangle(located);
        let spokes = sides.map(|side| self.add(point, self.from(side)));
        for index in 0..3 {
            self.join([spokes[index], sides[index], spokes[(index + 1) % 3] ^ 1]);
        }
        self.hints.remember(point, spokes[0]);
        let mut doubtful = sides.to_vec();
        while let Some(edge) = doubtful.pop() {
            let is_frame = self.next(edge ^ 1) == EdgeId::MAX;
            if !is_frame && in_circle(self.triangle(edge ^ 1).map(|side| self.from(side)), point) {
                doubtful.extend(&self.triangle(edge ^ 1)[1..]);
                self.flip(edge);
            }
        }
    }

    /// Swaps an edge for the other diagonal of its two triangles.
    fn flip(&mut self, edge: EdgeId) {
        let ([_, a, b], [_, c, d]) = (self.triangle(edge), self.triangle(edge ^ 1));
        self.edges[edge as usize].from = self.from(d);
        self.edges[(edge ^ 1) as usize].from = self.from(b);
        self.join([edge, b, c]);
        self.join([edge ^ 1, d, a]);
    }

    /// Flips away whatever crosses `wall`, and returns its edge.
    fn force(&mut self, wall: Segment, work_left: &mut usize) -> Option<EdgeId> {
        let mut crossing = self.edges_across(wall, work_left)?;
        while !crossing.is_empty() {
            *work_left = work_left.checked_sub(crossing.len())?;
            // The end farthest from the wall is a convex corner of the gap, so one of its edges can always flip, and
            // the flip brings that end closer.
            let farthest = crossing.iter().map(|&edge| (wall.side(self.from(edge)), self.from(edge))).max()?.1;
            let diagonal = |edge: EdgeId| Segment::new(self.apex(edge), self.apex(edge ^ 1));
            let can_flip = |&edge: &EdgeId| self.from(edge) == farthest && diagonal(edge).crosses(self.segment(edge));
            let edge = crossing.swap_remove(crossing.iter().position(can_flip)?);
            self.flip(edge);
            if self.segment(edge).crosses(wall) {
                crossing.push(if wall.side(self.from(edge)) > 0 { edge } else { edge ^ 1 });
            }
        }
        self.spokes(self.locate_within(wall.from, work_left)?).find(|&edge| self.from(edge ^ 1) == wall.to)
    }

    /// Each starts on the wall's positive side.
    fn edges_across(&self, wall: Segment, work_left: &mut usize) -> Option<Vec<EdgeId>> {
        let rim: Vec<EdgeId> =
            self.spokes(self.locate_within(wall.from, work_left)?).map(|spoke| self.next(spoke)).collect();
        *work_left = work_left.checked_sub(rim.len())?;
        let crosses = |&edge: &EdgeId| self.segment(edge).crosses(wall);
        let onward = |&edge: &EdgeId| self.triangle(edge ^ 1)[1..].iter().copied().find(crosses);
        Some(std::iter::successors(rim.into_iter().find(crosses), onward).map(|edge| edge ^ 1).collect())
    }

    fn fill_regions(&mut self) {
        let mut is_wall = vec![false; self.edges.len()];
        for &wall in &self.walls {
            is_wall[wall as usize] = true;
        }
        for region in 0..self.walls.len() {
            let mut open = vec![self.walls[region]];
            while let Some(edge) = open.pop() {
                if self.region(edge) == OFF_FLOOR {
                    for side in self.triangle(edge) {
                        self.edges[side as usize].region = region as u32;
                        open.extend((!is_wall[side as usize]).then_some(side ^ 1));
                    }
                }
            }
        }
    }
}

/// Whether `point` is strictly inside the circle through a positively wound triangle.
fn in_circle(corners: [Point; 3], point: Point) -> bool {
    let [a, b, c] = corners.map(|corner| corner - point);
    let term = |p: Point, q: Point, r: Point| i128::from(p.dot(p)) * i128::from(q.cross(r));
    term(a, b, c) + term(b, c, a) + term(c, a, b) > 0
}
