//! Bytecode to typed instructions. The interpreter and the listing both read scripts through this, and nothing else does.

mod instruction;
pub(crate) mod op;
mod reader;
mod v5;
mod v6;

use std::sync::OnceLock;

pub(crate) use instruction::{Instruction, Operand, Outcome, Step, VariableRef};
use reader::Reader;

use crate::error::Result;
use crate::scumm::Version;

/// One script's bytecode. Each instruction is decoded when it is first needed, and then kept.
pub(crate) struct Code {
    version: Version,
    bytes: Vec<u8>,
    /// By offset, since a jump may lead to any byte.
    decoded: OnceLock<Vec<OnceLock<Box<Instruction>>>>,
}

impl Code {
    pub fn new(version: Version, bytes: Vec<u8>) -> Self {
        Self { version, bytes, decoded: OnceLock::new() }
    }

    #[cfg(feature = "inspector")]
    pub fn size(&self) -> usize {
        self.bytes.len()
    }

    pub fn instruction_at(&self, offset: usize) -> Result<&Instruction> {
        let decoded = self.decoded.get_or_init(|| self.bytes.iter().map(|_| OnceLock::new()).collect());
        let kept = decoded.get(offset).ok_or_else(reader::past_the_end)?;
        if let Some(instruction) = kept.get() {
            return Ok(instruction);
        }
        let instruction = Box::new(self.decode(offset)?);
        Ok(kept.get_or_init(|| instruction))
    }

    /// Decodes an instruction without keeping it.
    pub fn decode(&self, offset: usize) -> Result<Instruction> {
        let mut reader = Reader::new(&self.bytes, offset, self.version);
        match self.version {
            Version::V5 => v5::decode(&mut reader, 0)?,
            Version::V6 => v6::decode(&mut reader)?,
        }
        Ok(reader.finish())
    }
}
