//! A floor of any kind, as a scenario holds it.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::BoxFloor;
use super::house::{House, TILE};
use super::polygons::{self, Polygon};
use crate::error::Result;
use crate::geometry::Point;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Floor {
    Boxes(Arc<BoxFloor>),
    Polygons(Arc<[Polygon]>),
    House(Box<House>),
}

impl Floor {
    pub fn validate(&self) -> Result<()> {
        match self {
            Self::Boxes(boxes) => boxes.validate(),
            Self::Polygons(list) => polygons::validate(list),
            Self::House(house) => house.validate(),
        }
    }

    /// The size of a picture, from the origin, that shows all of the floor.
    pub fn far_corner(&self) -> Point {
        match self {
            Self::Boxes(boxes) => far_corner_of(boxes.list.iter().flat_map(|walk_box| walk_box.corners.0)),
            Self::Polygons(list) => {
                far_corner_of(polygons::bounding(list).flat_map(|polygon| polygon.points.iter().copied()))
            }
            Self::House(house) => house.lot().scaled(TILE).bottom_right(),
        }
    }
}

/// The greatest x and the greatest y among `points` and the origin.
fn far_corner_of(points: impl Iterator<Item = Point>) -> Point {
    points.fold(Point::default(), |far, point| Point::new(far.x.max(point.x), far.y.max(point.y)))
}
