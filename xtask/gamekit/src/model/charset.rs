//! A font.

use std::collections::BTreeMap;

use super::Bitmap;

#[derive(Clone, Debug)]
pub struct Charset {
    /// 1, 2, 4 or 8.
    pub bits_per_pixel: u8,
    pub line_height: u8,
    /// For the pixel values 1 to 15. Value 0 is clear, and 1 is drawn in the text's own colour.
    pub colours: [u8; 15],
    pub glyphs: BTreeMap<u8, Glyph>,
}

#[derive(Clone, Debug, Default)]
pub struct Glyph {
    pub pixels: Bitmap,
    /// From the pen to the top left pixel.
    pub offset: (i8, i8),
}

impl Default for Charset {
    /// A one-bit font, 8 pixels high, in which no character has a glyph.
    fn default() -> Self {
        let colours = std::array::from_fn(|at| at as u8 + 1);
        Self { bits_per_pixel: 1, line_height: 8, colours, glyphs: BTreeMap::new() }
    }
}
