//! The patch of light that goes with the ego in a dark room.

use super::{Band, Display, STRIP};
use crate::geometry::{PixelRect, Point};

/// How many pixels each of the outermost rows loses at a corner.
const CORNER: [i32; 7] = [8, 5, 4, 3, 2, 1, 1];

impl Display {
    /// Puts out the torch where it was, and lights one of this size in strips around a point of the room.
    pub fn move_torch(&mut self, centre: Point, size: [u8; 2]) {
        if let Some(old) = self.torch.take() {
            self.darken(old);
            self.disturb_room(old.left..old.right);
        }
        if size.contains(&0) {
            return;
        }
        let view = self.view();
        let size = Point::new(i32::from(size[0]) * STRIP, i32::from(size[1]) * STRIP);
        let left = (centre.x & !(STRIP - 1)) - size.x / 2;
        let top = (centre.y & !1) - size.y / 2;
        let corner = Point::new(left.min(view.right - size.x).max(view.left), top.min(view.bottom - size.y).max(0));
        let rect = PixelRect::new(corner, size);
        self.copy_backdrop(rect);
        for (depth, lost) in (0..).zip(CORNER) {
            for y in [rect.top + depth, rect.bottom - 1 - depth] {
                for x in [rect.left, rect.right - lost] {
                    self.darken(PixelRect::new(Point::new(x, y), Point::new(lost, 1)));
                }
            }
        }
        self.disturb_room(rect.left..rect.right);
        self.torch = Some(rect);
    }

    fn darken(&mut self, rect: PixelRect) {
        self.fill(rect.moved(Point::default() - self.corner()), Band::Room, 0);
    }
}
