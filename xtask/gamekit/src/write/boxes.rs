//! `BOXD`, `BOXM` and `SCAL`: where an actor may stand, and how big it is there.

use super::block::{block, narrow, signed_words, words};
use super::matrix;
use crate::{Matrix, Room, ScaleSlot};

const USUAL_SLOTS: usize = 4;

pub fn floor(room: &Room) -> Vec<u8> {
    if room.boxes.is_empty() {
        return Vec::new();
    }
    let mut records = words(&[narrow(room.boxes.len())]);
    for walk_box in &room.boxes {
        records.extend(walk_box.corners.iter().flat_map(|&(x, y)| signed_words(&[x, y])));
        records.extend([walk_box.mask, walk_box.flags]);
        records.extend(words(&[walk_box.scale]));
    }
    let matrix = match &room.matrix {
        Matrix::Computed => block("BOXM", &matrix::compute(&room.boxes)),
        Matrix::Given(payload) => block("BOXM", payload),
        Matrix::Absent => Vec::new(),
    };
    [block("BOXD", &records), matrix].concat()
}

pub fn scale_slots(slots: &[ScaleSlot]) -> Vec<u8> {
    let mut stops: Vec<_> = slots.iter().flat_map(|slot| [slot.from.0, slot.from.1, slot.to.0, slot.to.1]).collect();
    stops.resize(4 * slots.len().max(USUAL_SLOTS), 0);
    block("SCAL", &words(&stops))
}
