//! Files on the disk, as a path on the command line names them.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use super::file_name::FileName;
use super::{Entry, Source, limits};
use crate::error::{Error, Result};

#[derive(Default)]
pub(super) struct OnDisk {
    entries: Vec<Entry>,
    paths: Vec<PathBuf>,
}

impl OnDisk {
    /// Lists everything under a folder, or a file and the other files of its game.
    ///
    /// Also returns the path that the game's label must start with. That matters when `path` goes on inside a file, as
    /// `games.zip/monkey2` does.
    pub fn scan(path: &Path) -> Result<(Self, String)> {
        let mut found = Self::default();
        let Some(file) = path.ancestors().find(|ancestor| ancestor.is_file()) else {
            found.add_folder(path)?;
            return Ok((found, String::new()));
        };
        let folder = file.parent().unwrap_or(file);
        let name = FileName::new(&relative(file, folder));
        found.add_neighbours(folder, |other| other.goes_with(&name) && other.extension != name.extension);
        let has_index = found.entries.iter().any(|entry| FileName::new(&entry.name).disk_number() == Some(0));
        let may_need_program = name.disk_number() == Some(1) && !has_index;
        if name.disk_number().is_some() {
            found.add_neighbours(folder, FileName::is_amiga_music);
        }
        if may_need_program {
            // Steam puts the data in a folder beside the program.
            found.add_neighbours(folder, FileName::is_program);
            found.add_neighbours(&folder.join(".."), FileName::is_program);
        }
        found.add_file(file.to_owned(), folder);
        // A program can hold another game, which must not be opened in place of the one that was named.
        let wanted = if file != path || may_need_program { relative(path, folder) } else { String::new() };
        Ok((found, wanted))
    }

    /// Adds the files in `folder` whose names are wanted.
    fn add_neighbours(&mut self, folder: &Path, is_wanted: impl Fn(&FileName) -> bool) {
        // The parent of a bare file name is the empty path, which cannot be listed.
        for path in list_folder(&Path::new(".").join(folder)).unwrap_or_default() {
            let Some(name) = path.file_name() else { continue };
            if is_wanted(&FileName::new(&name.to_string_lossy())) {
                self.add_file(folder.join(name), folder);
            }
        }
    }

    fn add_folder(&mut self, root: &Path) -> Result<()> {
        let mut waiting = list_folder(root).map_err(|error| Error::invalid(format!("{}: {error}", root.display())))?;
        for _ in 0..=limits::FILES {
            let Some(path) = waiting.pop() else { return Ok(()) };
            // A link to a folder could lead round in a circle.
            if path.is_dir() && !path.is_symlink() {
                waiting.extend(list_folder(&path).unwrap_or_default());
            } else {
                self.add_file(path, root);
            }
        }
        Err(limits::too_many_files().within(root.display()))
    }

    /// Leaves out pipes and devices, which could keep us waiting for ever.
    fn add_file(&mut self, path: PathBuf, root: &Path) {
        if let Some(metadata) = path.metadata().ok().filter(fs::Metadata::is_file) {
            self.entries.push(Entry { name: relative(&path, root), size: metadata.len() });
            self.paths.push(path);
        }
    }
}

/// A folder's contents in reverse order of name, so that popping them goes in order.
fn list_folder(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        paths.push(entry?.path());
    }
    paths.sort_by(|a, b| b.cmp(a));
    Ok(paths)
}

/// `path` as seen from `root`, joined by `/` on every platform.
fn relative(path: &Path, root: &Path) -> String {
    let parts: Vec<_> = path.strip_prefix(root).unwrap_or(path).iter().map(|part| part.to_string_lossy()).collect();
    parts.join("/")
}

fn read_range(path: &Path, offset: u64, length: usize) -> io::Result<Vec<u8>> {
    let mut file = File::open(path)?;
    file.seek(SeekFrom::Start(offset))?;
    let mut bytes = vec![0; length];
    file.read_exact(&mut bytes)?;
    Ok(bytes)
}

impl Source for OnDisk {
    fn entries(&self) -> &[Entry] {
        &self.entries
    }

    fn read(&self, file: usize, offset: u64, length: usize) -> Result<Vec<u8>> {
        read_range(&self.paths[file], offset, length)
            .map_err(|error| Error::damaged(format!("{}: {error}", self.entries[file].name)))
    }
}
