//! Changes that tend to leave an input well-formed, so that it gets past the parser with odd values in it.

use std::hash::{DefaultHasher, Hash, Hasher};

/// Values at which limits and integer types tend to go wrong.
const BOUNDARY_VALUES: [i64; 20] = [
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

/// A stream of choices that follows from a seed.
struct Dice {
    seed: u64,
    state: DefaultHasher,
}

impl Dice {
    /// A number below `limit`, or 0 if that is 0.
    fn below(&mut self, limit: usize) -> usize {
        self.seed.hash(&mut self.state);
        (self.state.finish() % limit.max(1) as u64) as usize
    }
}

/// Makes one change, which follows from `seed`.
pub fn mutate(input: &[u8], seed: u64) -> Vec<u8> {
    let dice = &mut Dice { seed, state: DefaultHasher::new() };
    let boundary = BOUNDARY_VALUES[dice.below(BOUNDARY_VALUES.len())];
    if !input.is_ascii() || input.contains(&0) {
        overwrite_field(input, boundary, dice)
    } else if dice.below(4) == 0 {
        copy_line(input, dice)
    } else {
        replace_number(input, boundary, dice)
    }
}

/// Overwrites one, two or four bytes of a binary file.
fn overwrite_field(input: &[u8], boundary: i64, dice: &mut Dice) -> Vec<u8> {
    let mut bytes = input.to_vec();
    let value = if dice.below(2) == 0 { boundary } else { dice.below(256) as i64 };
    let offset = dice.below(bytes.len());
    let width = 1 << dice.below(3);
    for (old, new) in bytes[offset..].iter_mut().zip(&value.to_le_bytes()[..width]) {
        *old = *new;
    }
    bytes
}

fn copy_line(input: &[u8], dice: &mut Dice) -> Vec<u8> {
    let mut lines: Vec<&[u8]> = input.split(|&byte| byte == b'\n').collect();
    let target = dice.below(lines.len());
    let copy = lines[dice.below(lines.len())];
    lines.insert(target, copy);
    lines.join(&b'\n')
}

/// Replaces one run of digits in a text.
fn replace_number(input: &[u8], boundary: i64, dice: &mut Dice) -> Vec<u8> {
    let mut runs: Vec<&[u8]> = input.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).collect();
    let numbers: Vec<usize> = (0..runs.len()).filter(|&index| runs[index][0].is_ascii_digit()).collect();
    let fresh = if dice.below(2) == 0 { boundary } else { dice.below(340) as i64 - 10 }.to_string();
    if let Some(&index) = numbers.get(dice.below(numbers.len())) {
        // A copy of another number makes points coincide and edges line up.
        runs[index] = if dice.below(3) == 0 { runs[numbers[dice.below(numbers.len())]] } else { fresh.as_bytes() };
    }
    runs.concat()
}
