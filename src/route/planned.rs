//! A planned walk, as any walker reports it.

use crate::floor::BoxId;
use crate::geometry::{Point, Segment};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct PlannedRoute {
    /// The start, then each waypoint.
    pub points: Vec<Point>,
    /// False when the way is sealed, and the walk ends short.
    pub reached: bool,
    /// On a box floor, the boxes that the route passes through, in order.
    pub boxes: Vec<BoxId>,
    /// The edges that the route crosses from one box or room into the next.
    pub gates: Vec<Segment>,
}

impl PlannedRoute {
    pub fn straight(from: Point, to: Point) -> Self {
        Self { points: vec![from, to], reached: true, ..Self::default() }
    }
}
