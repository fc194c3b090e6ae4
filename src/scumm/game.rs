//! A game's two files, opened: what is where, with nothing decoded until it is asked for.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::block::Block;
use super::costume::Costume;
use super::index::Index;
use super::{Room, RoomId, Version, directory};
use crate::checksum::crc32;
use crate::error::{Error, Result};

/// What most games' files are XORed with, byte by byte.
pub(crate) const XOR_KEY: u8 = 0x69;

pub(crate) struct GameFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl GameFile {
    /// Undoes the XOR, if the file's first tag shows that there is one. `kind` names the file in an error.
    fn decrypt(mut self, first_tags: &[&[u8; 4]], kind: &str) -> Result<Self> {
        let start = self.bytes.first_chunk::<4>().copied().unwrap_or_default();
        if first_tags.contains(&&start.map(|byte| byte ^ XOR_KEY)) {
            // Eight bytes at a time, since the wasm build does not vectorise a loop over single bytes.
            let (words, rest) = self.bytes.as_chunks_mut::<8>();
            for word in words {
                *word = (u64::from_ne_bytes(*word) ^ u64::from_ne_bytes([XOR_KEY; 8])).to_ne_bytes();
            }
            for byte in rest {
                *byte ^= XOR_KEY;
            }
        } else if !first_tags.contains(&&start) {
            return Err(Error::unsupported(format!("{}: this is not the {kind} of a SCUMM v5 or v6 game.", self.name)));
        }
        Ok(self)
    }
}

/// A SCUMM v5 or v6 game. Cloning it is cheap.
#[derive(Clone)]
pub struct Game(Arc<Contents>);

struct Contents {
    data: Arc<GameFile>,
    index_file: Option<GameFile>,
    index: Index,
    version: Version,
    rooms: Vec<(RoomId, usize)>,
    costumes: Vec<(u16, usize)>,
    fingerprint: OnceLock<u32>,
}

impl Game {
    pub(crate) fn read(index: Option<GameFile>, data: GameFile) -> Result<Self> {
        let data = data.decrypt(&[b"LECF"], "data file")?;
        let index_file = index.map(|file| file.decrypt(&[b"RNAM", b"MAXS"], "index")).transpose()?;
        let index = index_file.as_ref().map(|file| Index::read(&file.bytes).map_err(|error| error.within(&file.name)));
        let name = data.name.clone();
        let contents = Contents::locate(index.transpose()?, data).map_err(|error| error.within(name))?;
        Ok(Self(Arc::new(Contents { index_file, ..contents })))
    }

    /// The data file, and the index if there was one, with no XOR. Reading them again gives the same game.
    #[cfg(all(feature = "inspector", target_arch = "wasm32"))]
    pub(crate) fn files(&self) -> impl Iterator<Item = &GameFile> {
        std::iter::once(&*self.0.data).chain(&self.0.index_file)
    }

    /// The name of the data file, without its folders or extension.
    pub fn name(&self) -> &str {
        let file = self.0.data.name.rsplit(['/', '\\']).next().unwrap_or_default();
        file.rsplit_once('.').map_or(file, |(stem, _)| stem)
    }

    /// The SCUMM version: 5 or 6.
    pub fn version(&self) -> u8 {
        self.0.version as u8
    }

    /// The numbers of its rooms, rising.
    pub fn rooms(&self) -> impl Iterator<Item = u8> {
        self.0.rooms.iter().map(|&(id, _)| id)
    }

    /// The numbers of its costumes, rising.
    pub fn costumes(&self) -> impl Iterator<Item = u16> {
        self.0.costumes.iter().map(|&(id, _)| id)
    }

    #[cfg(feature = "inspector")]
    pub(crate) fn room_name(&self, room: RoomId) -> &str {
        self.0.index.room_names.iter().find(|(id, _)| *id == room).map_or("", |(_, name)| name)
    }

    pub(crate) fn room(&self, id: RoomId) -> Result<Room> {
        let offset = self.offset_of(&self.0.rooms, id, "room")?;
        let mut room = Room::read(&self.0.data, id, offset, self.0.version)
            .map_err(|error| error.within(format_args!("{}: room {id}", self.0.data.name)))?;
        for object in &mut room.objects {
            object.state = self.0.index.object_states.get(usize::from(object.id)).copied().unwrap_or(0);
        }
        Ok(room)
    }

    pub(crate) fn costume(&self, id: u16) -> Result<Costume> {
        let place = format!("{}: costume {id}", self.0.data.name);
        let block = Block::at(&self.0.data.bytes, self.offset_of(&self.0.costumes, id, "costume")?);
        let mut costume =
            block.and_then(|block| Costume::read(block, self.0.version)).map_err(|error| error.within(&place))?;
        costume.fault = costume.fault.map(|error| error.within(place));
        Ok(costume)
    }

    /// The same for every packing of one release, as long as its costumes have the same numbers.
    pub(crate) fn fingerprint(&self) -> String {
        let sum = self.0.fingerprint.get_or_init(|| {
            let mut costumes = Vec::new();
            for &(id, offset) in &self.0.costumes {
                costumes.extend_from_slice(&id.to_le_bytes());
                costumes.extend_from_slice(&(offset as u32).to_le_bytes());
            }
            crc32(&[&self.0.data.bytes, &costumes])
        });
        format!("{sum:08x}")
    }

    fn offset_of<Id: Copy + Eq + fmt::Display>(&self, table: &[(Id, usize)], id: Id, kind: &str) -> Result<usize> {
        let found = table.iter().find(|(other, _)| *other == id).map(|&(_, offset)| offset);
        found.ok_or_else(|| Error::invalid(format!("{} has no {kind} {id}.", self.0.data.name)))
    }
}

impl Contents {
    fn locate(index: Option<Index>, data: GameFile) -> Result<Self> {
        let rooms = directory::rooms(&data.bytes)?;
        let version = directory::version(&data.bytes, &rooms)?;
        let costumes = match &index {
            Some(index) => indexed_costumes(index, &data.bytes, &rooms, version)?,
            None => directory::costumes(&data.bytes, &rooms),
        };
        let index = index.unwrap_or_default();
        Ok(Self {
            data: Arc::new(data),
            index_file: None,
            index,
            version,
            rooms,
            costumes,
            fingerprint: OnceLock::new(),
        })
    }
}

fn indexed_costumes(
    index: &Index,
    data: &[u8],
    rooms: &[(RoomId, usize)],
    version: Version,
) -> Result<Vec<(u16, usize)>> {
    // A demo's index also lists the full game's costumes, in rooms that are not there.
    let locate = |(id, &(room, offset)): (u16, &(RoomId, u32))| {
        let &(_, start) = rooms.iter().find(|(id, _)| *id == room && room != 0 && offset != 0)?;
        Some((id, start.saturating_add(offset as usize)))
    };
    let costumes: Vec<_> = (0..=u16::MAX).zip(&index.costumes).filter_map(locate).collect();
    let is_there = |&(_, offset): &(u16, usize)| data.get(offset..).is_some_and(|rest| rest.starts_with(b"COST"));
    if index.version != Some(version) || (costumes.len() > 1 && !costumes.iter().any(is_there)) {
        return Err(Error::damaged("the index beside it belongs to another game. Use its own index, or none."));
    }
    Ok(costumes)
}

impl fmt::Debug for Game {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Game({}, v{})", self.name(), self.version())
    }
}
