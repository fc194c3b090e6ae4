//! A room: its picture, palette, objects, floor and scripts.

use std::collections::BTreeMap;

use super::Bitmap;

pub type Rgb = [u8; 3];

#[derive(Clone, Debug, Default)]
pub struct Room {
    pub number: u8,
    /// Up to 9 bytes. An empty name is left out of the index.
    pub name: String,
    /// Its width is a multiple of 8.
    pub background: Image,
    /// The first is the default, and the only one in v5. Short or missing ones are filled with black.
    pub palettes: Vec<Vec<Rgb>>,
    pub cycles: Vec<Cycle>,
    /// The colour that transparent strips leave undrawn.
    pub transparent: u8,
    pub objects: Vec<Object>,
    /// Box 0 included. With none, the room has neither `BOXD` nor `BOXM`.
    pub boxes: Vec<WalkBox>,
    pub matrix: Matrix,
    /// Slot 1 first. Filled up to four with empty slots.
    pub scale_slots: Vec<ScaleSlot>,
    /// v6 only: more sets of boxes, each with a computed matrix, that a script can change to.
    pub other_box_sets: Vec<Vec<WalkBox>>,
    /// Bytecode. With none, the script ends at once.
    pub entry: Option<Vec<u8>>,
    pub exit: Option<Vec<u8>>,
    /// The bytecode of each local script, by number from 200.
    pub scripts: BTreeMap<u8, Vec<u8>>,
}

/// A background, or one state of an object.
#[derive(Clone, Debug, Default)]
pub struct Image {
    pub pixels: Bitmap,
    /// Plane 1 first, each the size of `pixels`.
    pub planes: Vec<Bitmap>,
    pub codec: Codec,
}

/// How an image's strips are compressed.
#[derive(Clone, Copy, Debug, Default)]
pub enum Codec {
    /// Whichever opaque codec is shortest, strip by strip.
    #[default]
    Opaque,
    /// Whichever transparent codec is shortest.
    Transparent,
    /// This one of [`crate::CODECS`]. Its last digit is the number of bits that a colour may have.
    Id(u8),
}

/// Colours `first..=last` rotate by one place every 16384 ÷ `rate` sixtieths of a second.
#[derive(Clone, Copy, Debug)]
pub struct Cycle {
    pub first: u8,
    pub last: u8,
    pub rate: u16,
    pub backward: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Object {
    pub id: u16,
    pub name: String,
    /// In pixels, as are the next three. A v5 game keeps them in units of 8.
    pub x: i16,
    pub y: i16,
    pub width: u16,
    pub height: u16,
    /// State 1 first.
    pub images: Vec<Image>,
    /// v6 only: `BOMP` pictures, in which colour 255 is clear. Their states follow those of `images`.
    pub overlays: Vec<Bitmap>,
    /// The state at the start of the game.
    pub state: u8,
    /// A 1-based place in the room's list, or 0.
    pub parent: u8,
    /// The state that the parent must have for this to show; 0x80 also means 1.
    pub flags: u8,
    /// In room coordinates.
    pub walk_to: (i16, i16),
    /// W, E, S, N as 0 to 3.
    pub facing: u8,
    /// At the start of the game. With none, its room.
    pub owner: Option<u8>,
    /// From 1 to 32.
    pub classes: Vec<u8>,
    pub verbs: Vec<VerbScript>,
}

/// The bytecode that an object runs for some verbs. Verb 255 stands for any.
#[derive(Clone, Debug, Default)]
pub struct VerbScript {
    pub verbs: Vec<u8>,
    pub code: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WalkBox {
    /// Upper left, upper right, lower right, lower left.
    pub corners: [(i16, i16); 4],
    pub mask: u8,
    pub flags: u8,
    /// A fixed scale, or 0x8000 and a slot counted from 0.
    pub scale: u16,
}

impl WalkBox {
    /// The usual box 0.
    pub const SENTINEL: Self = Self { flags: 0x80, ..Self::quad([(-32000, -32000); 4]) };

    pub const fn quad(corners: [(i16, i16); 4]) -> Self {
        Self { corners, mask: 0, flags: 0, scale: 255 }
    }

    pub const fn rect(left: i16, top: i16, right: i16, bottom: i16) -> Self {
        Self::quad([(left, top), (right, top), (right, bottom), (left, bottom)])
    }

    pub const fn line(left: (i16, i16), right: (i16, i16)) -> Self {
        Self::quad([left, right, right, left])
    }

    pub const fn masked(self, mask: u8) -> Self {
        Self { mask, ..self }
    }

    /// Takes its scale from the room's `scale_slots[slot]`.
    pub const fn scaled_by(self, slot: u16) -> Self {
        Self { scale: 0x8000 | slot, ..self }
    }
}

#[derive(Clone, Debug, Default)]
pub enum Matrix {
    /// Shortest chains of touching boxes, lower numbers first.
    #[default]
    Computed,
    /// The payload of `BOXM`, byte for byte.
    Given(Vec<u8>),
    Absent,
}

/// Two stops of a scale gradient, each a scale and the row that has it.
#[derive(Clone, Copy, Debug, Default)]
pub struct ScaleSlot {
    pub from: (u16, u16),
    pub to: (u16, u16),
}
