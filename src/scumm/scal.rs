//! `SCAL`: the gradients that size an actor by how far down the room it stands.

use super::block::Block;
use crate::error::Result;
use crate::floor::{MAX_SCALE_SLOTS, ScaleSlot};

/// As many whole slots as the block holds: ScummC writes two and a half.
pub(super) fn read(block: Block<'_>) -> Result<Vec<ScaleSlot>> {
    let mut reader = block.reader();
    let count = (reader.rest().len() / 8).min(MAX_SCALE_SLOTS);
    (0..count).map(|_| Ok(ScaleSlot([reader.u16()?, reader.u16()?, reader.u16()?, reader.u16()?]))).collect()
}
