//! Saving a play.

use super::Stage;
use crate::error::{Error, Result};
use crate::scenario::{PlayOptions, Scenario};

/// How long a save runs for if it is opened as it is.
const TICKS: u32 = 100;

impl Stage {
    /// A play that goes on from this tick: its tick 0 is the one that would come next. It holds the game's state rather
    /// than the input that led there, so it comes back as it was whatever a later release corrects.
    pub fn save(&self) -> Result<Scenario> {
        let old = self.scenario();
        let (Some(play), Some(options)) = (self.play(), &old.play) else {
            return Err(Error::invalid("only a play can be saved, and this scenario has no `play`."));
        };
        let options = PlayOptions { save: Some(play.pack(self.world())?), ..*options };
        Scenario { play: Some(options), rules: old.rules, ticks: TICKS, ..Scenario::default() }
            .carrying(&play.library.game)
    }
}
