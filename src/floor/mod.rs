//! Boxes, polygons and houses as plain data.

mod boxes;
pub(crate) mod house;
mod kind;
#[cfg(feature = "inspector")]
pub(crate) mod moving_ai;
pub(crate) mod polygons;
#[cfg(feature = "inspector")]
pub(crate) mod shp;

pub(crate) use boxes::{
    BoxFlags, BoxFloor, BoxId, FULL_SCALE, Hop, MAX_BOXES, MAX_SCALE_SLOTS, Matrix, NO_BOX, ScaleSlot, WalkBox,
};
pub(crate) use kind::Floor;
