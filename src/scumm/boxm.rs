//! `BOXM`: the box matrix. For each box it has a row, which says what box to step into on the way to any other.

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
    if let Some(rest) = block.payload().strip_prefix(&[END_OF_ROW])
        && let Ok(matrix) = read_rows(block, rest, boxes)
    {
        return Ok(matrix);
    }
    read_rows(block, block.payload(), boxes)
}

/// Reads the rows of boxes 0 to `boxes` from `bytes`, and leaves out the first.
fn read_rows(block: Block<'_>, mut bytes: &[u8], boxes: usize) -> Result<Matrix> {
    let mut rows = Vec::new();
    let mut row: Vec<Hop> = Vec::new();
    while rows.len() <= boxes {
        match bytes {
            [END_OF_ROW, rest @ ..] => {
                rows.push(std::mem::take(&mut row));
                bytes = rest;
            }
            [first, last, next, rest @ ..] if row.len() <= MAX_BOXES => {
                row.push([*first, *last, *next]);
                bytes = rest;
            }
            _ => return Err(block.damaged(format_args!("the row of box {} has no end.", rows.len()))),
        }
    }
    Ok(Matrix(rows.split_off(1)))
}
