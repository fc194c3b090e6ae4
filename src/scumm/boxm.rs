//! `BOXM`: the box matrix. For each box it has a row, which says what box to step into on the way to any other.

use super::Oddity;
use super::block::Block;
use crate::error::Result;
use crate::floor::{Hop, MAX_BOXES, Matrix};

const END_OF_ROW: u8 = 0xFF;
/// How the row of box 0 starts, unless it is empty: to reach box 0, step into box 0.
const FIRST_HOP: [u8; 3] = [0, 0, 0];

/// The rows of boxes 1 to `boxes`. Those that the block ends before are empty.
pub(super) fn read(block: Block<'_>, boxes: usize, oddities: &mut Vec<Oddity>) -> Result<Matrix> {
    if boxes == 0 {
        return Ok(Matrix::default());
    }
    let (mut rows, ended) = read_rows(block, without_extra_start(block.payload(), boxes), boxes + 1)?;
    if ended <= boxes {
        let what = format!("ends before the row of box {ended} does. No route is known from the boxes that it lacks.");
        oddities.push(block.oddity("short-matrix", what));
    }
    rows.resize(boxes + 1, Vec::new());
    Ok(Matrix(rows.split_off(1)))
}

/// ScummC writes one 0xFF too many at the start. An empty row 0 looks the same, but then there are exactly enough rows.
fn without_extra_start(bytes: &[u8], boxes: usize) -> &[u8] {
    let Some(rest) = bytes.strip_prefix(&[END_OF_ROW]) else { return bytes };
    let is_empty_row = !rest.starts_with(&FIRST_HOP) && count_rows(rest) == boxes;
    if is_empty_row { bytes } else { rest }
}

fn count_rows(mut bytes: &[u8]) -> usize {
    let mut rows = 0;
    loop {
        match bytes {
            [END_OF_ROW, rest @ ..] => {
                rows += 1;
                bytes = rest;
            }
            [_, _, _, rest @ ..] => bytes = rest,
            _ => return rows,
        }
    }
}

/// Reads up to `count` rows. Returns them, with a last one that is cut short, and how many had an end.
fn read_rows(block: Block<'_>, mut bytes: &[u8], count: usize) -> Result<(Vec<Vec<Hop>>, usize)> {
    let mut rows = Vec::new();
    let mut row = Vec::new();
    while rows.len() < count {
        match bytes {
            [END_OF_ROW, rest @ ..] => {
                rows.push(std::mem::take(&mut row));
                bytes = rest;
            }
            [_, _, _, ..] if row.len() > MAX_BOXES => {
                return Err(block.damaged(format_args!("the row of box {} has no end.", rows.len())));
            }
            [first, last, next, rest @ ..] => {
                row.push([*first, *last, *next]);
                bytes = rest;
            }
            _ => {
                let ended = rows.len();
                rows.push(row);
                return Ok((rows, ended));
            }
        }
    }
    Ok((rows, count))
}
