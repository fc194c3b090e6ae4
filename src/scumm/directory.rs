//! `LOFF` and `LFLF`: where the rooms and costumes are in the data file (`.001`).

use super::block::{Block, HEADER};
use super::{RoomId, Version};
use crate::error::{Error, Result};

/// Each room's number and the offset of its `ROOM` block, by number.
pub(super) fn rooms(file: &[u8]) -> Result<Vec<(RoomId, usize)>> {
    let mut table = Block::at(file, 0)?.expect(b"LECF")?.child(b"LOFF")?.reader();
    let mut offsets = [None; 256];
    for _ in 0..table.u8()? {
        let room = table.u8()?;
        offsets[usize::from(room)] = Some(table.u32()? as usize);
    }
    Ok((0..=RoomId::MAX).zip(offsets).filter_map(|(room, offset)| Some((room, offset?))).collect())
}

/// Without an index, the kind of palette tells.
pub(super) fn version(file: &[u8], rooms: &[(RoomId, usize)]) -> Result<Version> {
    let blocks = rooms.iter().filter_map(|&(_, offset)| Block::at(file, offset).ok());
    for child in blocks.flat_map(Block::children).flatten() {
        match &child.tag {
            b"RMHD" if child.payload().len() > 6 => {
                return Err(Error::unsupported("its rooms are those of SCUMM v7 or later. Walkbox reads v5 and v6."));
            }
            b"CLUT" => return Ok(Version::V5),
            b"PALS" => return Ok(Version::V6),
            _ => {}
        }
    }
    Err(Error::damaged("no room in it can be read."))
}

/// Without an index, costumes are numbered from 1 in the order of their rooms.
pub(super) fn costumes(file: &[u8], rooms: &[(RoomId, usize)]) -> Vec<(u16, usize)> {
    let holders = rooms.iter().filter_map(|&(_, offset)| Block::at(file, offset.checked_sub(HEADER)?).ok());
    let blocks = holders.flat_map(Block::children).flatten();
    (1..=u16::MAX).zip(blocks.filter(|block| block.tag == *b"COST").map(|block| block.offset)).collect()
}
