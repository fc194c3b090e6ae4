#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
// Only the app's wasm has a caller for every part, so that is the build in which dead code is caught.
#![cfg_attr(not(all(target_arch = "wasm32", feature = "inspector")), allow(dead_code, unused_imports))]

mod actor;
mod archive;
mod checksum;
mod error;
#[cfg(feature = "inspector")]
mod export;
mod floor;
mod geometry;
mod query;
mod render;
mod route;
mod scumm;
mod stage;
#[cfg(feature = "inspector")]
mod survey;
mod text;
#[cfg(target_arch = "wasm32")]
mod web;

pub use actor::Rules;
pub use actor::house::Tally;
pub use error::{Error, ErrorKind};
#[cfg(feature = "inspector")]
pub use export::Look;
pub use floor::polygons::{Polygon, PolygonKind};
#[cfg(feature = "inspector")]
pub use floor::shp::ShpSyntax;
pub use geometry::{Facing, Point};
#[cfg(feature = "inspector")]
pub use query::PolygonFile;
pub use query::{Route, Router, RouterKind};
pub use render::{Frame, Screen};
pub use route::polygon::Footprint;
pub use scumm::Game;
#[cfg(feature = "inspector")]
pub use stage::Difference;
pub use stage::{Pose, Scenario, Snapshot, Stage};
#[cfg(feature = "inspector")]
pub use survey::{Finding, Summary};
