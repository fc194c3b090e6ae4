//! A file of walk boxes alone, as ScummC's editor saves it: a `boxd` block, then a `BOXM` and a `SCAL`.
//!
//! `boxd` is a `BOXD` with no count and no box 0, and with a name before each box. A plain `BOXD` is read too.

use super::block::Block;
use super::{boxd, boxm, scal};
use crate::error::{Result, check_count};
use crate::floor::{BoxFloor, MAX_BOXES, WalkBox};

/// The floor, and a sentence for each thing that was skipped or is odd.
pub(crate) fn read(bytes: &[u8]) -> Result<(BoxFloor, Vec<String>)> {
    let mut floor = BoxFloor::default();
    let mut oddities = Vec::new();
    let mut notes = Vec::new();
    for block in Block::sequence(bytes, 0) {
        let block = block?;
        match &block.tag {
            b"boxd" => floor.list = read_named_boxes(block, &mut notes)?,
            b"BOXD" => floor.list = boxd::read(block, &mut oddities)?,
            b"BOXM" => floor.matrix = Some(boxm::read(block, floor.list.len(), &mut oddities)?),
            b"SCAL" => floor.slots = scal::read(block)?,
            _ => return Err(block.damaged("a file of walk boxes has only boxes, a matrix and scale slots.")),
        }
    }
    notes.extend(oddities.into_iter().map(|oddity| oddity.message));
    Ok((floor, notes))
}

fn read_named_boxes(block: Block<'_>, notes: &mut Vec<String>) -> Result<Vec<WalkBox>> {
    let mut reader = block.reader();
    let mut boxes = Vec::new();
    let mut has_names = false;
    while !reader.rest().is_empty() {
        let name_length = reader.u8()?;
        has_names |= !reader.bytes(name_length.into())?.is_empty();
        boxes.push(boxd::read_box(&mut reader)?);
        check_count(boxes.len(), MAX_BOXES, "boxes or more")?;
    }
    if has_names {
        notes.push("The boxes' names are skipped. They are numbered from 1, in the file's order.".into());
    }
    Ok(boxes)
}
