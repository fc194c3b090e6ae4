//! The switches that change how one actor walks. In a game, classes and instructions set them.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ActorFlag {
    /// As in a box with flag 0x08.
    SwapWestEast,
    /// As in a box with flag 0x10.
    SwapNorthSouth,
    /// The actor is never snapped to a locked box, even one with flag 0x20.
    Player,
    /// Requests to turn do nothing, and walking keeps the facing.
    IgnoreTurns,
    /// Standing does not look up the scale. The engine does that as it draws, so it spares an actor who is not drawn.
    HoldScale,
}

impl ActorFlag {
    #[cfg(feature = "inspector")]
    pub const ALL: [Self; 5] =
        [Self::SwapWestEast, Self::SwapNorthSouth, Self::Player, Self::IgnoreTurns, Self::HoldScale];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ActorFlags(u8);

impl ActorFlags {
    pub fn has(self, flag: ActorFlag) -> bool {
        self.0 & 1 << flag as u8 != 0
    }

    pub fn set(&mut self, flag: ActorFlag, is_on: bool) {
        self.0 = self.0 & !(1 << flag as u8) | u8::from(is_on) << flag as u8;
    }
}
