//! The Special Editions' `.pak`: a header, a table of files, their names, and over a gigabyte that is never read.

use std::rc::Rc;

use super::file::{File, MeteredSource, Slice, Storage};
use super::file_kind::starts_with_tag;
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
        let bytes = Slice { whole: file.clone(), start: u64::from(data_at) + u64::from(offset) };
        members.push(match compressed {
            0 => file.member(source, name, size.into(), bytes)?,
            _ => file.member(source, name, size.into(), MarkedCompressed(bytes))?,
        });
    }
    Ok(members)
}

/// A member that its entry marks as compressed. No method is known, and the mark may be set on bytes that are not.
struct MarkedCompressed(Slice);

impl Storage for MarkedCompressed {
    /// Reads the member as it stands if it starts as a game's file does, and refuses it otherwise.
    fn read(&self, file: &File, source: &MeteredSource<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        let start = self.0.read(file, source, 0, file.size.min(4))?;
        if ![b"LECF", b"RNAM", b"MAXS"].iter().any(|tag| starts_with_tag(&start, tag)) {
            let why = "the `.pak` holds it compressed, in a way that Walkbox does not read. Extract it first.";
            return Err(Error::unsupported(why).within(&file.name));
        }
        self.0.read(file, source, offset, length)
    }
}

/// The first `N` little-endian 32-bit numbers of `bytes`, which must hold that many.
fn fields<const N: usize>(bytes: &[u8]) -> [u32; N] {
    let (words, _) = bytes.as_chunks();
    std::array::from_fn(|index| u32::from_le_bytes(words[index]))
}
