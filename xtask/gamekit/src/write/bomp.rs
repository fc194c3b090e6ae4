//! `BOMP`: a picture held row by row, which v6 scripts draw over the room.

use super::block::{block, narrow, words};
use crate::Bitmap;

const LONGEST_RUN: usize = 128;

pub fn write(picture: &Bitmap) -> Vec<u8> {
    let mut bytes = words(&[0, narrow(picture.width), narrow(picture.height), 0, 0]);
    for row in picture.pixels.chunks(picture.width).map(encode_row) {
        bytes.extend(words(&[narrow(row.len())]));
        bytes.extend(row);
    }
    block("BOMP", &bytes)
}

/// A count's low bit tells a run of one colour from pixels given one by one.
fn encode_row(row: &[u8]) -> Vec<u8> {
    let count = |pixels: &[u8]| (pixels.len() as u8 - 1) << 1;
    let runs = Vec::from_iter(row.chunk_by(|a, b| a == b).flat_map(|run| run.chunks(LONGEST_RUN)));
    let mut bytes = Vec::new();
    for group in runs.chunk_by(|a, b| a.len() == 1 && b.len() == 1) {
        match group {
            [run] => bytes.extend([count(run) | 1, run[0]]),
            singles => {
                for literal in singles.concat().chunks(LONGEST_RUN) {
                    bytes.push(count(literal));
                    bytes.extend(literal);
                }
            }
        }
    }
    bytes
}
