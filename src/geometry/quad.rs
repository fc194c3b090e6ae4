//! Four corners, which may be folded to a triangle, a line or a point.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{FinePoint, Point, Segment};

/// The corners in order: upper left, upper right, lower right, lower left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Quad(pub [Point; 4]);

impl Quad {
    pub fn edges(&self) -> [Segment; 4] {
        let [a, b, c, d] = self.0;
        [Segment::new(a, b), Segment::new(b, c), Segment::new(c, d), Segment::new(d, a)]
    }

    /// The top left and bottom right corners of the smallest rectangle round the quad, both inclusive.
    pub fn bounds(&self) -> (Point, Point) {
        Point::bounds(self.0.into_iter()).unwrap_or_default()
    }

    /// Whether `point` is no more than `reach` outside the bounds on either axis.
    pub fn within_reach(&self, point: Point, reach: i32) -> bool {
        let (low, high) = self.bounds();
        (low.x - reach..=high.x + reach).contains(&point.x) && (low.y - reach..=high.y + reach).contains(&point.y)
    }

    /// Whether `point` is on one side of all four edges, in either winding. It must be within the bounds too, or a quad
    /// that is folded flat would contain all of its line.
    pub fn holds(&self, point: Point) -> bool {
        let sides = self.edges().map(|edge| edge.side(point));
        self.within_reach(point, 0) && (sides.iter().all(|&side| side >= 0) || sides.iter().all(|&side| side <= 0))
    }

    /// `point` itself when inside, else the first closest point of the outline, rounded.
    pub fn nearest(&self, point: Point) -> Point {
        if self.holds(point) {
            return point;
        }
        let gap = |candidate: FinePoint| candidate.distance_squared(point.into());
        let [mut best, others @ ..] = self.edges().map(|edge| edge.project(point));
        for candidate in others {
            if gap(candidate) < gap(best) {
                best = candidate;
            }
        }
        best.round()
    }

    /// The quad with each corner clamped to a room of this size.
    pub fn held_to(&self, room: Point) -> Self {
        Self(self.0.map(|corner| Point::new(corner.x.min(room.x).max(0), corner.y.min(room.y).max(0))))
    }

    /// The mean of the corners, rounded down.
    pub fn centre(&self) -> Point {
        let sum = self.0.iter().fold(Point::default(), |sum, &corner| sum + corner);
        Point::new(sum.x.div_euclid(4), sum.y.div_euclid(4))
    }

    /// Twice the area; positive when the corners run clockwise on screen.
    #[cfg(feature = "inspector")]
    pub fn double_area(&self) -> i64 {
        (self.0[2] - self.0[0]).cross(self.0[3] - self.0[1])
    }

    /// Whether all four corners lie on one line.
    pub fn is_flat(&self) -> bool {
        self.edges().iter().all(|edge| self.0.iter().all(|&corner| edge.side(corner) == 0))
    }

    /// The pixels that the quad covers on row `y`. Corners are pixels, so both ends count.
    pub fn span(&self, y: i32) -> Option<RangeInclusive<i32>> {
        let mut left = i32::MAX;
        let mut right = i32::MIN;
        for Segment { from, to } in self.edges() {
            if y < from.y.min(to.y) || y > from.y.max(to.y) {
                continue;
            }
            // A level edge gives its start here, and its end as the start of the next edge.
            let share = if from.y == to.y { 0.0 } else { f64::from(y - from.y) / f64::from(to.y - from.y) };
            let x = from.x + (share * f64::from(to.x - from.x) + 0.5).floor() as i32;
            left = left.min(x);
            right = right.max(x);
        }
        (left <= right).then_some(left..=right)
    }
}
