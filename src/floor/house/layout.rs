//! What follows from a house's walls and furniture: its rooms, the zones within them, and the ways between those.

use super::{Area, House, Portal, tile_at, tile_centre};
use crate::error::Result;
use crate::geometry::Point;

/// A step to each neighbouring tile, clockwise from the right.
pub(crate) const STEPS: [Point; 4] = [Point::new(1, 0), Point::new(0, 1), Point::new(-1, 0), Point::new(0, -1)];

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tile {
    /// None between the ends of a long portal.
    pub room: Option<u16>,
    /// A part of a room that can be walked without a portal. None under solid furniture.
    pub zone: Option<u16>,
    /// Whether a wall or a portal's threshold runs along the left edge, and along the top edge.
    walled: [bool; 2],
    in_passage: bool,
    furnished: bool,
}

/// One lane of a portal, taken in one direction. Ways `2n` and `2n + 1` are the same lane.
#[derive(Clone, Debug)]
pub(crate) struct Way {
    pub portal: usize,
    /// The pixels at which a crossing starts and ends.
    pub ends: [Point; 2],
    pub zones: [u16; 2],
    /// The middle of the portal's threshold at either end, in pixels. Door scores measure from these.
    pub mouths: [Point; 2],
}

/// A valid house and all that is worked out from it once.
#[derive(Debug)]
pub(crate) struct Layout {
    pub house: House,
    /// The box round each room, in tiles. Rooms are numbered in reading order of their first tile.
    pub rooms: Vec<Area>,
    /// In the order of the portals. A lane that furniture blocks has no ways.
    pub ways: Vec<Way>,
    /// For each zone, the ways that leave it.
    pub exits: Vec<Vec<usize>>,
    /// Those that are in a zone. A person fits in the middle of each.
    pub(super) free_tiles: Vec<Point>,
    tiles: Vec<Tile>,
}

impl Layout {
    pub fn new(house: House) -> Result<Self> {
        house.validate()?;
        let tiles = vec![Tile::default(); (house.size.x * house.size.y) as usize];
        let mut layout =
            Self { house: house.clone(), rooms: vec![], ways: vec![], exits: vec![], free_tiles: vec![], tiles };
        for &wall in &house.walls {
            layout.enclose(wall);
        }
        for portal in &house.portals {
            layout.enclose(portal.passage());
            layout.mark(portal.passage(), &|tile| tile.in_passage = true);
        }
        for object in house.objects.iter().filter(|object| object.is_solid()) {
            layout.mark(object.tiles(), &|tile| tile.furnished = true);
        }
        layout.rooms = layout.flood(|tile| (!tile.in_passage).then_some(&mut tile.room));
        let zones = layout.flood(|tile| (!tile.in_passage && !tile.furnished).then_some(&mut tile.zone));
        layout.free_tiles = house.lot().cells().filter(|&at| layout.tile(at).zone.is_some()).collect();
        layout.exits = vec![vec![]; zones.len()];
        for (number, portal) in house.portals.iter().enumerate() {
            layout.add_ways(number, portal);
        }
        Ok(layout)
    }

    /// A tile off the lot is in no room.
    pub fn tile(&self, at: Point) -> Tile {
        self.index(at).map_or(Tile::default(), |index| self.tiles[index])
    }

    pub fn room_at(&self, pixel: Point) -> Option<u16> {
        self.tile(tile_at(pixel)).room
    }

    pub fn zone_at(&self, pixel: Point) -> Option<u16> {
        self.tile(tile_at(pixel)).zone
    }

    /// Whether a wall or a threshold parts two neighbouring tiles.
    pub fn is_walled(&self, a: Point, b: Point) -> bool {
        self.tile(a.max(b)).walled[usize::from(a.x == b.x)]
    }

    pub fn index(&self, at: Point) -> Option<usize> {
        let size = self.house.size;
        ((0..size.x).contains(&at.x) && (0..size.y).contains(&at.y)).then(|| (at.y * size.x + at.x) as usize)
    }

    fn mark(&mut self, tiles: Area, change: &dyn Fn(&mut Tile)) {
        for at in tiles.cells() {
            if let Some(index) = self.index(at) {
                change(&mut self.tiles[index]);
            }
        }
    }

    fn enclose(&mut self, outline: Area) {
        for axis in 0..2 {
            for line in [outline.low[axis], outline.high[axis]] {
                let mut beside = outline;
                (beside.low[axis], beside.high[axis]) = (line, line + 1);
                self.mark(beside, &|tile| tile.walled[axis] = true);
            }
        }
    }

    /// Numbers each group of tiles that no wall parts, and returns the box round each.
    fn flood(&mut self, label: fn(&mut Tile) -> Option<&mut Option<u16>>) -> Vec<Area> {
        let mut groups = vec![];
        for seed in self.house.lot().cells() {
            let (mut open, mut bounds) = (vec![seed], None);
            while let Some(at) = open.pop() {
                let Some(slot @ None) = self.index(at).and_then(|index| label(&mut self.tiles[index])) else {
                    continue;
                };
                *slot = Some(groups.len() as u16);
                let tile = Area::unit(at);
                bounds = Some(tile.union(bounds.unwrap_or(tile)));
                for step in STEPS {
                    if !self.is_walled(at, at + step) {
                        open.push(at + step);
                    }
                }
            }
            groups.extend(bounds);
        }
        groups
    }

    fn add_ways(&mut self, number: usize, portal: &Portal) {
        let threshold = portal.passage().scaled(super::TILE);
        let middle = |end: Point| {
            let (near, centre) = (threshold.nearest(tile_centre(end)), threshold.centre());
            [Point::new(near.x, centre.y), Point::new(centre.x, near.y)][portal.axis()]
        };
        for lane in 0..i32::from(portal.width) {
            let offset = [Point::new(0, lane), Point::new(lane, 0)][portal.axis()];
            let (from, to) = (portal.from + offset, portal.to + offset);
            let run = Area::between(from.min(to), from.max(to) + Point::new(1, 1));
            if run.cells().any(|at| self.tile(at).furnished) {
                continue;
            }
            for (from, to) in [(from, to), (to, from)] {
                if let (Some(here), Some(there)) = (self.tile(from).zone, self.tile(to).zone) {
                    self.exits[usize::from(here)].push(self.ways.len());
                    let (ends, mouths) = ([tile_centre(from), tile_centre(to)], [middle(from), middle(to)]);
                    self.ways.push(Way { portal: number, ends, zones: [here, there], mouths });
                }
            }
        }
    }
}
