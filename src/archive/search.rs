//! Looks through a drop and its containers, and pairs each data file with its index.

use std::rc::Rc;

use super::file::{File, MeteredSource};
use super::file_kind::{Container, FileKind, FileName};
use super::{Source, limits, list_names, mac, pak};
use crate::error::{Error, Result};

/// How many files whose names suggest no game are looked into, when the others hold none.
const MAX_UNLIKELY_FILES: usize = 64;

/// A game that has been located but not yet read.
pub(crate) struct FoundGame {
    /// What to call the game in a choice between several.
    pub label: String,
    pub(super) index: Option<File>,
    pub(super) data: File,
}

/// Every game in the source, in the order of its files. Finding none is an error that says what was there instead.
///
/// A file that cannot be read does not end the search, since a game may lie beside it.
pub(crate) fn find(source: &dyn Source) -> Result<Vec<FoundGame>> {
    let metered = MeteredSource::new(source);
    let mut search = GameSearch::default();
    search.visit(metered.top_level_files(), &metered)?;
    if search.data_files.is_empty() && search.first_error.is_none() {
        for (name, file) in std::mem::take(&mut search.unlikely_files) {
            search.examine(name, file, &metered);
        }
    }
    if search.data_files.len() > limits::GAMES {
        return Err(Error::too_large(format!("there are more than {} games here. Open fewer.", limits::GAMES)));
    }
    let games = search.pair_up();
    if games.is_empty() { Err(search.why_no_game(source)) } else { Ok(games) }
}

/// The files that have been seen so far, sorted by kind.
#[derive(Default)]
struct GameSearch {
    indexes: Vec<(FileName, File)>,
    data_files: Vec<(FileName, File)>,
    later_disks: Vec<FileName>,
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
            if name.suggests_game() || name.kind_from_name().is_some() {
                self.examine(name, file, source);
            } else if self.unlikely_files.len() < MAX_UNLIKELY_FILES {
                self.unlikely_files.push((name, file));
            }
        }
        Ok(())
    }

    /// Sorts a file by its kind. An error is noted, and the search goes on.
    fn examine(&mut self, name: FileName, file: File, source: &MeteredSource<'_>) {
        if let Err(error) = self.try_examine(name, file, source) {
            self.first_error.get_or_insert(error);
        }
    }

    fn try_examine(&mut self, name: FileName, file: File, source: &MeteredSource<'_>) -> Result<()> {
        let kind = match name.kind_from_name() {
            Some(kind) => kind,
            None => name.kind_from_head(&file.head(source)?),
        };
        match kind {
            FileKind::Index => self.indexes.push((name, file)),
            FileKind::Data => self.data_files.push((name, file)),
            FileKind::LaterDisk => self.later_disks.push(name),
            FileKind::Container(container) => self.visit(members(container, &Rc::new(file), source)?, source)?,
            FileKind::Refused(why) => self.refuse(&file, why),
            FileKind::Other => {}
        }
        Ok(())
    }

    fn refuse(&mut self, file: &File, why: &str) {
        self.first_refusal.get_or_insert_with(|| Error::unsupported(why).within(&file.name));
    }

    /// Makes a game of each data file, with its index if there is one.
    fn pair_up(&mut self) -> Vec<FoundGame> {
        let mut games: Vec<FoundGame> = Vec::new();
        for (name, data) in std::mem::take(&mut self.data_files) {
            if self.later_disks.iter().any(|disk| disk.goes_with(&name)) {
                self.refuse(&data, "it goes on in a `.002`, as Amiga releases do. Walkbox reads those for PC and Mac.");
                continue;
            }
            // An updated zip can hold a name twice. No path could choose between the two, so the later one counts.
            let index = self.indexes.iter().rfind(|(index, _)| index.goes_with(&name)).map(|(_, file)| file.clone());
            games.retain(|earlier| earlier.label != data.name);
            games.push(FoundGame { label: data.name.clone(), index, data });
        }
        games
    }

    fn why_no_game(self, source: &dyn Source) -> Error {
        if let Some(error) = self.first_error.or(self.first_refusal) {
            return error;
        }
        if let Some((_, index)) = self.indexes.first() {
            let data = format!("{}1", &index.name[..index.name.len() - 1]);
            return Error::invalid(format!(
                "{} is only a game's index. Add {data}, which holds the rooms.",
                index.name
            ));
        }
        let names = list_names(source.entries().iter().map(|entry| entry.name.as_str()));
        let place = if names.is_empty() { "an empty folder" } else { &names };
        Error::unsupported(format!(
            "no SCUMM game in {place}. Walkbox opens a `.000` and `.001` pair, loose or in a folder or zip, \
             a Mac data file, or a Special Edition `.pak`."
        ))
    }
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
        #[cfg(not(feature = "inspector"))]
        Container::Zip => {
            Err(Error::unsupported("the player reads no zips. FileName the files in it.").within(&file.name))
        }
    }
}
