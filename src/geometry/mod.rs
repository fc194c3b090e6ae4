//! Points, segments and quads, with exact integer predicates.

mod facing;
mod fine_point;
mod point;
mod quad;
mod segment;

pub use facing::Facing;
pub(crate) use fine_point::FinePoint;
pub use point::Point;
pub(crate) use quad::Quad;
pub(crate) use segment::Segment;
