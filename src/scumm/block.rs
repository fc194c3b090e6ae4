//! Blocks (a four-letter tag, a big-endian size, a payload) and the one bounds-checked reader of them.

use std::fmt::Display;

use super::Oddity;
use crate::error::{Error, Result};
use crate::geometry::Point;

/// The size of a block's header: its tag and its size.
pub(super) const HEADER: usize = 8;
/// The most children that a block may have. Finding a child scans them all, and real blocks have a few hundred at most.
const MAX_BLOCKS: usize = 4096;
/// The longest name of a room or an object that is kept.
const MAX_NAME: usize = 64;

pub(super) type Tag = [u8; 4];

#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    pub tag: Tag,
    /// Where the header starts in the file.
    pub offset: usize,
    /// The header and the payload. Offsets that a block stores count from the start of its header.
    pub bytes: &'a [u8],
}

impl<'a> Block<'a> {
    /// The block at `offset` of a file.
    pub fn at(file: &'a [u8], offset: usize) -> Result<Self> {
        Self::parse(file.get(offset..).unwrap_or_default(), offset)
    }

    /// The blocks that follow one another in `bytes`, which start at `offset` of their file.
    pub fn sequence(bytes: &'a [u8], offset: usize) -> Blocks<'a> {
        Blocks { rest: bytes, offset, count: 0 }
    }

    /// The block at the start of `bytes`, which start at `offset` of their file.
    fn parse(bytes: &'a [u8], offset: usize) -> Result<Self> {
        let ([tag, size, ..], _) = bytes.as_chunks::<4>() else {
            return Err(Error::damaged(format!("no block at {offset:#x}: that is past the end of the file.")));
        };
        if !tag.iter().all(u8::is_ascii_graphic) {
            return Err(Error::damaged(format!("no block at {offset:#x}: the bytes there are not a tag.")));
        }
        let size = u32::from_be_bytes(*size) as usize;
        let block = Self { tag: *tag, offset, bytes };
        if size < HEADER {
            return Err(block.damaged(format_args!("its size, {size}, is less than its header.")));
        }
        if size > bytes.len() {
            let why = format!("{size} bytes declared, but {} remain. The file may be cut short.", bytes.len());
            return Err(block.damaged(why));
        }
        Ok(Self { bytes: &bytes[..size], ..block })
    }

    pub fn payload(self) -> &'a [u8] {
        &self.bytes[HEADER..]
    }

    pub fn children(self) -> Blocks<'a> {
        Self::sequence(self.payload(), self.offset + HEADER)
    }

    /// The children that have this tag, and the error if the list of children is damaged.
    pub fn children_tagged(self, tag: &Tag) -> impl Iterator<Item = Result<Self>> {
        self.children().filter(move |child| match child {
            Ok(child) => child.tag == *tag,
            Err(_) => true,
        })
    }

    /// The first child that has this tag, if there is one.
    pub fn find(self, tag: &Tag) -> Result<Option<Self>> {
        self.children_tagged(tag).next().transpose()
    }

    /// The first child that has this tag, which must be there.
    pub fn child(self, tag: &Tag) -> Result<Self> {
        self.find(tag)?.ok_or_else(|| self.damaged(format_args!("it holds no {}.", tag.escape_ascii())))
    }

    /// The block itself, which must have this tag.
    pub fn expect(self, tag: &Tag) -> Result<Self> {
        if self.tag == *tag { Ok(self) } else { Err(self.damaged(format_args!("expected {}.", tag.escape_ascii()))) }
    }

    /// Reads from the start of the payload.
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

    /// An oddity of this block. `what` goes on from the block's tag and offset.
    pub fn oddity(self, kind: &'static str, what: impl Display) -> Oddity {
        Oddity::new(kind, format!("{} at {:#x} {what}", self.tag.escape_ascii(), self.offset))
    }

    /// Puts the block's tag and offset in front of an error.
    pub fn locate(self, error: Error) -> Error {
        error.within(format_args!("{} at {:#x}", self.tag.escape_ascii(), self.offset))
    }
}

/// Blocks that follow one another. A damaged block is the last, since nothing says where the next one starts.
pub(super) struct Blocks<'a> {
    rest: &'a [u8],
    /// Where `rest` starts in the file.
    offset: usize,
    count: usize,
}

impl<'a> Iterator for Blocks<'a> {
    type Item = Result<Block<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        // Less than a header is padding.
        if self.rest.len() < HEADER {
            return None;
        }
        let block = if self.count < MAX_BLOCKS {
            Block::parse(self.rest, self.offset)
        } else {
            Err(Error::too_large(format!("more than {MAX_BLOCKS} blocks in a row at {:#x}.", self.offset)))
        };
        let size = block.as_ref().map_or(self.rest.len(), |block| block.bytes.len());
        self.rest = &self.rest[size..];
        self.offset += size;
        self.count += 1;
        Some(block)
    }
}

/// Reads a block's little-endian fields in order. Reading past the block's end is an error.
pub(super) struct Reader<'a> {
    block: Block<'a>,
    position: usize,
}

impl<'a> Reader<'a> {
    /// The bytes that have not been read yet.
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

    /// An x and then a y, each a signed 16-bit number.
    pub fn point(&mut self) -> Result<Point> {
        let x = self.array().map(i16::from_le_bytes)?;
        let y = self.array().map(i16::from_le_bytes)?;
        Ok([x, y].into())
    }

    #[cold]
    fn overrun(&self, count: usize) -> Error {
        let size = self.block.bytes.len();
        self.block.damaged(format_args!("{count} bytes are needed at byte {}, but it has only {size}.", self.position))
    }
}

/// A name up to its terminator, less the `@` signs that reserve room for renaming. Other bytes read as Latin-1.
pub(crate) fn name(bytes: impl Iterator<Item = u8>) -> String {
    let letters = bytes.take_while(|&byte| byte != 0).take(MAX_NAME).map(char::from);
    letters.filter(|&letter| letter != '@' && !letter.is_control()).collect()
}
