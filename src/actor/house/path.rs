//! The points of a route, and how far along them a person has got.

use std::iter;
use std::sync::Arc;

use crate::floor::house::Rect;
use crate::geometry::Point;
use crate::route::house::length;

/// A path is followed a pixel at a time, so that no speed can jump a wall or a person. A *step* is one such pixel.
#[derive(Clone, Debug)]
pub(crate) struct Path {
    points: Arc<[Point]>,
    /// The index of the point being walked to: the 1997 text's sub-goal.
    next: usize,
    /// Steps taken since the point before that.
    steps: i32,
}

impl Path {
    /// A path through `points`, the first of which is where the person stands.
    pub fn new(mut points: Vec<Point>) -> Self {
        points.dedup();
        Self { points: points.into(), next: 1, steps: 0 }
    }

    /// The points that have not been reached yet.
    pub fn points_ahead(&self) -> &[Point] {
        &self.points[self.next..]
    }

    pub fn end(&self) -> Point {
        self.points[self.points.len() - 1]
    }

    pub fn is_done(&self) -> bool {
        self.points_ahead().is_empty()
    }

    /// Whether the person stands exactly on the last point but one.
    pub fn is_before_last_leg(&self) -> bool {
        self.points_ahead().len() == 1 && self.steps == 0
    }

    /// The vector of the leg being walked.
    pub fn direction(&self) -> Option<Point> {
        self.points_ahead().first().map(|&next| next - self.points[self.next - 1])
    }

    /// The length of the next step in subpixels, which is more than a pixel on a slant.
    pub fn step_length(&self) -> i64 {
        self.direction().map_or(0, |leg| length(Point::default(), leg) / i64::from(step_count(leg)))
    }

    /// Takes a step and returns the pixel reached, unless the path is done.
    pub fn step(&mut self) -> Option<Point> {
        let leg = self.direction()?;
        self.steps += 1;
        let pixel = self.points[self.next - 1] + offset_after(leg, self.steps);
        if self.steps == step_count(leg) {
            self.next += 1;
            self.steps = 0;
        }
        Some(pixel)
    }

    /// Each pixel still to be walked.
    pub fn pixels_ahead(&self) -> impl Iterator<Item = Point> + use<> {
        let mut path = self.clone();
        iter::from_fn(move || path.step())
    }

    /// Whether what is left of the path, for a person who stands `at` a point of it, runs through `rect`.
    pub fn cuts(&self, at: Point, rect: Rect) -> bool {
        let mut from = at;
        for &to in self.points_ahead() {
            if rect.is_cut_by(from, to) {
                return true;
            }
            from = to;
        }
        false
    }
}

fn step_count(leg: Point) -> i32 {
    leg.x.abs().max(leg.y.abs())
}

/// How far along a leg so many steps lead, to the nearest pixel. Rounding cannot carry a point across a whole-pixel
/// edge, so every step of a clear leg is clear.
fn offset_after(leg: Point, steps: i32) -> Point {
    let count = step_count(leg);
    let share = |span: i32| (2 * span * steps + count).div_euclid(2 * count);
    Point::new(share(leg.x), share(leg.y))
}
