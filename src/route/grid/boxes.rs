//! The grid over a floor of boxes: the pixels of those that are not locked.

use super::bounds::PixelBounds;
use super::search::{Grid, PixelFloor};
use crate::error::Result;
use crate::floor::BoxFloor;
use crate::geometry::{FinePoint, Point, Quad, Segment};

pub(crate) struct BoxGrid {
    bitmap: BoxBitmap,
    grid: Grid,
}

impl BoxGrid {
    pub fn new(floor: &BoxFloor) -> Result<Self> {
        let unlocked = floor.list.iter().filter(|walk_box| !walk_box.flags.is_locked());
        let quads: Vec<Quad> = unlocked.map(|walk_box| walk_box.corners).collect();
        let bounds = PixelBounds::around(quads.iter().flat_map(|quad| quad.0), 0)?;
        let mut bitmap = BoxBitmap { bounds, is_floor: vec![false; bounds.pixel_count()] };
        for quad in &quads {
            bitmap.fill(quad);
        }
        Ok(Self { bitmap, grid: Grid::new(bounds) })
    }

    /// The route ends at `goal` only if that can be reached.
    pub fn route(&mut self, start: Point, goal: Point) -> Vec<Point> {
        self.grid.route(&self.bitmap, start, goal)
    }
}

struct BoxBitmap {
    bounds: PixelBounds,
    is_floor: Vec<bool>,
}

impl BoxBitmap {
    fn fill(&mut self, quad: &Quad) {
        let (low, high) = quad.bounds();
        for y in low.y..=high.y {
            let Some(span) = quad.span(y) else { continue };
            for x in span {
                self.is_floor[self.bounds.index(Point::new(x, y))] = true;
            }
        }
        // Rows alone would leave gaps along a shallow line box.
        for edge in quad.edges() {
            self.draw_line(edge);
        }
    }

    fn draw_line(&mut self, line: Segment) {
        let extent = line.extent();
        let steps = extent.x.abs().max(extent.y.abs());
        for step in 0..steps {
            let along = |length: i32| f64::from(length) * f64::from(step) / f64::from(steps);
            let offset = FinePoint { x: along(extent.x), y: along(extent.y) };
            self.is_floor[self.bounds.index(line.from + offset.round())] = true;
        }
    }
}

impl PixelFloor for BoxBitmap {
    fn is_floor(&self, pixel: Point) -> bool {
        self.is_floor[self.bounds.index(pixel)]
    }

    fn can_step(&self, _: Point, to: Point) -> bool {
        self.is_floor(to)
    }

    fn is_in_the_open(&self, _: Point) -> bool {
        false
    }

    fn is_dead_end(&self, _: Point) -> bool {
        false
    }
}
