//! `BOXD`: the walk boxes of a room.

use super::block::Block;
use crate::error::{Error, Result};
use crate::floor::{BoxFlags, MAX_BOXES, WalkBox};
use crate::geometry::Quad;

const RECORD: usize = 20;
const USES_SLOT: u16 = 0x8000;

/// The boxes from 1 on: box 0 is no place to stand, whatever its flags say.
pub(super) fn read(block: Block<'_>) -> Result<Vec<WalkBox>> {
    let mut reader = block.reader();
    let (declared, held) = (usize::from(reader.u16()?), reader.rest().len() / RECORD);
    if declared > held {
        return Err(block.damaged(format_args!("{declared} boxes declared, but the block holds {held}.")));
    }
    if declared > MAX_BOXES + 1 {
        return Err(block.locate(Error::too_large(format!("{declared} boxes, but the limit is {}.", MAX_BOXES + 1))));
    }
    reader.bytes(declared.min(1) * RECORD)?;
    let read_box = |_| {
        let corners = Quad([reader.point()?, reader.point()?, reader.point()?, reader.point()?]);
        let (mask, flags, scale) = (reader.u8()?, BoxFlags(reader.u8()?), reader.u16()?);
        let slot = (scale & USES_SLOT != 0).then_some(scale & !USES_SLOT);
        Ok(WalkBox { corners, mask, flags, scale: slot.is_none().then_some(scale), slot })
    };
    (1..declared).map(read_box).collect()
}
