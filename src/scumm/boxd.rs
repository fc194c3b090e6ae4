//! `BOXD`: the walk boxes of a room.

use super::block::{Block, Reader};
use crate::error::{Error, Result};
use crate::floor::{BoxFlags, MAX_BOXES, WalkBox};
use crate::geometry::Quad;

/// The size of one box in the file.
const BOX_SIZE: usize = 20;
/// Set in a box's scale field when the other bits name a scale slot rather than a fixed scale.
const USES_SLOT: u16 = 0x8000;

/// The boxes from 1 on: box 0 is no place to stand, whatever its flags say.
pub(super) fn read(block: Block<'_>) -> Result<Vec<WalkBox>> {
    let mut reader = block.reader();
    let declared = usize::from(reader.u16()?);
    let held = reader.rest().len() / BOX_SIZE;
    if declared > held {
        return Err(block.damaged(format_args!("{declared} boxes declared, but the block holds {held}.")));
    }
    if declared > MAX_BOXES + 1 {
        return Err(block.locate(Error::too_large(format!("{declared} boxes, but the limit is {}.", MAX_BOXES + 1))));
    }
    if declared > 0 {
        reader.bytes(BOX_SIZE)?;
    }
    (1..declared).map(|_| read_box(&mut reader)).collect()
}

fn read_box(reader: &mut Reader<'_>) -> Result<WalkBox> {
    let corners = Quad([reader.point()?, reader.point()?, reader.point()?, reader.point()?]);
    let mask = reader.u8()?;
    let flags = BoxFlags(reader.u8()?);
    let scale = reader.u16()?;
    if scale & USES_SLOT == 0 {
        Ok(WalkBox { corners, mask, flags, scale: Some(scale), slot: None })
    } else {
        Ok(WalkBox { corners, mask, flags, scale: None, slot: Some(scale & !USES_SLOT) })
    }
}
