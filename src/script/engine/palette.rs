//! The operations on the palette.

use std::ops::RangeInclusive;

use super::quirks::GREY_MODE;
use super::{Arguments, Engine, HEAVY, byte};
use crate::error::{Error, Result};
use crate::script::bytecode::op::PaletteOp;
use crate::scumm::Palette;

/// The entries from `first` to `last`, as far as the palette has them.
pub(super) fn entries(first: i32, last: i32) -> RangeInclusive<usize> {
    let end = (i64::from(last) + 1).clamp(0, 256) as usize;
    // With an end of 0, a start of at least 1 makes the range empty.
    (first.max(i32::from(end == 0)) as usize)..=end.saturating_sub(1)
}

impl Engine<'_> {
    pub(super) fn palette_op(&mut self, op: PaletteOp, arguments: &Arguments<'_>) -> Result<()> {
        let [a, b, c, d, e] = arguments.values;
        self.spend(30)?;
        match op {
            PaletteOp::SetColour => {
                self.state.colours.palette.0[usize::from(byte(d, "colour")?)] = [a as u8, b as u8, c as u8];
                self.keep_grey(entries(d, d));
            }
            PaletteOp::Brightness => self.tint([a; 3], entries(b, c)),
            PaletteOp::Tint => self.tint([a, b, c], entries(d, e)),
            PaletteOp::Shadows => self.fill_shadows([a, b, c], entries(d, e), entries(0, 255))?,
            PaletteOp::FadeToPalette => self.start_fade(*self.room_palette(a)?, b, c, d),
            PaletteOp::FadeToStrings => {
                if let Some(targets) = self.palette_in_strings(a) {
                    self.start_fade(targets, b, c, d);
                }
            }
            PaletteOp::CycleSpeed => self.state.colours.set_cycle_speed(a, b as u8),
            PaletteOp::Use => self.use_palette(a)?,
        }
        Ok(())
    }

    pub(super) fn use_palette(&mut self, number: i32) -> Result<()> {
        let base = *self.room_palette(number)?;
        self.state.colours.set_base(&base);
        if self.is_sam_and_max() {
            self.state.variables[GREY_MODE] = 0;
        }
        Ok(())
    }

    pub(super) fn fill_shadows(
        &mut self,
        factors: [i32; 3],
        choices: RangeInclusive<usize>,
        filled: RangeInclusive<usize>,
    ) -> Result<()> {
        self.spend(8 * HEAVY)?;
        if self.is_sam_and_max() {
            self.state.colours.shadows = None;
        }
        self.state.colours.fill_shadows(factors, choices, filled);
        Ok(())
    }

    fn tint(&mut self, factors: [i32; 3], entries: RangeInclusive<usize>) {
        self.state.colours.tint(factors, entries.clone());
        self.keep_grey(entries);
    }

    fn keep_grey(&mut self, entries: RangeInclusive<usize>) {
        if self.is_sam_and_max() && self.state.variables[GREY_MODE] == 1 {
            self.state.colours.make_grey(entries);
        }
    }

    fn start_fade(&mut self, targets: Palette, first: i32, end: i32, ticks: i32) {
        self.state.colours.start_fade(targets, first as u8, end.clamp(0, 256) as u16, ticks as u16);
    }

    fn room_palette(&self, number: i32) -> Result<&Palette> {
        let palettes = &self.library.room(self.world.room.id)?.data.palettes;
        palettes.get(number as usize).ok_or_else(|| Error::invalid(format!("the room has no palette {number}.")))
    }

    /// Three strings in a row hold the reds, the greens and the blues.
    fn palette_in_strings(&self, first: i32) -> Option<Palette> {
        let [reds, greens, blues] = [0, 1, 2].map(|channel| self.state.arrays.get(first.wrapping_add(channel)));
        let strings = [reds?, greens?, blues?];
        Some(std::array::from_fn(|index| strings.map(|string| string.get(0, index as i32).unwrap_or(0) as u8)))
    }
}
