//! Finds an index inside a program. Steam's Fate of Atlantis has no `.000`: its executable holds one, XORed as usual.

use super::block::{HEADER, Tag};
use super::file::XOR_KEY;
use super::index::FIRST_TAGS;

/// The blocks that an index is made of. Any other tag is where the rest of the program goes on.
const INDEX_TAGS: [&Tag; 9] = [b"RNAM", b"MAXS", b"DROO", b"DSCR", b"DSOU", b"DCOS", b"DCHR", b"DOBJ", b"AARY"];
/// How many places in one program are tried. A tag can also be a constant in the program's own code.
const MAX_CANDIDATES: usize = 16;
/// The largest block that is taken for part of an index. A directory of 65,535 entries takes a third of this.
const MAX_BLOCK_SIZE: usize = 1 << 20;

/// Each range of `program` that starts as an index does and goes on in an index's blocks.
pub(super) fn index_candidates(program: &[u8]) -> impl Iterator<Item = &[u8]> {
    let xored_tags = FIRST_TAGS.map(|tag| tag.map(|byte| byte ^ XOR_KEY));
    let candidate = move |start: usize| {
        let rest = &program[start..];
        let tag = rest.first_chunk()?;
        let key = match tag {
            _ if xored_tags.contains(tag) => XOR_KEY,
            _ if FIRST_TAGS.contains(tag) => 0,
            _ => return None,
        };
        Some(&rest[..index_length(rest, key)]).filter(|index| !index.is_empty())
    };
    (0..program.len()).filter_map(candidate).take(MAX_CANDIDATES)
}

/// How many bytes at the start of `bytes` are blocks of an index, XORed with `key`.
fn index_length(bytes: &[u8], key: u8) -> usize {
    let mut length = 0;
    // An index has each of its blocks once.
    for _ in INDEX_TAGS {
        let ([tag, size, ..], _) = bytes[length..].as_chunks::<4>() else { break };
        let tag = tag.map(|byte| byte ^ key);
        let size = u32::from_be_bytes(size.map(|byte| byte ^ key)) as usize;
        let fits = (HEADER..=MAX_BLOCK_SIZE).contains(&size) && length + size <= bytes.len();
        if !INDEX_TAGS.contains(&&tag) || !fits {
            break;
        }
        length += size;
    }
    length
}
