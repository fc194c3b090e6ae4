//! The Special Editions' `.pak`: a header, a table of files, their names, and over a gigabyte that is never read.

use std::rc::Rc;

use super::file::{File, MeteredSource, Slice};
use super::limits;
use crate::error::{Error, Result};

const HEADER_SIZE: u64 = 40;
const ENTRY_SIZE: usize = 20;
/// The version of Full Throttle Remastered. From it on, the table's entries have another layout.
const FULL_THROTTLE_VERSION: f32 = 1.5;

pub fn members(file: &Rc<File>, source: &MeteredSource<'_>) -> Result<Vec<File>> {
    let header = file.read(source, 0, HEADER_SIZE)?;
    let [_magic, version, _, table_at, names_at, data_at, _, table_size, names_size] = fields(&header);
    if f32::from_bits(version) >= FULL_THROTTLE_VERSION {
        let why = "this is the layout of Full Throttle Remastered, a SCUMM v7 game. Walkbox reads v5 and v6.";
        return Err(Error::unsupported(why).within(&file.name));
    }
    // Both reads are tried before either error is returned, so that a browser fetches them together.
    let table = file.table(source, table_at, table_size);
    let names = file.table(source, names_at, names_size);
    let table = table?;
    let names = names?;
    if table.len() / ENTRY_SIZE > limits::FILES {
        return Err(limits::too_many_files().within(&file.name));
    }
    let mut members = Vec::new();
    // An entry holds the offset of its name, but that cannot be relied on. The names are in the entries' order.
    for (entry, name) in table.chunks_exact(ENTRY_SIZE).zip(names.split(|&byte| byte == 0)) {
        let [offset, _name_offset, size, _, compressed] = fields(entry);
        if compressed == 0 {
            let storage = Slice { whole: file.clone(), start: u64::from(data_at) + u64::from(offset) };
            members.push(file.member(source, name, size.into(), storage)?);
        }
    }
    Ok(members)
}

/// The first `N` little-endian 32-bit numbers of `bytes`, which must hold that many.
fn fields<const N: usize>(bytes: &[u8]) -> [u32; N] {
    let (words, _) = bytes.as_chunks();
    std::array::from_fn(|index| u32::from_le_bytes(words[index]))
}
