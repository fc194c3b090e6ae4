//! Looks through a drop and its containers, and pairs each data file with its index.

use std::rc::Rc;

use super::file::{File, Reader};
use super::kind::{self, Container, Kind, Name};
use super::{Source, limits, mac, pak};
use crate::error::{Error, Result};

/// How many files with unpromising names are looked into, when the promising ones hold no game.
const LONG_SHOTS: usize = 64;

/// A game that has been located but not yet read.
pub(crate) struct Found {
    /// What to call it in a choice between several.
    pub label: String,
    pub(super) index: Option<File>,
    pub(super) data: File,
}

/// Every game in the source, in the order of its files. Finding none is an error that says what was there instead.
///
/// A file that cannot be read does not end the search, since a game may lie beside it.
pub(crate) fn find(source: &dyn Source) -> Result<Vec<Found>> {
    let reader = Reader::new(source);
    let mut search = Search::default();
    search.visit(reader.dropped(), &reader)?;
    if search.data.is_empty() && search.fault.is_none() {
        for (name, file) in std::mem::take(&mut search.others).into_iter().take(LONG_SHOTS) {
            search.examine(name, file, &reader);
        }
    }
    if search.data.len() > limits::GAMES {
        return Err(Error::too_large(format!("there are more than {} games here. Open fewer.", limits::GAMES)));
    }
    let games = search.pair_up();
    if games.is_empty() { Err(search.why_nothing(source)) } else { Ok(games) }
}

#[derive(Default)]
struct Search {
    indexes: Vec<(Name, File)>,
    data: Vec<(Name, File)>,
    later_disks: Vec<Name>,
    others: Vec<(Name, File)>,
    files_seen: usize,
    /// The first file that could not be read.
    fault: Option<Error>,
    /// The first file that is of a kind we do not read.
    refusal: Option<Error>,
}

impl Search {
    fn visit(&mut self, files: Vec<File>, reader: &Reader<'_>) -> Result<()> {
        self.files_seen += files.len();
        if self.files_seen > limits::FILES {
            return Err(limits::too_many_files());
        }
        for file in files {
            let name = Name::new(&file.name);
            if name.is_litter() {
                continue;
            }
            if name.is_promising() || name.kind().is_some() {
                self.examine(name, file, reader);
            } else if self.others.len() < LONG_SHOTS {
                self.others.push((name, file));
            }
        }
        Ok(())
    }

    fn examine(&mut self, name: Name, file: File, reader: &Reader<'_>) {
        let kind = name.kind().map_or_else(|| Ok(name.kind_with(&file.head(reader)?)), Ok);
        let sorted = kind.and_then(|kind| {
            match kind {
                Kind::Index => self.indexes.push((name, file)),
                Kind::Data => self.data.push((name, file)),
                Kind::LaterDisk => self.later_disks.push(name),
                Kind::Container(container) => self.visit(members(container, &Rc::new(file), reader)?, reader)?,
                Kind::Refused(why) => self.refuse(&file, why),
                Kind::Other => {}
            }
            Ok(())
        });
        self.fault = self.fault.take().or(sorted.err());
    }

    fn refuse(&mut self, file: &File, why: &str) {
        self.refusal.get_or_insert_with(|| Error::unsupported(why).within(&file.name));
    }

    fn pair_up(&mut self) -> Vec<Found> {
        let mut games = Vec::new();
        for (name, data) in std::mem::take(&mut self.data) {
            if self.later_disks.iter().any(|disk| disk.goes_with(&name)) {
                self.refuse(&data, "it goes on in a `.002`, as Amiga releases do. Walkbox reads those for PC and Mac.");
                continue;
            }
            let index = self.indexes.iter().rfind(|(index, _)| index.goes_with(&name)).map(|(_, file)| file.clone());
            // An updated zip can hold a name twice, and no path could choose between the two.
            games.retain(|earlier: &Found| earlier.label != data.name);
            games.push(Found { label: data.name.clone(), index, data });
        }
        games
    }

    fn why_nothing(self, source: &dyn Source) -> Error {
        let lone_index = self.indexes.first().map(|(_, index)| {
            let data = format!("{}1", &index.name[..index.name.len() - 1]);
            Error::invalid(format!("{} is only a game's index. Add {data}, which holds the rooms.", index.name))
        });
        self.fault.or(self.refusal).or(lone_index).unwrap_or_else(|| {
            let names = kind::list(source.entries().iter().map(|entry| entry.name.as_str()));
            let place = if names.is_empty() { "an empty folder" } else { &names };
            Error::unsupported(format!(
                "no SCUMM game in {place}. Walkbox opens a `.000` and `.001` pair, loose or in a folder or zip, \
                 a Mac data file, or a Special Edition `.pak`."
            ))
        })
    }
}

fn members(container: Container, file: &Rc<File>, reader: &Reader<'_>) -> Result<Vec<File>> {
    if file.depth == limits::NESTING {
        let why = format!("containers are nested more than {} deep. Unpack it first.", limits::NESTING);
        return Err(Error::too_large(why).within(&file.name));
    }
    match container {
        Container::Mac => mac::members(file, reader),
        Container::Pak => pak::members(file, reader),
        #[cfg(feature = "inspector")]
        Container::Zip => super::zip::members(file, reader),
        #[cfg(not(feature = "inspector"))]
        Container::Zip => Err(Error::unsupported("the player reads no zips. Name the files in it.").within(&file.name)),
    }
}
