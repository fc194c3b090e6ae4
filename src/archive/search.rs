//! Looks through a drop and its containers, and gathers the files of each game.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::Path;
use std::rc::Rc;

use super::file::{File, HEAD, MeteredSource};
use super::file_kind::{Container, FileKind};
use super::file_name::{FileName, original_name};
use super::{Source, limits, list_names, mac, macbinary, pak};
use crate::error::{Error, Result};
use crate::file_type::{FileType, HEAD_BYTES};

/// A game that has been located but not yet read.
pub(crate) struct FoundGame {
    /// What to call the game in a choice between several.
    pub label: String,
    pub(super) data: File,
    pub(super) later_disks: Vec<File>,
    pub(super) index: Option<File>,
    /// The programs that may hold the index, if there is no file of its own.
    pub(super) programs: Vec<File>,
    /// The name of a MacBinary file that the data came out of.
    pub(super) macbinary: Option<String>,
}

/// Every game in the source, in the order of its files. Finding none is an error that says what was there instead.
///
/// A file that cannot be read does not end the search, since a game may lie beside it.
pub(crate) fn find(source: &dyn Source) -> Result<Vec<FoundGame>> {
    let metered = MeteredSource::new(source);
    let mut search = GameSearch::default();
    search.visit(metered.top_level_files(), &metered)?;
    search.examine_unlikely_files(&metered);
    if search.data_files.is_empty() && !search.later_disks.is_empty() {
        // A later disk has rooms of its own, which can be shown without the first.
        search.data_files.push(search.later_disks.remove(0));
    }
    if search.data_files.len() > limits::GAMES {
        return Err(Error::too_large(format!("there are more than {} games here. Open fewer.", limits::GAMES)));
    }
    let games = search.gather_games();
    if games.is_empty() { Err(search.why_no_game(source)) } else { Ok(games) }
}

/// The files that have been seen so far, sorted by kind.
#[derive(Default)]
struct GameSearch {
    indexes: Vec<(FileName, File)>,
    data_files: Vec<(FileName, File)>,
    later_disks: Vec<(FileName, File)>,
    programs: Vec<(FileName, File)>,
    amiga_music: Vec<FileName>,
    /// The names of the files that were in MacBinary.
    macbinaries: Vec<String>,
    /// Files whose names suggest no game, and which have not been looked into.
    unlikely_files: Vec<(FileName, File)>,
    files_seen: usize,
    /// The error of the first file that could not be read.
    first_error: Option<Error>,
    /// The error of the first file that is of a kind that Walkbox does not read.
    first_refusal: Option<Error>,
}

impl GameSearch {
    fn visit(&mut self, files: Vec<File>, source: &MeteredSource<'_>) -> Result<()> {
        self.files_seen += files.len();
        if self.files_seen > limits::FILES {
            return Err(limits::too_many_files());
        }
        for file in files {
            let name = FileName::new(&file.name);
            if name.is_mac_metadata() {
                continue;
            }
            if name.is_program() && file.size <= limits::PROGRAM {
                self.programs.push((name.clone(), file.clone()));
            }
            if name.is_amiga_music() {
                self.amiga_music.push(name);
            } else if name.suggests_game() || FileKind::from_name(&name).is_some() {
                self.examine(name, file, source);
            } else {
                self.unlikely_files.push((name, file));
            }
        }
        Ok(())
    }

    /// If no data file has been found, looks into the files whose names suggest no game, and into those inside them.
    fn examine_unlikely_files(&mut self, source: &MeteredSource<'_>) {
        let mut examined = 0;
        // A range that a browser has yet to fetch may still turn out to be a game.
        while self.data_files.is_empty() && !self.unlikely_files.is_empty() && !source.has_failed() {
            let mut files = std::mem::take(&mut self.unlikely_files);
            let room_left = limits::UNLIKELY_FILES - examined;
            if files.len() > room_left {
                files.sort_by_key(|(_, file)| Reverse(file.size));
                files.truncate(room_left);
                self.first_refusal.get_or_insert_with(limits::too_many_unlikely_files);
            }
            examined += files.len();
            for (name, file) in files {
                self.examine(name, file, source);
            }
        }
    }

    /// Sorts a file by its kind. An error is noted, and the search goes on.
    fn examine(&mut self, name: FileName, file: File, source: &MeteredSource<'_>) {
        if let Err(error) = self.try_examine(name, file, source) {
            self.first_error.get_or_insert(error);
        }
    }

    fn try_examine(&mut self, name: FileName, mut file: File, source: &MeteredSource<'_>) -> Result<()> {
        let kind = match FileKind::from_name(&name) {
            Some(FileKind::Index) => {
                // An index that cannot be read is kept. Loading the game then says why, and does not go on without it.
                self.unwrap_macbinary(&mut file, source).ok();
                FileKind::Index
            }
            Some(kind) => kind,
            None => FileKind::from_head(&name, &self.unwrap_macbinary(&mut file, source)?),
        };
        match kind {
            FileKind::Index => self.indexes.push((name, file)),
            FileKind::Data => self.data_files.push((name, file)),
            FileKind::LaterDisk => self.later_disks.push((name, file)),
            FileKind::Container(container) => self.visit(members(container, &Rc::new(file), source)?, source)?,
            FileKind::Refused(why) => self.refuse(&file, why),
            FileKind::Other => {}
        }
        Ok(())
    }

