//! `BOMP`: a picture that scripts lay over one frame, or use as the cursor. Each row is runs of colour.

use crate::error::Result;
use crate::scumm::block::{Block, Reader};
use crate::scumm::image;

pub(crate) struct Bomp {
    pub width: usize,
    pub height: usize,
    /// Palette indices, row by row.
    pub pixels: Vec<u8>,
}

impl Bomp {
    /// The index that is left undrawn.
    pub const CLEAR: u8 = 255;

    /// What the block ends before is clear.
    pub(super) fn read(block: Block<'_>) -> Result<Self> {
        let mut reader = block.reader();
        reader.u16()?;
        let width = usize::from(reader.u16()?);
        let height = usize::from(reader.u16()?);
        reader.u32()?;
        image::check_size(width, height).map_err(|error| block.locate(error))?;

        let mut pixels = vec![Self::CLEAR; width * height];
        for row in pixels.chunks_exact_mut(width.max(1)) {
            let Ok(runs) = next_row(&mut reader) else { break };
            expand(runs, row);
        }
        Ok(Self { width, height, pixels })
    }
}

fn next_row<'a>(reader: &mut Reader<'a>) -> Result<&'a [u8]> {
    let length = reader.u16()?;
    reader.bytes(length.into())
}

/// A run's first byte has its length less 1 in the high seven bits. With the low bit set, one colour fills the run.
fn expand(mut runs: &[u8], mut row: &mut [u8]) {
    while let [head, rest @ ..] = runs {
        let length = usize::from(head / 2 + 1);
        let is_one_colour = head & 1 != 0;
        let (colours, after) = rest.split_at(rest.len().min(if is_one_colour { 1 } else { length }));
        let (run, unfilled) = row.split_at_mut(length.min(row.len()));
        for (pixel, &colour) in run.iter_mut().zip(colours.iter().cycle()) {
            *pixel = colour;
        }
        runs = after;
        row = unfilled;
    }
}
