//! Animation records: for one chore and facing, what each limb is to do.

use serde::{Deserialize, Serialize};

use super::LIMBS;
use super::header::CostBlock;
use crate::error::Result;
use crate::scumm::block::Reader;

/// Each limb that a record names, in order, and what it is to do. The other limbs carry on as they were.
pub(crate) type Record = Vec<(usize, LimbAction)>;

/// Stored in place of a window's start, to disable the limb.
const DISABLE: u16 = 0xFFFF;
/// Set in a window's length byte when the window plays once rather than looping.
const PLAYS_ONCE: u8 = 0x80;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LimbAction {
    Play(Window),
    Disable,
    /// Hides the limb, keeping its window, until it is resumed.
    Stop,
    Resume,
}

/// A stretch of the command stream, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Window {
    pub first: usize,
    pub last: usize,
    pub loops: bool,
}

impl LimbAction {
    /// The byte of the command stream that stops a limb.
    pub const STOP: u8 = 0x79;
    /// The byte of the command stream that resumes a limb.
    pub const RESUME: u8 = 0x7A;

    pub fn window(self) -> Option<Window> {
        if let Self::Play(window) = self { Some(window) } else { None }
    }
}

/// Reads the record at `offset`: a mask of limbs, with limb 0 in the highest bit, then an action for each of them.
pub(super) fn read(cost: &CostBlock<'_>, offset: u16) -> Result<Record> {
    let mut record = Record::new();
    // Either offset stands for a record that is not defined.
    if offset == 0 || offset == 0xFFFF {
        return Ok(record);
    }
    let mut reader = cost.reader_at(offset);
    let mask = reader.u16()?;
    for limb in 0..LIMBS {
        if mask & (0x8000 >> limb) != 0 {
            record.push((limb, read_action(cost, &mut reader, limb)?));
        }
    }
    Ok(record)
}

fn read_action(cost: &CostBlock<'_>, reader: &mut Reader<'_>, limb: usize) -> Result<LimbAction> {
    let start = reader.u16()?;
    if start == DISABLE {
        return Ok(LimbAction::Disable);
    }
    let length = reader.u8()?;
    let first = usize::from(start);
    let last = first + usize::from(length & !PLAYS_ONCE);
    match cost.stream.get(first..=last) {
        Some([LimbAction::STOP, ..]) => Ok(LimbAction::Stop),
        Some([LimbAction::RESUME, ..]) => Ok(LimbAction::Resume),
        Some(_) => Ok(LimbAction::Play(Window { first, last, loops: length & PLAYS_ONCE == 0 })),
        None => Err(cost.block.damaged(format_args!("limb {limb} plays past the end of the block."))),
    }
}