    /// Replaces a file that is in MacBinary with its data fork. Returns the head of the file that is left.
    fn unwrap_macbinary(&mut self, file: &mut File, source: &MeteredSource<'_>) -> Result<[u8; HEAD]> {
        let head = file.head(source)?;
        let Some(fork) = macbinary::data_fork(file, &head) else { return Ok(head) };
        self.macbinaries.push(file.name.clone());
        *file = fork;
        file.head(source)
    }

    fn refuse(&mut self, file: &File, why: &str) {
        self.first_refusal.get_or_insert_with(|| Error::unsupported(why).within(&file.name));
    }

    /// Makes a game of each data file, with the other files that belong to it.
    fn gather_games(&mut self) -> Vec<FoundGame> {
        let mut games: Vec<FoundGame> = Vec::new();
        for (name, data) in std::mem::take(&mut self.data_files) {
            let later_disks = self.later_disks_of(&name);
            if !later_disks.is_empty() && self.amiga_music.iter().any(|music| music.folder() == name.folder()) {
                self.refuse(&data, "this is an Amiga release, whose pictures differ. Walkbox reads PC and Mac ones.");
                continue;
            }
            // An updated zip can hold a name twice. No path could choose between the two, so the later one counts.
            let index = self.indexes.iter().rfind(|(index, _)| index.goes_with(&name)).map(|(_, file)| file.clone());
            games.retain(|earlier| earlier.label != data.name);
            let lacks_index = index.is_none() && name.disk_number().is_some();
            let programs = if lacks_index { self.programs_near(&name) } else { Vec::new() };
            let macbinary = self.macbinaries.iter().find(|&outer| Path::new(&data.name).starts_with(outer)).cloned();
            games.push(FoundGame { label: data.name.clone(), data, later_disks, index, programs, macbinary });
        }
        games
    }

    /// The files that a game's data goes on in, one for each number.
    fn later_disks_of(&self, data: &FileName) -> Vec<File> {
        let disks =
            self.later_disks.iter().filter(|(name, _)| name.goes_with(data) && name.extension != data.extension);
        let by_number: BTreeMap<_, _> = disks.map(|(name, file)| (name.disk_number(), file.clone())).collect();
        by_number.into_values().collect()
    }

    /// The programs whose folders are nearest to that of a data file.
    fn programs_near(&self, data: &FileName) -> Vec<File> {
        let mut programs: Vec<&(FileName, File)> = self.programs.iter().collect();
        programs.sort_by_cached_key(|(name, _)| {
            let shared = name.folder().split('/').zip(data.folder().split('/')).take_while(|(a, b)| a == b).count();
            (Reverse(shared), name.folder().len())
        });
        programs.into_iter().take(limits::PROGRAMS).map(|(_, file)| file.clone()).collect()
    }

    fn why_no_game(self, source: &dyn Source) -> Error {
        if let Some(error) = self.first_error.or(self.first_refusal) {
            return error;
        }
        if let Some((_, index)) = self.indexes.first() {
            let name = original_name(&index.name);
            let data = format!("{}1", &name[..name.len() - 1]);
            return Error::invalid(format!(
                "{} is only a game's index. Add {data}, which holds the rooms.",
                index.name
            ));
        }
        let names = list_names(source.entries().iter().map(|entry| entry.name.as_str()));
        let place = if names.is_empty() { "an empty folder" } else { &names };
        let seems = what_it_seems(source).map_or(String::new(), |kind| format!(", which seems to be {kind}"));
        Error::unsupported(format!(
            "no SCUMM game in {place}{seems}. Walkbox opens a `.000` and `.001` pair, loose or in a folder or zip, \
             a Mac data file, or a Special Edition `.pak`."
        ))
    }
}

/// What to call the source's file, if it has only one.
fn what_it_seems(source: &dyn Source) -> Option<&'static str> {
    let [only] = source.entries() else { return None };
    let head = source.read(0, 0, only.size.min(HEAD_BYTES as u64) as usize).ok()?;
    Some(FileType::of(&head).description())
}

fn members(container: Container, file: &Rc<File>, source: &MeteredSource<'_>) -> Result<Vec<File>> {
    if file.depth == limits::NESTING {
        let why = format!("containers are nested more than {} deep. Unpack it first.", limits::NESTING);
        return Err(Error::too_large(why).within(&file.name));
    }
    match container {
        Container::Mac => mac::members(file, source),
        Container::Pak => pak::members(file, source),
        #[cfg(feature = "inspector")]
        Container::Zip => super::zip::members(file, source),
        #[cfg(feature = "inspector")]
        Container::Program => Ok(super::zip::members_if_zip(file, source)?.unwrap_or_default()),
        #[cfg(not(feature = "inspector"))]
        Container::Program => Ok(Vec::new()),
        #[cfg(not(feature = "inspector"))]
        Container::Zip => Err(Error::unsupported("the player reads no zips. Name the files in it.").within(&file.name)),
    }
}
