//! A set of a room's strips.

use std::ops::{BitAnd, BitOr, Not, Range};

use serde::{Deserialize, Serialize};

use super::{MAX_ROOM_WIDTH, STRIP};

const COUNT: i32 = MAX_ROOM_WIDTH as i32 / STRIP;

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Strips([u64; COUNT as usize / 64]);

impl Strips {
    /// The strips that these columns of the room touch.
    pub fn touching(columns: Range<i32>) -> Self {
        if columns.is_empty() {
            return Self::default();
        }
        let first = columns.start.div_euclid(STRIP);
        let end = (columns.end - 1).div_euclid(STRIP) + 1;
        let bits_below = |strip: i32| u64::MAX.checked_shr(64 - strip.clamp(0, 64) as u32).unwrap_or(0);
        Self(std::array::from_fn(|word| bits_below(end - 64 * word as i32) & !bits_below(first - 64 * word as i32)))
    }

    pub fn is_empty(self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    pub fn has(&self, strip: i32) -> bool {
        (0..COUNT).contains(&strip) && self.0[strip as usize / 64] >> (strip % 64) & 1 != 0
    }

    /// The columns of each unbroken run of strips among `strips`.
    pub fn runs(self, mut strips: Range<i32>) -> impl Iterator<Item = Range<i32>> {
        std::iter::from_fn(move || {
            let first = strips.find(|&strip| self.has(strip))?;
            let end = strips.find(|&strip| !self.has(strip)).unwrap_or(strips.end);
            Some(first * STRIP..end * STRIP)
        })
    }
}

impl BitOr for Strips {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

impl BitAnd for Strips {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

impl Not for Strips {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}
