//! The two bit codes that strips are compressed with.
//!
//! In both, `0` keeps the colour, `10` names a new one and `11` changes it a little. Which comes next is close to
//! random, so the decoder looks symbols up instead of branching on them, and takes a row of `0`s at once.

/// How far past the last pixel the decoder may write.
pub(super) const SPILL: usize = 8;

/// Added to the next five bits of the stream, to look up a symbol while steps go up the palette rather than down.
const RISING: u8 = 32;
const RUN_BITS: usize = 13;

/// What one symbol does to the colour.
#[derive(Clone, Copy)]
struct Symbol {
    /// All ones when a colour follows in the stream and replaces the last.
    names_colour: u8,
    add: u8,
    /// [`RISING`], or 0.
    direction: u8,
    /// A count of eight bits follows.
    is_run: bool,
}

pub(super) struct Code {
    symbols: [Symbol; 64],
    /// The length of a symbol that starts with `11`.
    change_bits: u8,
}

impl Code {
    /// `110` takes a step along the palette, and `111` turns round first. A new colour makes steps go down again.
    pub const STEPS: Self = Self::new(true);
    /// `11` adds three more bits, less 4. Adding 0 means a run instead.
    pub const DELTAS_AND_RUNS: Self = Self::new(false);

    const fn new(has_steps: bool) -> Self {
        let mut symbols = [Symbol { names_colour: 0, add: 0, direction: 0, is_run: false }; 64];
        let mut index = 0u8;
        while index < 64 {
            let (symbol, operand) = (&mut symbols[index as usize], index >> 2 & 7);
            match index & 3 {
                1 => symbol.names_colour = 0xFF,
                3 if has_steps => {
                    symbol.direction = (index & RISING) ^ ((operand & 1) * RISING);
                    symbol.add = if symbol.direction == RISING { 1 } else { 0xFF };
                }
                3 => (symbol.add, symbol.is_run) = (operand.wrapping_sub(4), operand == 4),
                _ => symbol.direction = index & RISING,
            }
            index += 1;
        }
        Self { symbols, change_bits: if has_steps { 3 } else { 5 } }
    }

    /// Fills all but the last [`SPILL`] bytes of `out`, starting with `colour`, and returns how many bits that took.
    pub fn expand(&self, stream: &[u8], mut colour: u8, colour_bits: u8, out: &mut [u8]) -> usize {
        let (length, colour_mask) = (out.len() - SPILL, ((1u32 << colour_bits) - 1) as u8);
        // A byte for each value of a symbol's first two bits.
        let lengths = u32::from_le_bytes([1, 2 + colour_bits, 1, self.change_bits]);
        let (mut position, mut at, mut direction) = (0, 0, 0);
        loop {
            let mut word = peek(stream, position);
            // Each round takes at most 7 + 10 bits. A run takes more, and ends the rounds.
            for _ in 0..3 {
                let kept = (word as u32 | 0x80).trailing_zeros() as usize;
                if let Some(ahead) = out[at..].first_chunk_mut::<SPILL>() {
                    *ahead = (u64::from(colour) * 0x0101_0101_0101_0101).to_ne_bytes();
                }
                let next = at + kept + 1;
                if next >= length {
                    return position + (length - 1 - at);
                }
                word >>= kept;
                let symbol = &self.symbols[usize::from(word as u8 & 31 | direction) & 63];
                if symbol.is_run {
                    // The engines count a byte down, so a run of 0 is 256.
                    at = (next + usize::from(((word >> 5) as u8).wrapping_sub(1))).min(length - 1);
                    out[next..at].fill(colour);
                    position += kept + RUN_BITS;
                    break;
                }
                let (changed, named) = (colour.wrapping_add(symbol.add), (word >> 2) as u8 & colour_mask);
                (colour, direction) = (changed ^ ((changed ^ named) & symbol.names_colour), symbol.direction);
                let bits = lengths.wrapping_shr((word as u32) << 3) & 63;
                (word, position, at) = (word >> bits, position + kept + bits as usize, next);
            }
        }
    }
}

/// At least 57 bits from bit `position` on, lowest first; zeros past the end.
#[inline(always)]
fn peek(stream: &[u8], position: usize) -> u64 {
    let rest = stream.get(position / 8..).unwrap_or_default();
    let word = match rest.first_chunk() {
        Some(&bytes) => u64::from_le_bytes(bytes),
        None => rest.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    };
    word >> (position % 8)
}
