//! What follows from a house's walls and furniture: its rooms, the zones within them, and the exits between zones.
//!
//! A *room* is a group of tiles that no wall or portal parts. A *zone* is a part of a room that furniture does not
//! split.

use super::{House, Portal, Rect, TILE, tile_at, tile_centre};
use crate::error::Result;
use crate::geometry::Point;

/// The offsets of a tile's four neighbours, clockwise from the right. The first two are the x and y axes.
pub(crate) const DIRECTIONS: [Point; 4] = [Point::new(1, 0), Point::new(0, 1), Point::new(-1, 0), Point::new(0, -1)];

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tile {
    /// The tile's room. There is none between the ends of a long portal.
    pub room: Option<u16>,
    /// The tile's zone. There is none outside a room, or under solid furniture.
    pub zone: Option<u16>,
    /// The highest penalty of the walkable objects on the tile.
    pub penalty: u8,
    /// Whether a wall or a portal's threshold runs along the left edge, and along the top edge.
    pub(super) is_walled: [bool; 2],
    is_in_passage: bool,
    is_furnished: bool,
}

/// One lane of a portal, taken in one direction. Its points are in pixels.
#[derive(Clone, Debug)]
pub(crate) struct Exit {
    pub portal: usize,
    /// The centres of the tiles on which a crossing starts and ends.
    pub start: Point,
    pub end: Point,
    pub from_zone: u16,
    pub to_zone: u16,
    /// The middle of the whole portal's threshold, on the side of `start` and of `end`. Door scores measure from these.
    pub near_threshold: Point,
    pub far_threshold: Point,
}

/// An index into `HouseLayout::exits`. Exits `2n` and `2n + 1` are the two directions of lane `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ExitId(pub usize);

impl ExitId {
    pub fn new(lane: usize, direction: usize) -> Self {
        Self(2 * lane + direction)
    }

    pub fn lane(self) -> usize {
        self.0 / 2
    }

    /// 0 from the portal's `from` to its `to`, and 1 the other way.
    pub fn direction(self) -> usize {
        self.0 % 2
    }

    pub fn reversed(self) -> Self {
        Self::new(self.lane(), 1 - self.direction())
    }
}

/// A valid house and all that is worked out from it once.
#[derive(Debug)]
pub(crate) struct HouseLayout {
    pub house: House,
    /// Each room's bounding box, in tiles. Rooms are numbered in reading order of their first tile.
    pub rooms: Vec<Rect>,
    /// All exits, in the order of their portals. A lane that furniture blocks has none.
    pub exits: Vec<Exit>,
    exits_by_zone: Vec<Vec<ExitId>>,
    /// For each tile, the index of the exit that starts on it in each of the `DIRECTIONS`.
    exits_by_tile: Vec<[Option<u16>; 4]>,
    /// For each row, the centres of its tiles that are in a zone, from the left. A person fits on each.
    pub(super) free_centres: Vec<Vec<Point>>,
    tiles: Vec<Tile>,
}

impl HouseLayout {
    pub fn new(house: House) -> Result<Self> {
        house.validate()?;
        let mut layout = Self {
            house: house.clone(),
            rooms: vec![],
            exits: vec![],
            exits_by_zone: vec![],
            exits_by_tile: vec![[None; 4]; house.lot().area() as usize],
            free_centres: vec![vec![]; house.size.y as usize],
            tiles: vec![Tile::default(); house.lot().area() as usize],
        };
        for &wall in &house.walls {
            layout.add_walls(wall);
        }
        for portal in &house.portals {
            layout.add_walls(portal.passage());
            layout.change_tiles(portal.passage(), |tile| tile.is_in_passage = true);
        }
        for object in house.objects.iter().filter(|object| object.is_solid()) {
            layout.change_tiles(object.tiles(), |tile| tile.is_furnished = true);
        }
        for object in house.objects.iter().filter(|object| object.penalty > 0 && object.container.is_none()) {
            layout.change_tiles(object.tiles(), |tile| tile.penalty = tile.penalty.max(object.penalty));
        }

        let rooms = layout.components(|tile| !tile.is_in_passage);
        let zones = layout.components(|tile| !tile.is_in_passage && !tile.is_furnished);
        for (index, tile) in layout.tiles.iter_mut().enumerate() {
            tile.room = rooms.of_tile[index];
            tile.zone = zones.of_tile[index];
        }
        layout.rooms = rooms.bounds;
        for at in house.lot().cells() {
            if layout.tile(at).zone.is_some() {
                layout.free_centres[at.y as usize].push(tile_centre(at));
            }
        }

        layout.exits_by_zone = vec![vec![]; zones.bounds.len()];
        for (number, portal) in house.portals.iter().enumerate() {
            layout.add_exits(number, portal);
        }
        Ok(layout)
    }

    /// The tile at a column and row. One off the lot is in no room.
    pub fn tile(&self, at: Point) -> Tile {
        self.tile_index(at).map_or(Tile::default(), |index| self.tiles[index])
    }

    /// A tile's place in reading order, if it is on the lot.
    pub fn tile_index(&self, at: Point) -> Option<usize> {
        let size = self.house.size;
        let is_on_lot = (0..size.x).contains(&at.x) && (0..size.y).contains(&at.y);
        is_on_lot.then(|| (at.y * size.x + at.x) as usize)
    }

