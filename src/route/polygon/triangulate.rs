//! Builds the [`Mesh`]: a Delaunay triangulation of the walls' ends, into which the walls are then forced by flips.

use super::cost::Cost;
use super::locator::Locator;
use super::mesh::{EdgeId, Mesh, NO_EDGE, twin};
use super::tangles::too_tangled;
use crate::error::Result;
use crate::geometry::{Point, Segment};

/// The most edges that may be looked at while building one mesh. An ordinary floor takes about 30 for each wall.
const MAX_EDGES_VISITED: usize = 32_000_000;

/// How many more edges may be looked at. Long walls make slivers, and crossing those can take a step for every vertex.
struct Budget(usize);

impl Budget {
    fn spend(&mut self, edges: usize) -> Result<()> {
        self.0 = self.0.checked_sub(edges).ok_or_else(too_tangled)?;
        Ok(())
    }
}

impl Mesh {
    /// `walls` are sorted, meet only at their ends, and have the floor on their positive side.
    pub fn new(walls: &[Segment], cost: &mut Cost) -> Result<Self> {
        let mut vertices: Vec<Point> = walls.iter().map(|wall| wall.from).collect();
        vertices.dedup();
        let mut mesh = Self::frame(Locator::over(&vertices));
        let budget = &mut Budget(MAX_EDGES_VISITED);
        // In sorted order, each vertex of a straight row would flip the edges of all before it.
        for index in coarse_to_fine(vertices.len()) {
            let located = mesh.locate_within(vertices[index], budget)?;
            mesh.insert_vertex(vertices[index], located);
        }
        for &wall in walls {
            let edge = mesh.insert_wall(wall, budget)?;
            mesh.walls.push(edge);
        }
        mesh.fill_regions();
        for centre in mesh.locator.centres() {
            let edge = mesh.locate_within(centre, budget)?;
            mesh.locator.remember(centre, edge);
        }
        cost.mesh_steps += (MAX_EDGES_VISITED - budget.0) as u64;
        Ok(mesh)
    }

    fn locate_within(&self, point: Point, budget: &mut Budget) -> Result<EdgeId> {
        let (edge, triangles_crossed) = self.locate_counting(point);
        budget.spend(3 * triangles_crossed)?;
        Ok(edge)
    }

    /// Splits the triangle of `located` at `point`, and flips edges until the mesh is Delaunay again.
    ///
    /// A point on an edge makes a flat triangle, which the first flip removes.
    fn insert_vertex(&mut self, point: Point, located: EdgeId) {
        let sides = self.triangle(located);
        let spokes = sides.map(|side| self.add_edge(point, self.from(side)));
        for index in 0..3 {
            self.make_triangle([spokes[index], sides[index], twin(spokes[(index + 1) % 3])]);
        }
        self.locator.remember(point, spokes[0]);
        let mut to_check = sides.to_vec();
        while let Some(edge) = to_check.pop() {
            let is_frame = self.next(twin(edge)) == NO_EDGE;
            if !is_frame && in_circumcircle(self.triangle(twin(edge)).map(|side| self.from(side)), point) {
                to_check.extend(self.sides_beyond(edge));
                self.flip(edge);
            }
        }
    }

    /// Swaps an edge for the other diagonal of its two triangles.
    fn flip(&mut self, edge: EdgeId) {
        let [near_first, near_second] = self.sides_beyond(twin(edge));
        let [far_first, far_second] = self.sides_beyond(edge);
        self.edges[edge as usize].from = self.from(far_second);
        self.edges[twin(edge) as usize].from = self.from(near_second);
        self.make_triangle([edge, near_second, far_first]);
        self.make_triangle([twin(edge), far_second, near_first]);
    }

    /// Flips away whatever crosses `wall`, and returns the half-edge that then runs along it.
    fn insert_wall(&mut self, wall: Segment, budget: &mut Budget) -> Result<EdgeId> {
        let mut crossing = self.edges_across(wall, budget)?;
        while !crossing.is_empty() {
            budget.spend(crossing.len())?;
            let index = self.next_to_flip(wall, &crossing).ok_or_else(too_tangled)?;
            let edge = crossing.swap_remove(index);
            self.flip(edge);
            if self.segment(edge).crosses(wall) {
                crossing.push(if wall.side(self.from(edge)) > 0 { edge } else { twin(edge) });
            }
        }
        let start = self.locate_within(wall.from, budget)?;
        self.spokes(start).find(|&edge| self.to(edge) == wall.to).ok_or_else(too_tangled)
    }

    /// The index of the edge to flip next, among those that are `crossing` a wall.
    ///
    /// The end that is farthest from the wall is a convex vertex of the triangles that the wall passes through. So one of
    /// its edges can always flip, and the flip brings that end closer.
    fn next_to_flip(&self, wall: Segment, crossing: &[EdgeId]) -> Option<usize> {
        let farthest = crossing.iter().map(|&edge| self.from(edge)).max_by_key(|&end| (wall.side(end), end))?;
        let can_flip = |edge: EdgeId| Segment::new(self.apex(edge), self.apex(twin(edge))).crosses(self.segment(edge));
        crossing.iter().position(|&edge| self.from(edge) == farthest && can_flip(edge))
    }

    /// The half-edges that cross `wall` from its positive side.
    fn edges_across(&self, wall: Segment, budget: &mut Budget) -> Result<Vec<EdgeId>> {
        let start = self.locate_within(wall.from, budget)?;
        let round_start: Vec<EdgeId> = self.spokes(start).map(|spoke| self.next(spoke)).collect();
        budget.spend(round_start.len())?;
        let crosses = |&edge: &EdgeId| self.segment(edge).crosses(wall);
        let mut crossing = Vec::new();
        let mut next = round_start.into_iter().find(crosses);
        while let Some(edge) = next {
            crossing.push(twin(edge));
            next = self.sides_beyond(edge).into_iter().find(crosses);
        }
        Ok(crossing)
    }

    /// Flood-fills the floor from each wall, so that triangles which a walker can pass between share a region.
    fn fill_regions(&mut self) {
        let mut is_wall = vec![false; self.edges.len()];
        for &wall in &self.walls {
            is_wall[wall as usize] = true;
        }
        for region in 0..self.walls.len() {
            let mut open = vec![self.walls[region]];
            while let Some(edge) = open.pop() {
                if self.is_floor(edge) {
                    continue;
                }
                for side in self.triangle(edge) {
                    self.edges[side as usize].region = region as u32;
                    if !is_wall[side as usize] {
                        open.push(twin(side));
                    }
                }
            }
        }
    }
}

/// The numbers below `count` in bit-reversed order, which keeps halving the gaps between those that have come.
fn coarse_to_fine(count: usize) -> impl Iterator<Item = usize> {
    let bits = count.next_power_of_two().max(2).trailing_zeros();
    let reversed = (0..1_u32 << bits).map(move |number| (number.reverse_bits() >> (u32::BITS - bits)) as usize);
    reversed.filter(move |&index| index < count)
}

/// Whether `point` is strictly inside the circle through the vertices of a clockwise triangle.
fn in_circumcircle(vertices: [Point; 3], point: Point) -> bool {
    let [a, b, c] = vertices.map(|vertex| vertex - point);
    let term = |p: Point, q: Point, r: Point| i128::from(p.dot(p)) * i128::from(q.cross(r));
    term(a, b, c) + term(b, c, a) + term(c, a, b) > 0
}
