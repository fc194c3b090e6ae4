//! A coarse grid that remembers an edge near each place, to start the search for a point's triangle from.

use crate::geometry::Point;

pub(super) struct Hints {
    origin: Point,
    /// A cell is `1 << shift` units square.
    shift: u32,
    last_cell: Point,
    cells: Vec<u32>,
    /// Stands in for a cell that has no edge yet.
    latest: u32,
}

impl Hints {
    /// About one cell for each point, over their bounds.
    pub fn over(points: &[Point]) -> Self {
        let (origin, high) = Point::bounds(points.iter().copied()).unwrap_or_default();
        let last_cell = |shift: u32| Point::new((high.x - origin.x) >> shift, (high.y - origin.y) >> shift);
        let count = |shift| (last_cell(shift).x as u64 + 1) * (last_cell(shift).y as u64 + 1);
        let shift = (0..30).find(|&shift| count(shift) <= 2 * points.len() as u64).unwrap_or(30);
        Self { origin, shift, last_cell: last_cell(shift), cells: vec![0; count(shift) as usize], latest: 0 }
    }

    pub fn near(&self, point: Point) -> u32 {
        Some(self.cells[self.cell(point)]).filter(|&edge| edge != 0).unwrap_or(self.latest)
    }

    pub fn remember(&mut self, point: Point, edge: u32) {
        let cell = self.cell(point);
        (self.cells[cell], self.latest) = (edge, edge);
    }

    /// The middle of every cell, row by row.
    pub fn centres(&self) -> impl Iterator<Item = Point> + use<> {
        let Self { origin, shift, last_cell, .. } = *self;
        let middle = move |low: i32, index: i32| (low + (index << shift) + (1 << shift) / 2).min(1 << 28);
        let row = move |y| (0..=last_cell.x).map(move |x| Point::new(middle(origin.x, x), middle(origin.y, y)));
        (0..=last_cell.y).flat_map(row)
    }

    fn cell(&self, point: Point) -> usize {
        let offset = point - self.origin;
        let x = (offset.x >> self.shift).clamp(0, self.last_cell.x);
        let y = (offset.y >> self.shift).clamp(0, self.last_cell.y);
        (y * (self.last_cell.x + 1) + x) as usize
    }
}
