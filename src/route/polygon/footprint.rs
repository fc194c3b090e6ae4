//! The rectangle that a walker covers. The floor shrinks by it (a Minkowski difference), and the walker is then routed as a point.

use super::clip;
use super::cost::Cost;
use super::units::{TOLERANCE, UNITS};
use crate::error::{Error, Result};
use crate::geometry::{Point, Segment};

const MAX_SIDE: u16 = 1024;
/// Walls are swept in batches of this many, or in larger ones if there would be more than [`MAX_BATCHES`].
const BATCH_SIZE: usize = 1000;
const MAX_BATCHES: usize = 16;

/// The ground that a walker covers: a rectangle centred on its position. The default is a point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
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

    /// The walls of the floor that is left for the footprint's centre. The cost of clipping them is added to `cost`.
    pub(super) fn shrink(self, walls: Vec<Segment>, cost: &mut Cost) -> Result<Vec<Segment>> {
        if self == Self::default() {
            return Ok(walls);
        }
        let mut swept = Vec::new();
        let batch_size = BATCH_SIZE.max(walls.len().div_ceil(MAX_BATCHES));
        for batch in walls.chunks(batch_size) {
            let mut hexagons = Vec::new();
            for &wall in batch {
                hexagons.extend(clip::ring(&self.sweep(wall)));
            }
            // The hexagons overlap in many more places than walls do, so on a large floor each batch is merged first.
            if batch.len() < walls.len() {
                hexagons = clip::subtract_counting(&hexagons, &[], cost)?;
            }
            swept.extend(hexagons);
        }
        clip::subtract_counting(&walls, &swept, cost)
    }

    /// Whether the footprint, centred on `point`, lies across `edge`.
    pub(super) fn overlaps(self, edge: Segment, point: Point) -> bool {
        clip::ring(&self.sweep(edge)).all(|side| side.side(point) > 0)
    }

    pub(super) fn sweep(self, edge: Segment) -> [Point; 6] {
        // Slightly smaller than asked, so that a gap of exactly the walker's size stays open.
        let half = |side: u16| (i32::from(side) * UNITS / 2 - TOLERANCE).max(0);
        sweep(edge, Point::new(half(self.width), half(self.depth)))
    }
}

/// The hexagon that a rectangle covers as its centre slides along `edge`.
pub(super) fn sweep(edge: Segment, half_size: Point) -> [Point; 6] {
    let left = edge.from.min(edge.to);
    let right = edge.from.max(edge.to);
    let top_left = Point::new(-half_size.x, -half_size.y);
    let top_right = Point::new(half_size.x, -half_size.y);
    let bottom_right = Point::new(half_size.x, half_size.y);
    let bottom_left = Point::new(-half_size.x, half_size.y);
    if left.y <= right.y {
        [
            left + bottom_left,
            left + top_left,
            left + top_right,
            right + top_right,
            right + bottom_right,
            right + bottom_left,
        ]
    } else {
        [
            left + bottom_right,
            left + bottom_left,
            left + top_left,
            right + top_left,
            right + top_right,
            right + bottom_right,
        ]
    }
}
