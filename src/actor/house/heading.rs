//! The sixteen ways in which a person can face.

use crate::geometry::{Facing, Point};

/// Sixteenths of a circle, clockwise from east.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Heading(i32);

/// Cosines in 256ths, from a table because platforms disagree about `cos`.
const COSINES: [i32; 16] = [256, 237, 181, 98, 0, -98, -181, -237, -256, -237, -181, -98, 0, 98, 181, 237];

impl Heading {
    pub fn along(direction: Point) -> Self {
        (0..16).map(Self).max_by_key(|heading| heading.reach(256).dot(direction)).unwrap_or(Self(0))
    }

    /// The offset of a point `distance` pixels ahead.
    pub fn reach(self, distance: i32) -> Point {
        let part = |heading: Self| (COSINES[heading.0 as usize] * distance + 128) >> 8;
        Point::new(part(self), part(self.turned(-4)))
    }

    /// Clockwise, in sixteenths.
    pub fn turned(self, by: i32) -> Self {
        Self((self.0 + by) & 15)
    }

    /// The shorter turn that leads to `other`.
    pub fn turn_to(self, other: Self) -> i32 {
        ((other.0 - self.0 + 7) & 15) - 7
    }

    pub fn facing(self) -> Facing {
        [Facing::East, Facing::South, Facing::West, Facing::North][self.turned(2).0 as usize / 4]
    }
}

impl From<Facing> for Heading {
    fn from(facing: Facing) -> Self {
        Self([8, 0, 4, 12][facing as usize])
    }
}
