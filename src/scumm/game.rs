//! An opened game: what is where in its files, with nothing decoded until it is asked for.

use std::collections::BTreeSet;
use std::fmt;
use std::sync::{Arc, OnceLock};

use super::block::Block;
use super::costume::Costume;
use super::data_files::{DataFiles, Location};
use super::file::{GameFile, GameFiles};
use super::index::{self, Directory, Index};
use super::known_game::KnownGame;
use super::{Oddity, Room, RoomId, Version, executable};
use crate::checksum::crc32;
use crate::error::{Error, Result};

/// A SCUMM v5 or v6 game. Cloning it is cheap.
#[derive(Clone)]
pub struct Game(Arc<Contents>);

struct Contents {
    data: DataFiles,
    index: Index,
    version: Version,
    fingerprint: OnceLock<u32>,
    /// The index as a file of its own, for scripts to read more of and for the app to store.
    #[cfg_attr(not(feature = "scripts"), allow(dead_code))]
    index_file: Option<GameFile>,
    /// What is unusual about the files as a whole.
    #[cfg_attr(not(feature = "inspector"), allow(dead_code))]
    oddities: Vec<Oddity>,
}

impl Game {
    pub(crate) fn read(files: GameFiles) -> Result<Self> {
        let mut oddities = files.oddities;
        let mut data = DataFiles::read(files.data, files.later_disks)?;
        let index_file = match files.index {
            Some(file) => Some(file.decrypt(&index::FIRST_TAGS, "index")?),
            None => index_in_executables(&files.executables, &data, &mut oddities),
        };
        let mut index = match &index_file {
            Some(file) => Index::read(&file.bytes).map_err(|error| error.within(&file.name))?,
            None => Index::default(),
        };
        for (room, &disk) in (0..=RoomId::MAX).zip(&index.room_disks) {
            data.prefer_disk(room, disk);
        }
        let version = data.version().map_err(|error| error.within(&data.first().name))?;
        if index_file.is_some() {
            check_belongs(&index, &data, version)?;
        } else {
            index.costumes = Directory::numbering(data.scan_for(b"COST"));
        }
        oddities.extend(disk_oddities(&index, &data));
        Ok(Self(Arc::new(Contents { data, index, version, fingerprint: OnceLock::new(), index_file, oddities })))
    }

    /// The data files, and the index if there was one, with no XOR. Reading them again gives the same game.
    #[cfg(feature = "inspector")]
    pub(crate) fn files(&self) -> impl Iterator<Item = &GameFile> {
        self.0.data.files().chain(&self.0.index_file)
    }

    #[cfg(feature = "scripts")]
    pub(super) fn index_file(&self) -> Option<&GameFile> {
        self.0.index_file.as_ref()
    }

    /// The name of the data file, without its folders or extension.
    pub fn name(&self) -> &str {
        let (stem, _) = self.0.data.first().stem_and_extension();
        stem
    }

    /// The SCUMM version: 5 or 6.
    pub fn version(&self) -> u8 {
        self.0.version as u8
    }

    #[cfg(feature = "scripts")]
    pub(crate) fn script_version(&self) -> Version {
        self.0.version
    }

    /// Which of the games that get special treatment this is, if any.
    pub(crate) fn known_game(&self) -> Option<KnownGame> {
        KnownGame::identify(self.name(), self.0.version)
    }

    /// The numbers of its rooms, rising.
    pub fn rooms(&self) -> impl Iterator<Item = u8> {
        self.0.data.rooms()
    }

    /// The numbers of its costumes, rising.
    pub fn costumes(&self) -> impl Iterator<Item = u16> {
        self.resources(&self.0.index.costumes).map(|(id, _)| id)
    }

    #[cfg(feature = "inspector")]
    pub(crate) fn room_name(&self, room: RoomId) -> &str {
        self.0.index.room_names.iter().find(|(id, _)| *id == room).map_or("", |(_, name)| name)
    }

    /// What is unusual about the game's files as a whole, rather than about one room or costume.
    #[cfg(feature = "inspector")]
    pub(crate) fn oddities(&self) -> &[Oddity] {
        &self.0.oddities
    }

    pub(crate) fn room(&self, id: RoomId) -> Result<Room> {
        let location = self.locate_room(id)?;
        let mut room = Room::read(location, id, self.0.version, self.known_game())
            .map_err(|error| error.within(format_args!("{}: room {id}", location.file.name)))?;
        for object in &mut room.objects {
            object.state = self.0.index.object_states.get(usize::from(object.id)).copied().unwrap_or(0);
        }
        Ok(room)
    }

