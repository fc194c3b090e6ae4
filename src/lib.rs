#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod error;
mod floor;
mod geometry;
mod route;
mod text;

pub use error::{Error, ErrorKind};
pub use geometry::Point;
