//! Where bytes come from: the disk, memory, or a browser's files.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

pub(crate) struct Entry {
    /// With its folders, if it has any, joined by `/`.
    pub name: String,
    pub size: u64,
}

pub(crate) trait Source {
    fn entries(&self) -> &[Entry];

    /// Exactly `length` bytes of entry `file`.
    ///
    /// A browser cannot wait for bytes. Its source notes the range and fails, and the whole search is run again once
    /// the noted ranges have arrived. So readers should ask for few, large ranges, and never retry a failed one.
    fn read(&self, file: usize, offset: u64, length: usize) -> Result<Vec<u8>>;
}

pub(super) struct InMemory {
    entries: Vec<Entry>,
    contents: Vec<Vec<u8>>,
}

impl InMemory {
    pub fn new(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Self {
        let (entries, contents) =
            files.into_iter().map(|(name, bytes)| (Entry { name, size: bytes.len() as u64 }, bytes)).unzip();
        Self { entries, contents }
    }
}

impl Source for InMemory {
    fn entries(&self) -> &[Entry] {
        &self.entries
    }

    fn read(&self, file: usize, offset: u64, length: usize) -> Result<Vec<u8>> {
        let range = usize::try_from(offset).ok().and_then(|offset| self.contents[file].get(offset..)?.get(..length));
        range.map(<[u8]>::to_vec).ok_or_else(|| Error::damaged(format!("{} is cut short.", self.entries[file].name)))
    }
}

pub(super) struct OnDisk {
    entries: Vec<Entry>,
    paths: Vec<PathBuf>,
}

impl OnDisk {
    /// The files of a folder; or a file, and those beside it with the same stem.
    pub fn scan(path: &Path) -> Result<Self> {
        let scan = || -> io::Result<Self> {
            let path = path.canonicalize()?;
            let folder = if path.is_dir() { &path } else { path.parent().unwrap_or(&path) };
            let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
            paths.retain(|other| other.is_file() && (path.is_dir() || other.file_stem() == path.file_stem()));
            paths.sort();
            let entry = |path: &PathBuf| {
                let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
                Ok(Entry { name, size: path.metadata()?.len() })
            };
            Ok(Self { entries: paths.iter().map(entry).collect::<io::Result<_>>()?, paths })
        };
        scan().map_err(|error| Error::invalid(format!("{}: {error}", path.display())))
    }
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
