//! Changes that tend to leave an input well-formed, so that it gets past the parser with odd values in it.

use std::hash::{DefaultHasher, Hash, Hasher};

const EDGES: [i64; 20] = [
    0,
    1,
    2,
    3,
    -1,
    7,
    16,
    127,
    128,
    254,
    255,
    256,
    1000,
    4096,
    32767,
    -32768,
    65535,
    1_000_000,
    0x7FFF_FFFF,
    0xFFFF_FFFF,
];

/// One change, which follows from `seed`.
pub fn mutate(input: &[u8], seed: u64) -> Vec<u8> {
    let mut state = DefaultHasher::new();
    let mut below = |limit: usize| {
        seed.hash(&mut state);
        (state.finish() % limit.max(1) as u64) as usize
    };
    let edge = EDGES[below(EDGES.len())];
    if !input.is_ascii() || input.contains(&0) {
        let mut bytes = input.to_vec();
        let value = if below(2) == 0 { edge } else { below(256) as i64 };
        let (at, width) = (below(bytes.len()), 1 << below(3));
        bytes[at..].iter_mut().zip(&value.to_le_bytes()[..width]).for_each(|(old, new)| *old = *new);
        return bytes;
    }
    if below(4) == 0 {
        let mut lines = Vec::from_iter(input.split(|&byte| byte == b'\n'));
        lines.insert(below(lines.len()), lines[below(lines.len())]);
        return lines.join(&b'\n');
    }
    let mut runs = Vec::from_iter(input.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()));
    let numbers = Vec::from_iter((0..runs.len()).filter(|&at| runs[at][0].is_ascii_digit()));
    let fresh = if below(2) == 0 { edge } else { below(340) as i64 - 10 }.to_string();
    if let Some(&at) = numbers.get(below(numbers.len())) {
        // A copy of another number makes points coincide and edges line up.
        runs[at] = if below(3) == 0 { runs[numbers[below(numbers.len())]] } else { fresh.as_bytes() };
    }
    runs.concat()
}
