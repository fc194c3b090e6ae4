//! The Mac releases' single data file: the place of a table, and in it the place and name of each file.

use std::rc::Rc;

use super::file::{File, HEAD, Reader, Slice};
use crate::error::Result;

const RECORD: usize = 40;
/// Real ones hold a handful.
const MOST_RECORDS: usize = 1024;

/// It has no signature, so this goes by whether the first bytes can be the place of a table.
pub fn may_start(head: &[u8; HEAD]) -> bool {
    let (offset, length) = place(head);
    let (offset, length) = (offset as usize, length as usize);
    offset >= HEAD && length.is_multiple_of(RECORD) && (1..=MOST_RECORDS).contains(&(length / RECORD))
}

pub fn members(file: &Rc<File>, reader: &Reader<'_>) -> Result<Vec<File>> {
    let (offset, length) = place(&file.head(reader)?);
    let member = |&[a, b, c, d, e, f, g, h, ref name @ ..]: &[u8; RECORD]| {
        let (start, size) = place(&[a, b, c, d, e, f, g, h]);
        file.member(reader, name, size.into(), Slice { whole: file.clone(), start: start.into() })
    };
    file.table(reader, offset, length)?.as_chunks().0.iter().map(member).collect()
}

/// An offset and a length, big-endian.
fn place(bytes: &[u8; 8]) -> (u32, u32) {
    let both = u64::from_be_bytes(*bytes);
    ((both >> 32) as u32, both as u32)
}
