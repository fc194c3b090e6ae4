//! `IMnn`: a strip map and its z-planes.

use super::block::{HEADER, block, long, narrow, words};
use super::strip;
use crate::{Bitmap, Image};

const LONGEST_RUN: usize = 0x7F;
const REPEAT: u8 = 0x80;

pub fn write(image: &Image, state: usize) -> Vec<u8> {
    assert!(image.pixels.width.is_multiple_of(8), "an image is made of whole strips");
    let mut contents = strip_map(image);
    for (plane, number) in image.planes.iter().zip(1..) {
        contents.extend(block(&format!("ZP{number:02}"), &z_plane(plane)));
    }
    block(&format!("IM{state:02X}"), &contents)
}

fn strips(bitmap: &Bitmap) -> impl Iterator<Item = Bitmap> {
    (0..bitmap.width).step_by(8).map(|left| bitmap.crop(left, 0, 8, bitmap.height))
}

fn strip_map(image: &Image) -> Vec<u8> {
    let (mut offsets, mut data) = (Vec::new(), Vec::new());
    for pixels in strips(&image.pixels) {
        offsets.extend(long(HEADER + image.pixels.width / 8 * 4 + data.len()));
        data.extend(strip::encode(&pixels, image.codec));
    }
    block("SMAP", &[offsets, data].concat())
}

fn z_plane(plane: &Bitmap) -> Vec<u8> {
    let (mut offsets, mut data) = (Vec::new(), Vec::new());
    for strip in strips(plane) {
        let packed = |row: &[u8]| row.iter().fold(0, |byte, &pixel| byte << 1 | u8::from(pixel != 0));
        let rows: Vec<u8> = strip.pixels.chunks(8).map(packed).collect();
        if rows.iter().all(|&row| row == 0) {
            offsets.push(0);
        } else {
            offsets.push(narrow(HEADER + plane.width / 8 * 2 + data.len()));
            data.extend(mask_runs(&rows));
        }
    }
    [words(&offsets), data].concat()
}

fn mask_runs(rows: &[u8]) -> Vec<u8> {
    let runs: Vec<_> = rows.chunk_by(|a, b| a == b).flat_map(|run| run.chunks(LONGEST_RUN)).collect();
    let mut bytes = Vec::new();
    for group in runs.chunk_by(|a, b| a.len() == 1 && b.len() == 1) {
        match group {
            [run] if run.len() > 1 => bytes.extend([REPEAT | run.len() as u8, run[0]]),
            singles => {
                for literal in singles.concat().chunks(LONGEST_RUN) {
                    bytes.push(literal.len() as u8);
                    bytes.extend(literal);
                }
            }
        }
    }
    bytes
}
