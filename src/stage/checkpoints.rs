//! States kept along a run, so that a seek need not start from tick 0.

use std::sync::Arc;

use super::state::State;

/// Longer runs space their checkpoints out, so that there are never many more than this.
const MOST: u32 = 512;
const SHORTEST_GAP: u32 = 256;

/// Cloning this shares the states.
#[derive(Clone)]
pub(super) struct Checkpoints {
    /// By rising tick. The first is tick 0, and is always there.
    states: Vec<Arc<State>>,
}

impl Checkpoints {
    pub fn new(first: State) -> Self {
        Self { states: vec![Arc::new(first)] }
    }

    /// The ticks between checkpoints in a run of this length.
    pub fn gap(ticks: u32) -> u32 {
        (ticks / MOST).next_power_of_two().max(SHORTEST_GAP)
    }

    /// The latest state that is kept, at or before `tick`.
    pub fn latest(&self, tick: u32) -> &State {
        &self.states[self.states.partition_point(|state| state.tick <= tick) - 1]
    }

    /// Keeps a copy of `state`, if a checkpoint is due at its tick in a run of `ticks`.
    pub fn offer(&mut self, state: &State, ticks: u32) {
        let gap = Self::gap(ticks);
        if state.tick.is_multiple_of(gap)
            && let Err(place) = self.states.binary_search_by_key(&state.tick, |kept| kept.tick)
        {
            self.states.insert(place, Arc::new(state.clone()));
            // A run that has grown since its first checkpoints were laid has them too close together.
            if self.states.len() > MOST as usize {
                self.states.retain(|kept| kept.tick.is_multiple_of(gap));
            }
        }
    }

    /// Drops the states from `tick` on, but never the first.
    pub fn forget_from(&mut self, tick: u32) {
        self.states.retain(|state| state.tick < tick.max(1));
    }
}
