//! Where a play changes room, and where its cutscenes are, for a timeline to show.

use serde::Serialize;

use super::state::State;
use crate::scumm::RoomId;

/// What holds from one tick until the next mark.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Mark {
    pub tick: u32,
    pub room: RoomId,
    pub in_cutscene: bool,
}

/// The marks of the ticks that have been run.
#[derive(Clone, Default)]
pub(super) struct Marks {
    pub list: Vec<Mark>,
    /// The first tick that has not been run.
    pub next_tick: u32,
}

impl Marks {
    pub fn starting_with(first: &State) -> Self {
        let mut marks = Self::default();
        marks.note(first);
        marks
    }

    pub fn note(&mut self, state: &State) {
        let Some(play) = state.play.as_ref().filter(|_| state.tick >= self.next_tick) else { return };
        self.next_tick = state.tick + 1;
        let mark = Mark { tick: state.tick, room: state.world.room.id, in_cutscene: play.state.cutscenes.depth() > 0 };
        if self.list.last().is_none_or(|last| (last.room, last.in_cutscene) != (mark.room, mark.in_cutscene)) {
            self.list.push(mark);
        }
    }

    pub fn forget_from(&mut self, tick: u32) {
        self.list.retain(|mark| mark.tick < tick);
        self.next_tick = self.next_tick.min(tick);
    }
}
