//! Boxes, polygons and houses as plain data.

mod boxes;

pub(crate) use boxes::{
    BoxFlags, BoxFloor, BoxId, FULL_SCALE, Hop, MAX_BOXES, MAX_SCALE_SLOTS, Matrix, ScaleSlot, WalkBox,
};

#[cfg(feature = "inspector")]
pub(crate) mod moving_ai;
pub(crate) mod polygons;
#[cfg(feature = "inspector")]
pub(crate) mod shp;
pub(crate) mod house;
