//! Commands, the tick, scenarios, snapshots, traces and links.

mod apply;
mod camera;
mod command;
#[cfg(feature = "inspector")]
mod diff;
mod fields;
mod house;
mod json;
mod limits;
pub(crate) mod link;
mod polygons;
mod production;
mod release;
mod scenario;
mod set;
mod state;
mod timeline;
mod trace;

pub(crate) use camera::SCREEN;
pub(crate) use command::{Command, Timed};
#[cfg(feature = "inspector")]
pub use diff::Difference;
pub(crate) use production::Production;
pub(crate) use release::Release;
pub use scenario::Scenario;
pub(crate) use scenario::View;
pub(crate) use set::{RoomPlan, Set};
pub(crate) use state::State;
pub use timeline::{Snapshot, Stage};
pub use trace::Pose;
