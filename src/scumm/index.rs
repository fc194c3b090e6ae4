//! The index file (`.000`): the version, room names, where costumes are, and the states that objects start in.

use super::block::{self, Block};
use super::{RoomId, Version};
use crate::error::{Error, Result};

#[derive(Default)]
pub(super) struct Index {
    pub version: Option<Version>,
    pub room_names: Vec<(RoomId, String)>,
    /// For each costume number, its room (0 for none) and its offset from that room's `ROOM` block.
    pub costumes: Vec<(RoomId, u32)>,
    /// For each object number, the state that the object starts in.
    pub object_states: Vec<u8>,
}

impl Index {
    pub fn read(file: &[u8]) -> Result<Self> {
        let mut index = Self::default();
        let mut missing = vec![*b"MAXS", *b"DCOS", *b"DOBJ"];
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

/// `MAXS` holds the engine's limits, and each version has its own number of them.
fn version(limits: Block<'_>) -> Result<Version> {
    match limits.payload().len() {
        18 => Ok(Version::V5),
        30 => Ok(Version::V6),
        size => Err(limits.locate(Error::unsupported(format!(
            "{size} bytes, where SCUMM v5 has 18 and v6 has 30. This is a later or a Humongous game, which Walkbox does not read."
        )))),
    }
}

/// `RNAM`: for each room, its number and nine inverted bytes of name. Room 0 ends the list.
fn room_names(block: Block<'_>) -> Vec<(RoomId, String)> {
    let (entries, _) = block.payload().as_chunks::<10>();
    let mut names = Vec::new();
    for [room, inverted @ ..] in entries.iter().take(256) {
        if *room == 0 {
            break;
        }
        names.push((*room, block::name(inverted.iter().map(|byte| !byte))));
    }
    names
}

/// A directory such as `DCOS`: a count, then the room of every resource, then the offset of every resource.
fn directory(block: Block<'_>) -> Result<Vec<(RoomId, u32)>> {
    let mut reader = block.reader();
    let count = reader.u16()?;
    let rooms = reader.bytes(count.into())?;
    rooms.iter().map(|&room| Ok((room, reader.u32()?))).collect()
}

/// `DOBJ`: a count, then a byte for each object, with its state in the high four bits and its owner in the low.
fn object_states(block: Block<'_>) -> Result<Vec<u8>> {
    let mut reader = block.reader();
    let count = reader.u16()?;
    let entries = reader.bytes(count.into())?;
    Ok(entries.iter().map(|state_and_owner| state_and_owner >> 4).collect())
}