    pub fn room_at(&self, pixel: Point) -> Option<u16> {
        self.tile(tile_at(pixel)).room
    }

    pub fn zone_at(&self, pixel: Point) -> Option<u16> {
        self.tile(tile_at(pixel)).zone
    }

    /// A room's bounding box, in tiles.
    pub fn room_bounds(&self, room: u16) -> Rect {
        self.rooms[usize::from(room)]
    }

    pub fn zone_count(&self) -> usize {
        self.exits_by_zone.len()
    }

    pub fn lane_count(&self) -> usize {
        self.exits.len() / 2
    }

    pub fn exit(&self, id: ExitId) -> &Exit {
        &self.exits[id.0]
    }

    pub fn exits_from(&self, zone: u16) -> &[ExitId] {
        &self.exits_by_zone[usize::from(zone)]
    }

    /// The exit that starts on a tile and leads in one of the `DIRECTIONS`.
    pub fn exit_from_tile(&self, tile: Point, direction: usize) -> Option<ExitId> {
        self.exits_by_tile[self.tile_index(tile)?][direction].map(|index| ExitId(index.into()))
    }

    /// Whether a person can walk from a tile to a neighbouring one, without a portal.
    pub fn can_step(&self, from: Point, to: Point) -> bool {
        self.tile(to).zone.is_some() && !self.is_walled(from, to)
    }

    /// Whether a wall or a threshold parts two neighbouring tiles.
    pub fn is_walled(&self, a: Point, b: Point) -> bool {
        let axis = usize::from(a.x == b.x);
        self.tile(a.max(b)).is_walled[axis]
    }

    fn change_tiles(&mut self, tiles: Rect, change: impl Fn(&mut Tile)) {
        for at in tiles.cells() {
            if let Some(index) = self.tile_index(at) {
                change(&mut self.tiles[index]);
            }
        }
    }

    /// Puts a wall on each of an outline's four edges.
    fn add_walls(&mut self, outline: Rect) {
        for axis in 0..2 {
            for edge in [outline.low[axis], outline.high[axis]] {
                let tiles_after_edge = outline.with_span(axis, edge, edge + 1);
                self.change_tiles(tiles_after_edge, |tile| tile.is_walled[axis] = true);
            }
        }
    }

    /// Flood-fills the tiles that pass `is_member`, without crossing walls.
    fn components(&self, is_member: fn(Tile) -> bool) -> Components {
        let mut components = Components { of_tile: vec![None; self.tiles.len()], bounds: vec![] };
        for seed in self.house.lot().cells() {
            let number = components.bounds.len() as u16;
            let mut bounds: Option<Rect> = None;
            let mut open = vec![seed];
            while let Some(at) = open.pop() {
                let Some(index) = self.tile_index(at) else { continue };
                if components.of_tile[index].is_some() || !is_member(self.tiles[index]) {
                    continue;
                }
                components.of_tile[index] = Some(number);
                bounds = Some(bounds.map_or(Rect::unit(at), |bounds| bounds.union(Rect::unit(at))));
                for direction in DIRECTIONS {
                    if !self.is_walled(at, at + direction) {
                        open.push(at + direction);
                    }
                }
            }
            components.bounds.extend(bounds);
        }
        components
    }

    fn add_exits(&mut self, number: usize, portal: &Portal) {
        let passage = portal.passage().scaled(TILE);
        let threshold_beside = |end: Point| {
            let edge = passage.nearest(tile_centre(end));
            let middle = passage.centre();
            if portal.axis() == 0 { Point::new(edge.x, middle.y) } else { Point::new(middle.x, edge.y) }
        };
        for lane in 0..i32::from(portal.width) {
            let offset = if portal.axis() == 0 { Point::new(0, lane) } else { Point::new(lane, 0) };
            let ends = [portal.from + offset, portal.to + offset];
            let lane_tiles = Rect::unit(ends[0]).union(Rect::unit(ends[1]));
            if lane_tiles.cells().any(|at| self.tile(at).is_furnished) {
                continue;
            }
            for [from, to] in [ends, [ends[1], ends[0]]] {
                let (Some(from_zone), Some(to_zone)) = (self.tile(from).zone, self.tile(to).zone) else { continue };
                self.exits_by_zone[usize::from(from_zone)].push(ExitId(self.exits.len()));
                if let Some(tile) = self.tile_index(from) {
                    let direction = portal.axis() + if to < from { 2 } else { 0 };
                    self.exits_by_tile[tile][direction] = Some(self.exits.len() as u16);
                }
                self.exits.push(Exit {
                    portal: number,
                    start: tile_centre(from),
                    end: tile_centre(to),
                    from_zone,
                    to_zone,
                    near_threshold: threshold_beside(from),
                    far_threshold: threshold_beside(to),
                });
            }
        }
    }
}

/// Connected groups of tiles, numbered in reading order of their first tile.
struct Components {
    of_tile: Vec<Option<u16>>,
    /// Each group's bounding box.
    bounds: Vec<Rect>,
}
