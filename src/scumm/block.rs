//! Blocks (a four-letter tag, a big-endian size, a payload) and the one bounds-checked reader of them.

use std::fmt::Display;

use crate::error::{Error, Result};
use crate::geometry::Point;

pub(super) const HEADER: usize = 8;
/// In one parent, which is searched once for each child that is wanted. Real ones hold a few hundred at most.
const MAX_BLOCKS: usize = 4096;

pub(super) type Tag = [u8; 4];

#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    pub tag: Tag,
    /// Where the header starts in the file.
    pub offset: usize,
    /// Header and payload, since the offsets stored in blocks count both.
    pub bytes: &'a [u8],
}

impl<'a> Block<'a> {
    /// The block at `offset` of a file.
    pub fn at(file: &'a [u8], offset: usize) -> Result<Self> {
        Self::first(file.get(offset..).unwrap_or_default(), offset)
    }

    /// The blocks that follow one another in `bytes`, which start at `offset` of their file. Ends at the first fault.
    pub fn sequence(mut bytes: &'a [u8], mut offset: usize) -> impl Iterator<Item = Result<Self>> {
        (0..=MAX_BLOCKS).map_while(move |count| {
            // Less than a header is padding.
            let block = (bytes.len() >= HEADER).then(|| match count {
                MAX_BLOCKS => Err(Error::too_large(format!("more than {MAX_BLOCKS} blocks in a row at {offset:#x}."))),
                _ => Self::first(bytes, offset),
            })?;
            let size = block.as_ref().map_or(bytes.len(), |block| block.bytes.len());
            (bytes, offset) = (&bytes[size..], offset + size);
            Some(block)
        })
    }

    fn first(bytes: &'a [u8], offset: usize) -> Result<Self> {
        let Some(&[a, b, c, d, ref size @ ..]) = bytes.first_chunk::<HEADER>() else {
            return Err(Error::damaged(format!("no block at {offset:#x}: that is past the end of the file.")));
        };
        let (tag, size) = ([a, b, c, d], u32::from_be_bytes(*size) as usize);
        if !tag.iter().all(u8::is_ascii_graphic) {
            return Err(Error::damaged(format!("no block at {offset:#x}: the bytes there are not a tag.")));
        }
        let block = Self { tag, offset, bytes };
        match bytes.get(..size) {
            _ if size < HEADER => Err(block.damaged(format_args!("its size, {size}, is less than its header."))),
            Some(bytes) => Ok(Self { bytes, ..block }),
            None => Err(block.damaged(format_args!(
                "{size} bytes declared, but {} remain. The file may be cut short.",
                bytes.len()
            ))),
        }
    }

    pub fn payload(self) -> &'a [u8] {
        &self.bytes[HEADER..]
    }

    pub fn children(self) -> impl Iterator<Item = Result<Self>> {
        Self::sequence(self.payload(), self.offset + HEADER)
    }

    pub fn find(self, tag: &Tag) -> Result<Option<Self>> {
        self.children().find(|child| child.as_ref().map_or(true, |child| child.tag == *tag)).transpose()
    }

    pub fn child(self, tag: &Tag) -> Result<Self> {
        self.find(tag)?.ok_or_else(|| self.damaged(format_args!("it holds no {}.", tag.escape_ascii())))
    }

    pub fn expect(self, tag: &Tag) -> Result<Self> {
        if self.tag == *tag { Ok(self) } else { Err(self.damaged(format_args!("expected {}.", tag.escape_ascii()))) }
    }

    pub fn reader(self) -> Reader<'a> {
        self.reader_at(HEADER)
    }

    /// Reads from `position`, counted from the start of the header.
    pub fn reader_at(self, position: usize) -> Reader<'a> {
        Reader { block: self, position }
    }

    pub fn damaged(self, why: impl Display) -> Error {
        self.locate(Error::damaged(why.to_string()))
    }

    pub fn locate(self, error: Error) -> Error {
        error.within(format_args!("{} at {:#x}", self.tag.escape_ascii(), self.offset))
    }
}

/// Little-endian fields, in order.
pub(super) struct Reader<'a> {
    block: Block<'a>,
    position: usize,
}

impl<'a> Reader<'a> {
    pub fn rest(&self) -> &'a [u8] {
        self.block.bytes.get(self.position..).unwrap_or_default()
    }

    pub fn bytes(&mut self, count: usize) -> Result<&'a [u8]> {
        let bytes = self.rest().get(..count).ok_or_else(|| self.overrun(count))?;
        self.position += count;
        Ok(bytes)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let bytes = *self.rest().first_chunk().ok_or_else(|| self.overrun(N))?;
        self.position += N;
        Ok(bytes)
    }

    pub fn u8(&mut self) -> Result<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Result<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn point(&mut self) -> Result<Point> {
        Ok([self.u16()? as i16, self.u16()? as i16].into())
    }

    #[cold]
    fn overrun(&self, count: usize) -> Error {
        let size = self.block.bytes.len();
        self.block.damaged(format_args!("{count} bytes are needed at byte {}, but it has only {size}.", self.position))
    }
}

/// A name up to its terminator, less the `@` signs that reserve room for renaming. Other bytes read as Latin-1.
pub(super) fn name(bytes: impl Iterator<Item = u8>) -> String {
    const MAX_NAME: usize = 64;
    let letters = bytes.take_while(|&byte| byte != 0).take(MAX_NAME).map(char::from);
    letters.filter(|&letter| letter != '@' && !letter.is_control()).collect()
}
