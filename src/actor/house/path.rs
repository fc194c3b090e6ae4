//! The line that a person walks, and how far along it the person has got.

use std::iter;
use std::sync::Arc;

use crate::floor::house::Rect;
use crate::geometry::Point;
use crate::route::house::length;

/// Some or all of the steps along a straight line. A *step* is a move to the next pixel. A part of a line keeps the
/// whole line's direction and pixels, so cutting a route into stretches does not change how it is walked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stretch {
    pub start: Point,
    pub end: Point,
    /// The start of the whole line.
    origin: Point,
    /// From the start of the whole line to its end.
    pub direction: Point,
}

impl Stretch {
    /// A whole line. It may have no length.
    pub fn new(start: Point, end: Point) -> Self {
        Self { start, end, origin: start, direction: end - start }
    }

    pub fn step_count(&self) -> i32 {
        step_count(self.end - self.start)
    }

    /// The length of each step in subpixels, which is more than a pixel on a slant.
    pub fn step_length(&self) -> i64 {
        length(Point::default(), self.direction) / i64::from(step_count(self.direction).max(1))
    }

    /// The pixel that so many steps from the start lead to. Rounding cannot carry a point across a whole-pixel edge, so
    /// every step of a clear line is clear.
    pub fn pixel_after(&self, steps: i32) -> Point {
        let whole = step_count(self.direction).max(1);
        let taken = step_count(self.start - self.origin) + steps;
        let share = |span: i32| (2 * span * taken + whole).div_euclid(2 * whole);
        self.origin + Point::new(share(self.direction.x), share(self.direction.y))
    }

    /// The part from so many steps after the start to so many.
    pub fn part(&self, from_step: i32, to_step: i32) -> Self {
        Self { start: self.pixel_after(from_step), end: self.pixel_after(to_step), ..*self }
    }

    pub fn moved(&self, by: Point) -> Self {
        Self { start: self.start + by, end: self.end + by, origin: self.origin + by, ..*self }
    }

    pub fn bounds(&self) -> Rect {
        Rect::between(self.start, self.end)
    }

    /// Whether the stretch may have a pixel strictly inside `rect`. It errs only towards yes.
    pub fn cuts(&self, rect: Rect) -> bool {
        rect.overlaps(self.bounds()) && rect.is_cut_by(self.origin, self.origin + self.direction)
    }

    /// Whether the stretch ends where its whole line does.
    fn ends_line(&self) -> bool {
        self.end == self.origin + self.direction
    }
}

/// A path is followed a step at a time, so that no speed can jump a wall or a person.
#[derive(Clone, Debug)]
pub(crate) struct Path {
    /// Each stretch starts where the one before it ends, and has at least one step.
    stretches: Arc<[Stretch]>,
    /// The index of the stretch being walked. Its end is the 1997 text's sub-goal.
    current: usize,
    /// Steps taken along that stretch.
    steps: i32,
    end: Point,
}

impl Path {
    /// A path through `points`, the first of which is where the person stands.
    pub fn through(points: &[Point]) -> Self {
        let lines = points.windows(2).filter(|pair| pair[0] != pair[1]).map(|pair| Stretch::new(pair[0], pair[1]));
        Self { stretches: lines.collect(), current: 0, steps: 0, end: points[points.len() - 1] }
    }

    /// What is left of this path, followed by more stretches.
    pub fn extended(&self, more: impl Iterator<Item = Stretch>) -> Self {
        let stretches: Arc<[_]> = self.stretches_ahead().iter().copied().chain(more).collect();
        let end = stretches.last().map_or(self.end, |last| last.end);
        Self { stretches, current: 0, steps: self.steps, end }
    }

    /// What is left of this path up to the end of the stretch being walked.
    pub fn cut_after_current(&self) -> Self {
        let Some(&stretch) = self.current() else { return self.clone() };
        Self { stretches: Arc::new([stretch]), current: 0, steps: self.steps, end: stretch.end }
    }

    /// The stretch being walked.
    pub fn current(&self) -> Option<&Stretch> {
        self.stretches.get(self.current)
    }

    /// Steps taken along the stretch being walked.
    pub fn steps_taken(&self) -> i32 {
        self.steps
    }

    /// The stretch being walked, and those after it.
    pub fn stretches_ahead(&self) -> &[Stretch] {
        &self.stretches[self.current..]
    }

    /// The corners that have not been reached yet, and the end.
    pub fn points_ahead(&self) -> Vec<Point> {
        let ahead = self.stretches_ahead();
        let is_corner = |index: usize| {
            ahead[index].ends_line() || ahead.get(index + 1).is_none_or(|next| next.origin != ahead[index].origin)
        };
        (0..ahead.len()).filter(|&index| is_corner(index)).map(|index| ahead[index].end).collect()
    }

    pub fn end(&self) -> Point {
        self.end
    }

    pub fn is_done(&self) -> bool {
        self.current().is_none()
    }

    /// Whether the person stands exactly at the start of the last stretch.
    pub fn is_before_last_stretch(&self) -> bool {
        self.stretches_ahead().len() == 1 && self.steps == 0
    }

    /// Takes a step and returns the pixel reached, unless the path is done.
    pub fn step(&mut self) -> Option<Point> {
        let stretch = *self.current()?;
        self.steps += 1;
        let pixel = stretch.pixel_after(self.steps);
        if pixel == stretch.end {
            self.current += 1;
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
        for stretch in self.stretches_ahead() {
            if rect.is_cut_by(from, stretch.end) {
                return true;
            }
            from = stretch.end;
        }
        false
    }
}

fn step_count(offset: Point) -> i32 {
    offset.x.abs().max(offset.y.abs())
}
