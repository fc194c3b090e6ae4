//! The rectangle that a walker covers. The floor shrinks by it, and the walker is then routed as a point.

use super::clip;
use super::units::{TOLERANCE, UNITS};
use crate::error::{Error, Result};
use crate::geometry::{Point, Segment};

const MAX_SIDE: u16 = 1024;
const WALLS_A_PART: usize = 1000;
const MAX_PARTS: usize = 16;

/// The ground that a walker covers: a rectangle centred on its position. The default is a point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Footprint {
    /// Pixels from side to side, up to 1024.
    pub width: u16,
    /// Pixels from front to back, up to 1024.
    pub depth: u16,
}

impl Footprint {
    pub(crate) fn validate(self) -> Result<()> {
        if self.width.max(self.depth) > MAX_SIDE {
            return Err(Error::too_large(format!("a footprint is limited to {MAX_SIDE} pixels each way.")));
        }
        Ok(())
    }

    /// The walls of the floor that is left for the footprint's centre. What that cost is added to `contacts`.
    pub(super) fn shrink(self, walls: Vec<Segment>, contacts: &mut usize) -> Result<Vec<Segment>> {
        if self == Self::default() {
            return Ok(walls);
        }
        let mut swept = Vec::new();
        // Sweeps overlap in many more places than walls do, so on a large floor they are merged a part at a time.
        for part in walls.chunks(WALLS_A_PART.max(walls.len().div_ceil(MAX_PARTS))) {
            let mut sweeps = Vec::new();
            for &wall in part {
                sweeps.extend(clip::ring(&self.sweep(wall)));
            }
            swept.extend(if part.len() < walls.len() {
                clip::subtract_counting(&sweeps, &[], contacts)?
            } else {
                sweeps
            });
        }
        clip::subtract_counting(&walls, &swept, contacts)
    }

    /// Whether the footprint, centred on `point`, lies across `edge`.
    pub(super) fn overlaps(self, edge: Segment, point: Point) -> bool {
        clip::ring(&self.sweep(edge)).all(|side| side.side(point) > 0)
    }

    fn sweep(self, edge: Segment) -> [Point; 6] {
        // A hair smaller than asked, so that a gap of exactly the walker's size stays open.
        let half = |side: u16| (i32::from(side) * UNITS / 2 - TOLERANCE).max(0);
        sweep(edge, Point::new(half(self.width), half(self.depth)))
    }
}

/// The hexagon that a rectangle covers as its centre slides along `edge`. It reaches `x` and `y` from that centre.
pub(super) fn sweep(edge: Segment, Point { x, y }: Point) -> [Point; 6] {
    let (left, right) = (edge.from.min(edge.to), edge.from.max(edge.to));
    let [a, b, c, d] = [Point::new(-x, -y), Point::new(x, -y), Point::new(x, y), Point::new(-x, y)];
    if left.y <= right.y {
        [left + d, left + a, left + b, right + b, right + c, right + d]
    } else {
        [left + c, left + d, left + a, right + a, right + b, right + c]
    }
}
