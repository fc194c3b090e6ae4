//! The strip codecs: eight columns of pixels to a codec number and a stream of bits.

use crate::{Bitmap, Codec};

/// Every codec: raw; then zigzag by column and by row, opaque and transparent; then the four families with runs.
#[rustfmt::skip]
pub const CODECS: [u8; 41] = [
    1,
    14, 15, 16, 17, 18,  24, 25, 26, 27, 28,  34, 35, 36, 37, 38,  44, 45, 46, 47, 48,
    64, 65, 66, 67, 68,  84, 85, 86, 87, 88,  104, 105, 106, 107, 108,  124, 125, 126, 127, 128,
];

/// A run costs 13 bits, and each pixel outside one costs 1.
const SHORTEST_RUN: usize = 14;

pub fn encode(strip: &Bitmap, codec: Codec) -> Vec<u8> {
    let brightest = strip.pixels.iter().max().copied().unwrap_or(0);
    let depth = (u8::BITS - brightest.leading_zeros()).max(4) as u8;
    let candidates = match codec {
        Codec::Opaque => vec![10 + depth, 20 + depth, 60 + depth],
        Codec::Transparent => vec![30 + depth, 40 + depth, 80 + depth],
        Codec::Id(id) => vec![id],
    };
    candidates.into_iter().map(|id| encode_as(strip, id)).min_by_key(Vec::len).unwrap_or_default()
}

fn encode_as(strip: &Bitmap, id: u8) -> Vec<u8> {
    assert!(CODECS.contains(&id), "there is no codec {id}");
    let mut bits = Bits { bytes: vec![id, strip.pixels[0]], used: 8, depth: id % 10 };
    match id / 10 {
        0 => bits.bytes.extend(&strip.pixels[1..]),
        1 | 3 => zigzag(&Bitmap::from_fn(strip.height, 8, |y, x| strip.at(x, y)).pixels, &mut bits),
        2 | 4 => zigzag(&strip.pixels, &mut bits),
        _ => steps_and_runs(&strip.pixels, &mut bits),
    }
    bits.bytes
}

/// Each pixel repeats the last, names a colour, or steps by one the same way as before or the other way.
fn zigzag(pixels: &[u8], bits: &mut Bits) {
    let mut way = -1;
    for pair in pixels.windows(2) {
        let step = i16::from(pair[1]) - i16::from(pair[0]);
        if step == 0 {
            bits.push(0, 1);
        } else if step.abs() == 1 {
            bits.push(if step == way { 0b011 } else { 0b111 }, 3);
            way = step;
        } else {
            bits.push_colour(pair[1]);
            way = -1;
        }
    }
}

/// Each code repeats the last pixel once or many times, names a colour, or steps by −4 to 3.
fn steps_and_runs(pixels: &[u8], bits: &mut Bits) {
    let mut at = 1;
    while at < pixels.len() {
        let last = pixels[at - 1];
        let run = pixels[at..].iter().take(255).take_while(|&&pixel| pixel == last).count();
        if run >= SHORTEST_RUN {
            bits.push(4 << 2 | 0b11, 5);
            bits.push(run as u8, 8);
            at += run;
            continue;
        }
        match i16::from(pixels[at]) - i16::from(last) {
            0 => bits.push(0, 1),
            step @ -4..=3 => bits.push(((step + 4) as u8) << 2 | 0b11, 5),
            _ => bits.push_colour(pixels[at]),
        }
        at += 1;
    }
}

/// Fills each byte from its lowest bit.
struct Bits {
    bytes: Vec<u8>,
    /// How many bits of the last byte are taken.
    used: u8,
    /// How many bits a colour has.
    depth: u8,
}

impl Bits {
    fn push(&mut self, value: u8, count: u8) {
        let [low, high] = (u16::from(value) << self.used).to_le_bytes();
        let last = self.bytes.len() - 1;
        self.bytes[last] |= low;
        self.used += count;
        if self.used > 8 {
            self.bytes.push(high);
            self.used -= 8;
        }
    }

    fn push_colour(&mut self, colour: u8) {
        assert!(u16::from(colour) >> self.depth == 0, "colour {colour} needs more than {} bits", self.depth);
        self.push(0b01, 2);
        self.push(colour, self.depth);
    }
}
