//! Turns a chain of rectangles into a short route, by moving a point along each gate in ever smaller steps.

use super::cost::{MAX_WORK, weighted_length};
use crate::floor::house::{DIRECTIONS, Rect};
use crate::geometry::Point;

/// The most passes at one perturbation. Without a limit, neighbouring points can creep along by a pixel a pass.
const MAX_PASSES: u32 = 24;
/// The work of trying a point in a new place, for each gate that the segments beside it pass.
const TRY_WORK: usize = 4;

/// The point at which the route passes one gate.
#[derive(Clone, Copy, Debug)]
struct Waypoint {
    gate: Rect,
    point: Point,
    /// The penalty of the rectangle that the route crosses to get to this gate.
    penalty: u8,
}

#[derive(Clone, Debug)]
pub(crate) struct Smoothing {
    waypoints: Vec<Waypoint>,
    /// How far the next pass tries to move each point; 0 when smoothing is complete.
    pub perturbation: i32,
    /// The passes made at this perturbation.
    passes: u32,
    /// The work done so far. Past `MAX_WORK` no point moves, which leaves the route longer but still clear.
    pub work: usize,
}

impl Smoothing {
    pub fn new(start: Point, perturbation: i32) -> Self {
        let waypoints = vec![Waypoint { gate: Rect::at(start), point: start, penalty: 0 }];
        Self { waypoints, perturbation, passes: 0, work: 0 }
    }

    pub fn add_gate(&mut self, gate: Rect, penalty: u8) {
        self.waypoints.push(Waypoint { gate, point: gate.top_left(), penalty });
    }

    /// The route as it stands, with a point on every gate.
    pub fn points(&self) -> Vec<Point> {
        self.waypoints.iter().map(|waypoint| waypoint.point).collect()
    }

    /// Makes one pass over the points, or returns false when smoothing is complete.
    pub fn advance(&mut self) -> bool {
        if self.perturbation == 0 {
            return false;
        }
        let mut has_improved = false;
        for index in 1..self.waypoints.len() {
            has_improved |= self.perturb(index, index - 1, index + 1);
        }
        self.passes += 1;
        if !has_improved || self.passes == MAX_PASSES {
            self.perturbation /= 2;
            self.passes = 0;
        }
        true
    }

    /// Makes the remaining passes, and returns the finished route.
    pub fn finish(&mut self) -> Vec<Point> {
        if self.perturbation == 0 {
            return self.points();
        }
        while self.advance() {}
        let corners = self.pull_taut();
        let mut points: Vec<_> = corners.iter().map(|&index| self.waypoints[index].point).collect();
        points.dedup();
        points
    }

    /// Drops each waypoint whose neighbours can be joined directly, and returns the indices of the rest. With its
    /// neighbour gone or moved a waypoint may slide further, or be dropped too, so each change goes back one waypoint.
    fn pull_taut(&mut self) -> Vec<usize> {
        self.perturbation = 1;
        let mut kept = vec![0];
        let mut pending: Vec<usize> = (1..self.waypoints.len()).rev().collect();
        while let Some(index) = pending.pop() {
            let before = kept[kept.len() - 1];
            let after = pending.last().copied().unwrap_or(self.waypoints.len());
            let is_needed = pending.is_empty() || !self.can_join(before, after);
            if is_needed {
                if !self.perturb(index, before, after) {
                    kept.push(index);
                    continue;
                }
                pending.push(index);
            }
            if kept.len() > 1 {
                pending.extend(kept.pop());
            }
        }
        kept
    }

    /// Whether one segment can join two waypoints: it must pass every gate between them, on one kind of ground.
    fn can_join(&self, from: usize, to: usize) -> bool {
        let first = self.waypoints[from];
        let Some(last) = self.waypoints.get(to) else { return true };
        let is_passed = |it: &Waypoint| it.penalty == last.penalty && it.gate.is_touched_by(first.point, last.point);
        self.waypoints[from + 1..to].iter().all(is_passed)
    }

    /// Slides a waypoint along its gate for as long as that makes the route from `before` to `after` cheaper, and says
    /// whether it moved. For the last waypoint, `after` is past the end.
    fn perturb(&mut self, index: usize, before: usize, after: usize) -> bool {
        let Waypoint { gate, point: original, penalty } = self.waypoints[index];
        let previous = self.waypoints[before].point;
        let next = self.waypoints.get(after).copied();
        let cost = |point| {
            let onward = next.map_or(0, |next| weighted_length(point, next.point, next.penalty));
            weighted_length(previous, point, penalty) + onward
        };
        for direction in DIRECTIONS {
            let shift = Point::new(direction.x * self.perturbation, direction.y * self.perturbation);
            while self.work < MAX_WORK {
                self.work += TRY_WORK * (after - before);
                let old = self.waypoints[index].point;
                let new = gate.nearest(old + shift);
                if new == old || cost(new) >= cost(old) {
                    break;
                }
                self.waypoints[index].point = new;
                if !self.can_join(before, index) || !self.can_join(index, after) {
                    self.waypoints[index].point = old;
                    break;
                }
            }
        }
        self.waypoints[index].point != original
    }
}
