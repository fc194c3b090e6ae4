//! The sixteen directions in which a person can face.

use crate::geometry::{Facing, Point};

/// A direction in sixteenths of a circle, clockwise from east.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Heading(i32);

const FULL_TURN: i32 = 16;
pub(super) const QUARTER_TURN: i32 = 4;

/// Each heading's cosine in 256ths, from a table because platforms disagree about `cos`.
const COSINES: [i32; 16] = [256, 237, 181, 98, 0, -98, -181, -237, -256, -237, -181, -98, 0, 98, 181, 237];

impl Heading {
    /// The heading that is nearest to a vector's direction.
    pub fn along(direction: Point) -> Self {
        let headings = (0..FULL_TURN).map(Self);
        headings.max_by_key(|heading| heading.offset(256).dot(direction)).unwrap_or(Self(0))
    }

    /// The offset of a point `distance` pixels ahead.
    pub fn offset(self, distance: i32) -> Point {
        let scaled_cosine = |heading: Self| (COSINES[heading.0 as usize] * distance + 128).div_euclid(256);
        Point::new(scaled_cosine(self), scaled_cosine(self.turned(-QUARTER_TURN)))
    }

    /// This heading turned clockwise.
    pub fn turned(self, sixteenths: i32) -> Self {
        Self((self.0 + sixteenths).rem_euclid(FULL_TURN))
    }

    /// The shorter turn that leads to `other`, from -7 to 8 sixteenths clockwise.
    pub fn turn_to(self, other: Self) -> i32 {
        let clockwise = (other.0 - self.0).rem_euclid(FULL_TURN);
        if clockwise > FULL_TURN / 2 { clockwise - FULL_TURN } else { clockwise }
    }

    /// The nearest of an actor's four directions.
    pub fn facing(self) -> Facing {
        let quadrant = self.turned(QUARTER_TURN / 2).0 / QUARTER_TURN;
        [Facing::East, Facing::South, Facing::West, Facing::North][quadrant as usize]
    }
}

impl From<Facing> for Heading {
    fn from(facing: Facing) -> Self {
        Self(match facing {
            Facing::East => 0,
            Facing::South => QUARTER_TURN,
            Facing::West => 2 * QUARTER_TURN,
            Facing::North => 3 * QUARTER_TURN,
        })
    }
}
