//! The other rule set's run, kept in step with the one that is shown.

use super::Stage;
use crate::error::Result;

#[derive(Default)]
pub(crate) struct Ghost(Option<Stage>);

impl Ghost {
    /// The ghost at the tick of `stage`, if it is wanted. It is not run until then.
    pub fn beside(&mut self, stage: &Stage, is_wanted: bool) -> Result<Option<&Stage>> {
        if !is_wanted {
            return Ok(None);
        }
        let ghost = self.of(stage)?;
        ghost.seek(stage.tick());
        Ok(Some(ghost))
    }

    /// The ghost of `stage`, at whichever tick it was left.
    pub fn of(&mut self, stage: &Stage) -> Result<&mut Stage> {
        Ok(match &mut self.0 {
            Some(ghost) => ghost,
            none => none.insert(stage.under_other_rules()?),
        })
    }

    /// Follows a change to the scenario of `stage`. If the other rules refuse it, `beside` says why.
    #[cfg(target_arch = "wasm32")]
    pub fn revise(&mut self, stage: &Stage) {
        let scenario = stage.scenario().with_rules(stage.scenario().rules.other());
        self.follow(|ghost| ghost.replace(&scenario));
    }

    /// Makes a change that was made to the stage, if the ghost has been started.
    #[cfg(target_arch = "wasm32")]
    pub fn follow(&mut self, change: impl FnOnce(&mut Stage) -> Result<()>) {
        if self.0.as_mut().is_some_and(|ghost| change(ghost).is_err()) {
            self.0 = None;
        }
    }
}

impl Stage {
    /// The same scenario under the other rule set, at tick 0.
    pub(crate) fn under_other_rules(&self) -> Result<Self> {
        let mut other = self.rewound();
        other.revise(&self.scenario().with_rules(self.scenario().rules.other()))?;
        Ok(other)
    }
}
