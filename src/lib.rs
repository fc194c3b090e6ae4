#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod actor;
mod archive;
mod error;
#[cfg(feature = "inspector")]
mod export;
mod floor;
mod geometry;
mod render;
mod route;
mod router;
mod scumm;
mod stage;
#[cfg(feature = "inspector")]
mod survey;
mod text;
#[cfg(target_arch = "wasm32")]
mod web;

pub use actor::Rules;
pub use error::{Error, ErrorKind};
#[cfg(feature = "inspector")]
pub use export::Look;
pub use floor::polygons::{Polygon, PolygonKind};
pub use geometry::{Facing, Point};
pub use render::{Frame, Screen};
pub use route::polygon::Footprint;
pub use router::{Route, Router, RouterKind};
pub use scumm::Game;
#[cfg(feature = "inspector")]
pub use stage::Difference;
pub use stage::{Pose, Scenario, Snapshot, Stage};
#[cfg(feature = "inspector")]
pub use survey::{Finding, Summary};
