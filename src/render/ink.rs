//! The colours of what is drawn without a game's art.

use crate::scumm::Palette;

/// A named colour. In the plain palette, each one's number is its index.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ink {
    /// Index 0 is the dark beyond the floor, which a new frame is already filled with.
    Grid = 1,
    Floor,
    OtherFloor,
    Edge,
    Locked,
    Outline,
    Skin,
    Hair,
    Legs,
    /// The first of `SHIRTS`, one for each actor in turn.
    Shirt,
}

pub(super) const SHIRTS: [u32; 6] = [0xFFC247, 0x4FD6FF, 0xFF7AB8, 0x8BE36B, 0xB79BFF, 0xFF8A5C];
const NAMED: [u32; Ink::Shirt as usize] =
    [0x12151F, 0x232838, 0x33415C, 0x3B4B69, 0x6F86B3, 0x5A2F3A, 0x0A0B10, 0xF2C6A0, 0x6B4226, 0xC9D1E3];
const COUNT: usize = NAMED.len() + SHIRTS.len();

/// Whether an index of the plain palette is part of the floor, and not of an actor.
#[cfg(feature = "inspector")]
pub(crate) fn is_bare_floor(index: u8) -> bool {
    index < Ink::Outline as u8
}

pub(super) fn plain_palette() -> Palette {
    let mut palette = [[0; 3]; 256];
    for (entry, rgb) in palette.iter_mut().zip(NAMED.iter().chain(&SHIRTS)) {
        entry.copy_from_slice(&rgb.to_be_bytes()[1..]);
    }
    palette
}

/// For each ink, the index in some palette that comes nearest to it.
#[derive(Clone, Copy)]
pub(super) struct Inks([u8; COUNT]);

impl Inks {
    pub fn nearest_in(palette: &Palette) -> Self {
        let plain = plain_palette();
        Self(std::array::from_fn(|ink| {
            let gap = |&index: &u8| -> u32 {
                let channels = palette[usize::from(index)].iter().zip(plain[ink]);
                channels.map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
            };
            (0..=u8::MAX).min_by_key(gap).unwrap_or(0)
        }))
    }

    pub fn index(&self, ink: Ink, actor: u16) -> u8 {
        self.0[ink as usize + if ink == Ink::Shirt { shirt_of(actor) } else { 0 }]
    }
}

/// Which of `SHIRTS` an actor has, in its placeholder and in overlays.
pub(super) fn shirt_of(actor: u16) -> usize {
    usize::from(actor.wrapping_sub(1)) % SHIRTS.len()
}
