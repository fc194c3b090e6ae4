//! Points, segments and quads, with exact integer predicates.

mod facing;
mod point;
mod quad;
mod segment;

pub use facing::Facing;
pub use point::Point;
pub(crate) use quad::Quad;
pub(crate) use segment::{FinePoint, Segment};
