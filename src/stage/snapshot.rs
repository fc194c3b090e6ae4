//! One tick of a run, kept to come back to.

use super::Stage;
use crate::error::Result;
use crate::scenario::{Scenario, View};
use crate::scumm::Game;

/// A stage as it was at one tick, down to the fraction of a pixel.
#[derive(Clone, Debug)]
pub struct Snapshot(Stage);

impl Stage {
    /// Keeps this tick, to come back to.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot(self.without_checkpoints())
    }
}

impl Snapshot {
    /// A stage that goes on from this tick, without running the earlier ones again.
    pub fn resume(&self) -> Stage {
        self.0.clone()
    }

    /// The form to store: the scenario, marked with this tick. A run always repeats, so that is all it takes.
    pub fn to_scenario(&self) -> Scenario {
        let mut scenario = self.0.scenario().clone();
        scenario.view = Some(View { tick: self.0.tick(), ..scenario.view.unwrap_or_default() });
        scenario
    }

    /// The snapshot at the tick that a stored scenario is marked with.
    pub fn from_scenario(scenario: &Scenario, game: Option<&Game>) -> Result<Self> {
        let mut stage = Stage::new(scenario, game)?;
        stage.seek(scenario.view.as_ref().map_or(0, |view| view.tick));
        Ok(stage.snapshot())
    }
}
