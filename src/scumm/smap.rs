//! `SMAP`: a picture as strips eight pixels wide, each with a codec of its own.

use super::Oddity;
use super::block::Block;
use super::strip_code::{Code, SPILL};
use crate::error::{Error, Result};

/// The width of a strip, in pixels.
pub(crate) const STRIP: usize = 8;
/// How many bits a strip may read past the end of its block. Encoders leave off trailing zero bits, which the engines
/// then read from whatever follows.
const SLACK_BITS: usize = 16;

/// A decoded `SMAP`.
pub(super) struct Strips {
    /// Palette indices, row by row.
    pub pixels: Vec<u8>,
    pub coverage: Vec<Coverage>,
}

/// How much of what lies under a strip it covers.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Coverage {
    Opaque,
    /// The room's transparent colour is left undrawn.
    Transparent,
    /// The block ends before the strip starts, so nothing is drawn.
    Missing,
}

/// Decodes a picture whose `width` is a multiple of [`STRIP`]. Where a strip's data ends early, its last colour goes on.
pub(super) fn read(block: Block<'_>, width: usize, height: usize, oddities: &mut Vec<Oddity>) -> Result<Strips> {
    let strip_count = width / STRIP;
    // The picture row by row, in pieces one strip wide.
    let mut pieces = vec![[0; STRIP]; strip_count * height];
    let mut coverage = vec![Coverage::Missing; strip_count];
    let mut first_short = None;
    let mut offsets = block.reader();
    let mut strip = vec![0; STRIP * height + SPILL];
    for (number, coverage) in coverage.iter_mut().enumerate() {
        let data = offsets.u32().map_or(&[][..], |offset| block.reader_at(offset as usize).rest());
        let Some((&id, data)) = data.split_first() else {
            first_short.get_or_insert(number);
            continue;
        };
        let codec = Codec::from_id(id).ok_or_else(|| {
            block.locate(Error::unsupported(format!("strip {number} has codec {id}, which v5 and v6 do not use.")))
        })?;
        if !codec.decode(data, &mut strip) {
            first_short.get_or_insert(number);
        }
        let target = pieces.get_mut(number..).unwrap_or_default();
        match codec.method {
            Method::VerticalSteps => copy_columns(&strip, target, strip_count, height),
            Method::Raw | Method::HorizontalSteps | Method::DeltasAndRuns => {
                copy_rows(&strip, target, strip_count, height);
            }
        }
        *coverage = if codec.transparent { Coverage::Transparent } else { Coverage::Opaque };
    }
    if let Some(number) = first_short {
        oddities.push(block.oddity("short-picture", format_args!("ends before strip {number} of its picture does.")));
    }
    Ok(Strips { pixels: pieces.into_flattened(), coverage })
}

/// Copies a strip that is stored row by row into every `stride`th piece of `target`.
fn copy_rows(strip: &[u8], target: &mut [[u8; STRIP]], stride: usize, height: usize) {
    let (rows, _) = strip.as_chunks();
    for y in 0..height {
        target[y * stride] = rows[y];
    }
}

/// Copies a strip that is stored column by column into every `stride`th piece of `target`.
fn copy_columns(strip: &[u8], target: &mut [[u8; STRIP]], stride: usize, height: usize) {
    // Eight named slices of one length let the compiler drop the bounds checks from the loop.
    let column = |x: usize| &strip[x * height..][..height];
    let [a, b, c, d, e, f, g, h] =
        [column(0), column(1), column(2), column(3), column(4), column(5), column(6), column(7)];
    for y in 0..height {
        target[y * stride] = [a[y], b[y], c[y], d[y], e[y], f[y], g[y], h[y]];
    }
}

#[derive(Clone, Copy)]
enum Method {
    /// A byte a pixel, row by row.
    Raw,
    /// [`Code::STEPS`], column by column.
    VerticalSteps,
    /// [`Code::STEPS`], row by row.
    HorizontalSteps,
    /// [`Code::DELTAS_AND_RUNS`], row by row.
    DeltasAndRuns,
}

struct Codec {
    method: Method,
    colour_bits: u8,
    transparent: bool,
}

impl Codec {
    /// The tens of a codec's id name its method, and the units say how many bits a colour takes.
    fn from_id(id: u8) -> Option<Self> {
        let (method, transparent) = match id {
            1 => (Method::Raw, false),
            14..=18 => (Method::VerticalSteps, false),
            24..=28 => (Method::HorizontalSteps, false),
            34..=38 => (Method::VerticalSteps, true),
            44..=48 => (Method::HorizontalSteps, true),
            64..=68 | 104..=108 => (Method::DeltasAndRuns, false),
            84..=88 | 124..=128 => (Method::DeltasAndRuns, true),
            _ => return None,
        };
        Some(Self { method, transparent, colour_bits: id % 10 })
    }

    /// Fills `out`, which is [`SPILL`] bytes longer than the strip. Returns false if the data ends before the strip does.
    fn decode(&self, data: &[u8], out: &mut [u8]) -> bool {
        let length = out.len() - SPILL;
        if length == 0 {
            return true;
        }
        let code = match self.method {
            Method::VerticalSteps | Method::HorizontalSteps => &Code::STEPS,
            Method::DeltasAndRuns => &Code::DELTAS_AND_RUNS,
            Method::Raw => {
                let held = data.len().min(length);
                out[..held].copy_from_slice(&data[..held]);
                out[held..].fill(data.last().copied().unwrap_or(0));
                return held == length;
            }
        };
        let Some((&first_colour, stream)) = data.split_first() else {
            out.fill(0);
            return false;
        };
        let bits_read = code.expand(stream, first_colour, self.colour_bits, out);
        bits_read <= stream.len() * 8 + SLACK_BITS
    }
}
