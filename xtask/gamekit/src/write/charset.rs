//! `CHAR`: colours, a table of offsets, and the glyphs.

use super::block::{block, long, narrow, words};
use crate::{Charset, Glyph};

const CHARACTERS: usize = 256;
/// The depth, the line height and the count come before the offsets.
const FIRST_GLYPH: usize = 4 + 4 * CHARACTERS;
const MAGIC: u16 = 0x0363;

pub fn write(charset: &Charset) -> Vec<u8> {
    let (mut offsets, mut glyphs) = (vec![[0; 4]; CHARACTERS], Vec::new());
    for (&character, glyph) in &charset.glyphs {
        offsets[usize::from(character)] = long(FIRST_GLYPH + glyphs.len());
        glyphs.extend(encode(glyph, charset.bits_per_pixel));
    }
    let header = [vec![charset.bits_per_pixel, charset.line_height], words(&[narrow(CHARACTERS)])].concat();
    let font = [header, offsets.concat(), glyphs].concat();
    block("CHAR", &[&long(font.len() + 6)[..], &words(&[MAGIC]), &charset.colours, &font].concat())
}

fn encode(Glyph { pixels, offset }: &Glyph, bits: u8) -> Vec<u8> {
    let mut bytes = vec![narrow(pixels.width), narrow(pixels.height), offset.0 as u8, offset.1 as u8];
    for group in pixels.pixels.chunks(usize::from(8 / bits)) {
        let placed = group.iter().zip(1..).map(|(&value, place)| value << (8 - place * bits));
        bytes.push(placed.fold(0, |byte, value| byte | value));
    }
    bytes
}
