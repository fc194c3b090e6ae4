//! A planned walk, as any router reports it to the stage.

use crate::floor::BoxId;
use crate::geometry::{Point, Segment};

#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
pub(crate) struct Course {
    /// The start, then each waypoint.
    pub points: Vec<Point>,
    /// False when the way is sealed, and the walk ends short.
    pub reached: bool,
    /// On boxes, the hop chain.
    pub boxes: Vec<BoxId>,
    /// The edges that it crosses from one box or room into the next.
    #[serde(skip)]
    pub gates: Vec<Segment>,
}

impl Course {
    pub fn straight(from: Point, to: Point) -> Self {
        Self { points: vec![from, to], reached: true, ..Self::default() }
    }
}
