//! Turns a chain of rectangles into a short route, by moving a point along each gate in ever smaller steps.

use super::{MAX_WORK, length};
use crate::floor::house::{Area, STEPS};
use crate::geometry::Point;

/// Points that lean on each other creep a pixel a pass, so one perturbation gets only so many.
const MAX_PASSES: u32 = 24;
/// The work of trying a point in a new place, for each gate that its legs pass.
const TRY_WORK: usize = 4;

#[derive(Clone, Copy, Debug)]
struct Stop {
    gate: Area,
    point: Point,
    /// Of the rectangle that is crossed to get here.
    penalty: u8,
}

#[derive(Clone, Debug)]
pub(crate) struct Smoothing {
    stops: Vec<Stop>,
    /// How far the next pass tries to move each point; 0 when smoothing is complete.
    pub perturbation: i32,
    passes: u32,
    /// Past `MAX_WORK` no point moves, which leaves the route longer but still clear.
    pub work: usize,
}

impl Smoothing {
    pub fn new(start: Point, perturbation: i32) -> Self {
        Self { stops: vec![Stop { gate: Area::at(start), point: start, penalty: 0 }], perturbation, passes: 0, work: 0 }
    }

    pub fn add_gate(&mut self, gate: Area, penalty: u8) {
        self.stops.push(Stop { gate, point: gate.first_corner(), penalty });
    }

    /// A point on every gate.
    pub fn points(&self) -> Vec<Point> {
        self.stops.iter().map(|stop| stop.point).collect()
    }

    /// Makes one pass over the points, or returns false when smoothing is complete.
    pub fn advance(&mut self) -> bool {
        if self.perturbation == 0 {
            return false;
        }
        let mut improved = false;
        for index in 1..self.stops.len() {
            improved |= self.perturb(index, index - 1, index + 1);
        }
        self.passes += 1;
        if !improved || self.passes == MAX_PASSES {
            (self.perturbation, self.passes) = (self.perturbation / 2, 0);
        }
        true
    }

    /// The finished route, without the points that a straight line through the same gates makes needless.
    pub fn finish(&mut self) -> Vec<Point> {
        if self.perturbation == 0 {
            return self.points();
        }
        while self.advance() {}
        // With its needless neighbours gone a point may slide further, which may make another needless.
        self.perturbation = 1;
        let (mut kept, mut waiting) = (vec![0], Vec::from_iter((1..self.stops.len()).rev()));
        while let Some(index) = waiting.pop() {
            let (before, after) = (kept[kept.len() - 1], waiting.last().copied().unwrap_or(self.stops.len()));
            if waiting.is_empty() || !self.is_straight(before, after) {
                if !self.perturb(index, before, after) {
                    kept.push(index);
                    continue;
                }
                waiting.push(index);
            }
            if kept.len() > 1 {
                waiting.extend(kept.pop());
            }
        }
        let mut points: Vec<_> = kept.iter().map(|&index| self.stops[index].point).collect();
        points.dedup();
        points
    }

    /// Whether one segment can join two stops: it must pass every gate between, on one kind of ground.
    fn is_straight(&self, from: usize, to: usize) -> bool {
        let Some(last) = self.stops.get(to) else { return true };
        let passes =
            |stop: &Stop| stop.penalty == last.penalty && stop.gate.is_touched_by(self.stops[from].point, last.point);
        self.stops[from + 1..to].iter().all(passes)
    }

    /// Moves a point for as long as that makes the way between two others cheaper.
    fn perturb(&mut self, index: usize, before: usize, after: usize) -> bool {
        let Stop { gate, point: original, penalty } = self.stops[index];
        let (from, onward) = (self.stops[before].point, self.stops.get(after).copied());
        let cost = |point| {
            let rest = onward.map_or(0, |stop| length(point, stop.point) * (1 + i64::from(stop.penalty)));
            length(from, point) * (1 + i64::from(penalty)) + rest
        };
        for step in STEPS {
            let step = Point::new(step.x * self.perturbation, step.y * self.perturbation);
            while self.work < MAX_WORK {
                self.work += TRY_WORK * (after - before);
                let old = self.stops[index].point;
                let new = gate.nearest(old + step);
                if new == old || cost(new) >= cost(old) {
                    break;
                }
                self.stops[index].point = new;
                if !self.is_straight(before, index) || !self.is_straight(index, after) {
                    self.stops[index].point = old;
                    break;
                }
            }
        }
        self.stops[index].point != original
    }
}
