//! Files on the disk, as a path on the command line names them.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use super::file_kind::FileName;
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
    /// A path can go on inside a file, as `games.zip/monkey2` does. Such a path is returned too, from the file's name on.
    pub fn scan(path: &Path) -> Result<(Self, String)> {
        let mut found = Self::default();
        let Some(file) = path.ancestors().find(|ancestor| ancestor.is_file()) else {
            found.add_folder(path)?;
            return Ok((found, String::new()));
        };
        let folder = file.parent().unwrap_or(file);
        found.add_companions(file, folder);
        found.add_file(file.to_owned(), folder);
        let inner_path = if file == path { String::new() } else { relative(path, folder) };
        Ok((found, inner_path))
    }

    /// Adds the files in `folder` that belong to the same game as `file`.
    fn add_companions(&mut self, file: &Path, folder: &Path) {
        let name = FileName::new(&relative(file, folder));
        // The parent of a bare file name is the empty path, which cannot be listed.
        for neighbour in list_folder(&Path::new(".").join(folder)).unwrap_or_default() {
            let Some(neighbour) = neighbour.file_name() else { continue };
            let other = FileName::new(&neighbour.to_string_lossy());
            if other.goes_with(&name) && other.extension != name.extension {
                self.add_file(folder.join(neighbour), folder);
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
