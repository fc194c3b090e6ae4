//! The Special Editions' `.pak`: a header, a table of files, their names, and over a gigabyte that is never read.

use std::rc::Rc;

use super::file::{File, Reader, Slice};
use super::limits;
use crate::error::{Error, Result};

const HEADER: u64 = 40;
const RECORD: usize = 20;
/// From this version on, records have another layout.
const FULL_THROTTLE: f32 = 1.5;

pub fn members(file: &Rc<File>, reader: &Reader<'_>) -> Result<Vec<File>> {
    let [_, version, _, table_at, names_at, data_at, _, table_size, names_size] =
        fields(&file.read(reader, 0, HEADER)?);
    if f32::from_bits(version) >= FULL_THROTTLE {
        let why = "this is the layout of Full Throttle Remastered, a SCUMM v7 game. Walkbox reads v5 and v6.";
        return Err(Error::unsupported(why).within(&file.name));
    }
    let (table, names) = (file.table(reader, table_at, table_size), file.table(reader, names_at, names_size));
    let (table, names) = (table?, names?);
    if table.len() / RECORD > limits::FILES {
        return Err(limits::too_many_files().within(&file.name));
    }
    let member = |(record, name)| {
        let [offset, _, size, _, compressed] = fields(record);
        let start = u64::from(data_at) + u64::from(offset);
        (compressed == 0).then(|| file.member(reader, name, size.into(), Slice { whole: file.clone(), start }))
    };
    // A record also holds the offset of its name, but that cannot be relied on. Names are in the records' order.
    table.chunks_exact(RECORD).zip(names.split(|&byte| byte == 0)).filter_map(member).collect()
}

fn fields<const N: usize>(bytes: &[u8]) -> [u32; N] {
    std::array::from_fn(|at| bytes.as_chunks().0.get(at).copied().map_or(0, u32::from_le_bytes))
}
