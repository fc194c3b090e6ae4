//! `IMnn`: a background or one state of an object, with its z-planes.

use super::Oddity;
use super::block::Block;
use super::smap::{self, Coverage, STRIP, Strips};
use super::zplane::ZPlane;
use crate::error::{Error, Result};
use crate::geometry::Point;

const MAX_SIDE: usize = 4096;
const MAX_PIXELS: usize = 2 << 20;
pub(super) const MAX_PLANES: usize = 8;

#[derive(Clone)]
pub(crate) struct Image {
    /// In pixels, rounded down to a whole number of strips.
    pub width: usize,
    pub height: usize,
    /// Palette indices, row by row.
    pub pixels: Vec<u8>,
    /// The z-planes, `ZP01` first. An object can leave some out.
    pub planes: Vec<Option<ZPlane>>,
    /// For each strip, how much it covers.
    pub coverage: Vec<Coverage>,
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
    let digits = str::from_utf8(block.tag.strip_prefix(prefix)?).ok()?;
    u8::from_str_radix(digits, 16).ok()
}

impl Image {
    /// Decodes the pixels, and up to `plane_count` z-planes.
    pub(super) fn read(
        block: Block<'_>,
        width: usize,
        height: usize,
        plane_count: usize,
        oddities: &mut Vec<Oddity>,
    ) -> Result<Self> {
        check_size(width, height).map_err(|error| block.locate(error))?;
        let width = width / STRIP * STRIP;
        let Strips { pixels, coverage } = smap::read(block.child(b"SMAP")?, width, height, oddities)?;
        let mut planes = vec![None; plane_count];
        for child in block.children() {
            let child = child?;
            let Some(number @ 1..) = tag_number(child, b"ZP") else { continue };
            // Of two planes with one number, the first counts.
            if let Some(plane @ None) = planes.get_mut(usize::from(number) - 1) {
                *plane = Some(ZPlane::read(child, width, height, oddities));
            }
        }
        Ok(Self { width, height, pixels, planes, coverage })
    }

    /// Turns transparent pixels into colour 0, which is what they show in a background.
    pub(super) fn make_opaque(&mut self, transparent_colour: u8) {
        for (strip, &coverage) in self.coverage.iter().enumerate() {
            if coverage != Coverage::Transparent {
                continue;
            }
            for row in self.pixels.chunks_exact_mut(self.width) {
                for pixel in &mut row[strip * STRIP..][..STRIP] {
                    if *pixel == transparent_colour {
                        *pixel = 0;
                    }
                }
            }
        }
    }

    /// Draws `object` at `at`, with x rounded down to a strip. The object's z-planes replace what lies under it.
    pub(super) fn draw_object(&mut self, object: &Self, at: Point, transparent_colour: u8) {
        let inside = |value: i32, limit: usize| usize::try_from(value).ok().filter(|&value| value < limit);
        let left = at.x & !(STRIP as i32 - 1);
        for (strip, &coverage) in object.coverage.iter().enumerate() {
            if coverage == Coverage::Missing {
                continue;
            }
            let Some(x) = inside(left + (strip * STRIP) as i32, self.width) else { continue };
            for row in 0..object.height {
                let Some(y) = inside(at.y + row as i32, self.height) else { continue };
                let source = &object.pixels[row * object.width + strip * STRIP..][..STRIP];
                for (under, &over) in self.pixels[y * self.width + x..].iter_mut().zip(source) {
                    if coverage == Coverage::Opaque || over != transparent_colour {
                        *under = over;
                    }
                }
                for (under, over) in self.planes.iter_mut().zip(&object.planes) {
                    let Some(over) = over else { continue };
                    let (rows, _) = over.column(strip * STRIP);
                    let under = under.get_or_insert_with(|| ZPlane::empty(self.width, self.height));
                    under.set_strip_row(x, y, rows[row]);
                }
            }
        }
    }
}
