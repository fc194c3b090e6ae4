//! Cutscenes, which nest, and the places that skipping them goes to.

use serde::{Deserialize, Serialize};

use super::Handle;
use crate::error::{Error, Result};

const MAX_DEPTH: usize = 4;

/// A slot, and the offset that it goes on from if the player skips.
type Override = Option<(Handle, u32)>;

#[derive(Clone, Serialize, Deserialize)]
struct Level {
    /// For the end script.
    argument: i32,
    begun_by: Option<Handle>,
    own_override: Override,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Cutscenes {
    /// The open ones, outermost first.
    levels: Vec<Level>,
    /// An override needs no cutscene.
    outside: Override,
}

impl Cutscenes {
    #[cfg(feature = "inspector")]
    pub fn depth(&self) -> usize {
        self.levels.len()
    }

    pub fn begin(&mut self, argument: i32, begun_by: Option<Handle>) -> Result<()> {
        if self.levels.len() >= MAX_DEPTH {
            return Err(Error::invalid(format!("cutscenes lie more than {MAX_DEPTH} deep.")));
        }
        self.levels.push(Level { argument, begun_by, own_override: None });
        Ok(())
    }

    /// Gives the argument that it began with.
    pub fn end(&mut self) -> Result<i32> {
        let level = self.levels.pop().ok_or_else(|| Error::invalid("it ends a cutscene, but none is open."))?;
        Ok(level.argument)
    }

    /// The scripts that began the open ones.
    pub fn beginners(&self) -> impl Iterator<Item = Handle> {
        self.levels.iter().filter_map(|level| level.begun_by)
    }

    /// The override of the innermost level.
    pub fn override_mut(&mut self) -> &mut Override {
        self.levels.last_mut().map_or(&mut self.outside, |level| &mut level.own_override)
    }
}
