//! `ZPnn`: a mask of the scenery that stands in front of actors.

use super::block::Block;
use super::smap::STRIP;
use crate::error::Result;

/// One bit a pixel, stored strip by strip as the file has it: actors are drawn down their columns.
#[derive(Clone)]
pub(crate) struct Plane {
    height: usize,
    bits: Vec<u8>,
}

impl Plane {
    pub(super) fn empty(width: usize, height: usize) -> Self {
        Self { height, bits: vec![0; width / STRIP * height] }
    }

    pub(super) fn read(block: Block<'_>, width: usize, height: usize) -> Result<Self> {
        let (mut plane, mut offsets) = (Self::empty(width, height), block.reader());
        for mut strip in plane.bits.chunks_exact_mut(height.max(1)) {
            let offset = usize::from(offsets.u16()?);
            let mut runs = block.reader_at(offset);
            while offset != 0 && !strip.is_empty() {
                let count = runs.u8()?;
                // The engines count a byte down, so a length of 0 is 256.
                let length = (usize::from((count & 0x7F).wrapping_sub(1)) + 1).min(strip.len());
                let (run, rest) = strip.split_at_mut(length);
                if count & 0x80 == 0 {
                    run.copy_from_slice(runs.bytes(length)?);
                } else {
                    run.fill(runs.u8()?);
                }
                strip = rest;
            }
        }
        Ok(plane)
    }

    /// The byte of each row of the strip that holds column `x`, and that column's bit in them.
    pub fn column(&self, x: usize) -> (&[u8], u8) {
        let start = x / STRIP * self.height;
        (self.bits.get(start..start + self.height).unwrap_or_default(), 0x80 >> (x % STRIP))
    }

    pub(super) fn set_strip_row(&mut self, x: usize, y: usize, bits: u8) {
        self.bits[x / STRIP * self.height + y] = bits;
    }
}
