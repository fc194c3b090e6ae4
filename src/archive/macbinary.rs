//! MacBinary, the form in which a Mac's file is kept on other systems: a header, the data fork, then the resource fork.

use super::file::{File, HEAD};
use super::mac;

/// The size of the header, which [`HEAD`] covers.
const HEADER_SIZE: u64 = 128;
/// Where in the header the length of the data fork is, as four big-endian bytes.
const DATA_LENGTH_AT: usize = 83;

/// The file's data fork, if `head` is a MacBinary header.
///
/// The format's first version has no signature or checksum, so this goes by the bytes that must be 0 and by the name.
pub fn data_fork(file: &File, head: &[u8; HEAD]) -> Option<File> {
    let [0, name_length @ 1..=63, after_length @ ..] = head else { return None };
    let name = &after_length[..usize::from(*name_length)];
    if head[74] != 0 || head[82] != 0 || name.contains(&0) || file.size < HEADER_SIZE {
        return None;
    }
    // The first bytes of a small Mac data file can pass for a name of one or two letters.
    if mac::could_be_header(head) {
        return None;
    }
    let length = u32::from_be_bytes(*head[DATA_LENGTH_AT..].first_chunk()?);
    // If the file is cut short, the fork is too, and reading what is in it will say so.
    Some(file.part(HEADER_SIZE, u64::from(length).min(file.size - HEADER_SIZE)))
}
