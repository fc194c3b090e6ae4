//! What the app's panels show about a game and a world, as plain data. `web/inspect.rs` hands it to JavaScript.

pub(crate) mod actor;
pub(crate) mod costume_preview;
pub(crate) mod files;
pub(crate) mod game;
pub(crate) mod house;
pub(crate) mod limbs;
pub(crate) mod play;
pub(crate) mod polygons;
pub(crate) mod room;
pub(crate) mod scripts;
