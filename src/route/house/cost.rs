//! How the searches of a house measure length and work, and the open list that they share.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::geometry::Point;

/// Lengths are whole numbers of subpixels, this many to a pixel, so that comparing them never depends on rounding
/// order.
pub(crate) const SUBPIXELS: i64 = 256;

/// The work after which one search, or one smoothing, stops. It is several times what the largest house needs at the
/// finest tuning. A unit of work is a look at one rectangle, a few nanoseconds, so the limit is alike on every machine.
pub(crate) const MAX_WORK: usize = 60_000_000;

/// The length of a straight line, in subpixels.
pub(crate) fn length(from: Point, to: Point) -> i64 {
    (from.distance(to) * SUBPIXELS as f64) as i64
}

/// The length of a straight line over ground with this penalty, weighted by it.
pub(super) fn weighted_length(from: Point, to: Point, penalty: u8) -> i64 {
    length(from, to) * (1 + i64::from(penalty))
}

/// A priority queue of node numbers. The cheapest comes out first, and of equals the lowest number.
#[derive(Clone, Debug, Default)]
pub(crate) struct OpenList(BinaryHeap<Reverse<(i64, usize)>>);

impl OpenList {
    pub fn push(&mut self, cost: i64, node: usize) {
        self.0.push(Reverse((cost, node)));
    }

    /// Takes out the cheapest entry, as its cost and its node.
    pub fn pop(&mut self) -> Option<(i64, usize)> {
        self.0.pop().map(|Reverse(entry)| entry)
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}
