//! The palette as scripts change it: tints, fades, cycles and the shadow table.

use std::ops::RangeInclusive;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::scumm::{Cycle, Palette};

/// No tint makes a channel brighter than this, and a base's entries that are all this bright are not copied.
const WHITE: u8 = 252;
/// The entries below this are always copied.
const FIXED_ENTRIES: usize = 16;

/// A value for each of the 256 colours.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "Vec<T>", into = "Vec<T>")]
pub(crate) struct PerColour<T: Clone>(pub [T; 256]);

impl<T: Clone> TryFrom<Vec<T>> for PerColour<T> {
    type Error = &'static str;

    fn try_from(entries: Vec<T>) -> Result<Self, Self::Error> {
        entries.try_into().map(Self).map_err(|_| "a table of colours needs 256 entries")
    }
}

impl<T: Clone> From<PerColour<T>> for Vec<T> {
    fn from(table: PerColour<T>) -> Self {
        table.0.into()
    }
}

impl Default for PerColour<[u8; 3]> {
    fn default() -> Self {
        Self([[0; 3]; 256])
    }
}

/// For each index, the index that it becomes in an actor's shadow.
pub(crate) type ShadowTable = PerColour<u8>;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Colours {
    pub palette: PerColour<[u8; 3]>,
    /// The room's palette as it is in the file.
    base: PerColour<[u8; 3]>,
    /// Each with the jiffies that it has counted toward its next step.
    cycles: Vec<(Cycle, u32)>,
    fade: Option<Box<Fade>>,
    /// Without one, shadows change nothing.
    pub shadows: Option<Arc<ShadowTable>>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Fade {
    first: u8,
    /// The entry after the last.
    end: u16,
    ticks_left: u16,
    /// Each channel times 256.
    values: PerColour<[u16; 3]>,
    targets: PerColour<[u8; 3]>,
}

impl Colours {
    pub fn set_base(&mut self, base: &Palette) {
        self.base.0 = *base;
        for (index, colour) in base.iter().enumerate() {
            if index < FIXED_ENTRIES || colour.iter().any(|&channel| channel < WHITE) {
                self.palette.0[index] = *colour;
            }
        }
    }

    pub fn set_cycles(&mut self, cycles: &[Cycle]) {
        self.cycles = cycles.iter().map(|&cycle| (cycle, 0)).collect();
        self.cycles.sort_by_key(|(cycle, _)| cycle.number);
    }

    pub fn set_cycle_speed(&mut self, number: i32, speed: u8) {
        for (cycle, _) in self.cycles.iter_mut().filter(|(cycle, _)| i32::from(cycle.number) == number) {
            cycle.delay = Cycle::delay_at(76 * u32::from(speed));
        }
    }

    /// Each channel becomes the base's, times its factor out of 255.
    pub fn tint(&mut self, factors: [i32; 3], entries: RangeInclusive<usize>) {
        for index in entries {
            let tinted = |channel: usize| i64::from(self.base.0[index][channel]) * i64::from(factors[channel]) / 255;
            self.palette.0[index] = [0, 1, 2].map(|channel| tinted(channel).clamp(0, WHITE.into()) as u8);
        }
    }

    pub fn make_grey(&mut self, entries: RangeInclusive<usize>) {
        for index in entries {
            let sum: u16 = self.palette.0[index].into_iter().map(u16::from).sum();
            self.palette.0[index] = [(sum / 3) as u8; 3];
        }
    }

    pub fn start_fade(&mut self, targets: Palette, first: u8, end: u16, ticks: u16) {
        let values = PerColour(self.palette.0.map(|colour| colour.map(|channel| u16::from(channel) << 8)));
        self.fade = Some(Box::new(Fade { first, end, ticks_left: ticks, values, targets: PerColour(targets) }));
    }

    /// The best of entries 1 to 254, with green weighed most.
    pub fn nearest(&self, wanted: [i32; 3]) -> u8 {
        let coarse = |channel: i32| channel.clamp(0, 255) & !3;
        let error = |&index: &u8| {
            let colour = self.palette.0[usize::from(index)];
            let [red, green, blue] = [0, 1, 2].map(|channel| coarse(colour[channel].into()) - coarse(wanted[channel]));
            3 * red * red + 6 * green * green + 2 * blue * blue
        };
        (1..=254).min_by_key(error).unwrap_or(0)
    }

    /// Maps each of `entries` to the one of `choices` that is nearest to it when darkened by the factors, out of 256.
    pub fn fill_shadows(&mut self, factors: [i32; 3], choices: RangeInclusive<usize>, entries: RangeInclusive<usize>) {
        let six_bits = |index: usize| self.base.0[index].map(|channel| i64::from(channel / 4));
        let unchanged = || Arc::new(PerColour(std::array::from_fn(|index| index as u8)));
        let table = Arc::make_mut(self.shadows.get_or_insert_with(unchanged));
        for entry in entries {
            let own = six_bits(entry);
            let wanted = [0, 1, 2].map(|channel| (own[channel] * i64::from(factors[channel])) >> 8);
            let error = |&choice: &usize| six_bits(choice).iter().zip(wanted).map(|(a, b)| (a - b).abs()).sum::<i64>();
            table.0[entry] = choices.clone().min_by_key(error).unwrap_or(0) as u8;
        }
    }

    /// One tick of cycling, and then of fading.
    pub fn advance(&mut self, jiffies: u32) {
        for index in 0..self.cycles.len() {
            let (cycle, count) = &mut self.cycles[index];
            *count = if cycle.delay == 0 { *count } else { count.saturating_add(jiffies) };
            if cycle.delay != 0 && *count >= cycle.delay {
                *count %= cycle.delay;
                let cycle = *cycle;
                self.rotate(cycle);
            }
        }
        self.fade.take_if(|fade| fade.ticks_left == 0);
        if let Some(fade) = &mut self.fade {
            fade.step(&mut self.palette.0);
        }
    }

    /// Whatever refers to a colour moves with it.
    fn rotate(&mut self, cycle: Cycle) {
        cycle.rotate(&mut self.palette.0, 1);
        if let Some(fade) = &mut self.fade {
            cycle.rotate(&mut fade.values.0, 1);
            cycle.rotate(&mut fade.targets.0, 1);
        }
        let Some(shadows) = &mut self.shadows else { return };
        let table = &mut Arc::make_mut(shadows).0;
        let mut new_places: [u8; 256] = std::array::from_fn(|index| index as u8);
        Cycle { backward: !cycle.backward, ..cycle }.rotate(&mut new_places, 1);
        *table = table.map(|index| new_places[usize::from(index)]);
        cycle.rotate(table, 1);
    }
}

impl Fade {
    fn step(&mut self, palette: &mut Palette) {
        for (index, colour) in palette.iter_mut().enumerate().take(self.end.into()).skip(self.first.into()) {
            for (channel, value) in self.values.0[index].iter_mut().enumerate() {
                let gap = (i32::from(self.targets.0[index][channel]) << 8) - i32::from(*value);
                *value = (i32::from(*value) + gap / i32::from(self.ticks_left)) as u16;
                colour[channel] = (*value >> 8) as u8;
            }
        }
        self.ticks_left -= 1;
    }
}
