//! A file that can be read by range, whether it was dropped or lies inside another.

use std::cell::Cell;
use std::rc::Rc;

use super::{Entry, Source, limits};
use crate::error::{Error, Result};

/// How many of a file's first bytes are read to tell its kind.
pub const HEAD: usize = 128;

/// A source, and a count of the bytes that may still be read or inflated from it.
pub struct MeteredSource<'a> {
    inner: &'a dyn Source,
    bytes_left: Cell<u64>,
    has_failed: Cell<bool>,
}

impl<'a> MeteredSource<'a> {
    pub fn new(inner: &'a dyn Source) -> Self {
        Self { inner, bytes_left: Cell::new(limits::BYTES_READ), has_failed: Cell::new(false) }
    }

    /// Whether the source has failed to give some range. In a browser, that means the range is on its way.
    pub fn has_failed(&self) -> bool {
        self.has_failed.get()
    }

    /// Counts `bytes` against the limit, and returns them as a length. Call this before allocating that many.
    pub fn spend(&self, bytes: u64) -> Result<usize> {
        let left = self.bytes_left.get().checked_sub(bytes).ok_or_else(limits::too_much_unpacking)?;
        self.bytes_left.set(left);
        Ok(bytes as usize)
    }

    /// The files that were dropped, as opposed to those inside them.
    pub fn top_level_files(&self) -> Vec<File> {
        let file = |(index, entry): (usize, &Entry)| File {
            name: entry.name.clone(),
            size: entry.size,
            depth: 0,
            storage: Rc::new(TopLevel { index }),
        };
        self.inner.entries().iter().enumerate().map(file).collect()
    }
}

/// How a file's bytes are kept.
pub trait Storage {
    /// Reads a range of `file`. The caller has checked that the range lies within it.
    fn read(&self, file: &File, source: &MeteredSource<'_>, offset: u64, length: u64) -> Result<Vec<u8>>;
}

#[derive(Clone)]
pub struct File {
    /// The file's name, after those of its folders and containers, joined by `/`.
    pub name: String,
    pub size: u64,
    /// How many containers the file is in.
    pub depth: usize,
    storage: Rc<dyn Storage>,
}

impl File {
    pub fn read(&self, source: &MeteredSource<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        match offset.checked_add(length) {
            Some(end) if end <= self.size => self.storage.read(self, source, offset, length),
            _ => Err(Error::damaged(format!(
                "{}: {length} bytes are needed at {offset:#x}, but it has only {}. The file may be cut short.",
                self.name, self.size
            ))),
        }
    }

    /// The file's first bytes, padded with zeros if it is shorter.
    pub fn head(&self, source: &MeteredSource<'_>) -> Result<[u8; HEAD]> {
        let bytes = self.read(source, 0, self.size.min(HEAD as u64))?;
        let mut head = [0; HEAD];
        head[..bytes.len()].copy_from_slice(&bytes);
        Ok(head)
    }

    /// Reads the range that holds a container's list of members.
    pub fn table(&self, source: &MeteredSource<'_>, offset: u32, length: u32) -> Result<Vec<u8>> {
        limits::check(&self.name, "a list of files", length.into(), limits::TABLE)?;
        self.read(source, offset.into(), length.into())
    }

    /// A range of this file, under the same name.
    pub fn part(&self, start: u64, size: u64) -> Self {
        let storage = Rc::new(Slice { whole: Rc::new(self.clone()), start });
        Self { name: self.name.clone(), size, depth: self.depth, storage }
    }

    /// A file inside this one. `name` ends at its first zero, if it has one.
    pub fn member(
        &self,
        source: &MeteredSource<'_>,
        name: &[u8],
        size: u64,
        storage: impl Storage + 'static,
    ) -> Result<Self> {
        let name = decode_name(name.split(|&byte| byte == 0).next().unwrap_or_default());
        let name = format!("{}/{}", self.name, name.replace('\\', "/").replace(char::is_control, "?"));
        // A list of members takes memory too, so it counts against the limit.
        source.spend((name.len() + size_of::<Self>() + size_of_val(&storage)) as u64)?;
        Ok(Self { name, size, depth: self.depth + 1, storage: Rc::new(storage) })
    }
}

/// A zip's names are in code page 437 unless flagged as UTF-8, but many writers use UTF-8 and leave out the flag.
fn decode_name(bytes: &[u8]) -> String {
    const UPPER_HALF: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
                              └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{A0}";
    str::from_utf8(bytes).map(str::to_owned).unwrap_or_else(|_| {
        let letters = Vec::from_iter(('\0'..='\x7F').chain(UPPER_HALF.chars()));
        bytes.iter().map(|&byte| letters[usize::from(byte)]).collect()
    })
}

/// One of the source's own entries.
struct TopLevel {
    index: usize,
}

impl Storage for TopLevel {
    fn read(&self, file: &File, source: &MeteredSource<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        let length = source.spend(length).map_err(|error| error.within(&file.name))?;
        source.inner.read(self.index, offset, length).inspect_err(|_| source.has_failed.set(true))
    }
}

/// An uncompressed range of another file.
pub struct Slice {
    pub whole: Rc<File>,
    pub start: u64,
}

impl Storage for Slice {
    fn read(&self, _: &File, source: &MeteredSource<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        self.whole.read(source, self.start.saturating_add(offset), length)
    }
}
