//! Where a person can stand, as far as walls and furniture go.

use std::collections::{BTreeSet, VecDeque};

use super::{DIRECTIONS, HouseLayout, PERSON_RADIUS, Rect, TILE, WALL_RADIUS, tile_at, tile_centre};
use crate::geometry::Point;

/// The most tiles of furniture that are searched for a position on the right side of a wall.
const MAX_FURNITURE_TILES: usize = 200;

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

    /// Whether a person centred anywhere on `area` would be clear of all walls, thresholds, furniture and terrain.
    pub fn is_plain_floor(&self, area: Rect) -> bool {
        let tiles_within = |radius| {
            let reach = area.inflated(radius);
            (tile_at(reach.top_left()), tile_at(reach.bottom_right() - Point::new(1, 1)))
        };
        let (first, last) = tiles_within(PERSON_RADIUS + WALL_RADIUS);
        let (first_under_body, last_under_body) = tiles_within(PERSON_RADIUS);
        let under_body = Rect::between(first_under_body, last_under_body);
        for y in first.y..last.y + 1 {
            for x in first.x..last.x + 1 {
                let at = Point::new(x, y);
                let tile = self.tile(at);
                let is_walled = (x > first.x && tile.is_walled[0]) || (y > first.y && tile.is_walled[1]);
                let is_rough = tile.zone.is_none() || tile.penalty > 0;
                if tile.room.is_none() || is_walled || (is_rough && under_body.contains_point(at)) {
                    return false;
                }
            }
        }
        true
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
            |pixel, best| distance(Some(pixel)) < distance(best) && is_allowed(pixel) && self.can_stand_at(pixel);
        let on_lot = self.house.lot().scaled(TILE).nearest(wanted);
        for pixel in Rect::around(on_lot, TILE).cells() {
            if is_better(pixel, best) {
                best = Some(pixel);
            }
        }
        if distance(best) <= i64::from(TILE * TILE) {
            return best;
        }
        self.nearest_tile_centre(wanted, distance(best), is_allowed).or(best)
    }

    /// The nearest centre of a free tile that `is_allowed`, at a squared distance under `limit`. Of several it is the
    /// first in reading order. Rows, and the tiles in each, are tried outward from `wanted`, so few are looked at.
    fn nearest_tile_centre(&self, wanted: Point, limit: i64, is_allowed: impl Fn(Point) -> bool) -> Option<Point> {
        let rank = |centre: Point| (centre.distance_squared(wanted), centre.y, centre.x);
        let mut best = None;
        let is_better =
            |centre, best: Option<Point>| best.map_or(rank(centre).0 < limit, |best| rank(centre) < rank(best));
        let rows = self.house.size.y;
        let own_row = tile_at(wanted).y.clamp(0, rows - 1);
        let rows_outward = (0..rows).flat_map(|away| [own_row + away, own_row - away - 1]);
        for row in rows_outward.filter(|row| (0..rows).contains(row)) {
            let centres = &self.free_centres[row as usize];
            let (left, right) = centres.split_at(centres.partition_point(|centre| centre.x < wanted.x));
            let sides: [&mut dyn Iterator<Item = &Point>; 2] = [&mut left.iter().rev(), &mut right.iter()];
            for side in sides {
                let mut candidates = side.copied().take_while(|&centre| is_better(centre, best));
                best = candidates.find(|&centre| is_allowed(centre)).or(best);
            }
        }
        best
    }

    /// Where a walk to `wanted` ends: at the nearest position at which a person can stand, but not behind a wall. The
    /// nearest to a bed that stands against a wall may be in the next room.
    pub fn walk_target(&self, wanted: Point) -> Point {
        let Some(nearest) = self.nearest_standing_position(wanted, |_| true) else { return wanted };
        if self.room_at(wanted).is_some() && self.is_wall_between(wanted, nearest) {
            return self.nearest_round_furniture(wanted).unwrap_or(nearest);
        }
        nearest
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

    /// Whether the straight line between two pixels goes through a wall or a threshold.
    fn is_wall_between(&self, from: Point, to: Point) -> bool {
        let offset = to - from;
        let steps = offset.x.abs().max(offset.y.abs());
        let is_walled = |a, b| a != b && self.is_walled(a, b);
        let mut tile = tile_at(from);
        for step in 1..=steps {
            let next = tile_at(from + Point::new(offset.x * step / steps, offset.y * step / steps));
            let corners = [Point::new(next.x, tile.y), Point::new(tile.x, next.y)];
            if corners.iter().all(|&corner| is_walled(tile, corner) || is_walled(corner, next)) {
                return true;
            }
            tile = next;
        }
        false
    }

    /// The nearest standing position to `wanted` on the free tiles that border the furniture there, with no wall
    /// between.
    fn nearest_round_furniture(&self, wanted: Point) -> Option<Point> {
        let mut furnished = 0;
        let mut free = vec![];
        let mut seen = BTreeSet::from([tile_at(wanted)]);
        let mut open = VecDeque::from([tile_at(wanted)]);
        while let Some(tile) = open.pop_front() {
            if self.tile(tile).zone.is_some() {
                free.push(Rect::unit(tile).scaled(TILE));
            } else if furnished < MAX_FURNITURE_TILES {
                furnished += 1;
                for next in DIRECTIONS.map(|direction| tile + direction) {
                    if self.tile(next).room.is_some() && !self.is_walled(tile, next) && seen.insert(next) {
                        open.push_back(next);
                    }
                }
            }
        }
        let nearest_tile = free.iter().min_by_key(|tile| tile.nearest(wanted).distance_squared(wanted))?;
        let positions = nearest_tile.cells().filter(|&pixel| self.can_stand_at(pixel));
        positions.min_by_key(|pixel| pixel.distance_squared(wanted))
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
