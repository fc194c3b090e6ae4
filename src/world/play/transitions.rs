//! The effects that take one room off the screen and bring the next one on.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::world::SCREEN;

/// The number of an effect. No tick passes during one, so all that a game sees of it is its use of random numbers.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Effect(pub u8);

impl Effect {
    pub const NONE: Self = Self(0);

    /// How many random numbers the effect draws on a band of this height. A dissolve shuffles its blocks.
    pub fn random_draws(self, height: i32) -> Result<u32> {
        let blocks = match self.0 {
            128 => SCREEN.x / 8 * ((height + 3) / 4),
            134 => SCREEN.x * height,
            135 => SCREEN.x,
            0..=6 | 129..=133 => 0,
            other => return Err(Error::invalid(format!("there is no transition {other}."))),
        };
        Ok((blocks - 1).max(0) as u32)
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Transitions {
    /// The effects that scripts have chosen for the next change of room.
    pub effect_in: Effect,
    pub effect_out: Effect,
    /// The effect in, as it was when the room last changed.
    pub pending_in: Effect,
    /// Whether the room has changed in this tick.
    pub is_due: bool,
    /// Whether an effect in has been played since the last transition out.
    pub is_room_showing: bool,
}
