//! Filling, erasing and reading the canvas.

use std::ops::Range;
use std::sync::Arc;

use super::strips::Strips;
use super::{Band, Display, NO_TALK, STRIP, STRIPS_IN_VIEW, WIDTH, spans};
use crate::geometry::{PixelRect, Point};

impl Display {
    /// Fills a rectangle of the screen, as far as it is in the band.
    pub fn fill(&mut self, rect: PixelRect, band: Band, colour: u8) {
        let rect = rect.intersection(self.rect_of(band));
        if band == Band::Room {
            self.prepare_to_cover(rect.moved(self.corner()));
        }
        let (pixels, shift) = self.pixels_of(band, rect);
        for span in spans(rect.moved(shift)) {
            pixels[span].fill(colour);
        }
    }

    pub fn clear(&mut self, band: Band) {
        self.fill(self.rect_of(band), band, 0);
    }

    /// Copies the backdrop to a rectangle of the screen, as far as it is in the room's band.
    pub fn restore(&mut self, rect: PixelRect) {
        let rect = rect.intersection(self.rect_of(Band::Room));
        self.copy_backdrop(rect.moved(self.corner()));
        // The engine forgets here that the talk layer counts its rows from the top of the screen.
        let cleared = rect.moved(Point::new(0, -self.room_rows.start));
        if let Some((layer, _)) = &mut self.talk {
            let layer = Arc::make_mut(layer);
            for span in spans(cleared) {
                layer[span].fill(NO_TALK);
            }
        }
    }

    /// Has the actors on these columns of the screen drawn again.
    pub fn disturb(&mut self, columns: Range<i32>) {
        self.disturb_room(columns.start + self.view_left..columns.end + self.view_left);
    }

    /// The canvas at a point of the screen, which has no talk on it.
    pub fn pixel(&mut self, at: Point) -> Option<u8> {
        let band = self.band_at(at.y).filter(|&band| self.rect_of(band).holds(at))?;
        let (pixels, shift) = self.pixels_of(band, PixelRect::new(at, Point::new(1, 1)));
        Some(pixels[(at.y + shift.y) as usize * WIDTH + (at.x + shift.x) as usize])
    }

    /// A band's pixels, made ready for drawing on `rect` of the screen, and what to add to a screen point to find it there.
    pub(super) fn pixels_of(&mut self, band: Band, rect: PixelRect) -> (&mut [u8], Point) {
        if band != Band::Room {
            return (Arc::make_mut(&mut self.outer_bands).as_mut_slice(), Point::default());
        }
        let corner = self.corner();
        self.prepare_to_draw_on(rect.moved(corner));
        (Arc::make_mut(&mut self.canvas).as_mut_slice(), corner)
    }

    /// Erases a rectangle of the room, as far as it is in view.
    pub(super) fn erase(&mut self, rect: PixelRect) {
        if self.is_dark {
            self.fill(rect.moved(Point::default() - self.corner()), Band::Room, 0);
        } else {
            self.copy_backdrop(rect);
        }
    }

    /// Copies a rectangle of the room from the backdrop to the canvas, as far as it is in view.
    pub(super) fn copy_backdrop(&mut self, rect: PixelRect) {
        let rect = rect.intersection(self.view());
        self.prepare_to_cover(rect);
        let canvas = Arc::make_mut(&mut self.canvas);
        for span in spans(rect) {
            canvas[span.clone()].copy_from_slice(&self.backdrop[span]);
        }
    }

    pub(super) fn disturb_room(&mut self, columns: Range<i32>) {
        self.disturbed = self.disturbed | Strips::touching(columns);
    }

    pub(super) fn strips_in_view(&self) -> Range<i32> {
        self.view_left / STRIP..self.view_left / STRIP + STRIPS_IN_VIEW
    }
}
