//! The Mac releases' single data file. It starts with the range of a table, which has the range and name of each member.

use std::rc::Rc;

use super::file::{File, HEAD, MeteredSource, Slice};
use crate::error::Result;

const RANGE_SIZE: usize = 8;
/// The size of one entry of the table: a range, and a name of 32 bytes.
const ENTRY_SIZE: usize = 40;
/// The most entries in a table. Real ones have a handful.
const MAX_ENTRIES: usize = 1024;

/// An offset and a length, each stored as four big-endian bytes.
struct ByteRange {
    offset: u32,
    length: u32,
}

impl ByteRange {
    fn read(bytes: &[u8]) -> Self {
        let field = |index: usize| u32::from_be_bytes(bytes.as_chunks().0[index]);
        Self { offset: field(0), length: field(1) }
    }
}

/// Whether a file's first bytes could be the range of a table. The format has no signature to go by.
pub fn could_be_header(head: &[u8; HEAD]) -> bool {
    let table = ByteRange::read(head);
    let length = table.length as usize;
    table.offset as usize >= RANGE_SIZE
        && length.is_multiple_of(ENTRY_SIZE)
        && (1..=MAX_ENTRIES).contains(&(length / ENTRY_SIZE))
}

pub fn members(file: &Rc<File>, source: &MeteredSource<'_>) -> Result<Vec<File>> {
    let table = ByteRange::read(&file.head(source)?);
    let mut members = Vec::new();
    for entry in file.table(source, table.offset, table.length)?.chunks_exact(ENTRY_SIZE) {
        let (range, name) = entry.split_at(RANGE_SIZE);
        let range = ByteRange::read(range);
        let storage = Slice { whole: file.clone(), start: range.offset.into() };
        members.push(file.member(source, name, range.length.into(), storage)?);
    }
    Ok(members)
}
