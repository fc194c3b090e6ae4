//! The fine lattice that the router works on, so that it can stay in integers where edges cross between pixels.

use crate::geometry::{FinePoint, Point};

/// How many units make a pixel. Every 16-bit position then fits in 29 bits, inside the 31 that `i_overlay` assumes unchecked.
pub(super) const UNITS: i32 = 1 << 13;

/// Rounding a crossing bends its edges by less than this many units.
pub(super) const TOLERANCE: i32 = 3;

pub(super) fn from_pixel(point: Point) -> Point {
    Point::new(point.x * UNITS, point.y * UNITS)
}

/// The nearest point of the lattice, held to the 16-bit range of pixels.
pub(super) fn from_fine(point: FinePoint) -> Point {
    let scale = |value: f64| value.clamp(i16::MIN.into(), i16::MAX.into()) * f64::from(UNITS);
    FinePoint { x: scale(point.x), y: scale(point.y) }.round()
}

pub(super) fn to_fine(point: Point) -> FinePoint {
    FinePoint { x: f64::from(point.x) / f64::from(UNITS), y: f64::from(point.y) / f64::from(UNITS) }
}

/// Whether two points of the lattice differ by no more than rounding can explain.
pub(super) fn is_near(a: Point, b: Point) -> bool {
    a.distance_squared(b) <= i64::from(TOLERANCE * TOLERANCE)
}
