//! Which rows and columns of a picture survive at each scale.

use crate::floor::FULL_SCALE;

/// Rows and columns are counted from here, which is the actor's feet.
pub(super) const ORIGIN: i32 = 128;

/// The scale above which each entry is kept. Reversing bits spreads the dropped entries evenly.
static THRESHOLDS: [u8; 256] = {
    let mut table = [0; 256];
    let mut entry = 0;
    while entry < table.len() {
        let rank = match entry {
            0 => 255,
            1..=64 => 192 - entry,
            65..=96 => 288 - entry,
            97..=112 => 336 - entry,
            113..=120 => 360 - entry,
            121..=124 => 372 - entry,
            125..=126 => 378 - entry,
            127 => 254,
            _ => entry - 128,
        };
        table[entry] = (rank as u8).reverse_bits();
        entry += 1;
    }
    table
};

pub(super) fn keeps(scale: u8, entry: i32) -> bool {
    scale == FULL_SCALE || THRESHOLDS[entry as usize % 256] < scale
}

/// How many of `length` rows or columns are kept, counting on from the entry `first`.
pub(super) fn kept(scale: u8, first: i32, direction: i32, length: i32) -> i32 {
    if scale == FULL_SCALE {
        return length;
    }
    // The table holds each threshold once, so a whole turn of it keeps `scale` entries.
    let rest = (0..length % 256).filter(|step| keeps(scale, first + direction * step)).count() as i32;
    length / 256 * i32::from(scale) + rest
}

/// Scales an offset from the feet. Returns it, and the entry of the picture's first row or column.
pub(super) fn shrink(scale: u8, offset: i32, direction: i32) -> (i32, i32) {
    let length = offset.abs();
    let first = ORIGIN - direction * length;
    (offset.signum() * kept(scale, first, direction, length), first)
}
