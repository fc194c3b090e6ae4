//! How shapes look in every export. `www/player/overlay.ts` gives them the same look on a canvas.

use crate::geometry::Point;
use crate::render::overlay::Colour;

/// The colour of the halo round a line and of the plate behind a label, which keep them readable on any art.
pub(super) const SHADE: Colour = Colour(0x080A12);
pub(super) const HALO_OPACITY: f32 = 0.55;
pub(super) const HALO_WIDTH: f32 = 2.0;
pub(super) const DASHES: [f32; 2] = [5.0, 4.0];
pub(super) const LABEL_OPACITY: f32 = 0.8;
pub(super) const LABEL_HEIGHT: f32 = 15.0;
const LETTER_WIDTH: f32 = 7.0;
const LABEL_MARGIN: f32 = 4.0;

pub(super) fn label_width(text: &str) -> f32 {
    text.chars().count() as f32 * LETTER_WIDTH + 2.0 * LABEL_MARGIN
}

/// Maps the room's pixels to those of the picture.
#[derive(Clone, Copy)]
pub(super) struct Projection {
    /// The pixel of the room that is at the picture's top left.
    pub corner: Point,
    pub zoom: f32,
}

impl Projection {
    /// A point names a pixel, so it is drawn at that pixel's centre.
    pub fn centre(self, point: Point) -> (f32, f32) {
        let Point { x, y } = point - self.corner;
        ((x as f32 + 0.5) * self.zoom, (y as f32 + 0.5) * self.zoom)
    }

    /// The left, top, right and bottom of each rectangle of a `Kind::Pixels` shape.
    pub fn rectangles(self, corners: &[Point]) -> impl Iterator<Item = [f32; 4]> {
        corners.as_chunks().0.iter().map(move |&[first, last]| {
            let (left, top) = self.centre(first);
            let (right, bottom) = self.centre(last);
            let half = self.zoom / 2.0;
            [left - half, top - half, right + half, bottom + half]
        })
    }
}
