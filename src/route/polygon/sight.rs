//! What can be seen from a point of the floor. Every test here is exact.

use super::mesh::{EdgeId, Mesh, OFF_FLOOR};
use crate::geometry::Point;

/// A point, and the far edges of the floor triangles that touch it: the windows it looks out through.
pub(super) struct Viewpoint {
    pub at: Point,
    /// Empty when the point is off the floor.
    pub windows: Vec<EdgeId>,
}

impl Mesh {
    /// Where obstacles meet at `point`, it looks out on every side of them.
    pub fn viewpoint(&self, point: Point) -> Viewpoint {
        let edge = self.locate(point);
        let mut windows = Vec::with_capacity(8);
        if self.from(edge) == point {
            windows.extend(self.spokes(edge).map(|spoke| self.next(spoke)));
        } else if self.segment(edge).side(point) == 0 {
            windows.extend(self.triangle(edge)[1..].iter().chain(&self.triangle(edge ^ 1)[1..]));
        } else {
            windows.extend(self.triangle(edge));
        }
        windows.retain(|&window| self.region(window) != OFF_FLOOR);
        Viewpoint { at: point, windows }
    }

    /// The edges that leave the start of `edge` over the same wedge of floor, from one wall round to the next.
    pub fn wedge(&self, mut edge: EdgeId) -> impl Iterator<Item = EdgeId> {
        while self.region(edge ^ 1) != OFF_FLOOR {
            edge = self.next(edge ^ 1);
        }
        self.spokes(edge).take_while(|&spoke| self.region(spoke) != OFF_FLOOR)
    }

    /// The start of `edge`, looking only over its own wedge: that keeps routes from passing where obstacles meet.
    pub fn corner_viewpoint(&self, edge: EdgeId) -> Viewpoint {
        Viewpoint { at: self.from(edge), windows: self.wedge(edge).map(|spoke| self.next(spoke)).collect() }
    }

    /// Whether the straight line to `target` stays on the floor. It may touch walls.
    pub fn sees(&self, eye: &Viewpoint, target: Point) -> bool {
        let mut ahead = self.follow(eye, target);
        while let Ahead::Corner(edge) = ahead {
            ahead = self.follow(&self.corner_viewpoint(edge), target);
        }
        matches!(ahead, Ahead::Target)
    }

    fn follow(&self, eye: &Viewpoint, target: Point) -> Ahead {
        let bearing = |edge: EdgeId| (target - eye.at).cross(self.from(edge) - eye.at);
        let Some(mut window) = eye.windows.iter().copied().find(|&edge| bearing(edge) <= 0 && bearing(edge ^ 1) >= 0)
        else {
            return Ahead::Wall;
        };
        while self.segment(window).side(target) < 0 {
            if bearing(window) == 0 {
                return Ahead::Corner(window);
            } else if bearing(window ^ 1) == 0 {
                return Ahead::Corner(self.next(window));
            } else if self.region(window ^ 1) == OFF_FLOOR {
                return Ahead::Wall;
            }
            let [_, first, second] = self.triangle(window ^ 1);
            window = if bearing(second) >= 0 { first } else { second };
        }
        Ahead::Target
    }

    /// Calls `seen` with an edge out of each corner in view, some more than once. A corner hides those exactly
    /// behind it, which loses no route: a line that grazes a corner can as well stop there. Returns how many
    /// triangles it crossed.
    pub fn look_around(&self, eye: &Viewpoint, mut seen: impl FnMut(EdgeId)) -> u64 {
        let (mut cones, mut crossed) = (Vec::with_capacity(32), 0);
        for &window in &eye.windows {
            seen(window);
            seen(self.next(window));
            cones.push((window, self.from(window) - eye.at, self.from(window ^ 1) - eye.at));
        }
        while let Some((mut window, low, mut high)) = cones.pop() {
            while self.region(window ^ 1) != OFF_FLOOR {
                let [_, first, second] = self.triangle(window ^ 1);
                let apex = self.from(first ^ 1) - eye.at;
                crossed += 1;
                if low.cross(apex) <= 0 {
                    window = second;
                    continue;
                }
                if apex.cross(high) > 0 {
                    seen(second);
                    cones.push((second, apex, high));
                    high = apex;
                }
                window = first;
            }
        }
        crossed
    }

    /// Whether obstacles meet at the point, so that it has more than one wedge of floor.
    pub fn is_pinch(&self, eye: &Viewpoint) -> bool {
        let spokes = eye.windows.iter().map(|&window| self.triangle(window)[2]);
        spokes.filter(|&spoke| self.from(spoke) == eye.at && self.region(spoke ^ 1) == OFF_FLOOR).count() > 1
    }

    pub fn shares_region(&self, eye: &Viewpoint, edge: EdgeId) -> bool {
        eye.windows.iter().any(|&window| self.region(window) == self.region(edge))
    }

    /// The closest point to `point` on any wall that `fits`. Of two as close, one that is `preferred`.
    pub fn nearest_on_wall(
        &self,
        point: Point,
        fits: &dyn Fn(EdgeId) -> bool,
        preferred: &dyn Fn(EdgeId) -> bool,
    ) -> Option<Viewpoint> {
        let gap = |wall: EdgeId| self.segment(wall).project(point).distance_squared(point.into()).to_bits();
        let wall = self.walls.iter().copied().filter(|&wall| fits(wall)).min_by_key(|&w| (gap(w), !preferred(w)))?;
        // The foot is rounded, perhaps to the wrong side of the wall. In a sliver, only the wall's ends are certain.
        let segment = self.segment(wall);
        let foot = segment.project(point).round();
        let around = (0..9).map(|index| foot + Point::new(index % 3 - 1, index / 3 - 1));
        let candidates = around.chain([segment.from, segment.to]).map(|candidate| self.viewpoint(candidate));
        candidates.filter(|spot| self.shares_region(spot, wall)).min_by_key(|spot| spot.at.distance_squared(foot))
    }
}

/// The first thing that a line of sight meets.
enum Ahead {
    Target,
    Wall,
    /// The start of this edge, exactly.
    Corner(EdgeId),
}
