//! `CLUT`, `PALS` and `CYCL`: a room's colours, and the ranges of them that rotate.

use super::block::Block;
use crate::error::Result;

pub(crate) type Palette = [[u8; 3]; 256];

const SIXTIETHS_A_TICK: u64 = 6;
const MAX_CYCLES: usize = 16;

/// The room's only palette (v5) or its first (v6).
pub(super) fn read(room: Block<'_>) -> Result<Palette> {
    let block = match room.find(b"PALS")? {
        Some(palettes) => palettes.child(b"WRAP")?.child(b"APAL")?,
        None => room.child(b"CLUT")?,
    };
    let mut palette = [[0; 3]; 256];
    palette.as_flattened_mut().copy_from_slice(block.reader().bytes(768)?);
    Ok(palette)
}

pub(crate) struct Cycle {
    first: u8,
    last: u8,
    /// Sixtieths of a second between steps.
    delay: u64,
    backward: bool,
}

impl Cycle {
    pub(super) fn read_all(block: Block<'_>) -> Result<Vec<Self>> {
        let (mut reader, mut cycles) = (block.reader(), Vec::new());
        while cycles.len() < MAX_CYCLES && reader.rest().first().is_some_and(|&number| number != 0) {
            // Unlike the rest of the file, these two fields are big-endian.
            let [_number, _, _, rate_high, rate_low, _, flags, first, last] = reader.array()?;
            let delay = 16384u64.checked_div(u16::from_be_bytes([rate_high, rate_low]).into()).unwrap_or(0);
            if delay > 0 && first < last {
                cycles.push(Self { first, last, delay, backward: flags & 2 != 0 });
            }
        }
        Ok(cycles)
    }

    /// Turns the range as far as it has got by `tick`. It never moves more than one step a tick.
    pub fn apply(&self, palette: &mut Palette, tick: u32) {
        let range = &mut palette[usize::from(self.first)..=usize::from(self.last)];
        let steps = u64::from(tick) * SIXTIETHS_A_TICK / self.delay.max(SIXTIETHS_A_TICK);
        let steps = (steps % range.len() as u64) as usize;
        range.rotate_left(if self.backward { steps } else { range.len() - steps });
    }
}
