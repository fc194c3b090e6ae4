//! `SMAP`: a picture as strips eight pixels wide, each with a codec of its own.

use super::block::Block;
use crate::error::{Error, Result};

pub(crate) const STRIP: usize = 8;

/// Decodes into rows of `width` pixels, a multiple of [`STRIP`], and says for each strip whether it is transparent.
pub(super) fn read(block: Block<'_>, width: usize, height: usize) -> Result<(Vec<u8>, Vec<bool>)> {
    let (mut pixels, mut transparent) = (vec![0; width * height], Vec::new());
    let mut offsets = block.reader();
    let mut strip = vec![0; STRIP * height];
    for number in 0..width / STRIP {
        let mut data = block.reader_at(offsets.u32()? as usize);
        let id = data.u8()?;
        let codec = Codec::from_id(id).ok_or_else(|| {
            block.locate(Error::unsupported(format!("strip {number} has codec {id}, which v5 and v6 do not use.")))
        })?;
        if !codec.decode(data.rest(), &mut strip) {
            return Err(block.damaged(format_args!("strip {number} runs past the end of the block.")));
        }
        for (y, row) in pixels.chunks_exact_mut(width).enumerate() {
            let row = &mut row[number * STRIP..][..STRIP];
            match codec.method {
                Method::StepsDown => row.iter_mut().enumerate().for_each(|(x, pixel)| *pixel = strip[x * height + y]),
                _ => row.copy_from_slice(&strip[y * STRIP..][..STRIP]),
            }
        }
        transparent.push(codec.transparent);
    }
    Ok((pixels, transparent))
}

#[derive(Clone, Copy)]
enum Method {
    Raw,
    StepsDown,
    StepsAcross,
    DeltasAndRuns,
}

struct Codec {
    method: Method,
    colour_bits: u32,
    transparent: bool,
}

impl Codec {
    /// The tens name the method, and the units how many bits a colour takes.
    fn from_id(id: u8) -> Option<Self> {
        let (method, transparent) = match id {
            1 => (Method::Raw, false),
            14..=18 => (Method::StepsDown, false),
            24..=28 => (Method::StepsAcross, false),
            34..=38 => (Method::StepsDown, true),
            44..=48 => (Method::StepsAcross, true),
            64..=68 | 104..=108 => (Method::DeltasAndRuns, false),
            84..=88 | 124..=128 => (Method::DeltasAndRuns, true),
            _ => return None,
        };
        Some(Self { method, transparent, colour_bits: u32::from(id % 10) })
    }

    /// False when the data ends before the strip does.
    fn decode(&self, data: &[u8], out: &mut [u8]) -> bool {
        let expand = match self.method {
            Method::Raw => return data.get(..out.len()).map(|raw| out.copy_from_slice(raw)).is_some(),
            Method::StepsDown | Method::StepsAcross => steps,
            Method::DeltasAndRuns => deltas_and_runs,
        };
        let (Some((&colour, stream)), Some((first, rest))) = (data.split_first(), out.split_first_mut()) else {
            return out.is_empty();
        };
        *first = colour;
        // Encoders leave off trailing zero bits, which the engines then read from whatever follows.
        const SLACK_BITS: usize = 16;
        expand(stream, colour, self.colour_bits, rest) <= stream.len() * 8 + SLACK_BITS
    }
}

/// At least 25 bits from bit `position` on, lowest first; zeros past the end.
#[inline(always)]
fn peek(stream: &[u8], position: usize) -> u32 {
    let rest = stream.get(position / 8..).unwrap_or_default();
    let word = match rest.first_chunk() {
        Some(&bytes) => u32::from_le_bytes(bytes),
        None => rest.iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte)),
    };
    word >> (position % 8)
}

/// `0` keeps the colour, `10` names a new one, `110` takes a step and `111` turns round first. Returns the bits read.
fn steps(stream: &[u8], mut colour: u8, colour_bits: u32, out: &mut [u8]) -> usize {
    let (mut position, mut word, mut held) = (0, 0, 0);
    let mut step = 0xFFu8;
    for pixel in out {
        if held < 10 {
            (word, held) = (peek(stream, position), 25);
        }
        let used = if word & 1 == 0 {
            1
        } else if word & 2 == 0 {
            (colour, step) = ((word >> 2 & ((1 << colour_bits) - 1)) as u8, 0xFF);
            2 + colour_bits
        } else {
            step = if word & 4 == 0 { step } else { step.wrapping_neg() };
            colour = colour.wrapping_add(step);
            3
        };
        (word, held, position) = (word >> used, held - used, position + used as usize);
        *pixel = colour;
    }
    position
}

/// `0` keeps the colour, `10` names a new one, and `11` adds three bits less 4; adding 0 means a run. Returns the bits read.
fn deltas_and_runs(stream: &[u8], mut colour: u8, colour_bits: u32, out: &mut [u8]) -> usize {
    let (mut position, mut word, mut held) = (0, 0, 0);
    let mut done = 0;
    while done < out.len() {
        if held < 13 {
            (word, held) = (peek(stream, position), 25);
        }
        let used = if word & 1 == 0 {
            1
        } else if word & 2 == 0 {
            colour = (word >> 2 & ((1 << colour_bits) - 1)) as u8;
            2 + colour_bits
        } else if word >> 2 & 7 != 4 {
            colour = colour.wrapping_add((word >> 2 & 7) as u8).wrapping_sub(4);
            5
        } else {
            // The engines count a byte down, so a run of 0 is 256.
            let last = (done + usize::from(((word >> 5) as u8).wrapping_sub(1))).min(out.len() - 1);
            out[done..last].fill(colour);
            done = last;
            13
        };
        (word, held, position) = (word >> used, held - used, position + used as usize);
        out[done] = colour;
        done += 1;
    }
    position
}
