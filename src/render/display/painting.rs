//! Painting a background or an object, strip by strip: onto the backdrop and the z-planes, and from there to the canvas.

use std::ops::Range;
use std::sync::Arc;

use super::strips::Strips;
use super::{Band, Display, HEIGHT, STRIP, STRIPS_IN_VIEW, WIDTH};
use crate::geometry::{PixelRect, Point};
use crate::scumm::{Coverage, Image};

/// What an image is, which decides what its z-planes do.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Painted {
    Background,
    /// A transparent strip of it only adds to the planes.
    Object,
    /// Its first plane goes into all of them, and so hides every actor.
    ObjectInEveryPlane,
}

/// Where in the z-planes' buffer a strip of a plane is.
pub(super) fn plane_span(plane: usize, strip: i32) -> Range<usize> {
    // A strip that comes into view takes the place of the one that has left.
    let start = (plane * STRIPS_IN_VIEW as usize + strip.rem_euclid(STRIPS_IN_VIEW) as usize) * HEIGHT;
    start..start + HEIGHT
}

impl Display {
    /// Has the next refresh paint the background on these columns of the room, as far as they are in view.
    pub fn mark_stale(&mut self, columns: Range<i32>) {
        let view = self.view();
        let columns = columns.start.max(view.left)..columns.end.min(view.right);
        self.stale = self.stale | Strips::touching(columns.clone());
        self.disturb_room(columns);
    }

    /// The columns of the room that are stale, run by run.
    pub fn stale_columns(&self) -> impl Iterator<Item = Range<i32>> + use<> {
        self.stale.runs(self.strips_in_view())
    }

    /// Paints an image that is at `at` in the room, on these columns only.
    pub fn paint(&mut self, image: &Image, kind: Painted, at: Point, columns: Range<i32>, transparent: u8) {
        let at = Point::new(at.x / STRIP * STRIP, at.y);
        let limits = PixelRect { left: columns.start, right: columns.end, ..self.view() };
        let rect = bounds(image, at).intersection(limits).intersection(self.view());
        if rect.is_empty() {
            return;
        }
        self.prepare_to_cover(rect);
        copy_strips(image, at, rect, Arc::make_mut(&mut self.backdrop).as_mut_slice(), transparent);
        self.copy_planes(image, kind, at, rect);
        self.erase(rect);
        self.disturb_room(rect.left..rect.right);
    }

    /// Clears the plane that hides the actors who have no other.
    pub fn clear_plane_0(&mut self) {
        self.put_pending_on_canvas();
        let planes = Arc::make_mut(&mut self.planes);
        planes.iter_mut().take(STRIPS_IN_VIEW as usize * HEIGHT).for_each(|rows| *rows = 0);
    }

    /// Draws an image on the canvas alone, at a point of the screen that is on a strip's edge.
    pub fn draw_image(&mut self, image: &Image, at: Point, band: Band, transparent: u8) {
        let rect = bounds(image, at).intersection(self.rect_of(band));
        let (pixels, shift) = self.pixels_of(band, rect);
        copy_strips(image, at + shift, rect.moved(shift), pixels, transparent);
    }

    fn copy_planes(&mut self, image: &Image, kind: Painted, at: Point, rect: PixelRect) {
        for number in 0..=image.planes.len() {
            let own = if kind == Painted::ObjectInEveryPlane { Some(0) } else { number.checked_sub(1) };
            let Some(Some(plane)) = own.and_then(|index| image.planes.get(index)) else { continue };
            let planes = Arc::make_mut(&mut self.planes);
            for x in (rect.left..rect.right).step_by(STRIP as usize) {
                let Some(strip) = planes.get_mut(plane_span(number, x / STRIP)) else { return };
                let (source, _) = plane.column((x - at.x) as usize);
                let is_transparent = image.coverage[((x - at.x) / STRIP) as usize] == Coverage::Transparent;
                let adds = is_transparent && kind != Painted::Background;
                let rows = &mut strip[rect.top as usize..rect.bottom as usize];
                for (under, &over) in rows.iter_mut().zip(&source[(rect.top - at.y) as usize..]) {
                    *under = if adds { *under | over } else { over };
                }
            }
        }
    }
}

fn bounds(image: &Image, at: Point) -> PixelRect {
    PixelRect::new(at, Point::new(image.width as i32, image.height as i32))
}

/// Copies the part `rect` of an image that is at `at`. Both count in `target`, and have their sides on strips' edges.
fn copy_strips(image: &Image, at: Point, rect: PixelRect, target: &mut [u8], transparent: u8) {
    if rect.is_empty() {
        return;
    }
    let left = (rect.left - at.x) as usize;
    let width = rect.size().x as usize;
    let coverage = &image.coverage[left / STRIP as usize..][..width / STRIP as usize];
    let is_opaque = coverage.iter().all(|&strip| strip == Coverage::Opaque);
    for y in rect.top..rect.bottom {
        let source = &image.pixels[(y - at.y) as usize * image.width + left..][..width];
        let row = &mut target[y as usize * WIDTH + rect.left as usize..][..width];
        if is_opaque {
            row.copy_from_slice(source);
            continue;
        }
        let pieces = row.as_chunks_mut::<{ STRIP as usize }>().0.iter_mut().zip(source.as_chunks().0);
        for ((under, over), strip) in pieces.zip(coverage) {
            match strip {
                Coverage::Opaque => *under = *over,
                Coverage::Transparent => {
                    *under = std::array::from_fn(|x| if over[x] == transparent { under[x] } else { over[x] });
                }
                Coverage::Missing => {}
            }
        }
    }
}
