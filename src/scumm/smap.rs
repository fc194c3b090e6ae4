//! `SMAP`: a picture as strips eight pixels wide, each with a codec of its own.

use super::block::Block;
use super::strip_code::{Code, SPILL};
use crate::error::{Error, Result};

pub(crate) const STRIP: usize = 8;

/// Decodes into rows of `width` pixels, a multiple of [`STRIP`], and says for each strip whether it is transparent.
pub(super) fn read(block: Block<'_>, width: usize, height: usize) -> Result<(Vec<u8>, Vec<bool>)> {
    let (mut pixels, mut transparent, strips) = (vec![[0; STRIP]; width / STRIP * height], Vec::new(), width / STRIP);
    let mut offsets = block.reader();
    let mut strip = vec![0; STRIP * height + SPILL];
    for number in 0..strips {
        let mut data = block.reader_at(offsets.u32()? as usize);
        let id = data.u8()?;
        let codec = Codec::from_id(id).ok_or_else(|| {
            block.locate(Error::unsupported(format!("strip {number} has codec {id}, which v5 and v6 do not use.")))
        })?;
        if !codec.decode(data.rest(), &mut strip) {
            return Err(block.damaged(format_args!("strip {number} runs past the end of the block.")));
        }
        match codec.method {
            Method::StepsDown => place_columns(&strip, &mut pixels[number.min(strips * height)..], strips, height),
            _ => (0..height).for_each(|y| pixels[y * strips + number] = strip.as_chunks().0[y]),
        }
        transparent.push(codec.transparent);
    }
    Ok((pixels.into_flattened(), transparent))
}

/// Turns a strip that is stored column by column into every `stride`th row of `rows`.
fn place_columns(strip: &[u8], rows: &mut [[u8; STRIP]], stride: usize, height: usize) {
    let column = |x: usize| &strip[x * height..][..height];
    let [a, b, c, d, e, f, g, h] =
        [column(0), column(1), column(2), column(3), column(4), column(5), column(6), column(7)];
    for y in 0..height {
        rows[y * stride] = [a[y], b[y], c[y], d[y], e[y], f[y], g[y], h[y]];
    }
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
    colour_bits: u8,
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
        Some(Self { method, transparent, colour_bits: id % 10 })
    }

    /// `out` is the strip and [`SPILL`] more. False when the data ends before the strip does.
    fn decode(&self, data: &[u8], out: &mut [u8]) -> bool {
        let length = out.len() - SPILL;
        let code = match self.method {
            Method::Raw => return data.get(..length).map(|raw| out[..length].copy_from_slice(raw)).is_some(),
            Method::StepsDown | Method::StepsAcross => &Code::STEPS,
            Method::DeltasAndRuns => &Code::DELTAS_AND_RUNS,
        };
        let Some((&colour, stream)) = data.split_first().filter(|_| length > 0) else { return length == 0 };
        // Encoders leave off trailing zero bits, which the engines then read from whatever follows.
        const SLACK_BITS: usize = 16;
        code.expand(stream, colour, self.colour_bits, out) <= stream.len() * 8 + SLACK_BITS
    }
}
