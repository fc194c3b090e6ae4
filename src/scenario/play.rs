//! A scenario's `play`: how its game is started.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PlayOptions {
    /// Of the game's random numbers.
    pub seed: u32,
    /// The argument of the boot script.
    #[serde(skip_serializing_if = "is_default")]
    pub boot: i32,
    #[serde(skip_serializing_if = "is_default")]
    pub sound: SoundClock,
    /// What the game reads as `VAR_DEBUGMODE`.
    #[serde(skip_serializing_if = "is_default")]
    pub debug: bool,
    /// A packed state to go on from, instead of booting.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub save: Option<String>,
}

impl Default for PlayOptions {
    fn default() -> Self {
        Self { seed: 1, boot: 0, sound: SoundClock::default(), debug: false, save: None }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum SoundClock {
    /// Sounds keep time, unheard, so that a script which waits for one goes on.
    #[default]
    Timed,
    /// No sound advances or ends.
    Frozen,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
