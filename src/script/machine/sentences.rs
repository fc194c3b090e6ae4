//! What the player has asked for and the game has not yet done: a verb and two objects each.

use serde::{Deserialize, Serialize};

const MAX_WAITING: usize = 6;

/// Each with its freeze count. The newest is last, and is taken first.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Sentences(Vec<([i32; 3], u8)>);

impl Sentences {
    /// If the queue is full, the oldest is forgotten.
    pub fn push(&mut self, sentence: [i32; 3]) {
        if self.0.len() >= MAX_WAITING {
            self.0.remove(0);
        }
        self.0.push((sentence, 0));
    }

    pub fn is_one_ready(&self) -> bool {
        matches!(self.0.last(), Some((_, 0)))
    }

    pub fn take_ready(&mut self) -> Option<[i32; 3]> {
        self.0.pop_if(|(_, freezes)| *freezes == 0).map(|(sentence, _)| sentence)
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Freezes them once more with 1, or once less with −1.
    pub fn freeze_by(&mut self, change: i8) {
        for (_, freezes) in &mut self.0 {
            *freezes = freezes.saturating_add_signed(change);
        }
    }
}
