//! Where a person can stand, other people apart.

use super::{Area, Layout, PERSON_REACH, TILE, WALL_REACH, tile_at, tile_centre};
use crate::geometry::Point;

impl Layout {
    pub fn has_standing_room(&self, pixel: Point) -> bool {
        let tiles_within = |reach: i32| {
            let (first, last) =
                (tile_at(pixel - Point::new(reach, reach)), tile_at(pixel + Point::new(reach - 1, reach - 1)));
            [first, Point::new(last.x, first.y), last, Point::new(first.x, last.y), first]
        };
        let is_open = |pair: &[Point]| pair[0] == pair[1] || !self.is_walled(pair[0], pair[1]);
        let round = tiles_within(PERSON_REACH + WALL_REACH);
        tiles_within(PERSON_REACH).iter().all(|&tile| self.tile(tile).zone.is_some())
            && round.iter().all(|&tile| self.tile(tile).room.is_some())
            && round.windows(2).all(is_open)
    }

    /// The nearest place to `wanted` where a person fits and `allowed` agrees: any pixel close by, else a tile's middle.
    pub fn nearest_standing_room(&self, wanted: Point, allowed: &dyn Fn(Point) -> bool) -> Option<Point> {
        if self.has_standing_room(wanted) && allowed(wanted) {
            return Some(wanted);
        }
        let lot = self.house.lot();
        let mut best = (i64::MAX, None);
        let consider = |best: &mut (i64, Option<Point>), pixel: Point| {
            let distance = pixel.distance_squared(wanted);
            if distance < best.0 && self.has_standing_room(pixel) && allowed(pixel) {
                *best = (distance, Some(pixel));
            }
        };
        Area::at(lot.scaled(TILE).nearest(wanted)).grown(TILE).cells().for_each(|pixel| consider(&mut best, pixel));
        if best.0 > i64::from(TILE * TILE) {
            self.free_tiles.iter().for_each(|&tile| consider(&mut best, tile_centre(tile)));
        }
        best.1
    }

    /// The zones from which a goal can be reached, in the rooms that have any of the tiles `home`, or without that in any.
    pub fn zones_of(&self, goal: Area, home: Option<Area>) -> Vec<u16> {
        let (mut rooms, mut zones) = (vec![], vec![]);
        home.into_iter()
            .flat_map(Area::cells)
            .filter_map(|at| self.tile(at).room)
            .for_each(|room| include(&mut rooms, room));
        for at in Area::between(tile_at(goal.first_corner()), tile_at(goal.last_corner()) + Point::new(1, 1)).cells() {
            let tile = self.tile(at);
            let (Some(room), Some(zone)) = (tile.room, tile.zone) else { continue };
            let spot = goal.nearest(tile_centre(at));
            if (home.is_none() || rooms.binary_search(&room).is_ok()) && self.has_standing_room(spot) {
                include(&mut zones, zone);
            }
        }
        zones
    }
}

fn include(sorted: &mut Vec<u16>, number: u16) {
    if let Err(place) = sorted.binary_search(&number) {
        sorted.insert(place, number);
    }
}
