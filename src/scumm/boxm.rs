//! `BOXM`: for each box, which box to step into on the way to each other.

use super::block::Block;
use crate::error::Result;
use crate::floor::{Hop, MAX_BOXES, Matrix};

const END_OF_ROW: u8 = 0xFF;

/// The rows of boxes 1 to `boxes`.
pub(super) fn read(block: Block<'_>, boxes: usize) -> Result<Matrix> {
    if boxes == 0 {
        return Ok(Matrix::default());
    }
    // ScummC writes one 0xFF too many at the start. An empty row 0 looks the same, but then no row is left over.
    if let Some(Ok(matrix)) = block.payload().strip_prefix(&[END_OF_ROW]).map(|rest| rows(block, rest, boxes)) {
        return Ok(matrix);
    }
    rows(block, block.payload(), boxes)
}

fn rows(block: Block<'_>, mut bytes: &[u8], boxes: usize) -> Result<Matrix> {
    let (mut rows, mut row) = (Vec::new(), Vec::<Hop>::new());
    while rows.len() <= boxes {
        bytes = match bytes {
            [END_OF_ROW, rest @ ..] => {
                rows.push(std::mem::take(&mut row));
                rest
            }
            [first, last, next, rest @ ..] if row.len() <= MAX_BOXES => {
                row.push([*first, *last, *next]);
                rest
            }
            _ => return Err(block.damaged(format_args!("the row of box {} has no end.", rows.len()))),
        };
    }
    Ok(Matrix(rows.split_off(1)))
}
