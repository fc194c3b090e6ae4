//! Writes SCUMM game files: the demo game, and fixtures for tests.
//!
//! Describe a [`Game`] with plain structs, add scripts with [`Game::with_sources`], then call [`Game::files`]. The
//! descriptions are our own, so one that the format cannot hold is a bug, and panics.

pub mod asm;
pub mod demo;
pub mod mansion;
mod model;
pub mod pack;
pub mod tight_houses;
mod write;

pub use model::*;
pub use write::CODECS;
pub use write::block::block;

/// A file's name and bytes.
pub type File = (String, Vec<u8>);
