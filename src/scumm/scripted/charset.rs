//! `CHAR`: a font, as a picture for each character.

use crate::error::{Result, check_count};
use crate::geometry::Point;
use crate::scumm::block::{Block, HEADER};

/// Where the colours are, and where the font starts. Glyph offsets count from the latter.
const COLOURS_AT: usize = HEADER + 6;
const FONT_AT: usize = HEADER + 21;
/// Glyphs can share their bytes, so the block's size is no bound.
const MAX_PIXELS: usize = 1 << 20;

pub(crate) struct Charset {
    /// The palette index for each pixel value. Entry 0 is never used.
    pub colours: [u8; 16],
    pub line_height: i32,
    /// By character code.
    glyphs: Vec<Option<Glyph>>,
}

pub(crate) struct Glyph {
    pub size: Point,
    /// From the pen to the top left corner.
    pub offset: Point,
    /// Pixel values, row by row: 0 is clear, and 1 is the text's own colour.
    pub pixels: Vec<u8>,
}

impl Charset {
    pub(super) fn read(block: Block<'_>) -> Result<Self> {
        let mut reader = block.expect(b"CHAR")?.reader_at(COLOURS_AT);
        let mut colours = [0; 16];
        colours[1..].copy_from_slice(reader.bytes(15)?);
        let [depth, line_height] = reader.array()?;
        if ![1, 2, 4, 8].contains(&depth) {
            return Err(block.damaged(format_args!("its pixels have {depth} bits, where 1, 2, 4 or 8 are possible.")));
        }

        let mut glyphs = Vec::new();
        let mut pixel_count = 0;
        for _ in 0..reader.u16()?.min(256) {
            let offset = reader.u32()? as usize;
            let glyph = (offset != 0).then(|| Glyph::read(block, FONT_AT.saturating_add(offset), depth)).flatten();
            pixel_count += glyph.as_ref().map_or(0, |glyph| glyph.pixels.len());
            check_count(pixel_count, MAX_PIXELS, "pixels of glyphs or more").map_err(|error| block.locate(error))?;
            glyphs.push(glyph);
        }
        Ok(Self { colours, line_height: line_height.into(), glyphs })
    }

    pub fn glyph(&self, code: u8) -> Option<&Glyph> {
        self.glyphs.get(usize::from(code))?.as_ref()
    }

    /// How far a character moves the pen.
    pub fn advance(&self, code: u8) -> i32 {
        self.glyph(code).map_or(0, |glyph| glyph.size.x + glyph.offset.x)
    }
}

impl Glyph {
    /// `None` if the block ends before the glyph starts. Pixels that it ends before are clear.
    fn read(block: Block<'_>, position: usize, depth: u8) -> Option<Self> {
        let mut reader = block.reader_at(position);
        let [width, height, x, y] = reader.array().ok()?;
        let bits = reader.rest();
        let depth = usize::from(depth);
        let pixel = |index: usize| {
            let byte = bits.get(index * depth / 8).copied().unwrap_or(0);
            byte << (index * depth % 8) >> (8 - depth)
        };
        Some(Self {
            size: Point::new(width.into(), height.into()),
            offset: Point::new(x.cast_signed().into(), y.cast_signed().into()),
            pixels: (0..usize::from(width) * usize::from(height)).map(pixel).collect(),
        })
    }
}
