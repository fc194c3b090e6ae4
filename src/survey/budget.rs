//! A limit on decoding a whole game. Pictures can all share the same few bytes, so the file's size is no bound.

use crate::scumm::{Costume, Room};

pub(super) const MAX_PIXELS: usize = 512 << 20;
/// The fewest pixels that a costume counts for. Following its records takes time even if they lead to no picture.
const MIN_COSTUME_PIXELS: usize = 128 << 10;

/// How many pixels have been decoded so far.
#[derive(Default)]
pub(super) struct PixelBudget(usize);

impl PixelBudget {
    pub fn count_room(&mut self, room: &Room) {
        self.0 += room.pixel_count();
    }

    pub fn count_costume(&mut self, costume: &Costume) {
        self.0 += costume.pixels_attempted.max(MIN_COSTUME_PIXELS);
    }

    pub fn is_spent(&self) -> bool {
        self.0 > MAX_PIXELS
    }
}
