//! Drawing text a glyph at a time, and erasing talk.

use std::sync::Arc;

use super::{Band, Display, HEIGHT, NO_TALK, WIDTH, spans};
use crate::geometry::{PixelRect, Point};
use crate::scumm::scripted::{Charset, Glyph};
use crate::world::SCREEN;

/// Where a glyph in the room's band goes. In the other bands it always goes on the canvas.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layer {
    Canvas,
    /// On the backdrop too, so that actors pass in front of it.
    Backdrop,
    Talk,
}

/// Where the next glyph goes on the screen, and how it looks.
pub(crate) struct Pen<'a> {
    pub at: Point,
    pub right_edge: i32,
    pub layer: Layer,
    pub charset: &'a Charset,
    /// The palette index for each pixel value. Entry 1 is the text's colour.
    pub colours: [u8; 16],
    /// Whether no glyph has been drawn yet, so that the next one's x offset is ignored.
    pub is_at_start: bool,
    /// The smallest rectangle round the glyphs drawn.
    pub extent: Option<PixelRect>,
}

impl Display {
    pub fn draw_letter(&mut self, pen: &mut Pen<'_>, letter: u8) {
        let band = self.band_at(pen.at.y).or(self.band_at(pen.at.y + pen.charset.line_height));
        let (Some(band), Some(glyph)) = (band, pen.charset.glyph(letter)) else { return };
        let offset = Point::new(if pen.is_at_start { 0 } else { glyph.offset.x }, glyph.offset.y);
        let bounds = PixelRect::new(pen.at + offset, glyph.size);
        pen.at.x = bounds.right;
        if bounds.left < 0 || bounds.right > pen.right_edge + 1 {
            return;
        }
        pen.is_at_start = false;
        pen.extent = Some(pen.extent.map_or(bounds, |extent| extent.union(bounds)));
        if pen.layer == Layer::Talk {
            self.talk_band = Some(band);
        }

        let shown = bounds.intersection(self.rect_of(band));
        if shown.is_empty() {
            return;
        }
        let draw = |pixels: &mut [u8], shift: Point| {
            draw_glyph(glyph, &pen.colours, bounds.corner() + shift, shown.moved(shift), pixels);
        };
        match (band, pen.layer) {
            (Band::Room, Layer::Talk) => {
                let blank = || (Arc::new(vec![NO_TALK; WIDTH * HEIGHT]), shown);
                let (layer, extent) = self.talk.get_or_insert_with(blank);
                *extent = extent.union(shown);
                draw(Arc::make_mut(layer).as_mut_slice(), Point::default());
            }
            (Band::Room, Layer::Backdrop) => {
                let corner = self.corner();
                draw(Arc::make_mut(&mut self.backdrop).as_mut_slice(), corner);
                self.copy_backdrop(shown.moved(corner));
            }
            _ => {
                let (pixels, shift) = self.pixels_of(band, shown);
                draw(pixels, shift);
            }
        }
    }

    pub fn has_talk(&self) -> bool {
        self.talk_band.is_some()
    }

    /// Talk outside the room's band takes all of its band with it, and so does talk where there is no backdrop to see.
    pub fn erase_talk(&mut self, is_in_a_room: bool) {
        let Some(band) = self.talk_band.take() else { return };
        if band == Band::Room {
            self.talk = None;
            self.disturb(0..SCREEN.x);
        }
        if band != Band::Room || !is_in_a_room || self.is_dark {
            self.clear(band);
        }
    }
}

/// Draws the part `shown` of a glyph that is at `at`. Both count in `pixels`.
fn draw_glyph(glyph: &Glyph, colours: &[u8; 16], at: Point, shown: PixelRect, pixels: &mut [u8]) {
    for (span, y) in spans(shown).zip(shown.top..) {
        let values = &glyph.pixels[((y - at.y) * glyph.size.x + shown.left - at.x) as usize..];
        for (pixel, &value) in pixels[span].iter_mut().zip(values).filter(|(_, value)| **value != 0) {
            *pixel = colours.get(usize::from(value)).copied().unwrap_or(value);
        }
    }
}
