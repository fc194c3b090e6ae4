//! The two bit codes that strips are compressed with.
//!
//! In both, `0` keeps the colour and `10` names a new one. Which comes next is close to random, so the decoder looks
//! symbols up instead of branching on them, and takes a row of `0`s at once.

/// How far past the last pixel the decoder may write.
pub(super) const SPILL: usize = 8;

/// What one symbol does to the colour.
#[derive(Clone, Copy)]
struct Symbol {
    /// All ones when a colour follows in the stream and replaces the last.
    names_colour: u8,
    add: u8,
    /// [`RISING`], or 0.
    direction: u8,
    /// Not counting a colour. [`RUN`] means that a count of eight bits follows.
    bits: u8,
}

const RUN: u8 = 0;
/// Added to the next five bits of the stream, to look up a symbol while steps go up the palette rather than down.
const RISING: u8 = 32;

pub(super) struct Code([Symbol; 64]);

impl Code {
    /// `110` takes a step along the palette, and `111` turns round first. A new colour makes steps go down again.
    pub const STEPS: Self = Self::new(true);
    /// `11` adds three more bits, less 4. Adding 0 means a run instead.
    pub const DELTAS_AND_RUNS: Self = Self::new(false);

    const fn new(has_steps: bool) -> Self {
        let mut symbols = [Symbol { names_colour: 0xFF, add: 0, direction: 0, bits: 2 }; 64];
        let mut index = 0u8;
        while index < 64 {
            let (symbol, operand) = (&mut symbols[index as usize], index >> 2 & 7);
            if index & 1 == 0 {
                *symbol = Symbol { names_colour: 0, add: 0, direction: index & RISING, bits: 1 };
            } else if index & 2 != 0 && has_steps {
                let direction = (index & RISING) ^ ((operand & 1) * RISING);
                *symbol = Symbol { names_colour: 0, add: if direction == 0 { 0xFF } else { 1 }, direction, bits: 3 };
            } else if index & 2 != 0 {
                let bits = if operand == 4 { RUN } else { 5 };
                *symbol = Symbol { names_colour: 0, add: operand.wrapping_sub(4), direction: 0, bits };
            }
            index += 1;
        }
        Self(symbols)
    }

    /// Fills all but the last [`SPILL`] bytes of `out`, and returns how many bits that took.
    pub fn expand(&self, stream: &[u8], mut colour: u8, colour_bits: u8, out: &mut [u8]) -> usize {
        let (length, colour_mask) = (out.len() - SPILL, ((1u32 << colour_bits) - 1) as u8);
        let (mut position, mut done, mut direction) = (0, 0, 0);
        loop {
            let mut word = peek(stream, position);
            // Each round takes at most 7 + 10 bits. A run takes more, and ends the rounds.
            for _ in 0..3 {
                let kept = (word as u32 | 0x80).trailing_zeros() as usize;
                let Some(ahead) = out.get_mut(done..).and_then(<[u8]>::first_chunk_mut::<SPILL>) else {
                    return position;
                };
                *ahead = (u64::from(colour) * 0x0101_0101_0101_0101).to_ne_bytes();
                if done + kept >= length {
                    return position + (length - done);
                }
                word >>= kept;
                let symbol = self.0[usize::from(word as u8 & 31 | direction) & 63];
                if symbol.bits == RUN {
                    // The engines count a byte down, so a run of 0 is 256.
                    let end = (done + kept + 1 + usize::from(((word >> 5) as u8).wrapping_sub(1))).min(length);
                    out[done..end].fill(colour);
                    (done, position) = (end, position + kept + 13);
                    break;
                }
                let named = (word >> 2) as u8 & colour_mask;
                colour = (colour.wrapping_add(symbol.add) & !symbol.names_colour) | (named & symbol.names_colour);
                let bits = usize::from(symbol.bits + (colour_bits & symbol.names_colour));
                ahead[kept] = colour;
                (word, position, done, direction) =
                    (word >> bits, position + kept + bits, done + kept + 1, symbol.direction);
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
