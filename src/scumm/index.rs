//! The index file (`.000`): the version, room names, where rooms and resources are, and the states that objects start in.

use super::block::{self, Block, Tag};
use super::data_files::{Address, DataFiles};
use super::{RoomId, Version};
use crate::error::{Error, Result};

/// The tags that an index can start with.
pub(super) const FIRST_TAGS: [Tag; 2] = [*b"RNAM", *b"MAXS"];

/// Where each resource of one kind is, by its number.
#[derive(Default)]
pub(super) struct Directory(Vec<Address>);

impl Directory {
    /// A count, then the room of every resource, then the offset of every resource.
    pub fn read(block: Block<'_>) -> Result<Self> {
        let mut reader = block.reader();
        let count = reader.u16()?;
        let mut addresses = Vec::new();
        for &room in reader.bytes(count.into())? {
            let offset = reader.u32()?;
            // Room 0 stands for a number that is not in use, whatever its offset.
            addresses.push(if room == 0 { Self::UNUSED } else { Address { room, offset } });
        }
        Ok(Self(addresses))
    }

    const UNUSED: Address = Address { room: 0, offset: 0 };

    /// A directory that numbers `addresses` from 1.
    pub fn numbering(addresses: Vec<Address>) -> Self {
        Self([vec![Self::UNUSED], addresses].concat())
    }

    pub fn get(&self, number: u16) -> Option<Address> {
        self.0.get(usize::from(number)).copied().filter(|address| address.offset != 0)
    }

    /// Each number that is in use, with its address.
    pub fn entries(&self) -> impl Iterator<Item = (u16, Address)> {
        (0..=u16::MAX).zip(self.0.iter().copied()).filter(|(_, address)| address.offset != 0)
    }
}

#[derive(Default)]
pub(super) struct Index {
    pub version: Option<Version>,
    pub room_names: Vec<(RoomId, String)>,
    /// For each room number, the number of the data file that holds it, or 0.
    pub room_disks: Vec<u8>,
    pub costumes: Directory,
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
                b"DROO" => index.room_disks = room_disks(block),
                b"DCOS" => index.costumes = Directory::read(block)?,
                b"DOBJ" => index.object_states = object_states(block)?,
                _ => {}
            }
        }
        match missing.first() {
            Some(tag) => Err(Error::damaged(format!("it has no {}. The file may be cut short.", tag.escape_ascii()))),
            None => Ok(index),
        }
    }

    /// How many of the costumes that the index lists are in rooms of `data`, and how many of those are where it says.
    pub fn costumes_listed_and_found(&self, data: &DataFiles) -> (usize, usize) {
        let locations = || self.costumes.entries().filter_map(|(_, address)| data.locate(address));
        (locations().count(), locations().filter(|location| location.starts_with(b"COST")).count())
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

/// `DROO`: laid out as a directory, but with each room's disk in place of a resource's room. The offsets are not used.
fn room_disks(block: Block<'_>) -> Vec<u8> {
    let mut reader = block.reader();
    let count = reader.u16().unwrap_or(0);
    reader.rest().iter().copied().take(count.into()).collect()
}

/// `DOBJ`: a count, then a byte for each object, with its state in the high four bits and its owner in the low.
fn object_states(block: Block<'_>) -> Result<Vec<u8>> {
    let mut reader = block.reader();
    let count = reader.u16()?;
    let entries = reader.bytes(count.into())?;
    Ok(entries.iter().map(|state_and_owner| state_and_owner >> 4).collect())
}
