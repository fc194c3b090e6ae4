//! The rectangle of pixels that a grid covers.

use crate::error::{Error, Result};
use crate::geometry::Point;

const MAX_PIXELS: i64 = 1 << 24;

/// The pixels from `low` to `high`, inclusive.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct PixelBounds {
    pub low: Point,
    pub high: Point,
}

impl PixelBounds {
    /// The smallest rectangle round `points`, widened by `margin` on every side.
    pub fn around(points: impl Iterator<Item = Point>, margin: i32) -> Result<Self> {
        let (low, high) = Point::bounds(points).unwrap_or_default();
        let margin = Point::new(margin, margin);
        let bounds = Self { low: low - margin, high: high + margin };
        let Point { x: width, y: height } = bounds.size();
        if i64::from(width) * i64::from(height) > MAX_PIXELS {
            let message = format!("the grid router takes up to {MAX_PIXELS} pixels, but this is {width} × {height}.");
            return Err(Error::too_large(message));
        }
        Ok(bounds)
    }

    pub fn size(self) -> Point {
        self.high - self.low + Point::new(1, 1)
    }

    pub fn pixel_count(self) -> usize {
        self.index(self.high) + 1
    }

    pub fn clamp(self, pixel: Point) -> Point {
        Point::new(pixel.x.clamp(self.low.x, self.high.x), pixel.y.clamp(self.low.y, self.high.y))
    }

    pub fn contains(self, pixel: Point) -> bool {
        self.clamp(pixel) == pixel
    }

    /// Where a pixel comes when they are counted column by column, which is also the order that points sort in.
    #[inline]
    pub fn index(self, pixel: Point) -> usize {
        let offset = pixel - self.low;
        (offset.x * self.size().y + offset.y) as usize
    }

    /// The pixel that has this [`index`](Self::index).
    #[inline]
    pub fn pixel(self, index: u32) -> Point {
        let height = self.size().y as u32;
        self.low + Point::new((index / height) as i32, (index % height) as i32)
    }
}
