//! Points, segments and quads, with exact integer predicates.

mod point;

pub use point::Point;
