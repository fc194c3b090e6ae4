//! Where a person can stand, as far as walls and furniture go.

use super::{HouseLayout, PERSON_RADIUS, Rect, TILE, WALL_RADIUS, tile_at, tile_centre};
use crate::geometry::Point;

impl HouseLayout {
    /// Whether a person centred on `pixel` is clear of all walls, thresholds and solid furniture.
    pub fn can_stand_at(&self, pixel: Point) -> bool {
        let under_body = corner_tiles(pixel, PERSON_RADIUS);
        if under_body.iter().any(|&tile| self.tile(tile).zone.is_none()) {
            return false;
        }
        let near_body = corner_tiles(pixel, PERSON_RADIUS + WALL_RADIUS);
        (0..4).all(|corner| {
            let tile = near_body[corner];
            let next = near_body[(corner + 1) % 4];
            self.tile(tile).room.is_some() && (tile == next || !self.is_walled(tile, next))
        })
    }

    /// The nearest position to `wanted` at which a person can stand and that `is_allowed`. Within a tile of `wanted`
    /// every pixel is tried, and beyond that only the centres of tiles.
    pub fn nearest_standing_position(&self, wanted: Point, is_allowed: impl Fn(Point) -> bool) -> Option<Point> {
        if self.can_stand_at(wanted) && is_allowed(wanted) {
            return Some(wanted);
        }
        let mut best = None;
        let distance = |position: Option<Point>| position.map_or(i64::MAX, |it| it.distance_squared(wanted));
        let is_better =
            |pixel, best| distance(Some(pixel)) < distance(best) && self.can_stand_at(pixel) && is_allowed(pixel);
        let on_lot = self.house.lot().scaled(TILE).nearest(wanted);
        for pixel in Rect::around(on_lot, TILE).cells() {
            if is_better(pixel, best) {
                best = Some(pixel);
            }
        }
        if distance(best) > i64::from(TILE * TILE) {
            for &tile in &self.free_tiles {
                if is_better(tile_centre(tile), best) {
                    best = Some(tile_centre(tile));
                }
            }
        }
        best
    }

    /// The zones in which a person can stand on `goal`, in rising order. If the goal surrounds something, its
    /// `subject_tiles` limit them to its own rooms, so that nothing is reached through a wall.
    pub fn zones_touching(&self, goal: Rect, subject_tiles: Option<Rect>) -> Vec<u16> {
        let subject_rooms = subject_tiles.map(|tiles| {
            let rooms = tiles.cells().filter_map(|at| self.tile(at).room);
            sorted_set(rooms.collect())
        });
        let mut zones = vec![];
        let goal_tiles = Rect::unit(tile_at(goal.top_left())).union(Rect::unit(tile_at(goal.bottom_right())));
        for at in goal_tiles.cells() {
            let tile = self.tile(at);
            let (Some(room), Some(zone)) = (tile.room, tile.zone) else { continue };
            let is_in_right_room = subject_rooms.as_ref().is_none_or(|rooms| rooms.binary_search(&room).is_ok());
            if is_in_right_room && self.can_stand_at(goal.nearest(tile_centre(at))) {
                zones.push(zone);
            }
        }
        sorted_set(zones)
    }
}

/// The tiles under the four corner pixels of a square, clockwise.
fn corner_tiles(centre: Point, radius: i32) -> [Point; 4] {
    let first = centre - Point::new(radius, radius);
    let last = centre + Point::new(radius - 1, radius - 1);
    Rect::between(tile_at(first), tile_at(last)).corners()
}

fn sorted_set(mut numbers: Vec<u16>) -> Vec<u16> {
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}
