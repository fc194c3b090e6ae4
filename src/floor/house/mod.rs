//! A house as it is stored: a lot of tiles with walls, portals and objects on it. Rooms are found, not stored.

mod layout;
mod rect;
#[cfg(test)]
pub(crate) mod samples;
mod standing;
#[cfg(test)]
mod tests;
mod validate;

use serde::{Deserialize, Serialize};

pub(crate) use layout::{DIRECTIONS, Exit, ExitId, HouseLayout};
pub(crate) use rect::Rect;

use crate::geometry::{Facing, Point};

/// Pixels along a tile's side.
pub(crate) const TILE: i32 = 12;
/// Half of a wall's thickness, in pixels. A wall is centred on a tile edge.
pub(crate) const WALL_RADIUS: i32 = 1;
/// Half the side of the square that a person takes up, in pixels. One tile between two walls lets one person through.
pub(crate) const PERSON_RADIUS: i32 = 4;
/// Pixels between the centres of two people who touch.
pub(crate) const PERSON_WIDTH: i32 = 2 * PERSON_RADIUS;

/// A house, measured in tiles. Portals and objects are numbered by their place in the list, from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct House {
    pub size: Point,
    /// Lines between tile corners. One that is neither level nor upright is the outline of a rectangle.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub walls: Vec<Rect>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub portals: Vec<Portal>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub objects: Vec<HouseObject>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub floors: Vec<Flooring>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub crowd: CrowdKind,
}

/// How the people of a house keep out of each other's way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum CrowdKind {
    /// Each deals with the others when it meets them. This is the default, so that stored houses keep their traces.
    #[default]
    Local,
    /// They book their routes ahead, so that everyone arrives who can.
    Planned,
}

/// A door, window or flight of stairs. It joins the tiles `from` and `to`, of one row or column, through any wall.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Portal {
    #[serde(default, skip_serializing_if = "is_default")]
    pub kind: PortalKind,
    pub from: Point,
    pub to: Point,
    /// How many lanes lie side by side, counted to the right or downward.
    #[serde(default = "one_lane", skip_serializing_if = "is_one_lane")]
    pub width: u8,
    /// The longest detour, in tiles, that a person would take to avoid the portal.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cost: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    pub locked: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum PortalKind {
    #[default]
    Door,
    Stairs,
    Window,
}

/// A piece of furniture, or a patch of terrain such as a pond.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct HouseObject {
    /// The kind chooses the picture and nothing else.
    pub kind: ObjectKind,
    pub at: Point,
    #[serde(default = "one_tile", skip_serializing_if = "is_one_tile")]
    pub size: Point,
    #[serde(default = "south", skip_serializing_if = "is_south")]
    pub facing: Facing,
    #[serde(default, skip_serializing_if = "is_default")]
    pub walkable: bool,
    /// A step on a walkable object costs this many steps more.
    #[serde(default, skip_serializing_if = "is_default")]
    pub penalty: u8,
    /// The earlier object on or in which this one lies.
    #[serde(rename = "in", default, skip_serializing_if = "is_default")]
    pub container: Option<u16>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ObjectKind {
    Crate,
    Bed,
    Sofa,
    Chair,
    Table,
    Shelf,
    Television,
    Piano,
    Counter,
    Stove,
    Fridge,
    Sink,
    Toilet,
    Bath,
    Plant,
    Lamp,
    Rug,
    Flowers,
    Water,
}

/// The look of whichever room holds the tile `at`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Flooring {
    pub kind: FloorKind,
    pub at: Point,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum FloorKind {
    Wood,
    Tiles,
    Carpet,
    Stone,
    Grass,
}

impl Portal {
    /// The axis along which people pass.
    pub fn axis(&self) -> usize {
        usize::from(self.from.x == self.to.x)
    }

    /// All the tiles of all lanes, both ends included.
    pub fn tiles(&self) -> Rect {
        let mut tiles = Rect::between(self.from, self.to);
        tiles.high[self.axis()] += 1;
        tiles.high[1 - self.axis()] += i32::from(self.width);
        tiles
    }

    /// The tiles between the portal's two ends. For a door that is only the line of its threshold.
    pub fn passage(&self) -> Rect {
        let tiles = self.tiles();
        let axis = self.axis();
        tiles.with_span(axis, tiles.low[axis] + 1, tiles.high[axis] - 1)
    }
}

impl HouseObject {
    pub fn tiles(&self) -> Rect {
        Rect::between(self.at, self.at + self.size)
    }

    /// Whether the object blocks people. One that lies in a container does not, since the container does.
    pub fn is_solid(&self) -> bool {
        !self.walkable && self.container.is_none()
    }
}

/// The tile under a pixel.
pub(crate) fn tile_at(pixel: Point) -> Point {
    Point::new(pixel.x.div_euclid(TILE), pixel.y.div_euclid(TILE))
}

/// The pixel in the middle of a tile.
pub(crate) fn tile_centre(tile: Point) -> Point {
    Point::new(tile.x * TILE + TILE / 2, tile.y * TILE + TILE / 2)
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

fn one_lane() -> u8 {
    1
}

fn is_one_lane(width: &u8) -> bool {
    *width == one_lane()
}

fn one_tile() -> Point {
    Point::new(1, 1)
}

fn is_one_tile(size: &Point) -> bool {
    *size == one_tile()
}

fn south() -> Facing {
    Facing::South
}

fn is_south(facing: &Facing) -> bool {
    *facing == south()
}
