//! `ZPnn`: a mask of the scenery that stands in front of actors.

use super::Oddity;
use super::block::{Block, Reader};
use super::smap::STRIP;
use crate::error::Result;

/// Set in a run's first byte when one byte is repeated. Without it, the run's bytes are listed.
const REPEATS: u8 = 0x80;

/// One bit a pixel. The bits are kept strip by strip, as in the file, because actors are drawn down their columns.
#[derive(Clone)]
pub(crate) struct ZPlane {
    height: usize,
    bits: Vec<u8>,
}

impl ZPlane {
    pub(super) fn empty(width: usize, height: usize) -> Self {
        Self { height, bits: vec![0; width / STRIP * height] }
    }

    /// Reads as much as the block holds. The rest of the plane hides nothing.
    pub(super) fn read(block: Block<'_>, width: usize, height: usize, oddities: &mut Vec<Oddity>) -> Self {
        let mut plane = Self::empty(width, height);
        let mut offsets = block.reader();
        let mut is_short = false;
        for strip in plane.bits.chunks_exact_mut(height.max(1)) {
            match offsets.u16() {
                // An offset of 0 stands for an empty strip.
                Ok(0) => {}
                Ok(offset) => is_short |= read_strip(block.reader_at(offset.into()), strip).is_err(),
                Err(_) => is_short = true,
            }
        }
        if is_short {
            oddities.push(block.oddity("short-plane", "ends before its z-plane does. The rest hides nothing."));
        }
        plane
    }

    /// The strip that holds column `x`, as a byte for each row, and the bit that stands for that column in each byte.
    pub fn column(&self, x: usize) -> (&[u8], u8) {
        let start = x / STRIP * self.height;
        (self.bits.get(start..start + self.height).unwrap_or_default(), 0x80 >> (x % STRIP))
    }

    pub(super) fn set_strip_row(&mut self, x: usize, y: usize, bits: u8) {
        self.bits[x / STRIP * self.height + y] = bits;
    }
}

/// Decodes runs until `strip`, which has a byte for each row, is full, or the block ends.
fn read_strip(mut runs: Reader<'_>, mut strip: &mut [u8]) -> Result<()> {
    while !strip.is_empty() {
        let head = runs.u8()?;
        let length = match head & !REPEATS {
            // The engines count a byte down, so a length of 0 is 256.
            0 => 256,
            length => usize::from(length),
        };
        let (run, rest) = strip.split_at_mut(length.min(strip.len()));
        if head & REPEATS == 0 {
            for row in run {
                *row = runs.u8()?;
            }
        } else {
            run.fill(runs.u8()?);
        }
        strip = rest;
    }
    Ok(())
}
