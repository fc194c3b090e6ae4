//! How polygon floors and houses are drawn, for a program that takes them.

use super::overlay::FloorLayers;
use super::{Frame, house, polygons};
use crate::actor::house::Crowd;
use crate::floor::house::HouseLayout;
use crate::route::polygon::LivePolygons;

/// The renderer's counterpart of [`FloorKinds`](crate::world::FloorKinds): a program that names only `BOXES` links none
/// of the code that draws the other two.
pub(crate) struct FloorPainters {
    pub(super) polygons: fn(&mut Frame, &LivePolygons),
    pub(super) house: fn(&mut Frame, &HouseLayout),
    pub(super) crowd: fn(&mut Frame, &Crowd),
    pub(super) layers: FloorLayers,
}

impl FloorPainters {
    pub const ALL: Self = Self {
        polygons: polygons::paint,
        house: house::paint_backdrop,
        crowd: house::draw_doors_and_people,
        layers: FloorLayers::ALL,
    };

    #[cfg(walkbox_boxes_only)]
    pub const BOXES: Self =
        Self { polygons: |_, _| {}, house: |_, _| {}, crowd: |_, _| {}, layers: FloorLayers::ALL.names_only() };
}
