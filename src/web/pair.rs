//! Finds a game among loose files, for the embeds, which leave out `archive`'s containers.

use crate::archive::{Source, limits};
use crate::error::{Error, Result};
use crate::scumm::{Game, GameFile, GameFiles};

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
    let is_later_disk = |&file: &usize| {
        let extension = entries[file].name.rsplit('.').next().unwrap_or_default();
        file != found.data && extension.len() == 3 && extension.parse::<u8>().is_ok_and(|number| number > 1)
    };
    // Every read is tried before any error is returned, so that a browser fetches the files together.
    let index = entries.iter().position(|entry| entry.name.ends_with('0')).map(read).transpose();
    let later_disks: Vec<Result<GameFile>> = (0..entries.len()).filter(is_later_disk).map(read).collect();
    let data = read(found.data);
    Game::read(GameFiles {
        index: index?,
        data: data?,
        later_disks: later_disks.into_iter().collect::<Result<_>>()?,
        executables: Vec::new(),
        oddities: Vec::new(),
    })
}
