//! A scenario as plain data: its fields, its JSON and its links.

mod document;
mod fields;
mod floor_reader;
mod json;
mod lenient;
mod limits;
pub(crate) mod link;
mod ops;
mod play;
mod release;
mod rooms;

pub use document::Scenario;
pub(crate) use document::View;
#[cfg(target_arch = "wasm32")]
pub(crate) use floor_reader::FloorReader;
pub(crate) use ops::Timed;
pub(crate) use play::PlayOptions;
#[cfg(feature = "scripts")]
pub(crate) use play::SoundClock;
#[cfg(all(feature = "scripts", target_arch = "wasm32"))]
pub(crate) use release::Release;
