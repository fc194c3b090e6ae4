//! A coarse grid that remembers an edge of the mesh near each cell. The walk to a point's triangle starts from there.

use crate::geometry::Point;

/// In a cell that has no edge yet. Edge 0 exists in every mesh, so it also serves as a start of last resort.
const NO_EDGE: u32 = 0;
/// The largest coordinate of a cell's centre. It keeps the centres of the last cells inside the mesh's frame.
const MAX_CENTRE: i32 = 1 << 28;

#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(super) struct Locator {
    origin: Point,
    /// A cell is `1 << shift` units square.
    shift: u32,
    /// The column and row of the bottom right cell.
    last_cell: Point,
    /// An edge for each cell, row by row.
    cells: Vec<u32>,
}

impl Locator {
    /// A grid over the bounds of `points`, with at most two cells for each of them.
    pub fn over(points: &[Point]) -> Self {
        let (origin, high) = Point::bounds(points.iter().copied()).unwrap_or_default();
        let last_cell = |shift: u32| Point::new((high.x - origin.x) >> shift, (high.y - origin.y) >> shift);
        let cell_count = |shift| (last_cell(shift).x as u64 + 1) * (last_cell(shift).y as u64 + 1);
        let shift = (0..30).find(|&shift| cell_count(shift) <= 2 * points.len() as u64).unwrap_or(30);
        Self { origin, shift, last_cell: last_cell(shift), cells: vec![NO_EDGE; cell_count(shift) as usize] }
    }

    /// The edge of the point's cell, or else of the smallest block of cells round it that has one.
    pub fn edge_near(&self, point: Point) -> u32 {
        let mut edges = (0..u32::BITS).map(|level| self.cells[self.first_cell_of_block(point, level)]);
        edges.find(|&edge| edge != NO_EDGE).unwrap_or(NO_EDGE)
    }

    /// Gives `edge` to the point's cell, and to each block of cells round it that has none yet.
    pub fn remember(&mut self, point: Point, edge: u32) {
        for level in 0..u32::BITS {
            let cell = self.first_cell_of_block(point, level);
            if level == 0 || self.cells[cell] == NO_EDGE {
                self.cells[cell] = edge;
            }
            if cell == 0 {
                break;
            }
        }
    }

    /// The centre of every cell, row by row.
    pub fn centres(&self) -> Vec<Point> {
        let half_cell = (1 << self.shift) / 2;
        let centre = |low: i32, index: i32| (low + (index << self.shift) + half_cell).min(MAX_CENTRE);
        let mut centres = Vec::with_capacity(self.cells.len());
        for row in 0..=self.last_cell.y {
            for column in 0..=self.last_cell.x {
                centres.push(Point::new(centre(self.origin.x, column), centre(self.origin.y, row)));
            }
        }
        centres
    }

    /// The index of the top left cell of the block round `point` that is `1 << level` cells square. That cell stands in
    /// for those of the block that have no edge yet.
    fn first_cell_of_block(&self, point: Point, level: u32) -> usize {
        let offset = point - self.origin;
        let column = (offset.x >> self.shift).clamp(0, self.last_cell.x);
        let row = (offset.y >> self.shift).clamp(0, self.last_cell.y);
        let round_down = |index: i32| (index >> level) << level;
        (round_down(row) * (self.last_cell.x + 1) + round_down(column)) as usize
    }
}
