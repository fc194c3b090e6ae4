//! The index file (`.000`): the version, room names, where costumes are, and the states that objects start in.

use super::block::{self, Block};
use super::{RoomId, Version};
use crate::error::{Error, Result};

#[derive(Default)]
pub(super) struct Index {
    pub version: Option<Version>,
    pub room_names: Vec<(RoomId, String)>,
    /// By costume number: a room (0 for none), and an offset from its `ROOM` block.
    pub costumes: Vec<(RoomId, u32)>,
    /// By object number.
    pub object_states: Vec<u8>,
}

impl Index {
    pub fn read(file: &[u8]) -> Result<Self> {
        let (mut index, mut missing) = (Self::default(), vec![*b"MAXS", *b"DCOS", *b"DOBJ"]);
        for block in Block::sequence(file, 0) {
            let block = block?;
            missing.retain(|tag| *tag != block.tag);
            match &block.tag {
                b"RNAM" => index.room_names = room_names(block),
                b"MAXS" => index.version = Some(version(block)?),
                b"DCOS" => index.costumes = directory(block)?,
                b"DOBJ" => index.object_states = object_states(block)?,
                _ => {}
            }
        }
        match missing.first() {
            Some(tag) => Err(Error::damaged(format!("it has no {}. The file may be cut short.", tag.escape_ascii()))),
            None => Ok(index),
        }
    }
}

fn version(limits: Block<'_>) -> Result<Version> {
    match limits.payload().len() {
        18 => Ok(Version::V5),
        30 => Ok(Version::V6),
        size => Err(limits.locate(Error::unsupported(format!(
            "{size} bytes, where SCUMM v5 has 18 and v6 has 30. This is a later or a Humongous game, which Walkbox does not read."
        )))),
    }
}

/// A room number and nine inverted bytes each, up to room 0.
fn room_names(block: Block<'_>) -> Vec<(RoomId, String)> {
    let entries = block.payload().as_chunks::<10>().0.iter().take_while(|entry| entry[0] != 0).take(256);
    entries.map(|[room, name @ ..]| (*room, block::name(name.iter().map(|byte| !byte)))).collect()
}

/// A count, then every room, then every offset.
fn directory(block: Block<'_>) -> Result<Vec<(RoomId, u32)>> {
    let mut reader = block.reader();
    let count = reader.u16()?;
    reader.bytes(count.into())?.iter().map(|&room| Ok((room, reader.u32()?))).collect()
}

fn object_states(block: Block<'_>) -> Result<Vec<u8>> {
    let mut reader = block.reader();
    let count = reader.u16()?;
    Ok(reader.bytes(count.into())?.iter().map(|state_and_owner| state_and_owner >> 4).collect())
}
