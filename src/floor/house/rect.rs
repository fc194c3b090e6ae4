//! Axis-aligned rectangles. Their edges are indexed by axis, 0 for x and 1 for y, so that code is written once for
//! both.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::geometry::Point;

/// Everything from `low` to `high`, edges included; it may be a line or a point. In JSON: `[left, top, right, bottom]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(
    target_arch = "wasm32",
    derive(tsify::Tsify),
    tsify(type = "[left: number, top: number, right: number, bottom: number]")
)]
#[serde(from = "[i16; 4]", into = "[i32; 4]")]
pub(crate) struct Rect {
    pub low: [i32; 2],
    pub high: [i32; 2],
}

impl Rect {
    /// The rectangle with these two opposite corners.
    pub fn between(a: Point, b: Point) -> Self {
        Self { low: [a.x.min(b.x), a.y.min(b.y)], high: [a.x.max(b.x), a.y.max(b.y)] }
    }

    /// The rectangle of no size at `point`.
    pub fn at(point: Point) -> Self {
        Self::between(point, point)
    }

    /// The square that reaches `radius` from its centre in each direction.
    pub fn around(centre: Point, radius: i32) -> Self {
        Self::at(centre).inflated(radius)
    }

    /// The unit square with this top-left corner.
    pub fn unit(corner: Point) -> Self {
        Self::between(corner, corner + Point::new(1, 1))
    }

    pub fn moved(self, by: Point) -> Self {
        Self::between(self.top_left() + by, self.bottom_right() + by)
    }

    pub fn top_left(self) -> Point {
        Point::new(self.low[0], self.low[1])
    }

    pub fn bottom_right(self) -> Point {
        Point::new(self.high[0], self.high[1])
    }

    /// The four corners, clockwise from the top left.
    pub fn corners(self) -> [Point; 4] {
        let [left, top] = self.low;
        let [right, bottom] = self.high;
        [Point::new(left, top), Point::new(right, top), Point::new(right, bottom), Point::new(left, bottom)]
    }

    pub fn centre(self) -> Point {
        Point::new((self.low[0] + self.high[0]).div_euclid(2), (self.low[1] + self.high[1]).div_euclid(2))
    }

    pub fn extent(self, axis: usize) -> i32 {
        self.high[axis] - self.low[axis]
    }

    pub fn width(self) -> i32 {
        self.extent(0)
    }

    pub fn height(self) -> i32 {
        self.extent(1)
    }

    pub fn area(self) -> i32 {
        self.width() * self.height()
    }

    /// This rectangle with its two edges on one axis replaced.
    pub fn with_span(mut self, axis: usize, low: i32, high: i32) -> Self {
        self.low[axis] = low;
        self.high[axis] = high;
        self
    }

    /// The four strips, one unit thick, that lie just outside the right, bottom, left and top edges.
    pub fn borders(self) -> [Self; 4] {
        [
            self.with_span(0, self.high[0], self.high[0] + 1),
            self.with_span(1, self.high[1], self.high[1] + 1),
            self.with_span(0, self.low[0] - 1, self.low[0]),
            self.with_span(1, self.low[1] - 1, self.low[1]),
        ]
    }

    /// Every edge moved outward by `margin`, or inward if that is negative.
    pub fn inflated(self, margin: i32) -> Self {
        self.inflated_by([margin; 2])
    }

    pub fn inflated_by(self, [x, y]: [i32; 2]) -> Self {
        Self { low: [self.low[0] - x, self.low[1] - y], high: [self.high[0] + x, self.high[1] + y] }
    }

    pub fn scaled(self, factor: i32) -> Self {
        Self { low: self.low.map(|edge| edge * factor), high: self.high.map(|edge| edge * factor) }
    }

    /// The smallest rectangle that contains both.
    pub fn union(self, other: Self) -> Self {
        Self {
            low: [self.low[0].min(other.low[0]), self.low[1].min(other.low[1])],
            high: [self.high[0].max(other.high[0]), self.high[1].max(other.high[1])],
        }
    }

    /// What the two rectangles share, even if that is only an edge or a corner.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let low = [self.low[0].max(other.low[0]), self.low[1].max(other.low[1])];
        let high = [self.high[0].min(other.high[0]), self.high[1].min(other.high[1])];
        (low[0] <= high[0] && low[1] <= high[1]).then_some(Self { low, high })
    }

    /// Whether the interiors meet. Rectangles that only touch do not overlap.
    pub fn overlaps(self, other: Self) -> bool {
        let overlaps_on = |axis: usize| (self.low[axis] < other.high[axis]) & (other.low[axis] < self.high[axis]);
        overlaps_on(0) & overlaps_on(1)
    }

    pub fn contains(self, other: Self) -> bool {
        self.union(other) == self
    }

    pub fn contains_point(self, point: Point) -> bool {
        self.contains(Self::at(point))
    }

    /// The point of the rectangle that is nearest to `point`.
    pub fn nearest(self, point: Point) -> Point {
        Point::new(point.x.min(self.high[0]).max(self.low[0]), point.y.min(self.high[1]).max(self.low[1]))
    }

    /// Whether the segment has any point in the rectangle or on its edge.
    pub fn is_touched_by(self, from: Point, to: Point) -> bool {
        self.intersection(Self::between(from, to)).is_some() && self.corner_sides(from, to).contains(&0)
    }

    /// Whether the segment has a point strictly inside the rectangle.
    pub fn is_cut_by(self, from: Point, to: Point) -> bool {
        if !self.overlaps(Self::between(from, to)) {
            return false;
        }
        let sides = self.corner_sides(from, to);
        from == to || (*sides.start() < 0 && *sides.end() > 0)
    }

    /// The range of the corners' cross products with a line. It holds both signs if the line cuts the rectangle.
    fn corner_sides(self, from: Point, to: Point) -> RangeInclusive<i64> {
        let [a, b, c, d] = self.corners().map(|corner| (to - from).cross(corner - from));
        a.min(b).min(c).min(d)..=a.max(b).max(c).max(d)
    }

    /// The top-left corner of each unit square inside, row by row.
    pub fn cells(self) -> impl Iterator<Item = Point> {
        let width = self.width().max(0);
        (0..width * self.height()).map(move |index| self.top_left() + Point::new(index % width, index / width))
    }
}

impl From<[i16; 4]> for Rect {
    fn from([left, top, right, bottom]: [i16; 4]) -> Self {
        Self::between([left, top].into(), [right, bottom].into())
    }
}

impl From<Rect> for [i32; 4] {
    fn from(rect: Rect) -> Self {
        [rect.low[0], rect.low[1], rect.high[0], rect.high[1]]
    }
}
