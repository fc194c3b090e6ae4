//! Finds the games among what was dropped, reading by byte range.

mod disk;
mod file;
mod file_kind;
mod file_name;
pub(crate) mod limits;
mod mac;
mod macbinary;
mod pak;
mod search;
mod source;
#[cfg(test)]
mod tests;
#[cfg(feature = "inspector")]
mod zip;

use std::path::Path;

use disk::OnDisk;
use file::{File, MeteredSource};
pub(crate) use search::{FoundGame, find};
use source::InMemory;
pub(crate) use source::{Entry, Source};

use crate::error::{Error, Result};
use crate::scumm::{Game, GameFile, GameFiles, Oddity};

/// Reads the files of a game that [`find`] has located.
pub(crate) fn load(source: &dyn Source, found: &FoundGame) -> Result<Game> {
    let source = MeteredSource::new(source);
    let read = |file: &File| {
        limits::check(&file.name, "a game's file", file.size, limits::GAME_FILE)?;
        Ok(GameFile { name: file_name::original_name(&file.name).into(), bytes: file.read(&source, 0, file.size)? })
    };
    // Every read is tried before any error is returned, so that a browser fetches the files together.
    let index = found.index.as_ref().map(read).transpose();
    let data = read(&found.data);
    let later_disks: Vec<Result<GameFile>> = found.later_disks.iter().map(read).collect();
    // The programs are only a place to look, so one that cannot be read is passed over.
    let executables = found.programs.iter().flat_map(read).collect();

    let mut oddities = Vec::new();
    if let Some(name) = &found.macbinary {
        oddities.push(Oddity::new("macbinary", format!("{name} is in MacBinary. Its data fork was read.")));
    }
    let later_disks = later_disks.into_iter().collect::<Result<_>>()?;
    Game::read(GameFiles { index: index?, data: data?, later_disks, executables, oddities })
}

/// Loads the one game whose label is the path `wanted`, or lies under it.
fn load_chosen(source: &dyn Source, wanted: &str) -> Result<Game> {
    let all = find(source)?;
    let is_wanted = |found: &&FoundGame| Path::new(&found.label.to_lowercase()).starts_with(wanted.to_lowercase());
    let chosen: Vec<&FoundGame> = all.iter().filter(is_wanted).collect();
    match chosen[..] {
        [only] => load(source, only),
        [] => {
            let labels = list_names(all.iter().map(|found| found.label.as_str()));
            Err(Error::invalid(format!("there is no game at {wanted}, only {labels}.")))
        }
        _ => {
            let labels = list_names(chosen.iter().map(|found| found.label.as_str()));
            Err(Error::invalid(format!("there are several games here. Name one: {labels}.")))
        }
    }
}

/// The first few names, for a message.
fn list_names<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let shown: Vec<&str> = names.by_ref().take(8).collect();
    match names.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

impl Game {
    /// Opens the game in a folder, a zip, a `.pak` or a Mac data file, or the one that a `.000` or `.001` belongs to.
    ///
    /// To choose among several in one container, go on with the path: `games.zip/monkey2`.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let (source, wanted) = OnDisk::scan(path.as_ref())?;
        load_chosen(&source, &wanted)
    }

    /// Opens the game among files that are already in memory, each a name and its bytes.
    pub fn from_files(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Result<Self> {
        load_chosen(&InMemory::new(files), "")
    }
}
