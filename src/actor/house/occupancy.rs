//! Where nobody more can be put down, worked out in one pass over the people. However many stand in one spot, a position
//! is then checked in constant time.

use super::person::Person;
use crate::floor::house::{HouseLayout, PERSON_RADIUS, Rect, TILE, tile_at};
use crate::geometry::Point;

/// Answers for the positions that `HouseLayout::nearest_standing_position` tries: the pixels within a tile of the
/// wanted one, and the centres of tiles.
pub(super) struct Occupancy {
    pixels: Bitmap,
    tile_centres: Bitmap,
}

impl Occupancy {
    pub fn around<'a>(wanted: Point, layout: &HouseLayout, people: impl Iterator<Item = &'a Person>) -> Self {
        let lot = layout.house.lot();
        let mut pixels = Bitmap::new(Rect::around(lot.scaled(TILE).nearest(wanted), TILE));
        let mut tile_centres = Bitmap::new(lot);
        let first_centre_from = |pixel: Point| tile_at(pixel + Point::new(TILE / 2 - 1, TILE / 2 - 1));
        for person in people {
            let touching = person.body().inflated(PERSON_RADIUS);
            let first = touching.top_left() + Point::new(1, 1);
            let beyond = touching.bottom_right();
            if touching.overlaps(pixels.bounds.inflated(1)) {
                pixels.fill(first, beyond);
            }
            tile_centres.fill(first_centre_from(first), first_centre_from(beyond));
        }
        Self { pixels, tile_centres }
    }

    pub fn is_free(&self, position: Point) -> bool {
        self.pixels.get(position).or_else(|| self.tile_centres.get(tile_at(position))) == Some(false)
    }
}

/// A flag for each unit square of a rectangle.
struct Bitmap {
    bounds: Rect,
    flags: Vec<bool>,
}

impl Bitmap {
    fn new(bounds: Rect) -> Self {
        Self { bounds, flags: vec![false; bounds.area() as usize] }
    }

    fn get(&self, at: Point) -> Option<bool> {
        self.bounds.overlaps(Rect::unit(at)).then(|| self.flags[self.index(at)])
    }

    /// Sets the flags from `first` up to, but not including, the column and the row of `beyond`.
    fn fill(&mut self, first: Point, beyond: Point) {
        let first = self.bounds.nearest(first);
        let beyond = self.bounds.nearest(beyond);
        for y in first.y..beyond.y {
            for x in first.x..beyond.x {
                let index = self.index(Point::new(x, y));
                self.flags[index] = true;
            }
        }
    }

    fn index(&self, at: Point) -> usize {
        let offset = at - self.bounds.top_left();
        (offset.y * self.bounds.width() + offset.x) as usize
    }
}
