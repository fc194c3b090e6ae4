//! `BOXD`, `BOXM` and `SCAL`: where an actor may stand, and how big it is there.

use super::block::{block, narrow, signed_words, words};
use super::matrix;
use crate::{Matrix, Room, ScaleSlot, WalkBox};

const USUAL_SLOTS: usize = 4;

pub fn floor(room: &Room) -> Vec<u8> {
    if room.boxes.is_empty() {
        return Vec::new();
    }
    let others = room.other_box_sets.iter().flat_map(|boxes| box_set(boxes, &Matrix::Computed));
    box_set(&room.boxes, &room.matrix).into_iter().chain(others).collect()
}

fn box_set(boxes: &[WalkBox], matrix: &Matrix) -> Vec<u8> {
    let mut records = words(&[narrow(boxes.len())]);
    for walk_box in boxes {
        records.extend(walk_box.corners.iter().flat_map(|&(x, y)| signed_words(&[x, y])));
        records.extend([walk_box.mask, walk_box.flags]);
        records.extend(words(&[walk_box.scale]));
    }
    let matrix = match matrix {
        Matrix::Computed => block("BOXM", &matrix::compute(boxes)),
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
