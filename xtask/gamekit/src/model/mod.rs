//! A game before it is written: plain structs, built field by field.

mod bitmap;
mod charset;
mod costume;
mod game;
mod room;

pub use bitmap::Bitmap;
pub use charset::{Charset, Glyph};
pub use costume::{Costume, CostumeFormat, Picture, Play, Record};
pub use game::{Array, Game, Sound, VARIABLES, Version};
pub use room::{Codec, Cycle, Image, Matrix, Object, Rgb, Room, ScaleSlot, VerbScript, WalkBox};
