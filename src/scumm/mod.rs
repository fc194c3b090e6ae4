//! SCUMM v5 and v6 files: bytes to typed values, with a source file for each kind of block.

mod block;
#[cfg(feature = "inspector")]
pub(crate) mod box_file;
mod boxd;
mod boxm;
mod costume;
mod data_files;
mod executable;
mod file;
mod game;
mod image;
mod index;
mod known_game;
mod object;
mod oddity;
mod palette;
mod room;
#[cfg(test)]
mod round_trip;
mod scal;
#[cfg(feature = "scripts")]
pub(crate) mod scripted;
mod smap;
mod strip_code;
mod zplane;

#[cfg(feature = "inspector")]
pub(crate) use block::name as plain_name;
pub(crate) use costume::{Costume, LIMBS, LimbAction, MAX_PICTURE_SIDE, Picture, Window};
pub(crate) use file::{GameFile, GameFiles, XOR_KEY};
pub use game::Game;
pub(crate) use object::{Object, ObjectId};
pub(crate) use oddity::Oddity;
pub(crate) use palette::Palette;
pub(crate) use room::{Room, RoomId};
pub(crate) use zplane::ZPlane;
#[cfg(feature = "scripts")]
pub(crate) use {image::Image, known_game::KnownGame, palette::Cycle, smap::Coverage};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Version {
    V5 = 5,
    V6 = 6,
}
