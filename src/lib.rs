#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod archive;
mod error;
mod floor;
mod geometry;
mod route;
mod scumm;
mod text;

pub use error::{Error, ErrorKind};
pub use geometry::{Facing, Point};
pub use scumm::Game;
