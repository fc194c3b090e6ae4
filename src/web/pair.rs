//! The embed's stand-in for `archive`, which it has no room for: it finds a game only as loose files.

use crate::archive::{Source, limits};
use crate::error::{Error, Result};
use crate::scumm::{Game, GameFile};

pub(super) struct Found {
    pub label: String,
    data: usize,
}

pub(super) fn find(source: &dyn Source) -> Result<[Found; 1]> {
    let entries = source.entries();
    let data = entries.iter().position(|entry| entry.name.ends_with('1')).ok_or_else(|| {
        let name = entries.first().map_or("", |entry| &entry.name);
        Error::unsupported("no SCUMM game here. The player reads a `.000` and `.001` pair, and no archives.")
            .within(name)
    })?;
    Ok([Found { label: entries[data].name.clone(), data }])
}

pub(super) fn load(source: &dyn Source, found: &Found) -> Result<Game> {
    let entries = source.entries();
    let read = |file: usize| {
        let entry = &entries[file];
        limits::check(&entry.name, "a game's file", entry.size, limits::GAME_FILE)?;
        Ok(GameFile { name: entry.name.clone(), bytes: source.read(file, 0, entry.size as usize)? })
    };
    // Both reads are tried before either fault is raised, so that a browser fetches them together.
    let (index, data) = (entries.iter().position(|entry| entry.name.ends_with('0')).map(read), read(found.data));
    Game::read(index.transpose()?, data?)
}
