//! What can be seen from a point of the floor. Every test here is exact.

use super::mesh::{EdgeId, Mesh, twin};
use crate::geometry::Point;

/// The offsets, in units, at which a point that is just off the floor is tried again.
const NUDGES: [(i32, i32); 9] = [(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (2, 2), (-2, 2), (2, -2), (-2, -2)];

/// A point that has been located in the mesh.
pub(super) struct Viewpoint {
    pub at: Point,
    /// The far sides of the floor triangles that touch the point. Every line of sight leaves through one of them.
    pub exits: Vec<EdgeId>,
}

impl Viewpoint {
    pub fn is_on_floor(&self) -> bool {
        !self.exits.is_empty()
    }
}

/// The first thing that a line of sight meets.
enum Hit {
    Target,
    Wall,
    /// Exactly the vertex that this half-edge starts at.
    Vertex(EdgeId),
}

impl Mesh {
    /// Locates `point`. Where obstacles meet at the point, the viewpoint looks out on every side of them.
    pub fn viewpoint(&self, point: Point) -> Viewpoint {
        let edge = self.locate(point);
        let mut exits = Vec::with_capacity(8);
        if self.from(edge) == point {
            exits.extend(self.spokes(edge).map(|spoke| self.next(spoke)));
        } else if self.segment(edge).side(point) == 0 {
            exits.extend(self.sides_beyond(twin(edge)));
            exits.extend(self.sides_beyond(edge));
        } else {
            exits.extend(self.triangle(edge));
        }
        exits.retain(|&exit| self.is_floor(exit));
        Viewpoint { at: point, exits }
    }

    /// Locates `point` if it is on the floor. It is moved by a unit or two if rounding has bent the wall that it was on.
    pub fn viewpoint_on_floor(&self, point: Point) -> Option<Viewpoint> {
        NUDGES.into_iter().map(|(x, y)| self.viewpoint(point + Point::new(x, y))).find(Viewpoint::is_on_floor)
    }

    /// The half-edges that start where `edge` does and lie in the same wedge of floor, from one wall round to the next.
    pub fn wedge(&self, mut edge: EdgeId) -> impl Iterator<Item = EdgeId> {
        while self.is_floor(twin(edge)) {
            edge = self.next(twin(edge));
        }
        self.spokes(edge).take_while(|&spoke| self.is_floor(spoke))
    }

    /// The start of `edge`, looking only over its own wedge. That keeps routes from passing where obstacles meet.
    pub fn corner_viewpoint(&self, edge: EdgeId) -> Viewpoint {
        Viewpoint { at: self.from(edge), exits: self.wedge(edge).map(|spoke| self.next(spoke)).collect() }
    }

    /// Whether the straight line to `target` stays on the floor. It may touch walls.
    pub fn sees(&self, eye: &Viewpoint, target: Point) -> bool {
        let mut hit = self.cast_ray(eye, target);
        while let Hit::Vertex(edge) = hit {
            hit = self.cast_ray(&self.corner_viewpoint(edge), target);
        }
        matches!(hit, Hit::Target)
    }

    fn cast_ray(&self, eye: &Viewpoint, target: Point) -> Hit {
        // Positive for a point that is clockwise of the ray, and 0 for one on its line.
        let bearing = |point: Point| (target - eye.at).cross(point - eye.at);
        let spans_ray = |&edge: &EdgeId| bearing(self.from(edge)) <= 0 && bearing(self.to(edge)) >= 0;
        let Some(mut exit) = eye.exits.iter().copied().find(spans_ray) else { return Hit::Wall };
        while self.segment(exit).side(target) < 0 {
            if bearing(self.from(exit)) == 0 {
                return Hit::Vertex(exit);
            }
            if bearing(self.to(exit)) == 0 {
                return Hit::Vertex(self.next(exit));
            }
            if !self.is_floor(twin(exit)) {
                return Hit::Wall;
            }
            let [first, second] = self.sides_beyond(exit);
            exit = if bearing(self.from(second)) >= 0 { first } else { second };
        }
        Hit::Target
    }

    /// Calls `seen` with a half-edge out of each vertex in view, some more than once. Returns how many triangles it crossed.
    ///
    /// This is triangular expansion: a cone of sight goes through each exit, and splits at every vertex inside it. A
    /// vertex hides those exactly behind it. That loses no route, since a line that grazes a vertex can as well stop there.
    pub fn visible_vertices(&self, eye: &Viewpoint, mut seen: impl FnMut(EdgeId)) -> u64 {
        // Each cone is the edge that it crosses next, and the directions of its two sides in clockwise order.
        let mut cones = Vec::with_capacity(32);
        for &exit in &eye.exits {
            seen(exit);
            seen(self.next(exit));
            cones.push((exit, self.from(exit) - eye.at, self.to(exit) - eye.at));
        }
        let mut crossed = 0;
        while let Some((mut exit, left, mut right)) = cones.pop() {
            while self.is_floor(twin(exit)) {
                let [first, second] = self.sides_beyond(exit);
                let apex = self.to(first) - eye.at;
                crossed += 1;
                if left.cross(apex) <= 0 {
                    exit = second;
                    continue;
                }
                if apex.cross(right) > 0 {
                    seen(second);
                    cones.push((second, apex, right));
                    right = apex;
                }
                exit = first;
            }
        }
        crossed
    }

    /// Whether obstacles meet at the viewpoint, so that it has more than one wedge of floor.
    pub fn is_pinch(&self, eye: &Viewpoint) -> bool {
        let starts_a_wedge = |&&exit: &&EdgeId| {
            let [_, _, spoke] = self.triangle(exit);
            self.from(spoke) == eye.at && !self.is_floor(twin(spoke))
        };
        eye.exits.iter().filter(starts_a_wedge).count() > 1
    }

    /// The nearest point of the floor to `start`, and the nearest point to `goal` that can be reached from there.
    pub fn ends_on_floor(&self, start: Point, goal: Point) -> Option<(Viewpoint, Viewpoint)> {
        let mut from = self.viewpoint(start);
        let mut to = self.viewpoint(goal);
        if !from.is_on_floor() {
            from = self.nearest_on_wall(start, |_| true, |wall| self.shares_region(&to, wall))?;
        }
        if !to.exits.iter().any(|&exit| self.shares_region(&from, exit)) {
            to = self.nearest_on_wall(goal, |wall| self.shares_region(&from, wall), |_| true)?;
        }
        Some((from, to))
    }

    /// Whether the triangle of `edge` can be walked to from the viewpoint.
    fn shares_region(&self, eye: &Viewpoint, edge: EdgeId) -> bool {
        eye.exits.iter().any(|&exit| self.region(exit) == self.region(edge))
    }

    /// The closest point to `point` on any wall that `is_allowed`. Of two walls as close, one that `is_preferred` wins.
    fn nearest_on_wall(
        &self,
        point: Point,
        is_allowed: impl Fn(EdgeId) -> bool,
        is_preferred: impl Fn(EdgeId) -> bool,
    ) -> Option<Viewpoint> {
        // Positive floats are ordered as their bits are.
        let gap = |wall: EdgeId| self.segment(wall).project(point).distance_squared(point.into()).to_bits();
        let walls = self.walls.iter().copied().filter(|&wall| is_allowed(wall));
        let wall = walls.min_by_key(|&wall| (gap(wall), !is_preferred(wall)))?;
        self.viewpoint_on_wall(wall, point)
    }

    /// The point of the lattice, on the floor's side of `wall`, that best stands for the wall's closest point to `point`.
    fn viewpoint_on_wall(&self, wall: EdgeId, point: Point) -> Option<Viewpoint> {
        // The projection is rounded, perhaps to the wrong side of the wall. In a sliver, only the wall's ends are certain.
        let segment = self.segment(wall);
        let projection = segment.project(point).round();
        let neighbours = (-1..=1).flat_map(|y| (-1..=1).map(move |x| projection + Point::new(x, y)));
        let candidates = neighbours.chain([segment.from, segment.to]).map(|candidate| self.viewpoint(candidate));
        let on_floor = candidates.filter(|candidate| self.shares_region(candidate, wall));
        on_floor.min_by_key(|candidate| candidate.at.distance_squared(projection))
    }
}
