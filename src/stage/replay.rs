//! Running part of a play again, to watch what its scripts did.

use super::Stage;
use super::checked::CheckedScenario;
use super::state::State;
use crate::error::{Error, Result};
use crate::script::Observer;

/// A second run of a play, which leaves the stage where it is.
pub(super) struct Replay<'a> {
    run: &'a CheckedScenario,
    /// `None` until the game has booted.
    state: Option<State>,
}

impl Stage {
    /// A replay whose first tick is `tick`, or else the first after the latest checkpoint before it.
    pub(super) fn replay_for(&self, tick: u32) -> Replay<'_> {
        self.resume(tick.checked_sub(1).map(|before| self.checkpoints.latest(before).clone()))
    }

    pub(super) fn resume(&self, state: Option<State>) -> Replay<'_> {
        Replay { run: &self.run, state }
    }
}

impl Replay<'_> {
    /// Lets go of the stage. [`Stage::resume`] goes on from the result.
    pub fn suspend(self) -> Option<State> {
        self.state
    }

    pub fn next_tick(&self) -> u32 {
        self.state.as_ref().map_or(0, |state| state.tick + 1)
    }

    /// The state after the last tick that was run.
    pub fn state(&self) -> Option<&State> {
        self.state.as_ref()
    }

    /// Runs the next tick. Booting counts as part of tick 0.
    pub fn step(&mut self, observer: &mut dyn Observer) -> Result<&State> {
        let state = match &mut self.state {
            Some(state) => {
                state.tick += 1;
                state
            }
            none => {
                let options = self.run.scenario.play.as_ref().ok_or_else(|| Error::invalid("this is not a play."))?;
                none.insert(State::started_under(self.run, options, Some(observer))?)
            }
        };
        state.run_play_tick(self.run, Some(observer))?;
        Ok(state)
    }
}
