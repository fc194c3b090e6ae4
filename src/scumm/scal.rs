//! `SCAL`: the scale slots, which size an actor by how far down the room it stands.

use super::block::Block;
use crate::error::Result;
use crate::floor::{MAX_SCALE_SLOTS, ScaleSlot};

/// The size of one slot in the file.
const SLOT_SIZE: usize = 8;

/// Reads as many whole slots as the block holds: ScummC writes two and a half.
pub(super) fn read(block: Block<'_>) -> Result<Vec<ScaleSlot>> {
    let mut reader = block.reader();
    let count = (reader.rest().len() / SLOT_SIZE).min(MAX_SCALE_SLOTS);
    (0..count).map(|_| Ok(ScaleSlot([reader.u16()?, reader.u16()?, reader.u16()?, reader.u16()?]))).collect()
}
