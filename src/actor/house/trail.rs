//! A list of points, and how far along it a person has got.

use std::iter;
use std::sync::Arc;

use crate::floor::house::Area;
use crate::geometry::Point;
use crate::route::house::length;

/// Followed a pixel at a time, so that no speed can jump a wall or a person.
#[derive(Clone, Debug)]
pub(crate) struct Trail {
    points: Arc<[Point]>,
    /// The index of the point being walked to.
    sub_goal: usize,
    /// Pixels walked towards it.
    steps: i32,
}

impl Trail {
    /// `points` starts where the person stands.
    pub fn new(mut points: Vec<Point>) -> Self {
        points.dedup();
        Self { points: points.into(), sub_goal: 1, steps: 0 }
    }

    pub fn sub_goals(&self) -> &[Point] {
        &self.points[self.sub_goal..]
    }

    pub fn end(&self) -> Point {
        self.points[self.points.len() - 1]
    }

    pub fn is_done(&self) -> bool {
        self.sub_goals().is_empty()
    }

    pub fn is_before_last_leg(&self) -> bool {
        self.sub_goals().len() == 1 && self.steps == 0
    }

    /// From the last point to the sub-goal.
    pub fn direction(&self) -> Option<Point> {
        self.sub_goals().first().map(|&next| next - self.points[self.sub_goal - 1])
    }

    /// The length of the next step, which is more than a pixel on a slant.
    pub fn step_length(&self) -> i64 {
        self.direction().map_or(0, |leg| length(Point::default(), leg) / i64::from(step_count(leg)))
    }

    /// Rounding cannot carry a point across a whole-pixel edge, so every step of a clear leg is clear.
    pub fn step(&mut self) -> Option<Point> {
        let (leg, from) = (self.direction()?, self.points[self.sub_goal - 1]);
        let (steps, count) = (self.steps + 1, step_count(leg));
        (self.sub_goal, self.steps) = if steps == count { (self.sub_goal + 1, 0) } else { (self.sub_goal, steps) };
        let share = |span: i32| (2 * span * steps + count).div_euclid(2 * count);
        Some(from + Point::new(share(leg.x), share(leg.y)))
    }

    /// Each pixel still to be walked.
    pub fn ahead(&self) -> impl Iterator<Item = Point> + use<> {
        let mut trail = self.clone();
        iter::from_fn(move || trail.step())
    }

    /// Whether what is left of the trail, for a person at `from`, runs through `area`.
    pub fn cuts(&self, mut from: Point, area: Area) -> bool {
        self.sub_goals().iter().any(|&to| area.is_cut_by(std::mem::replace(&mut from, to), to))
    }
}

fn step_count(leg: Point) -> i32 {
    leg.x.abs().max(leg.y.abs())
}
