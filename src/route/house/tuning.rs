//! The values that tune planning and following, each with its default and its range.

use std::ops::{Index, RangeInclusive};

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Knob {
    /// The longest side of a cover rectangle, in pixels.
    MaxSide,
    /// The weight of A*'s estimate, in percent: 0 searches all round, and more than 100 hurries.
    Greed,
    /// Smoothing's first perturbation, in pixels; 0 leaves the route rough.
    Perturbation,
    /// The width of ignorance: people this many pixels from the goal are left out of a second attempt.
    Ignorance,
    /// Pixels along its route in which a walker looks for people.
    LookAhead,
    /// Pixels before and after a corner over which it is rounded.
    Corner,
    /// Ticks from standing to full speed.
    Ramp,
    /// Sixteenths of a circle turned in a tick.
    Turn,
    /// Ticks spent waiting for someone who is moving, before going round.
    Wait,
    /// Ticks that a walker may be held up in one room before it gives that door or goal up.
    Patience,
}

impl Knob {
    pub const ALL: [Self; SETTINGS.len()] = {
        use Knob::*;
        [MaxSide, Greed, Perturbation, Ignorance, LookAhead, Corner, Ramp, Turn, Wait, Patience]
    };

    /// The default and the range.
    pub fn settings(self) -> (u16, RangeInclusive<u16>) {
        let (default, least, most) = SETTINGS[self as usize];
        (default, least..=most)
    }
}

const SETTINGS: [(u16, u16, u16); 10] = [
    (96, 12, 2048),
    (100, 0, 400),
    (16, 0, 64),
    (16, 0, 96),
    (12, 0, 48),
    (6, 0, 24),
    (3, 1, 20),
    (3, 1, 8),
    (3, 0, 50),
    (600, 1, 3000),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tuning([i32; SETTINGS.len()]);

impl Tuning {
    pub fn set(&mut self, knob: Knob, value: u16) -> Result<()> {
        let (_, range) = knob.settings();
        if !range.contains(&value) {
            return Err(Error::invalid(format!(
                "that tuning value runs from {} to {}, not {value}",
                range.start(),
                range.end()
            )));
        }
        self.set_nearest(knob, value.into());
        Ok(())
    }

    pub fn set_nearest(&mut self, knob: Knob, value: i32) {
        let (_, least, most) = SETTINGS[knob as usize];
        self.0[knob as usize] = value.min(most.into()).max(least.into());
    }
}

impl Default for Tuning {
    fn default() -> Self {
        Self(SETTINGS.map(|(default, ..)| default.into()))
    }
}

impl Index<Knob> for Tuning {
    type Output = i32;

    fn index(&self, knob: Knob) -> &i32 {
        &self.0[knob as usize]
    }
}