    pub(super) fn locate_room(&self, id: RoomId) -> Result<Location<'_>> {
        self.0.data.locate_room(id).ok_or_else(|| self.missing("room", id.into(), Some(id)))
    }

    pub(crate) fn costume(&self, id: u16) -> Result<Costume> {
        self.read_resource("costume", id, &self.0.index.costumes, |block, place| {
            let mut costume = Costume::read(block, self.0.version)?;
            costume.fault = costume.fault.map(|error| error.within(place));
            Ok(costume)
        })
    }

    /// Finds resource `id` through its directory, in whichever data file has its room, and gives its block to `read`.
    ///
    /// `read` is also given the resource's place, such as `MONKEY.001: costume 3`, which goes in front of any error.
    pub(super) fn read_resource<T>(
        &self,
        kind: &str,
        id: u16,
        directory: &Directory,
        read: impl FnOnce(Block<'_>, &str) -> Result<T>,
    ) -> Result<T> {
        let address = directory.get(id);
        let location = address.and_then(|address| self.0.data.locate(address));
        let location = location.ok_or_else(|| self.missing(kind, id, address.map(|address| address.room)))?;
        let place = format!("{}: {kind} {id}", location.file.name);
        location.block().and_then(|block| read(block, &place)).map_err(|error| error.within(&place))
    }

    /// The resources of a directory whose rooms are there. A demo's index also lists those of the full game.
    pub(super) fn resources<'a>(&'a self, directory: &'a Directory) -> impl Iterator<Item = (u16, Location<'a>)> {
        directory.entries().filter_map(|(id, address)| Some((id, self.0.data.locate(address)?)))
    }

    /// The error for a room or resource that is not there. `room` is where the index puts it, if anywhere.
    fn missing(&self, kind: &str, id: u16, room: Option<RoomId>) -> Error {
        let disk = room.and_then(|room| self.0.index.room_disks.get(usize::from(room)));
        let advice = match disk {
            Some(&disk) if disk != 0 && !self.0.data.has_disk(disk) => format!(" Add {}.{disk:03}.", self.name()),
            _ => String::new(),
        };
        Error::invalid(format!("{} has no {kind} {id}.{advice}", self.0.data.first().name))
    }

    /// A checksum that is the same for every packing of one release, as long as its costumes have the same numbers.
    pub(crate) fn fingerprint(&self) -> String {
        let sum = self.0.fingerprint.get_or_init(|| {
            let mut costumes = Vec::new();
            for (id, location) in self.resources(&self.0.index.costumes) {
                costumes.extend_from_slice(&id.to_le_bytes());
                costumes.extend_from_slice(&(location.offset as u32).to_le_bytes());
            }
            let mut parts: Vec<&[u8]> = self.0.data.files().map(|file| &file.bytes[..]).collect();
            parts.push(&costumes);
            crc32(&parts)
        });
        format!("{sum:08x}")
    }
}

impl fmt::Debug for Game {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Game({}, v{})", self.name(), self.version())
    }
}

/// Refuses an index that cannot be this game's. One costume that is out of place is taken for damage instead.
fn check_belongs(index: &Index, data: &DataFiles, version: Version) -> Result<()> {
    let (listed, found) = index.costumes_listed_and_found(data);
    if index.version != Some(version) || (listed > 1 && found == 0) {
        let why = "the index beside it belongs to another game. Use its own index, or none.";
        return Err(Error::damaged(why).within(&data.first().name));
    }
    Ok(())
}

/// The first index inside any of the programs that fits `data`, as a `.000` file.
fn index_in_executables(programs: &[GameFile], data: &DataFiles, oddities: &mut Vec<Oddity>) -> Option<GameFile> {
    let (stem, _) = data.first().name.rsplit_once('.')?;
    let name = format!("{stem}.000");
    for program in programs {
        for bytes in executable::index_candidates(&program.bytes) {
            let file = GameFile { name: name.clone(), bytes: bytes.to_vec() };
            let Ok(file) = file.decrypt(&index::FIRST_TAGS, "index") else { continue };
            let Ok(index) = Index::read(&file.bytes) else { continue };
            let (listed, found) = index.costumes_listed_and_found(data);
            if index.version == data.version().ok() && (listed == 0 || found > 0) {
                let message = format!("There is no `.000`. The index was read from the executable {}.", program.name);
                oddities.push(Oddity::new("index-in-exe", message));
                return Some(file);
            }
        }
    }
    None
}

/// Says so if the data is in several files, and if the index names a file that is not there.
fn disk_oddities(index: &Index, data: &DataFiles) -> Vec<Oddity> {
    let mut oddities = Vec::new();
    let later: Vec<&str> = data.files().skip(1).map(|file| file.name.as_str()).collect();
    if !later.is_empty() {
        oddities.push(Oddity::new("several-disks", format!("The data goes on in {}.", later.join(", "))));
    }
    let mut missing = BTreeSet::new();
    for (room, &disk) in (0..=RoomId::MAX).zip(&index.room_disks) {
        if disk != 0 && !data.has_disk(disk) && data.locate_room(room).is_none() {
            missing.insert(disk);
        }
    }
    for disk in missing {
        oddities
            .push(Oddity::new("missing-disk", format!("The index has rooms in a `.{disk:03}`, which is not here.")));
    }
    oddities
}
