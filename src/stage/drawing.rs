//! Drawing a stage: its world, at its tick.

use super::Stage;
use crate::error::Result;
use crate::render::{Frame, Scene, Screen};

impl Stage {
    /// What there is to draw at this tick. `ghost` is the same run under the other rules, at the same tick.
    pub(crate) fn scene<'a>(&'a self, ghost: Option<&'a Stage>) -> Scene<'a> {
        let selected = self.scenario().view.as_ref().and_then(|view| view.actor);
        Scene { world: self.world(), ghost: ghost.map(Stage::world), tick: self.tick(), selected }
    }
}

impl Screen {
    /// The 320 × 200 view at the stage's tick. This fails only if the room's pictures are damaged.
    pub fn draw(&mut self, stage: &Stage) -> Result<&Frame> {
        self.compose(stage.scene(None), false)
    }
}
