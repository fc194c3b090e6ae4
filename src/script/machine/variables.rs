//! Global variables and bits.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::script::var;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Variable {
    Global(u16),
    Bit(u16),
    Local(u16),
}

impl Variable {
    /// The variable that bytecode means by a number.
    pub fn numbered(number: i32) -> Result<Self> {
        Ok(match number {
            0..0x1000 => Self::Global(number as u16),
            0x4000..0x5000 => Self::Local(number as u16 - 0x4000),
            0x8000..0x1_0000 => Self::Bit(number as u16 - 0x8000),
            _ => return Err(Error::invalid(format!("{number:#x} names no variable."))),
        })
    }
}

/// Indexing it gives the engine's own variables, which are there even if the game declares fewer.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Variables {
    globals: Vec<i32>,
    /// Eight to a byte.
    bits: Vec<u8>,
}

impl Variables {
    pub fn new(globals: usize, bits: usize) -> Self {
        Self { globals: vec![0; globals.clamp(var::COUNT, 0x1000)], bits: vec![0; bits.div_ceil(8)] }
    }

    pub fn globals(&self) -> &[i32] {
        &self.globals
    }

    pub fn bit_count(&self) -> usize {
        self.bits.len() * 8
    }

    pub fn global(&self, number: u16) -> Result<i32> {
        self.globals.get(usize::from(number)).copied().ok_or_else(|| missing("variable", number, self.globals.len()))
    }

    pub fn set_global(&mut self, number: u16, value: i32) -> Result<()> {
        self.global(number)?;
        self.globals[usize::from(number)] = value;
        Ok(())
    }

    pub fn bit(&self, number: u16) -> Result<bool> {
        let byte = self.bits.get(usize::from(number / 8)).ok_or_else(|| missing("bit", number, self.bit_count()))?;
        Ok(byte >> (number % 8) & 1 != 0)
    }

    pub fn set_bit(&mut self, number: u16, is_on: bool) -> Result<()> {
        if self.bit(number)? != is_on {
            self.bits[usize::from(number / 8)] ^= 1 << (number % 8);
        }
        Ok(())
    }
}

#[cold]
fn missing(kind: &str, number: u16, count: usize) -> Error {
    Error::invalid(format!("there is no {kind} {number}: the game has {count}."))
}

impl Index<usize> for Variables {
    type Output = i32;

    fn index(&self, number: usize) -> &i32 {
        &self.globals[number]
    }
}

impl IndexMut<usize> for Variables {
    fn index_mut(&mut self, number: usize) -> &mut i32 {
        &mut self.globals[number]
    }
}
