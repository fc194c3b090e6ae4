//! Points, segments and quads, with exact integer predicates.

mod facing;
mod fine_point;
#[cfg(feature = "scripts")]
mod pixel_rect;
mod point;
mod quad;
mod segment;

pub use facing::Facing;
pub(crate) use fine_point::FinePoint;
#[cfg(feature = "scripts")]
pub(crate) use pixel_rect::PixelRect;
pub use point::Point;
pub(crate) use quad::Quad;
pub(crate) use segment::Segment;
