//! A coarse grid that remembers an edge near each place, to start the search for a point's triangle from.

use crate::geometry::Point;

pub(super) struct Hints {
    origin: Point,
    /// A cell is `1 << shift` units square.
    shift: u32,
    last_cell: Point,
    cells: Vec<u32>,
}

impl Hints {
    /// About one cell for each point, over their bounds.
    pub fn over(points: &[Point]) -> Self {
        let (origin, high) = Point::bounds(points.iter().copied()).unwrap_or_default();
        let last_cell = |shift: u32| Point::new((high.x - origin.x) >> shift, (high.y - origin.y) >> shift);
        let count = |shift| (last_cell(shift).x as u64 + 1) * (last_cell(shift).y as u64 + 1);
        let shift = (0..30).find(|&shift| count(shift) <= 2 * points.len() as u64).unwrap_or(30);
        Self { origin, shift, last_cell: last_cell(shift), cells: vec![0; count(shift) as usize] }
    }

    pub fn near(&self, point: Point) -> u32 {
        (0..u32::BITS).map(|level| self.cells[self.cell(point, level)]).find(|&edge| edge != 0).unwrap_or(0)
    }

    pub fn remember(&mut self, point: Point, edge: u32) {
        for level in 0..u32::BITS {
            let cell = self.cell(point, level);
            if level == 0 || self.cells[cell] == 0 {
                self.cells[cell] = edge;
            }
            if cell == 0 {
                break;
            }
        }
    }

    /// The middle of every cell, row by row.
    pub fn centres(&self) -> impl Iterator<Item = Point> + use<> {
        let Self { origin, shift, last_cell, .. } = *self;
        let middle = move |low: i32, index: i32| (low + (index << shift) + (1 << shift) / 2).min(1 << 28);
        let row = move |y| (0..=last_cell.x).map(move |x| Point::new(middle(origin.x, x), middle(origin.y, y)));
        (0..=last_cell.y).flat_map(row)
    }

    /// The first cell of the block round `point` that is `1 << level` cells square. It stands in for those that have
    /// no edge yet.
    fn cell(&self, point: Point, level: u32) -> usize {
        let offset = point - self.origin;
        let x = (offset.x >> self.shift).clamp(0, self.last_cell.x) >> level << level;
        let y = (offset.y >> self.shift).clamp(0, self.last_cell.y) >> level << level;
        (y * (self.last_cell.x + 1) + x) as usize
    }
}
