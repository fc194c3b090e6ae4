//! `LOFF` and `LFLF`: where the rooms and costumes are in the data file (`.001`).

use std::collections::BTreeMap;

use super::block::{Block, HEADER};
use super::{RoomId, Version};
use crate::error::{Error, Result};

/// Each room's number and the offset of its `ROOM` block, in order of number.
pub(super) fn rooms(file: &[u8]) -> Result<Vec<(RoomId, usize)>> {
    let mut table = Block::at(file, 0)?.expect(b"LECF")?.child(b"LOFF")?.reader();
    let mut offsets = BTreeMap::new();
    for _ in 0..table.u8()? {
        let room = table.u8()?;
        let offset = table.u32()?;
        offsets.insert(room, offset as usize);
    }
    Ok(offsets.into_iter().collect())
}

/// The SCUMM version, told from the kind of palette in the first room that has one.
pub(super) fn version(file: &[u8], rooms: &[(RoomId, usize)]) -> Result<Version> {
    for &(_, offset) in rooms {
        let Ok(room) = Block::at(file, offset) else { continue };
        for child in room.children().flatten() {
            match &child.tag {
                b"RMHD" if child.payload().len() > 6 => {
                    let why = "its rooms are those of SCUMM v7 or later. Walkbox reads v5 and v6.";
                    return Err(Error::unsupported(why));
                }
                b"CLUT" => return Ok(Version::V5),
                b"PALS" => return Ok(Version::V6),
                _ => {}
            }
        }
    }
    Err(Error::damaged("no room in it can be read."))
}

/// Each costume's number and offset, for a game without an index. They are numbered from 1 in the order of their rooms.
pub(super) fn costumes(file: &[u8], rooms: &[(RoomId, usize)]) -> Vec<(u16, usize)> {
    let mut offsets = Vec::new();
    for &(_, room_offset) in rooms {
        // A `ROOM` block is the first child of an `LFLF`, which also holds the room's costumes.
        let Some(Ok(lflf)) = room_offset.checked_sub(HEADER).map(|offset| Block::at(file, offset)) else { continue };
        offsets.extend(lflf.children_tagged(b"COST").flatten().map(|costume| costume.offset));
    }
    (1..=u16::MAX).zip(offsets).collect()
}
