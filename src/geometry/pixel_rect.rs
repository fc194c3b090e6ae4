//! A rectangle of whole pixels.

use serde::{Deserialize, Serialize};

use super::Point;

/// It holds its left and top edges, but not its right or bottom.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "[Point; 2]", into = "[Point; 2]")]
pub(crate) struct PixelRect {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl PixelRect {
    pub fn new(corner: Point, size: Point) -> Self {
        Self { left: corner.x, top: corner.y, right: corner.x + size.x, bottom: corner.y + size.y }
    }

    pub fn corner(self) -> Point {
        Point::new(self.left, self.top)
    }

    pub fn size(self) -> Point {
        Point::new(self.right - self.left, self.bottom - self.top)
    }

    pub fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }

    pub fn holds(self, point: Point) -> bool {
        (self.left..self.right).contains(&point.x) && (self.top..self.bottom).contains(&point.y)
    }

    pub fn contains(self, other: Self) -> bool {
        self.intersection(other) == other
    }

    pub fn overlaps(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    pub fn intersection(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    /// The smallest rectangle round both.
    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub fn moved(self, by: Point) -> Self {
        Self::new(self.corner() + by, self.size())
    }
}

/// It is stored as two corners, so each side has 16 bits.
impl From<[Point; 2]> for PixelRect {
    fn from([low, high]: [Point; 2]) -> Self {
        Self::new(low, high - low)
    }
}

impl From<PixelRect> for [Point; 2] {
    fn from(rect: PixelRect) -> Self {
        [rect.corner(), Point::new(rect.right, rect.bottom)].map(Point::saturated)
    }
}
