//! A file that can be read by range, whether it was dropped or lies inside another.

use std::cell::Cell;
use std::rc::Rc;

use super::{Source, limits};
use crate::error::{Error, Result};

/// As many bytes as it takes to tell what a file is.
pub const HEAD: usize = 8;

/// A source, and how much more may be taken from it.
pub struct Reader<'a> {
    source: &'a dyn Source,
    allowance: Cell<u64>,
}

impl<'a> Reader<'a> {
    pub fn new(source: &'a dyn Source) -> Self {
        Self { source, allowance: Cell::new(limits::WORK) }
    }

    /// To be called before making room for this many bytes.
    pub fn spend(&self, bytes: u64) -> Result<usize> {
        self.allowance.set(self.allowance.get().checked_sub(bytes).ok_or_else(limits::too_much_work)?);
        Ok(bytes as usize)
    }

    pub fn dropped(&self) -> Vec<File> {
        let entries = self.source.entries().iter().enumerate();
        entries
            .map(|(at, it)| File { name: it.name.clone(), size: it.size, depth: 0, store: Rc::new(Dropped(at)) })
            .collect()
    }
}

/// How a file's bytes are kept.
pub trait Store {
    /// The range lies within `file`.
    fn read(&self, file: &File, reader: &Reader<'_>, offset: u64, length: u64) -> Result<Vec<u8>>;
}

#[derive(Clone)]
pub struct File {
    /// With its folders and containers, joined by `/`.
    pub name: String,
    pub size: u64,
    /// How many containers it is in.
    pub depth: usize,
    store: Rc<dyn Store>,
}

impl File {
    pub fn read(&self, reader: &Reader<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        match offset.checked_add(length) {
            Some(end) if end <= self.size => self.store.read(self, reader, offset, length),
            _ => Err(Error::damaged(format!(
                "{}: {length} bytes are needed at {offset:#x}, but it has only {}. The file may be cut short.",
                self.name, self.size
            ))),
        }
    }

    /// Its first bytes, filled up with zeros.
    pub fn head(&self, reader: &Reader<'_>) -> Result<[u8; HEAD]> {
        let (mut head, bytes) = ([0; HEAD], self.read(reader, 0, self.size.min(HEAD as u64))?);
        head[..bytes.len()].copy_from_slice(&bytes);
        Ok(head)
    }

    /// A container's list of members.
    pub fn table(&self, reader: &Reader<'_>, offset: u32, length: u32) -> Result<Vec<u8>> {
        limits::check(&self.name, "a list of files", length.into(), limits::TABLE)?;
        self.read(reader, offset.into(), length.into())
    }

    /// A file inside this one. `name` ends at its first zero, if it has one.
    pub fn member(&self, reader: &Reader<'_>, name: &[u8], size: u64, store: impl Store + 'static) -> Result<Self> {
        let name = decode_name(name.split(|&byte| byte == 0).next().unwrap_or_default());
        let name = format!("{}/{}", self.name, name.replace('\\', "/").replace(char::is_control, "?"));
        // Listing costs memory too.
        reader.spend((name.len() + size_of::<Self>() + size_of_val(&store)) as u64)?;
        Ok(Self { name, size, depth: self.depth + 1, store: Rc::new(store) })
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

struct Dropped(usize);

impl Store for Dropped {
    fn read(&self, file: &File, reader: &Reader<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        reader.source.read(self.0, offset, reader.spend(length).map_err(|error| error.within(&file.name))?)
    }
}

/// Part of another file, as it is.
pub struct Slice {
    pub whole: Rc<File>,
    pub start: u64,
}

impl Store for Slice {
    fn read(&self, _: &File, reader: &Reader<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        self.whole.read(reader, self.start.saturating_add(offset), length)
    }
}
