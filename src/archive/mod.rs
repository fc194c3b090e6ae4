//! Finds the games among what was dropped, reading by byte range.

mod source;

pub(crate) use source::{Entry, Source};
use source::{InMemory, OnDisk};

use std::path::Path;

use crate::error::{Error, Result};
use crate::scumm::{Game, GameFile};

/// A game that has been located but not yet read.
pub(crate) struct Found {
    /// What to call it in a choice between several.
    pub label: String,
    index: Option<usize>,
    data: usize,
}

/// Every game in the source. Finding none is an error that says what was there instead.
pub(crate) fn find(source: &dyn Source) -> Result<Vec<Found>> {
    let entries = source.entries();
    let stem = |entry: &Entry, extension| entry.name.to_lowercase().strip_suffix(extension).map(str::to_owned);
    let games: Vec<_> = (entries.iter().enumerate())
        .filter_map(|(data, entry)| {
            let name = stem(entry, ".001")?;
            let index = entries.iter().position(|other| stem(other, ".000").as_ref() == Some(&name));
            Some(Found { label: entry.name.clone(), index, data })
        })
        .collect();
    if games.is_empty() { Err(Error::unsupported("no SCUMM game here: a `.001` file is needed.")) } else { Ok(games) }
}

pub(crate) fn load(source: &dyn Source, found: &Found) -> Result<Game> {
    let read = |file: usize| {
        let entry = &source.entries()[file];
        Ok(GameFile { name: entry.name.clone(), bytes: source.read(file, 0, entry.size as usize)? })
    };
    // Both reads are tried before either fault is raised, so that a browser fetches them together.
    let (index, data) = (found.index.map(read).transpose(), read(found.data));
    Game::read(index?, data?)
}

fn load_only(source: &dyn Source) -> Result<Game> {
    match find(source)?.as_slice() {
        [only] => load(source, only),
        several => {
            let labels: Vec<_> = several.iter().map(|found| found.label.as_str()).collect();
            Err(Error::invalid(format!("there are several games here: {}. Name one.", labels.join(", "))))
        }
    }
}

impl Game {
    /// Opens the game in a file or a folder.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        load_only(&OnDisk::scan(path.as_ref())?)
    }

    /// Opens the game among files that are already in memory, each a name and its bytes.
    pub fn from_files(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Result<Self> {
        load_only(&InMemory::new(files))
    }
}
