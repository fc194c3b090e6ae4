//! A spatial index: a coarse grid that finds the numbered rectangles near a place without looking at all of them.

use crate::floor::house::Rect;
use crate::geometry::Point;

const MIN_CELL_SIZE: i32 = 48;
const MAX_CELLS_A_SIDE: i32 = 64;

/// Each cell is a linked list through one shared vector, so that filling a grid takes few allocations.
#[derive(Clone, Debug)]
pub(crate) struct RectGrid {
    bounds: Rect,
    cell_size: i32,
    columns: i32,
    /// For each cell, the index of its newest entry.
    heads: Vec<u32>,
    entries: Vec<GridEntry>,
}

#[derive(Clone, Copy, Debug)]
struct GridEntry {
    number: u32,
    /// The index of the next older entry of the same cell.
    next: u32,
}

/// The index that ends a cell's list.
const NO_ENTRY: u32 = u32::MAX;

impl RectGrid {
    /// An empty grid. Anything outside `bounds` is kept in the nearest cell.
    pub fn new(bounds: Rect) -> Self {
        let cell_size = MIN_CELL_SIZE.max(bounds.width().max(bounds.height()) / MAX_CELLS_A_SIDE);
        let columns = bounds.width() / cell_size + 1;
        let rows = bounds.height() / cell_size + 1;
        Self { bounds, cell_size, columns, heads: vec![NO_ENTRY; (columns * rows) as usize], entries: vec![] }
    }

    pub fn clear(&mut self) {
        self.heads.fill(NO_ENTRY);
        self.entries.clear();
    }

    /// The number of entries. A rectangle has one in each cell that it touches.
    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    pub fn insert(&mut self, rect: Rect, number: usize) {
        for cell in self.cells_under(rect).cells() {
            let head = &mut self.heads[(cell.y * self.columns + cell.x) as usize];
            self.entries.push(GridEntry { number: number as u32, next: *head });
            *head = self.entries.len() as u32 - 1;
        }
    }

    /// Visits the number of every rectangle that touches `rect`, and of some that do not. One may come more than once.
    pub fn visit(&self, rect: Rect, mut visitor: impl FnMut(usize)) {
        let cells = self.cells_under(rect);
        for row in cells.low[1]..cells.high[1] {
            for column in cells.low[0]..cells.high[0] {
                let mut index = self.heads[(row * self.columns + column) as usize];
                while let Some(entry) = self.entries.get(index as usize) {
                    visitor(entry.number as usize);
                    index = entry.next;
                }
            }
        }
    }

    fn cells_under(&self, rect: Rect) -> Rect {
        let cell_of = |point| {
            let offset = self.bounds.nearest(point) - self.bounds.top_left();
            Point::new(offset.x / self.cell_size, offset.y / self.cell_size)
        };
        Rect::between(cell_of(rect.top_left()), cell_of(rect.bottom_right()) + Point::new(1, 1))
    }
}
