//! `CLUT`, `PALS` and `CYCL`: a room's colours, and the ranges of them that rotate.

use serde::{Deserialize, Serialize};

use super::Oddity;
use super::block::Block;
use crate::error::Result;

pub(crate) type Palette = [[u8; 3]; 256];

/// A jiffy is a sixtieth of a second.
const JIFFIES_PER_TICK: u64 = 6;
const MAX_CYCLES: usize = 16;
/// A cycle's delay is this number divided by the rate that the file gives.
const RATE_UNIT: u32 = 16384;
/// The flag of a cycle that rotates toward lower indices.
const BACKWARD: u16 = 2;

/// The room's only palette (v5) or its first (v6). Colours that the block ends before are black.
pub(super) fn read(room: Block<'_>, oddities: &mut Vec<Oddity>) -> Result<Palette> {
    let block = match room.find(b"PALS")? {
        Some(palettes) => palettes.child(b"WRAP")?.child(b"APAL")?,
        None => room.child(b"CLUT")?,
    };
    Ok(read_colours(block, oddities))
}

/// The colours of a `CLUT` or an `APAL`.
pub(super) fn read_colours(block: Block<'_>, oddities: &mut Vec<Oddity>) -> Palette {
    let mut palette = [[0; 3]; 256];
    let (colours, _) = block.payload().as_chunks::<3>();
    let count = colours.len().min(palette.len());
    palette[..count].copy_from_slice(&colours[..count]);
    if count < palette.len() {
        oddities.push(block.oddity("short-palette", format_args!("ends after {count} of the palette's 256 colours.")));
    }
    palette
}

/// A range of the palette whose colours rotate, both ends included.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Cycle {
    /// From 1. Scripts name the cycle by it.
    pub number: u8,
    pub first: u8,
    pub last: u8,
    /// Jiffies between steps. With 0 the cycle stands still.
    pub delay: u32,
    pub backward: bool,
}

impl Cycle {
    /// Reads a `CYCL` block, leaving out the cycles that have nothing to move.
    pub(super) fn read_all(block: Block<'_>) -> Result<Vec<Self>> {
        let mut reader = block.reader();
        let mut cycles = Vec::new();
        // Each entry starts with its number, and number 0 ends the list.
        while cycles.len() < MAX_CYCLES && matches!(reader.rest(), [1..=u8::MAX, ..]) {
            let [number, _, _, rate_high, rate_low, flags_high, flags_low, first, last] = reader.array()?;
            // Unlike the rest of the file, the rate and the flags are big-endian.
            let rate = u16::from_be_bytes([rate_high, rate_low]);
            let flags = u16::from_be_bytes([flags_high, flags_low]);
            if first < last {
                let delay = Self::delay_at(rate.into());
                cycles.push(Self { number, first, last, delay, backward: flags & BACKWARD != 0 });
            }
        }
        Ok(cycles)
    }

    pub fn delay_at(rate: u32) -> u32 {
        RATE_UNIT.checked_div(rate).unwrap_or(0)
    }

    /// Rotates the range as far as it has got by `tick`. A cycle never moves more than one step a tick.
    pub fn apply(&self, palette: &mut Palette, tick: u32) {
        if self.delay > 0 {
            self.rotate(palette, u64::from(tick) * JIFFIES_PER_TICK / u64::from(self.delay).max(JIFFIES_PER_TICK));
        }
    }

    /// Rotates the range in any table that has an entry for each colour.
    pub fn rotate<T>(&self, table: &mut [T], steps: u64) {
        let Some(range @ [_, ..]) = table.get_mut(usize::from(self.first)..=usize::from(self.last)) else { return };
        let steps = (steps % range.len() as u64) as usize;
        if self.backward {
            range.rotate_left(steps);
        } else {
            range.rotate_right(steps);
        }
    }
}
