//! A coarse grid that finds the numbered rectangles near a place without looking at all of them.

use crate::floor::house::Area;
use crate::geometry::Point;

const LEAST_CELL: i32 = 48;
const MOST_CELLS_A_SIDE: i32 = 64;

#[derive(Clone, Debug)]
pub(crate) struct Shelf {
    bounds: Area,
    cell: i32,
    columns: i32,
    /// For each cell, one more than the index of its newest entry, or 0.
    newest: Vec<u32>,
    /// An item's number, and the cell's entry before it, counted as in `newest`.
    entries: Vec<(u32, u32)>,
}

impl Shelf {
    /// Anything outside `bounds` is kept in the nearest cell.
    pub fn new(bounds: Area) -> Self {
        let cell = LEAST_CELL.max(bounds.extent(0).max(bounds.extent(1)) / MOST_CELLS_A_SIDE);
        let (columns, rows) = (bounds.extent(0) / cell + 1, bounds.extent(1) / cell + 1);
        Self { bounds, cell, columns, newest: vec![0; (columns * rows) as usize], entries: vec![] }
    }

    pub fn clear(&mut self) {
        self.newest.fill(0);
        self.entries.clear();
    }

    /// Counts a rectangle once for each cell that it touches.
    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    pub fn insert(&mut self, area: Area, number: usize) {
        for cell in self.cells(area).cells() {
            let newest = &mut self.newest[(cell.y * self.columns + cell.x) as usize];
            self.entries.push((number as u32, *newest));
            *newest = self.entries.len() as u32;
        }
    }

    /// Visits all that touch `area`, and some that do not. One that spans cells may come more than once.
    pub fn visit(&self, area: Area, visitor: &mut dyn FnMut(usize)) {
        let cells = self.cells(area);
        for row in cells.low[1]..cells.high[1] {
            for column in cells.low[0]..cells.high[0] {
                let mut link = self.newest[(row * self.columns + column) as usize];
                while let Some(&(number, earlier)) = self.entries.get((link as usize).wrapping_sub(1)) {
                    visitor(number as usize);
                    link = earlier;
                }
            }
        }
    }

    fn cells(&self, area: Area) -> Area {
        let cell = |point| {
            let offset = self.bounds.nearest(point) - self.bounds.first_corner();
            Point::new(offset.x / self.cell, offset.y / self.cell)
        };
        Area::between(cell(area.first_corner()), cell(area.last_corner()) + Point::new(1, 1))
    }
}
