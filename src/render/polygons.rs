//! A polygon floor drawn with no art.

use super::Frame;
use super::ink::Ink;
use crate::geometry::FinePoint;
use crate::route::polygon::{Footprint, LivePolygons};

/// The pixels in a word of a [`Coverage`].
const WORD: usize = u64::BITS as usize;

/// The floor that avoid polygons take away is tinted, and the rim of the rest is picked out.
pub(super) fn paint(picture: &mut Frame, floor: &LivePolygons) {
    let both = floor.with_router(Footprint::default(), |router| {
        [router.floor_ignoring_avoided().walls(), router.floor_for(&[]).walls()]
    });
    let [all, free] = both.unwrap_or_default().map(|walls| Coverage::inside(&walls, picture.width, picture.height));
    for (y, row) in picture.pixels.chunks_exact_mut(picture.width).enumerate() {
        for (column, pixels) in row.chunks_mut(WORD).enumerate() {
            let interior = all.interior(column, y);
            let is_free = free.word(column, y);
            paint_word(pixels, all.word(column, y) & !interior, Ink::Edge);
            paint_word(pixels, interior & is_free, Ink::Floor);
            paint_word(pixels, interior & !is_free, Ink::Locked);
        }
    }
}

/// Paints each run of pixels whose bits are set.
fn paint_word(pixels: &mut [u8], mut bits: u64, ink: Ink) {
    while bits != 0 {
        let start = bits.trailing_zeros();
        let end = start + (bits >> start).trailing_ones();
        let in_row = |x: u32| pixels.len().min(x as usize);
        let run = in_row(start)..in_row(end);
        pixels[run].fill(ink as u8);
        bits &= u64::MAX.unbounded_shl(end);
    }
}

/// A bit for each pixel of a picture, with the leftmost lowest. A picture can have 16 million pixels, and is painted
/// again at every edit, so they are taken a word at a time. The spare bits at the end of a row repeat its last pixel.
struct Coverage {
    words: Vec<u64>,
    words_per_row: usize,
    height: usize,
}

impl Coverage {
    /// The pixels that have an odd number of walls to their left.
    fn inside(walls: &[[FinePoint; 2]], width: usize, height: usize) -> Self {
        let words_per_row = width.div_ceil(WORD);
        let mut words = vec![0_u64; words_per_row * height];
        for [from, to] in walls {
            let [top, bottom] = [from.y.min(to.y), from.y.max(to.y)].map(|y| (y.ceil() as usize).min(height));
            for y in top..bottom {
                let x = (from.x + (to.x - from.x) * (y as f64 - from.y) / (to.y - from.y)).ceil() as usize;
                if x < width {
                    words[y * words_per_row + x / WORD] ^= 1 << (x % WORD);
                }
            }
        }
        words.chunks_exact_mut(words_per_row).for_each(fill_between_crossings);
        Self { words, words_per_row, height }
    }

    fn word(&self, column: usize, y: usize) -> u64 {
        self.words[y * self.words_per_row + column]
    }

    /// The pixels of a word that are set, as are their four neighbours. Beyond the picture, all count as set.
    fn interior(&self, column: usize, y: usize) -> u64 {
        let or_beyond = |column: usize, y: usize| {
            let is_in_picture = column < self.words_per_row && y < self.height;
            if is_in_picture { self.word(column, y) } else { u64::MAX }
        };
        let own = self.word(column, y);
        let left = (own << 1) | (or_beyond(column.wrapping_sub(1), y) >> (WORD - 1));
        let right = (own >> 1) | (or_beyond(column + 1, y) << (WORD - 1));
        let above = or_beyond(column, y.wrapping_sub(1));
        let below = or_beyond(column, y + 1);
        own & left & right & above & below
    }
}

/// Turns a row's bits for where walls cross it into bits for the pixels between them, by the even-odd rule.
fn fill_between_crossings(row: &mut [u64]) {
    let mut carried = 0;
    for word in row {
        let mut crossings = std::mem::replace(word, carried);
        while crossings != 0 {
            *word ^= u64::MAX << crossings.trailing_zeros();
            crossings &= crossings - 1;
        }
        let ends_inside = *word >> (WORD - 1) == 1;
        carried = if ends_inside { u64::MAX } else { 0 };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::floor::polygons::Polygon;
    use crate::geometry::Point;

    fn rectangle(kind: &str, [left, top, right, bottom]: [i32; 4]) -> Polygon {
        let points = [[left, top], [right, top], [right, bottom], [left, bottom]];
        serde_json::from_value(serde_json::json!({ "kind": kind, "points": points })).unwrap()
    }

    #[test]
    fn floor_tint_and_rim_are_right_on_each_side_of_a_words_end() {
        for (width, shift) in [128, 150].into_iter().flat_map(|width| (58..=66).map(move |shift| (width, shift))) {
            let allowed = [0, 1, shift + 64, 40];
            let barred = [shift, 4, shift + 3, 7];
            let avoided = [10, 9, shift + 1, 12];
            let polygons = [rectangle("allowed", allowed), rectangle("barred", barred), rectangle("avoid", avoided)];
            let mut picture = Frame::default();
            picture.reframe(Point::default(), Point::new(width, 14));
            paint(&mut picture, &LivePolygons::new(polygons.into()).unwrap());

            let holds =
                |[left, top, right, bottom]: [i32; 4], x, y| (left..right).contains(&x) && (top..bottom).contains(&y);
            let is_floor = |x, y| holds(allowed, x, y) && !holds(barred, x, y);
            let is_gap = |(x, y)| holds([0, 0, width, 14], x, y) && !is_floor(x, y);
            for (index, &pixel) in picture.pixels.iter().enumerate() {
                let (x, y) = (index as i32 % width, index as i32 / width);
                let expected = if !is_floor(x, y) {
                    0
                } else if [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)].into_iter().any(is_gap) {
                    Ink::Edge as u8
                } else if holds(avoided, x, y) {
                    Ink::Locked as u8
                } else {
                    Ink::Floor as u8
                };
                assert_eq!(pixel, expected, "at {x}, {y} of {width} columns, shifted by {shift}");
            }
        }
    }
}
