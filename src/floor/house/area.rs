//! Upright rectangles, indexed by axis so that code is written once for x and y.

use serde::{Deserialize, Serialize};

use crate::geometry::Point;

/// Everything from `low` to `high`, edges included; it may be a line or a point. In JSON: `[left, top, right, bottom]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "[i16; 4]", into = "[i32; 4]")]
pub(crate) struct Area {
    pub low: [i32; 2],
    pub high: [i32; 2],
}

impl Area {
    pub fn between(a: Point, b: Point) -> Self {
        Self { low: [a.x.min(b.x), a.y.min(b.y)], high: [a.x.max(b.x), a.y.max(b.y)] }
    }

    pub fn at(point: Point) -> Self {
        Self::between(point, point)
    }

    /// The unit square with this top-left corner.
    pub fn unit(corner: Point) -> Self {
        Self::between(corner, corner + Point::new(1, 1))
    }

    pub fn moved(self, by: Point) -> Self {
        Self::between(self.first_corner() + by, self.last_corner() + by)
    }

    pub fn first_corner(self) -> Point {
        Point::new(self.low[0], self.low[1])
    }

    pub fn last_corner(self) -> Point {
        Point::new(self.high[0], self.high[1])
    }

    pub fn centre(self) -> Point {
        Point::new((self.low[0] + self.high[0]) >> 1, (self.low[1] + self.high[1]) >> 1)
    }

    pub fn extent(self, axis: usize) -> i32 {
        self.high[axis] - self.low[axis]
    }

    pub fn grown(self, margin: i32) -> Self {
        self.grown_by([margin; 2])
    }

    pub fn grown_by(self, [x, y]: [i32; 2]) -> Self {
        Self { low: [self.low[0] - x, self.low[1] - y], high: [self.high[0] + x, self.high[1] + y] }
    }

    pub fn scaled(self, factor: i32) -> Self {
        Self { low: self.low.map(|v| v * factor), high: self.high.map(|v| v * factor) }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            low: [self.low[0].min(other.low[0]), self.low[1].min(other.low[1])],
            high: [self.high[0].max(other.high[0]), self.high[1].max(other.high[1])],
        }
    }

    /// What the two share, even if that is only an edge or a corner.
    pub fn meet(self, other: Self) -> Option<Self> {
        let low = [self.low[0].max(other.low[0]), self.low[1].max(other.low[1])];
        let high = [self.high[0].min(other.high[0]), self.high[1].min(other.high[1])];
        (low[0] <= high[0] && low[1] <= high[1]).then_some(Self { low, high })
    }

    pub fn overlaps_along(self, other: Self, axis: usize) -> bool {
        self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis]
    }

    /// Touching is not overlapping.
    pub fn overlaps(self, other: Self) -> bool {
        self.overlaps_along(other, 0) && self.overlaps_along(other, 1)
    }

    pub fn encloses(self, other: Self) -> bool {
        self.union(other) == self
    }

    pub fn nearest(self, to: Point) -> Point {
        Point::new(to.x.min(self.high[0]).max(self.low[0]), to.y.min(self.high[1]).max(self.low[1]))
    }

    /// The lowest and highest cross product of a corner with the line: opposite signs mean that the line cuts it.
    fn sides_of(self, from: Point, to: Point) -> (i64, i64) {
        let side = |x, y| (to - from).cross(Point::new(x, y) - from);
        let ([left, top], [right, bottom]) = (self.low, self.high);
        let [a, b, c, d] = [side(left, top), side(right, top), side(left, bottom), side(right, bottom)];
        (a.min(b).min(c).min(d), a.max(b).max(c).max(d))
    }

    /// Whether the segment has any point in the area or on its edge.
    pub fn is_touched_by(self, from: Point, to: Point) -> bool {
        let (least, most) = self.sides_of(from, to);
        self.meet(Self::between(from, to)).is_some() && least <= 0 && most >= 0
    }

    /// Whether the segment has a point strictly inside.
    pub fn is_cut_by(self, from: Point, to: Point) -> bool {
        self.overlaps(Self::between(from, to)) && {
            let (least, most) = self.sides_of(from, to);
            from == to || (least < 0 && most > 0)
        }
    }

    /// The top-left corner of each unit square inside, row by row.
    pub fn cells(self) -> impl Iterator<Item = Point> {
        let width = self.extent(0).max(0);
        (0..width * self.extent(1)).map(move |index| self.first_corner() + Point::new(index % width, index / width))
    }
}

impl From<[i16; 4]> for Area {
    fn from([left, top, right, bottom]: [i16; 4]) -> Self {
        Self::between([left, top].into(), [right, bottom].into())
    }
}

impl From<Area> for [i32; 4] {
    fn from(area: Area) -> Self {
        [area.low[0], area.low[1], area.high[0], area.high[1]]
    }
}
