//! Files on the disk, as a path on the command line names them.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use super::kind::Name;
use super::{Entry, Source, limits};
use crate::error::{Error, Result};

#[derive(Default)]
pub(super) struct OnDisk {
    entries: Vec<Entry>,
    paths: Vec<PathBuf>,
}

impl OnDisk {
    /// Everything under a folder; or a file and its other half. A path that goes on inside a file is also returned.
    pub fn scan(path: &Path) -> Result<(Self, String)> {
        let unreadable = |error: io::Error| Error::invalid(format!("{}: {error}", path.display()));
        let mut found = Self::default();
        let Some(file) = path.ancestors().find(|it| it.is_file()) else {
            found.add_folder(path, listing(path).map_err(unreadable)?)?;
            return Ok((found, String::new()));
        };
        let folder = file.parent().unwrap_or(file);
        let name = Name::new(&relative(file, folder));
        let beside = listing(&Path::new(".").join(folder)).unwrap_or_default();
        let halves = beside.iter().filter_map(|it| it.file_name()).filter(|&it| {
            let other = Name::new(&it.to_string_lossy());
            other.goes_with(&name) && other.extension != name.extension
        });
        for path in halves.map(|it| folder.join(it)).chain([file.to_owned()]) {
            found.add_file(path, folder);
        }
        Ok((found, if file == path { String::new() } else { relative(path, folder) }))
    }

    fn add_folder(&mut self, root: &Path, mut waiting: Vec<PathBuf>) -> Result<()> {
        for _ in 0..=limits::FILES {
            let Some(path) = waiting.pop() else { return Ok(()) };
            // A link to a folder could lead round in a circle.
            if path.is_dir() && !path.is_symlink() {
                waiting.extend(listing(&path).unwrap_or_default());
            } else {
                self.add_file(path, root);
            }
        }
        Err(limits::too_many_files().within(root.display()))
    }

    /// Leaves out pipes and devices, which could keep us waiting for ever.
    fn add_file(&mut self, path: PathBuf, root: &Path) {
        if let Some(facts) = path.metadata().ok().filter(fs::Metadata::is_file) {
            self.entries.push(Entry { name: relative(&path, root), size: facts.len() });
            self.paths.push(path);
        }
    }
}

/// Last name first.
fn listing(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort_by(|a, b| b.cmp(a));
    Ok(paths)
}

fn relative(path: &Path, root: &Path) -> String {
    Vec::from_iter(path.strip_prefix(root).unwrap_or(path).iter().map(|part| part.to_string_lossy())).join("/")
}

impl Source for OnDisk {
    fn entries(&self) -> &[Entry] {
        &self.entries
    }

    fn read(&self, file: usize, offset: u64, length: usize) -> Result<Vec<u8>> {
        let read = || -> io::Result<Vec<u8>> {
            let (mut file, mut bytes) = (File::open(&self.paths[file])?, vec![0; length]);
            file.seek(SeekFrom::Start(offset))?;
            file.read_exact(&mut bytes).map(|()| bytes)
        };
        read().map_err(|error| Error::damaged(format!("{}: {error}", self.entries[file].name)))
    }
}
