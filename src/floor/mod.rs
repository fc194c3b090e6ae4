//! Boxes, polygons and houses as plain data, and a reader for each format that floors come in.

mod boxes;
pub(crate) mod house;
mod kind;
pub(crate) mod polygons;

#[cfg(feature = "inspector")]
pub(crate) mod drawing;
#[cfg(feature = "inspector")]
pub(crate) mod godot;
#[cfg(feature = "inspector")]
pub(crate) mod mask;
#[cfg(feature = "inspector")]
pub(crate) mod moving_ai;
#[cfg(feature = "inspector")]
mod roles;
#[cfg(feature = "inspector")]
pub(crate) mod shp;
#[cfg(feature = "inspector")]
pub(crate) mod svg;
#[cfg(feature = "inspector")]
pub(crate) mod tiled;
#[cfg(feature = "inspector")]
mod xml;

pub(crate) use boxes::{
    BoxFlags, BoxFloor, BoxId, FULL_SCALE, Hop, MAX_BOXES, MAX_SCALE_SLOTS, Matrix, NO_BOX, ScaleSlot, WalkBox,
};
pub(crate) use kind::Floor;
