//! A stage to an indexed frame, and overlays as plain shapes.

mod backdrop;
mod frame;
mod ghost;
mod house;
mod ink;
pub(crate) mod overlay;
mod plain;
mod polygons;
mod scaling;
mod screen;
pub(crate) mod sprite;
mod stand_in;

pub use frame::Frame;
pub(crate) use ghost::Ghost;
pub(crate) use ink::is_bare_floor;
pub use screen::Screen;
