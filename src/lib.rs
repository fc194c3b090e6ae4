#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod actor;
mod archive;
mod error;
mod floor;
mod geometry;
mod route;
mod router;
mod scumm;
mod text;

pub use error::{Error, ErrorKind};
pub use floor::polygons::{Polygon, PolygonKind};
pub use geometry::{Facing, Point};
pub use route::polygon::Footprint;
pub use router::{Route, Router, RouterKind};
pub use scumm::Game;
