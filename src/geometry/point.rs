//! Whole-pixel positions.

use std::fmt;
use std::ops::{Add, Sub};

use serde::{Deserialize, Serialize};

/// A position in room pixels: x runs right and y down. In JSON it is `[x, y]`, each from -32768 to 32767.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(type = "[x: number, y: number]"))]
#[serde(from = "[i16; 2]", into = "[i32; 2]")]
pub struct Point {
    /// Pixels from the room's left edge.
    pub x: i32,
    /// Pixels from the room's top edge.
    pub y: i32,
}

impl Point {
    /// The point at `x`, `y`.
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    /// The point clamped to the 16-bit range that files and scenarios can state.
    pub(crate) fn saturated(self) -> Self {
        let clamp = |value: i32| value.clamp(i16::MIN.into(), i16::MAX.into());
        Self::new(clamp(self.x), clamp(self.y))
    }

    /// The top left and bottom right corners of the smallest rectangle round `points`, both inclusive.
    pub(crate) fn bounds(mut points: impl Iterator<Item = Self>) -> Option<(Self, Self)> {
        let mut low = points.next()?;
        let mut high = low;
        for point in points {
            low = Self::new(low.x.min(point.x), low.y.min(point.y));
            high = Self::new(high.x.max(point.x), high.y.max(point.y));
        }
        Some((low, high))
    }

    /// The point with its x and y swapped.
    pub(crate) fn swapped(self) -> Self {
        Self::new(self.y, self.x)
    }

    /// The cross product. It is positive when `other` points clockwise of `self`, as seen on screen.
    pub(crate) fn cross(self, other: Self) -> i64 {
        i64::from(self.x) * i64::from(other.y) - i64::from(self.y) * i64::from(other.x)
    }

    pub(crate) fn dot(self, other: Self) -> i64 {
        i64::from(self.x) * i64::from(other.x) + i64::from(self.y) * i64::from(other.y)
    }

    pub(crate) fn distance_squared(self, other: Self) -> i64 {
        (other - self).dot(other - self)
    }

    /// IEEE 754 fixes the square root's result, so the distance is the same on every platform; `hypot` is not.
    pub(crate) fn distance(self, other: Self) -> f64 {
        (self.distance_squared(other) as f64).sqrt()
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl From<[i16; 2]> for Point {
    fn from([x, y]: [i16; 2]) -> Self {
        Self::new(x.into(), y.into())
    }
}

impl From<Point> for [i32; 2] {
    fn from(point: Point) -> Self {
        [point.x, point.y]
    }
}

impl fmt::Display for Point {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {})", self.x, self.y)
    }
}
