//! Straight pieces between two pixels.

use super::Point;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Segment {
    pub from: Point,
    pub to: Point,
}

/// A position between pixels. Only +, −, × and ÷ touch it, which every platform rounds alike.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct FinePoint {
    pub x: f64,
    pub y: f64,
}

impl FinePoint {
    pub fn distance_squared(self, other: Self) -> f64 {
        let (dx, dy) = (other.x - self.x, other.y - self.y);
        dx * dx + dy * dy
    }

    pub fn midpoint(self, other: Self) -> Self {
        Self { x: (self.x + other.x) / 2.0, y: (self.y + other.y) / 2.0 }
    }

    /// Halves round up.
    pub fn round(self) -> Point {
        Point::new((self.x + 0.5).floor() as i32, (self.y + 0.5).floor() as i32)
    }
}

impl From<Point> for FinePoint {
    fn from(point: Point) -> Self {
        Self { x: point.x.into(), y: point.y.into() }
    }
}

impl Segment {
    pub const fn new(from: Point, to: Point) -> Self {
        Self { from, to }
    }

    pub fn extent(self) -> Point {
        self.to - self.from
    }

    pub fn is_point(self) -> bool {
        self.from == self.to
    }

    /// Positive when `point` is to the right of the direction of travel, as seen on screen; 0 on the line.
    pub fn side(self, point: Point) -> i64 {
        self.extent().cross(point - self.from)
    }

    pub fn holds(self, point: Point) -> bool {
        self.side(point) == 0 && (point - self.from).dot(point - self.to) <= 0
    }

    /// Whether each passes through the other's interior at a single point.
    pub fn crosses(self, other: Self) -> bool {
        let splits = |line: Self, ends: Self| line.side(ends.from).signum() * line.side(ends.to).signum() < 0;
        splits(self, other) && splits(other, self)
    }

    pub fn project(self, point: Point) -> FinePoint {
        let length_squared = self.extent().dot(self.extent());
        self.at((point - self.from).dot(self.extent()).clamp(0, length_squared), length_squared.max(1))
    }

    /// A point on each, such that no other pair is closer.
    pub fn closest_pair(self, other: Self) -> [FinePoint; 2] {
        if self.crosses(other) {
            let (before, after) = (other.side(self.from), other.side(self.to));
            return [self.at(before, before - after); 2];
        }
        let first = [self.from.into(), other.project(self.from)];
        let rest = [
            [self.project(other.from), other.from.into()],
            [self.project(other.to), other.to.into()],
            [self.to.into(), other.project(self.to)],
        ];
        let gap = |[a, b]: [FinePoint; 2]| a.distance_squared(b);
        rest.into_iter().fold(first, |best, pair| if gap(pair) < gap(best) { pair } else { best })
    }

    fn at(self, part: i64, whole: i64) -> FinePoint {
        let share = part as f64 / whole as f64;
        let along = |from: i32, extent: i32| f64::from(from) + share * f64::from(extent);
        FinePoint { x: along(self.from.x, self.extent().x), y: along(self.from.y, self.extent().y) }
    }
}
