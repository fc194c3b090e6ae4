//! A world to an indexed frame, and overlays as plain shapes.

mod backdrop;
#[cfg(feature = "scripts")]
pub(crate) mod display;
mod floor_painters;
mod frame;
mod house;
mod ink;
#[cfg_attr(
    not(any(feature = "inspector", target_arch = "wasm32")),
    allow(dead_code, reason = "only `export` and `web` call it")
)]
pub(crate) mod overlay;
mod placeholder;
mod plain;
mod polygons;
mod scaling;
mod screen;
pub(crate) mod sprite;

pub(crate) use floor_painters::FloorPainters;
pub use frame::Frame;
#[cfg(feature = "inspector")]
pub(crate) use ink::is_bare_floor;
pub(crate) use screen::Scene;
pub use screen::Screen;
