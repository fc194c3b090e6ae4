//! The other rule set's run, kept in step with the one that is shown.

use crate::error::Result;
use crate::stage::Stage;

#[derive(Default)]
pub(crate) struct Ghost(Option<Stage>);

impl Ghost {
    /// The ghost at the tick of `stage`, if it is wanted. It is not run until then.
    pub fn beside(&mut self, stage: &Stage, is_wanted: bool) -> Result<Option<&Stage>> {
        if !is_wanted {
            return Ok(None);
        }
        let ghost = self.0.take().map_or_else(|| stage.ghost(), Ok)?;
        let ghost = self.0.insert(ghost);
        ghost.seek(stage.tick());
        Ok(Some(ghost))
    }

    /// Follows a change to the scenario of `stage`. If the other rules refuse it, `beside` says why.
    #[cfg(target_arch = "wasm32")]
    pub fn revise(&mut self, stage: &Stage) {
        let scenario = stage.scenario();
        self.0.take_if(|ghost| ghost.revise(&scenario.with_rules(scenario.rules.other())).is_err());
    }
}
