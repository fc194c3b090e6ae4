//! Drawing a stage: its world, at its tick.

use super::Stage;
use crate::error::Result;
use crate::render::{Frame, Scene, Screen};

impl Stage {
    /// What there is to draw at this tick. `ghost` is the same run under the other rules, at the same tick.
    pub(crate) fn scene<'a>(&'a self, ghost: Option<&'a Stage>) -> Scene<'a> {
        let selected = self.scenario().view.as_ref().and_then(|view| view.actor);
        // Under other rules, a play can be somewhere else altogether.
        let ghost = ghost.map(Stage::world).filter(|ghost| ghost.room.id == self.world().room.id);
        Scene {
            world: self.world(),
            #[cfg(feature = "scripts")]
            display: self.play().map(|play| &play.display),
            #[cfg(feature = "scripts")]
            objects: self.play().map(|play| &play.state.objects),
            ghost,
            tick: self.tick(),
            selected,
        }
    }
}

impl Screen {
    /// The 320 × 200 view at the stage's tick. This fails only if the room's pictures are damaged.
    pub fn draw(&mut self, stage: &Stage) -> Result<&Frame> {
        self.compose(stage.scene(None), false)
    }
}
