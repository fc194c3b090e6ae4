//! A game before it is written: plain structs, built field by field.

mod bitmap;
mod costume;
mod game;
mod room;

pub use bitmap::Bitmap;
pub use costume::{Costume, CostumeFormat, Picture, Play, Record};
pub use game::{Game, Version};
pub use room::{Codec, Cycle, Image, Matrix, Object, Rgb, Room, ScaleSlot, WalkBox};
