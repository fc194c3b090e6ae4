//! `BOXD`: the walk boxes of a room.

use super::Oddity;
use super::block::{Block, Reader};
use crate::error::Result;
use crate::floor::{BoxFlags, WalkBox};
use crate::geometry::Quad;

/// The size of one box in the file.
const BOX_SIZE: usize = 20;
/// Set in a box's scale field when the other bits name a scale slot rather than a fixed scale.
const USES_SLOT: u16 = 0x8000;

/// The boxes from 1 on: box 0 is no place to stand, whatever its flags say.
pub(super) fn read(block: Block<'_>, oddities: &mut Vec<Oddity>) -> Result<Vec<WalkBox>> {
    let mut reader = block.reader();
    // The count has two bytes, but the engines read only the first. That also keeps it within `MAX_BOXES`.
    let [declared, high_byte] = reader.array()?;
    if high_byte != 0 {
        let what =
            format!("has {high_byte:#04x} in the high byte of its count. Only the low byte, {declared}, counts.");
        oddities.push(block.oddity("box-count", what));
    }
    let declared = usize::from(declared);
    let held = reader.rest().len() / BOX_SIZE;
    if declared > held {
        return Err(block.damaged(format_args!("{declared} boxes declared, but the block holds {held}.")));
    }
    if declared > 0 {
        reader.bytes(BOX_SIZE)?;
    }
    (1..declared).map(|_| read_box(&mut reader)).collect()
}

pub(super) fn read_box(reader: &mut Reader<'_>) -> Result<WalkBox> {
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
