//! The two prefix codes that strips are compressed with.
//!
//! A strip is a first colour, then a symbol for each further pixel. Bits are read lowest first. In both codes, `0` keeps
//! the colour, `10` is followed by a new colour, and `11` changes the colour a little.
//!
//! Which symbol comes next is close to random, so branching on it is slow. The decoder looks symbols up in a table
//! instead, and takes a row of `0`s at once.

/// How many bytes past the last pixel the decoder may write.
pub(super) const SPILL: usize = 8;

/// The mask of the next five bits of the stream, which index the table of symbols.
const PEEKED_BITS: u8 = 0b1_1111;
/// The sixth bit of the table's index. It is set while steps go up the palette rather than down.
const RISING: u8 = 0b10_0000;
const TABLE_SIZE: usize = 64;
/// The length of a run: a symbol of five bits, and a count of eight.
const RUN_BITS: usize = 13;

/// What one symbol does to the colour.
#[derive(Clone, Copy)]
struct Symbol {
    /// A mask: all ones when a new colour follows in the stream, and otherwise 0.
    new_colour_mask: u8,
    /// What to add to the colour, wrapping.
    delta: u8,
    /// The direction of steps after this symbol: [`RISING`], or 0.
    direction: u8,
    /// Whether a count follows, of pixels that keep the colour.
    is_run: bool,
}

pub(super) struct Code {
    symbols: [Symbol; TABLE_SIZE],
    /// The length in bits of a symbol that starts with `11`.
    change_bits: u8,
}

impl Code {
    /// `110` takes a step along the palette, and `111` reverses the direction first. After a new colour, steps go down.
    pub const STEPS: Self = Self::new(true);
    /// `11` is followed by three bits, which less 4 are added to the colour. Adding 0 means a run instead.
    pub const DELTAS_AND_RUNS: Self = Self::new(false);

    const fn new(has_steps: bool) -> Self {
        let mut symbols = [Symbol { new_colour_mask: 0, delta: 0, direction: 0, is_run: false }; TABLE_SIZE];
        let mut index = 0;
        while index < TABLE_SIZE {
            let symbol = &mut symbols[index];
            // The first bit of the stream is the lowest, so the prefix `10` reads as 0b01.
            let prefix = index as u8 & 0b11;
            let operand = (index as u8 >> 2) & 0b111;
            let direction = index as u8 & RISING;
            match prefix {
                0b01 => symbol.new_colour_mask = 0xFF,
                0b11 if has_steps => {
                    let reverses = operand & 1 == 1;
                    symbol.direction = if reverses { direction ^ RISING } else { direction };
                    symbol.delta = if symbol.direction == RISING { 1 } else { 1u8.wrapping_neg() };
                }
                0b11 => {
                    symbol.delta = operand.wrapping_sub(4);
                    symbol.is_run = symbol.delta == 0;
                }
                _ => symbol.direction = direction,
            }
            index += 1;
        }
        Self { symbols, change_bits: if has_steps { 3 } else { 5 } }
    }

    /// Fills all but the last [`SPILL`] bytes of `out`, starting with `colour`, and returns how many bits that took.
    pub fn expand(&self, stream: &[u8], mut colour: u8, colour_bits: u8, out: &mut [u8]) -> usize {
        let length = out.len() - SPILL;
        let colour_mask = ((1u32 << colour_bits) - 1) as u8;
        // A symbol's length for each value of its first two bits, a byte each, so that a shift looks it up.
        let symbol_lengths = u32::from_le_bytes([1, 2 + colour_bits, 1, self.change_bits]);
        let mut bits_read = 0;
        // The index of the pixel that has `colour`.
        let mut pixel = 0;
        let mut direction = 0;
        loop {
            let mut bits = peek(stream, bits_read);
            // A round takes at most 7 zeros and a symbol of 10 bits, so one peek lasts for three rounds.
            for _ in 0..3 {
                let zeros = (bits as u32 | 0x80).trailing_zeros() as usize;
                // Write the colour for as many pixels as the zeros could cover. Later rounds overwrite the excess.
                if let Some(ahead) = out[pixel..].first_chunk_mut::<SPILL>() {
                    *ahead = (u64::from(colour) * 0x0101_0101_0101_0101).to_ne_bytes();
                }
                let next_pixel = pixel + zeros + 1;
                if next_pixel >= length {
                    return bits_read + (length - 1 - pixel);
                }
                bits >>= zeros;
                bits_read += zeros;

                let index = (bits as u8 & PEEKED_BITS) | direction;
                let symbol = &self.symbols[usize::from(index) % TABLE_SIZE];
                if symbol.is_run {
                    // The engines count a byte down, so a run of 0 is 256.
                    let count_less_one = ((bits >> 5) as u8).wrapping_sub(1);
                    pixel = (next_pixel + usize::from(count_less_one)).min(length - 1);
                    out[next_pixel..pixel].fill(colour);
                    bits_read += RUN_BITS;
                    // A run takes more bits than a round may, so peek again.
                    break;
                }

                let changed_colour = colour.wrapping_add(symbol.delta);
                let new_colour = (bits >> 2) as u8 & colour_mask;
                // The mask picks one of the two without a branch.
                colour = changed_colour ^ ((changed_colour ^ new_colour) & symbol.new_colour_mask);
                direction = symbol.direction;
                pixel = next_pixel;

                let symbol_length = symbol_lengths.wrapping_shr((bits as u32) << 3) & 63;
                bits >>= symbol_length;
                bits_read += symbol_length as usize;
            }
        }
    }
}

/// At least 57 bits of the stream from bit `position` on, lowest first. Past the stream's end they are zeros.
#[inline(always)]
fn peek(stream: &[u8], position: usize) -> u64 {
    let rest = stream.get(position / 8..).unwrap_or_default();
    let word = match rest.first_chunk() {
        Some(&bytes) => u64::from_le_bytes(bytes),
        None => rest.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    };
    word >> (position % 8)
}
