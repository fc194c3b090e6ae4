//! `LECF`, `LOFF` and `LFLF`: the data files (`.001`, `.002`, …), and where in them each room and resource is.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::block::{Block, HEADER, Tag};
use super::file::GameFile;
use super::{RoomId, Version};
use crate::error::{Error, Result};

/// Where a resource is, as the index gives it. Costumes, scripts, sounds and charsets are all found this way.
#[derive(Clone, Copy)]
pub(super) struct Address {
    pub room: RoomId,
    /// How far the resource is from the start of that room's `ROOM` block.
    pub offset: u32,
}

/// A byte of one of the data files.
#[derive(Clone, Copy)]
pub(super) struct Location<'a> {
    pub file: &'a Arc<GameFile>,
    pub offset: usize,
}

impl<'a> Location<'a> {
    pub fn block(self) -> Result<Block<'a>> {
        Block::at(&self.file.bytes, self.offset)
    }

    pub fn starts_with(self, tag: &Tag) -> bool {
        self.file.bytes.get(self.offset..).is_some_and(|rest| rest.starts_with(tag))
    }
}

/// One data file, with its own table of rooms.
struct Disk {
    /// 1 for the `.001`, 2 for the `.002`, and so on.
    number: u8,
    file: Arc<GameFile>,
    /// The offset of each room's `ROOM` block.
    rooms: BTreeMap<RoomId, usize>,
}

pub(super) struct DataFiles {
    /// In order of number. There is at least one.
    disks: Vec<Disk>,
    /// For each room, the index into `disks` of the file that it is read from.
    disk_of: BTreeMap<RoomId, usize>,
}

impl DataFiles {
    pub fn read(first: GameFile, later: Vec<GameFile>) -> Result<Self> {
        let mut disks = vec![Disk::read(first)?];
        for file in later {
            disks.push(Disk::read(file)?);
        }
        disks.sort_by_key(|disk| disk.number);
        let mut disk_of = BTreeMap::new();
        for (index, disk) in disks.iter().enumerate() {
            for &room in disk.rooms.keys() {
                disk_of.entry(room).or_insert(index);
            }
        }
        Ok(Self { disks, disk_of })
    }

    /// Reads a room from the disk that the index names, if it is on that one. A room can be on several.
    pub fn prefer_disk(&mut self, room: RoomId, number: u8) {
        if let Some(index) = self.disks.iter().position(|disk| disk.number == number && disk.rooms.contains_key(&room))
        {
            self.disk_of.insert(room, index);
        }
    }

    /// The first data file, which the game is named after.
    pub fn first(&self) -> &GameFile {
        &self.disks[0].file
    }

    pub fn files(&self) -> impl Iterator<Item = &GameFile> {
        self.disks.iter().map(|disk| &*disk.file)
    }

    pub fn has_disk(&self, number: u8) -> bool {
        self.disks.iter().any(|disk| disk.number == number)
    }

    /// The numbers of the rooms, rising.
    pub fn rooms(&self) -> impl Iterator<Item = RoomId> {
        self.disk_of.keys().copied()
    }

    /// Where an address leads, if its room is there. With an offset of 0, that is the `ROOM` block itself.
    pub fn locate(&self, address: Address) -> Option<Location<'_>> {
        let disk = &self.disks[*self.disk_of.get(&address.room)?];
        let room_offset = disk.rooms.get(&address.room)?;
        Some(Location { file: &disk.file, offset: room_offset.saturating_add(address.offset as usize) })
    }

    pub fn locate_room(&self, room: RoomId) -> Option<Location<'_>> {
        self.locate(Address { room, offset: 0 })
    }

    /// The SCUMM version, told from the kind of palette in the first room that has one.
    pub fn version(&self) -> Result<Version> {
        for room in self.rooms() {
            let Some(Ok(room)) = self.locate_room(room).map(Location::block) else { continue };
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

    /// The address of every resource that has this tag, in the order of their rooms. It stands in for a missing index.
    pub fn scan_for(&self, tag: &Tag) -> Vec<Address> {
        let mut addresses = Vec::new();
        for room in self.rooms() {
            let Some(start) = self.locate_room(room) else { continue };
            // A `ROOM` block is the first child of an `LFLF`, and the room's resources are the others.
            let Some(offset) = start.offset.checked_sub(HEADER) else { continue };
            let Ok(lflf) = Block::at(&start.file.bytes, offset) else { continue };
            for resource in lflf.children_tagged(tag).flatten() {
                addresses.push(Address { room, offset: (resource.offset - start.offset) as u32 });
            }
        }
        addresses
    }
}

impl Disk {
    fn read(file: GameFile) -> Result<Self> {
        let file = file.decrypt(&[*b"LECF"], "data file")?;
        let rooms = read_room_offsets(&file.bytes).map_err(|error| error.within(&file.name))?;
        let (_, extension) = file.stem_and_extension();
        Ok(Self { number: extension.parse().unwrap_or(1), file: Arc::new(file), rooms })
    }
}

/// `LOFF`: a count, then each room's number and the offset of its `ROOM` block.
fn read_room_offsets(file: &[u8]) -> Result<BTreeMap<RoomId, usize>> {
    let mut table = Block::at(file, 0)?.expect(b"LECF")?.child(b"LOFF")?.reader();
    let mut offsets = BTreeMap::new();
    for _ in 0..table.u8()? {
        let room = table.u8()?;
        let offset = table.u32()?;
        offsets.insert(room, offset as usize);
    }
    Ok(offsets)
}
