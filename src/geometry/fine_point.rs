//! Positions between pixels.

use super::Point;

/// A position with fractions of a pixel. Only +, −, × and ÷ are used on it, which every platform rounds alike.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct FinePoint {
    pub x: f64,
    pub y: f64,
}

impl FinePoint {
    pub fn distance_squared(self, other: Self) -> f64 {
        let dx = other.x - self.x;
        let dy = other.y - self.y;
        dx * dx + dy * dy
    }

    pub fn midpoint(self, other: Self) -> Self {
        Self { x: (self.x + other.x) / 2.0, y: (self.y + other.y) / 2.0 }
    }

    /// The nearest whole pixel. Halves round up.
    pub fn round(self) -> Point {
        Point::new((self.x + 0.5).floor() as i32, (self.y + 0.5).floor() as i32)
    }
}

impl From<Point> for FinePoint {
    fn from(point: Point) -> Self {
        Self { x: point.x.into(), y: point.y.into() }
    }
}
