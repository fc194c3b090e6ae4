//! The kinds of floor that a program takes.

use std::sync::Arc;

use super::{HouseCommand, PolygonCommand, World, house, polygons};
use crate::actor::{AnyWalker, Rules};
use crate::error::Result;
use crate::floor::{BoxFloor, Floor};

/// The world reaches the polygon and house code only through one of these. So a program that names only
/// `BOXES` links neither router, with no feature switch in the code that they share.
pub(crate) struct FloorKinds {
    pub(super) new_walker: fn(&Floor, Rules, Option<&Arc<BoxFloor>>) -> Result<AnyWalker>,
    pub(super) apply_to_polygons: fn(&mut World, &PolygonCommand) -> Result<()>,
    pub(super) apply_to_house: fn(&mut World, &HouseCommand) -> Result<()>,
}

impl FloorKinds {
    pub const ALL: Self =
        Self { new_walker: AnyWalker::new, apply_to_polygons: polygons::apply, apply_to_house: house::apply };

    /// No polygon or house command passes its check on a box floor, so those are never applied.
    #[cfg(walkbox_boxes_only)]
    pub const BOXES: Self =
        Self { new_walker: new_box_walker, apply_to_polygons: |_, _| Ok(()), apply_to_house: |_, _| Ok(()) };
}

#[cfg(walkbox_boxes_only)]
fn new_box_walker(floor: &Floor, rules: Rules, _: Option<&Arc<BoxFloor>>) -> Result<AnyWalker> {
    match floor {
        Floor::Boxes(boxes) => Ok(AnyWalker::over_boxes(boxes.clone(), rules)),
        Floor::Polygons(_) | Floor::House(_) => Err(crate::error::Error::unsupported("this program takes only boxes.")),
    }
}
