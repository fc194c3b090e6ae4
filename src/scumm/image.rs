//! `IMnn`: a background or one state of an object, with its z-planes.

use super::block::Block;
use super::smap::{self, STRIP};
use super::zplane::Plane;
use crate::error::{Error, Result};
use crate::geometry::Point;

const MAX_SIDE: usize = 4096;
const MAX_PIXELS: usize = 2 << 20;
pub(super) const MAX_PLANES: usize = 8;

#[derive(Clone)]
pub(crate) struct Image {
    /// A whole number of strips.
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<u8>,
    /// `ZP01` first. An object can leave some out.
    pub planes: Vec<Option<Plane>>,
    transparent_strips: Vec<bool>,
}

pub(super) fn check_size(width: usize, height: usize) -> Result<()> {
    if width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS {
        let limits = format!("{MAX_SIDE} a side and {MAX_PIXELS} in all");
        return Err(Error::too_large(format!("the picture is {width} × {height} pixels, but the limit is {limits}.")));
    }
    Ok(())
}

/// The number in a tag such as `IM0A` or `ZP02`.
pub(super) fn tag_number(block: Block<'_>, prefix: &[u8; 2]) -> Option<u8> {
    u8::from_str_radix(str::from_utf8(block.tag.strip_prefix(prefix)?).ok()?, 16).ok()
}

impl Image {
    pub(super) fn read(block: Block<'_>, width: usize, height: usize, planes: usize) -> Result<Self> {
        check_size(width, height).map_err(|error| block.locate(error))?;
        let width = width / STRIP * STRIP;
        let (pixels, transparent_strips) = smap::read(block.child(b"SMAP")?, width, height)?;
        let mut image = Self { width, height, pixels, planes: vec![None; planes], transparent_strips };
        for child in block.children() {
            let child = child?;
            let index = tag_number(child, b"ZP").and_then(|number| usize::from(number).checked_sub(1));
            if let Some(plane @ None) = index.and_then(|index| image.planes.get_mut(index)) {
                *plane = Some(Plane::read(child, width, height)?);
            }
        }
        Ok(image)
    }

    /// Nothing lies behind a background, so its transparent pixels show colour 0.
    pub(super) fn make_opaque(&mut self, clear: u8) {
        for (strip, _) in self.transparent_strips.iter().enumerate().filter(|(_, transparent)| **transparent) {
            for row in self.pixels.chunks_exact_mut(self.width) {
                row[strip * STRIP..][..STRIP].iter_mut().filter(|pixel| **pixel == clear).for_each(|pixel| *pixel = 0);
            }
        }
    }

    /// Draws `object` at `at`, rounded down to a strip. Its planes replace what lies under it.
    pub(super) fn stamp(&mut self, object: &Self, at: Point, clear: u8) {
        let inside = |value: i32, limit: usize| usize::try_from(value).ok().filter(|&value| value < limit);
        for (strip, &transparent) in object.transparent_strips.iter().enumerate() {
            let Some(x) = inside((at.x & !7) + (strip * STRIP) as i32, self.width) else { continue };
            for row in 0..object.height {
                let Some(y) = inside(at.y + row as i32, self.height) else { continue };
                let source = &object.pixels[row * object.width + strip * STRIP..][..STRIP];
                for (under, &over) in self.pixels[y * self.width + x..].iter_mut().zip(source) {
                    *under = if transparent && over == clear { *under } else { over };
                }
                for (under, over) in self.planes.iter_mut().zip(&object.planes) {
                    if let Some(over) = over {
                        let under = under.get_or_insert_with(|| Plane::empty(self.width, self.height));
                        under.set_strip_row(x, y, over.column(strip * STRIP).0[row]);
                    }
                }
            }
        }
    }
}
