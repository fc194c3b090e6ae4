//! The parts of a Tiled map that bear on its floor. The fields have the names that they have in Tiled's JSON.

use kurbo::{Affine, Rect, Size};
use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::floor::polygons::PolygonKind;
use crate::floor::roles;

#[derive(Default, Deserialize)]
pub(super) struct Map {
    #[serde(default)]
    pub orientation: String,
    #[serde(default)]
    pub infinite: bool,
    /// In tiles.
    pub width: f64,
    pub height: f64,
    pub tilewidth: f64,
    pub tileheight: f64,
    pub layers: Vec<Layer>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Layer {
    /// `objectgroup`, `tilelayer`, `imagelayer` or `group`.
    #[serde(rename = "type")]
    pub kind: String,
    pub name: String,
    pub class: String,
    pub properties: Properties,
    pub offsetx: f64,
    pub offsety: f64,
    pub layers: Vec<Layer>,
    pub objects: Vec<Object>,
    pub width: u32,
    pub height: u32,
    pub compression: String,
    pub data: Option<Tiles>,
    /// An infinite map has these in place of `data`.
    pub chunks: Vec<Chunk>,
}

#[derive(Deserialize)]
pub(super) struct Chunk {
    pub x: i32,
    pub y: i32,
    pub width: u32,
    pub height: u32,
    pub data: Tiles,
}

/// A tile's number for each cell, row by row. 0 is no tile.
#[derive(Deserialize)]
#[serde(untagged)]
pub(super) enum Tiles {
    Numbers(Vec<u32>),
    Base64(String),
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Object {
    pub name: String,
    /// Tiled 1.9 writes `class`, and the versions before and after it `type`.
    #[serde(rename = "type")]
    pub kind: String,
    pub class: String,
    pub properties: Properties,
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
    /// In degrees, clockwise.
    pub rotation: f64,
    pub polygon: Vec<Corner>,
    pub polyline: Vec<Corner>,
    pub ellipse: bool,
    pub capsule: bool,
    pub point: bool,
    pub gid: Option<IgnoredAny>,
    pub text: Option<IgnoredAny>,
    pub template: Option<IgnoredAny>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
pub(super) struct Corner {
    pub x: f64,
    pub y: f64,
}

/// A list of objects that each have a `name` and a `value`. Before Tiled 1.2 it had another form, which is not read.
pub(super) type Properties = serde_json::Value;

/// The kind that a property such as `collides: true` or `walkable: false` gives.
pub(super) fn role_by_properties(properties: &Properties) -> Option<PolygonKind> {
    properties.as_array()?.iter().find_map(|property| {
        match (roles::if_plainly_named(property["name"].as_str()?)?, property["value"].as_bool()?) {
            (kind, true) => Some(kind),
            (PolygonKind::Allowed, false) => Some(PolygonKind::Barred),
            (_, false) => None,
        }
    })
}

impl Map {
    /// From the pixels that objects are placed in to those on screen.
    pub fn projection(&self) -> Affine {
        if self.orientation != "isometric" {
            return Affine::IDENTITY;
        }
        let across = self.tilewidth / self.tileheight / 2.0;
        Affine::new([across, 0.5, -across, 0.5, self.height * self.tilewidth / 2.0, 0.0])
    }

    /// The size of a cell before it is projected, unless the cells are staggered.
    pub fn cell_size(&self) -> Option<Size> {
        match self.orientation.as_str() {
            "" | "orthogonal" => Some(Size::new(self.tilewidth, self.tileheight)),
            "isometric" => Some(Size::new(self.tileheight, self.tileheight)),
            _ => None,
        }
    }

    /// The whole map before it is projected, if it has a straight edge.
    pub fn bounds(&self) -> Option<Rect> {
        let cell = self.cell_size().filter(|_| !self.infinite)?;
        Some(Rect::new(0.0, 0.0, self.width * cell.width, self.height * cell.height))
    }
}
