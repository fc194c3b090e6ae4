//! Pictures that scripts lay over the room for one frame.

use std::sync::Arc;

use super::{Display, STRIP, WIDTH};
use crate::floor::FULL_SCALE;
use crate::geometry::{PixelRect, Point};
use crate::scumm::scripted::Bomp;

#[derive(Clone)]
pub(crate) struct Overlay {
    pub picture: Arc<Bomp>,
    /// Where it goes and what is restored afterwards, counted from the view's left and the band's top.
    pub rect: PixelRect,
    pub scales: [u8; 2],
}

impl Overlay {
    /// `pixels` are those of the room's band, from the view's left edge.
    pub(super) fn draw(&self, pixels: &mut [u8]) {
        let Bomp { width, height, pixels: source } = &*self.picture;
        let band_height = (pixels.len() / WIDTH) as i32;
        for (row, y) in kept(*height, self.scales[1]).zip(self.rect.top..band_height).filter(|&(_, y)| y >= 0) {
            for (column, x) in kept(*width, self.scales[0]).zip(self.rect.left..WIDTH as i32).filter(|&(_, x)| x >= 0) {
                let colour = source[row * width + column];
                if colour != Bomp::CLEAR {
                    pixels[y as usize * WIDTH + x as usize] = colour;
                }
            }
        }
    }

    /// The rectangle widened to whole strips, and to the next strip if it ends on a boundary.
    fn restored(&self) -> PixelRect {
        PixelRect { left: self.rect.left & !(STRIP - 1), right: (self.rect.right | (STRIP - 1)) + 1, ..self.rect }
    }

    fn drawn(&self) -> PixelRect {
        PixelRect::new(self.rect.corner(), Point::new(self.picture.width as i32, self.picture.height as i32))
    }
}

/// The rows or columns that are kept at a scale. Reversing bits spreads the dropped ones evenly.
fn kept(count: usize, scale: u8) -> impl Iterator<Item = usize> {
    let threshold = move |index: usize| ((index ^ 3).wrapping_sub(count / 2) as u8).reverse_bits().min(254);
    (0..count).filter(move |&index| scale == FULL_SCALE || threshold(index) <= scale)
}

impl Display {
    /// Shows these over the present frame.
    pub fn lay_overlays(&mut self, overlays: impl Iterator<Item = Overlay>) {
        self.overlays.extend(overlays);
    }

    /// Erases the overlays of the frame that has been shown.
    pub fn lift_overlays(&mut self) {
        let overlays = std::mem::take(&mut self.overlays);
        let view = self.view();
        // What lies outside the rectangle that a script asked for is never erased.
        if overlays.iter().any(|overlay| !overlay.restored().contains(overlay.drawn())) {
            self.put_pending_on_canvas();
            let canvas = &mut Arc::make_mut(&mut self.canvas)[view.left as usize..][..view.bottom as usize * WIDTH];
            for overlay in &overlays {
                overlay.draw(canvas);
            }
        }
        for overlay in &overlays {
            let rect = overlay.restored().moved(view.corner()).intersection(view);
            if !rect.is_empty() {
                self.erase(rect);
                self.disturb_room(rect.left..rect.right);
            }
        }
    }
}
