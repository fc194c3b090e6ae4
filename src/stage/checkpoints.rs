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
    /// One more, which each newer one replaces, so that it costs the same however long a run goes on.
    recent: Option<Arc<State>>,
}

impl Checkpoints {
    pub fn new(first: State) -> Self {
        Self { states: vec![Arc::new(first)], recent: None }
    }

    /// The ticks between checkpoints in a run of this length.
    pub fn gap(ticks: u32) -> u32 {
        (ticks / MOST).next_power_of_two().max(SHORTEST_GAP)
    }

    /// The latest state that is kept, at or before `tick`.
    pub fn latest(&self, tick: u32) -> &State {
        &self.states[self.states.partition_point(|state| state.tick <= tick) - 1]
    }

    /// As [`latest`](Self::latest), but it may also be the recent state.
    pub fn nearest(&self, tick: u32) -> &State {
        let latest = self.latest(tick);
        self.recent.as_deref().filter(|recent| (latest.tick..=tick).contains(&recent.tick)).unwrap_or(latest)
    }

    /// Now and then, makes `state` the recent one.
    pub fn offer_as_recent(&mut self, state: &State) {
        if state.tick.is_multiple_of(SHORTEST_GAP) {
            self.recent = Some(Arc::new(state.clone()));
        }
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
        self.recent.take_if(|recent| recent.tick >= tick);
    }
}
