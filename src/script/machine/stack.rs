//! The one stack of values that all scripts share.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

/// Shipped scripts leave values behind, so the stack is not refused when it is this deep. Its older half is dropped.
const DEPTH: usize = 512;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Stack(Vec<i32>);

impl Stack {
    pub fn push(&mut self, value: i32) {
        if self.0.len() >= DEPTH {
            self.0.drain(..DEPTH / 2);
        }
        self.0.push(value);
    }

    pub fn pop(&mut self) -> Result<i32> {
        self.0.pop().ok_or_else(|| Error::invalid("it takes a value from an empty stack."))
    }

    /// Takes a count, and then that many values, which it gives in the order pushed.
    pub fn pop_list(&mut self) -> Result<Vec<i32>> {
        let count = self.pop()?;
        let depth = self.0.len();
        let start = usize::try_from(count).ok().and_then(|count| depth.checked_sub(count));
        let start =
            start.ok_or_else(|| Error::invalid(format!("it takes a list of {count} from a stack of {depth}.")))?;
        Ok(self.0.drain(start..).collect())
    }
}
