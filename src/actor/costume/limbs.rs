//! A limb's place in its costume's command stream.

use serde::{Deserialize, Serialize};

use crate::geometry::Facing;
use crate::scumm::{LimbAction, Window};

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Limb {
    /// The stretch of the stream that the limb plays. Without one it draws nothing.
    pub window: Option<Window>,
    pub cursor: usize,
    /// Lasts from one chore to the next: a walk hides the head until a stand shows it again.
    pub is_stopped: bool,
    /// The chore and facing whose record last set or disabled the limb.
    pub source: Option<(u8, Facing)>,
}

impl Limb {
    pub(super) fn apply(&mut self, action: LimbAction, source: (u8, Facing)) {
        match action {
            LimbAction::Stop => self.is_stopped = true,
            LimbAction::Resume => self.is_stopped = false,
            LimbAction::Play(_) | LimbAction::Disable => {
                self.window = action.window();
                self.cursor = self.window.map_or(0, |window| window.first);
                self.source = Some(source);
            }
        }
    }

    /// The cursor, then where it goes on each later tick, until it has been once round the window.
    pub(super) fn positions(&self) -> impl Iterator<Item = usize> + use<> {
        let window = self.window;
        let count = window.map_or(0, |window| window.last - window.first + 2);
        std::iter::successors(Some(self.cursor), move |&at| Some(next_in(window?, at))).take(count)
    }
}

fn next_in(window: Window, at: usize) -> usize {
    if at < window.last {
        at + 1
    } else if window.loops {
        window.first
    } else {
        at
    }
}
