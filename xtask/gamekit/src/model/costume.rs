//! A costume: pictures by limb, and the records that play them.

use super::Bitmap;

#[derive(Clone, Debug, Default)]
pub struct Costume {
    pub number: u16,
    pub format: CostumeFormat,
    /// West has its own art, and is not East mirrored.
    pub own_west: bool,
    /// The room colour of each costume colour. Filled up to the format's size with 0.
    pub palette: Vec<u8>,
    /// Up to 16 limbs, each a list of pictures.
    pub limbs: Vec<Vec<Picture>>,
    /// By chore × 4 + direction (W, E, S, N). An empty record is not defined.
    pub records: Vec<Record>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CostumeFormat {
    #[default]
    Colours16 = 0x58,
    Colours32 = 0x59,
    Redirecting16 = 0x60,
    Redirecting32 = 0x61,
}

#[derive(Clone, Debug, Default)]
pub struct Picture {
    /// Costume colours, of which 0 is clear.
    pub pixels: Bitmap,
    /// From the actor's feet to the top left pixel.
    pub offset: (i16, i16),
    /// Shifts every later limb: right by the first, up by the second.
    pub moves: (i16, i16),
    /// In a redirecting format, the limb and picture whose pixel data is used. `pixels` then gives only the size.
    pub redirect: Option<(u8, u8)>,
}

/// What each limb it names starts to play.
pub type Record = Vec<(u8, Play)>;

/// A limb's window: picture numbers and commands, one a tick.
#[derive(Clone, Debug)]
pub enum Play {
    Loop(Vec<u8>),
    Once(Vec<u8>),
    Disable,
}

impl Play {
    /// The command that hides a limb until [`Self::UNSTOP`].
    pub const STOP: u8 = 0x79;
    pub const UNSTOP: u8 = 0x7A;
}
