//! The four ways an actor can face.

use serde::{Deserialize, Serialize};

/// Which way an actor faces. The four are numbered as costumes and pseudo-chores number them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Facing {
    /// Left.
    #[serde(rename = "W")]
    West,
    /// Right.
    #[serde(rename = "E")]
    East,
    /// Toward the viewer.
    #[serde(rename = "S")]
    South,
    /// Away from the viewer.
    #[serde(rename = "N")]
    North,
}

impl Facing {
    pub(crate) const ALL: [Self; 4] = [Self::West, Self::East, Self::South, Self::North];

    /// The facing in the low two bits.
    pub(crate) fn from_bits(bits: u8) -> Self {
        Self::ALL[usize::from(bits & 3)]
    }

    /// The facing along the longer axis of a move. A tie goes sideways.
    pub(crate) fn along(dx: i32, dy: i32) -> Self {
        if dy.abs() > dx.abs() {
            if dy > 0 { Self::South } else { Self::North }
        } else if dx > 0 {
            Self::East
        } else {
            Self::West
        }
    }

    /// The facing that an angle counts as. Angles run clockwise from north, and the sideways sectors are narrow.
    #[cfg(feature = "scripts")]
    pub(crate) fn from_angle(degrees: i32) -> Self {
        match degrees.rem_euclid(360) {
            71..=109 => Self::East,
            110..=251 => Self::South,
            252..=289 => Self::West,
            _ => Self::North,
        }
    }

    #[cfg(feature = "scripts")]
    pub(crate) fn angle(self) -> i32 {
        [270, 90, 180, 0][self as usize]
    }

    pub(crate) fn opposite(self) -> Self {
        Self::from_bits(self as u8 ^ 1)
    }

    pub(crate) fn is_sideways(self) -> bool {
        matches!(self, Self::West | Self::East)
    }

    pub(crate) fn letter(self) -> char {
        ['W', 'E', 'S', 'N'][self as usize]
    }
}
