//! Straight pieces between two pixels.

use serde::{Deserialize, Serialize};

use super::{FinePoint, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(crate) struct Segment {
    pub from: Point,
    pub to: Point,
}

impl Segment {
    pub const fn new(from: Point, to: Point) -> Self {
        Self { from, to }
    }

    /// The vector from the segment's start to its end.
    pub fn extent(self) -> Point {
        self.to - self.from
    }

    pub fn is_point(self) -> bool {
        self.from == self.to
    }

    /// Positive when `point` is to the right of the direction of travel, as seen on screen; 0 on the line.
    pub fn side(self, point: Point) -> i64 {
        self.extent().cross(point - self.from)
    }

    /// Whether `point` is on the segment, its ends included.
    pub fn holds(self, point: Point) -> bool {
        self.side(point) == 0 && (point - self.from).dot(point - self.to) <= 0
    }

    /// Whether each segment passes through the other's interior at a single point.
    pub fn crosses(self, other: Self) -> bool {
        let splits = |line: Self, ends: Self| line.side(ends.from).signum() * line.side(ends.to).signum() < 0;
        splits(self, other) && splits(other, self)
    }

    /// What this edge of a ring adds to the ring's winding number round `point`: 1, -1, or 0 unless it passes to the right.
    pub fn winding_round(self, point: Point) -> i32 {
        let starts_below = self.from.y > point.y;
        let ends_below = self.to.y > point.y;
        match (starts_below, ends_below) {
            (false, true) if self.side(point) > 0 => 1,
            (true, false) if self.side(point) <= 0 => -1,
            _ => 0,
        }
    }

    /// The closest point of the segment to `point`.
    pub fn project(self, point: Point) -> FinePoint {
        let length_squared = self.extent().dot(self.extent());
        let along = (point - self.from).dot(self.extent()).clamp(0, length_squared);
        self.at(along, length_squared.max(1))
    }

    /// A point on each segment, such that no other pair is closer.
    pub fn closest_pair(self, other: Self) -> [FinePoint; 2] {
        if self.crosses(other) {
            let before = other.side(self.from);
            let after = other.side(self.to);
            return [self.at(before, before - after); 2];
        }
        let mut best = [self.from.into(), other.project(self.from)];
        let others = [
            [self.project(other.from), other.from.into()],
            [self.project(other.to), other.to.into()],
            [self.to.into(), other.project(self.to)],
        ];
        let gap = |[a, b]: [FinePoint; 2]| a.distance_squared(b);
        for pair in others {
            if gap(pair) < gap(best) {
                best = pair;
            }
        }
        best
    }

    /// The point that is `part / whole` of the way along the segment.
    fn at(self, part: i64, whole: i64) -> FinePoint {
        let share = part as f64 / whole as f64;
        let along = |from: i32, extent: i32| f64::from(from) + share * f64::from(extent);
        FinePoint { x: along(self.from.x, self.extent().x), y: along(self.from.y, self.extent().y) }
    }
}
