//! Exact shortest routes over a polygon floor.
//!
//! The polygons are clipped to walls (`clip`), the walls are triangulated (`triangulate`, `mesh`), and A* (`search`) runs
//! over the visibility graph of their corners (`visibility`, `graph`).

mod clip;
mod cost;
mod footprint;
pub(crate) mod from_boxes;
#[cfg(feature = "inspector")]
pub(crate) mod from_drawing;
mod graph;
mod landmarks;
mod live;
mod locator;
mod mesh;
mod nearest;
mod router;
mod search;
mod tangles;
#[cfg(test)]
mod tests;
mod triangulate;
mod units;
mod visibility;
mod walkable;

pub(crate) use cost::Cost;
pub use footprint::Footprint;
#[cfg(all(feature = "inspector", target_arch = "wasm32"))]
pub(crate) use live::handover;
pub(crate) use live::{LivePolygons, MAX_FOOTPRINTS};
pub(crate) use router::{MAX_GRAPHS, PolygonRouter};
pub(crate) use walkable::WalkableFloor;
