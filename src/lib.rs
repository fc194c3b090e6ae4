#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod actor;
mod archive;
mod checksum;
mod error;
#[cfg(feature = "inspector")]
mod export;
mod file_type;
mod floor;
mod geometry;
#[cfg(feature = "inspector")]
mod import;
#[cfg(feature = "inspector")]
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "its only caller is `web`"))]
mod inspect;
mod query;
mod render;
mod route;
mod scenario;
#[cfg(feature = "scripts")]
mod script;
mod scumm;
mod stage;
#[cfg(feature = "inspector")]
mod survey;
mod table;
mod text;
#[cfg(target_arch = "wasm32")]
mod web;
mod world;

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
pub use import::{Import, PolygonFile};
pub use query::{Queries, Route, Router, RouterKind};
pub use render::{Frame, Screen};
pub use route::polygon::Footprint;
pub use scenario::Scenario;
#[cfg(feature = "inspector")]
pub use script::listing::Listing;
pub use scumm::Game;
#[cfg(feature = "inspector")]
pub use stage::{Difference, TraceFile};
pub use stage::{Pose, Snapshot, Stage};
#[cfg(feature = "inspector")]
pub use survey::{Finding, Summary};
