//! A graph's tangents as bytes, for handing it to another wasm instance.
//!
//! There can be millions. Read field by field, as the rest of a router is, they would hold up the page.

use std::io::{self, Read, Write};

use super::{Bend, Tangent};
use crate::geometry::Point;

/// A tangent's offset, its corner and its bend.
const RECORD_BYTES: usize = 13;
const RECORDS_PER_READ: usize = 4096;

pub(super) fn write(tangents: &[Tangent], out: &mut impl Write) -> io::Result<()> {
    out.write_all(&(tangents.len() as u32).to_le_bytes())?;
    tangents.iter().try_for_each(|tangent| out.write_all(&pack(tangent)))
}

pub(super) fn read(input: &mut impl Read) -> io::Result<Vec<Tangent>> {
    let mut count = [0; 4];
    input.read_exact(&mut count)?;
    let count = u32::from_le_bytes(count) as usize;

    let mut tangents = Vec::with_capacity(count);
    let mut buffer = vec![[0; RECORD_BYTES]; RECORDS_PER_READ];
    while tangents.len() < count {
        let records = &mut buffer[..RECORDS_PER_READ.min(count - tangents.len())];
        input.read_exact(records.as_flattened_mut())?;
        tangents.extend(records.iter().map(unpack));
    }
    Ok(tangents)
}

fn pack(tangent: &Tangent) -> [u8; RECORD_BYTES] {
    let mut record = [0; RECORD_BYTES];
    record[0..4].copy_from_slice(&tangent.offset.x.to_le_bytes());
    record[4..8].copy_from_slice(&tangent.offset.y.to_le_bytes());
    record[8..12].copy_from_slice(&tangent.to.to_le_bytes());
    record[12] = u8::from(tangent.bend == Bend::Clockwise);
    record
}

fn unpack(record: &[u8; RECORD_BYTES]) -> Tangent {
    let (words, _) = record.as_chunks();
    Tangent {
        offset: Point::new(i32::from_le_bytes(words[0]), i32::from_le_bytes(words[1])),
        to: u32::from_le_bytes(words[2]),
        bend: if record[12] == 1 { Bend::Clockwise } else { Bend::Anticlockwise },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tangents_come_back_as_they_were_and_leave_what_follows() {
        let tangent = |n: i32| Tangent {
            offset: Point::new(-70_000 * n, n),
            to: 3 * n as u32,
            bend: [Bend::Clockwise, Bend::Anticlockwise][n as usize % 2],
        };
        for count in [0, 1, RECORDS_PER_READ, RECORDS_PER_READ + 1] {
            let tangents = Vec::from_iter((0..count as i32).map(tangent));
            let mut bytes = Vec::new();
            write(&tangents, &mut bytes).unwrap();
            bytes.push(7);
            let mut input = bytes.as_slice();
            assert_eq!(read(&mut input).unwrap(), tangents);
            assert_eq!(input, [7]);
        }
    }
}
