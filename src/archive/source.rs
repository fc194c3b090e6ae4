//! Where bytes come from: the disk, memory, or a browser's files.

use crate::error::{Error, Result};

/// One file of a source.
pub(crate) struct Entry {
    /// The file's name, after those of its folders, joined by `/`.
    pub name: String,
    pub size: u64,
}

pub(crate) trait Source {
    fn entries(&self) -> &[Entry];

    /// Exactly `length` bytes of entry `file`.
    ///
    /// A browser cannot wait for bytes. Its source notes the range and fails, and the whole search is run again once
    /// the noted ranges have arrived. So readers should ask for few, large ranges, and never retry a failed one.
    /// The search goes on past a failed read, so its result counts only if no range was noted.
    fn read(&self, file: usize, offset: u64, length: usize) -> Result<Vec<u8>>;
}

pub(super) struct InMemory {
    entries: Vec<Entry>,
    contents: Vec<Vec<u8>>,
}

impl InMemory {
    pub fn new(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Self {
        let mut source = Self { entries: Vec::new(), contents: Vec::new() };
        for (name, bytes) in files {
            source.entries.push(Entry { name, size: bytes.len() as u64 });
            source.contents.push(bytes);
        }
        source
    }
}

impl Source for InMemory {
    fn entries(&self) -> &[Entry] {
        &self.entries
    }

    fn read(&self, file: usize, offset: u64, length: usize) -> Result<Vec<u8>> {
        let rest = usize::try_from(offset).ok().and_then(|offset| self.contents[file].get(offset..));
        match rest.and_then(|rest| rest.get(..length)) {
            Some(bytes) => Ok(bytes.to_vec()),
            None => Err(Error::damaged(format!("{} is cut short.", self.entries[file].name))),
        }
    }
}
