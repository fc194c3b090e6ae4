//! Obstacles, and the list of those that stand still in a room: its boundary, stray walls and furniture.

use serde::{Deserialize, Serialize};

use crate::floor::house::{DIRECTIONS, HouseLayout, Rect, TILE, WALL_RADIUS};
use crate::geometry::Point;

/// A rectangle and what a step in it costs, in steps more than usual. In JSON: `[[left, top, right, bottom], penalty]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(type = "[rect: Rect, penalty: number]"))]
#[serde(from = "(Rect, u8)", into = "(Rect, u8)")]
pub(crate) struct Obstacle {
    pub rect: Rect,
    pub penalty: u8,
}

impl Obstacle {
    /// The penalty of an obstacle that cannot be passed.
    pub const SOLID: u8 = u8::MAX;

    pub fn solid(rect: Rect) -> Self {
        Self { rect, penalty: Self::SOLID }
    }

    pub fn is_solid(&self) -> bool {
        self.penalty == Self::SOLID
    }
}

impl From<(Rect, u8)> for Obstacle {
    fn from((rect, penalty): (Rect, u8)) -> Self {
        Self { rect, penalty }
    }
}

impl From<Obstacle> for (Rect, u8) {
    fn from(obstacle: Obstacle) -> Self {
        (obstacle.rect, obstacle.penalty)
    }
}

/// A room's fixed obstacles, in pixels, not yet inflated by a person's size.
pub(super) fn room_obstacles(layout: &HouseLayout, room: u16) -> Vec<Obstacle> {
    let mut walls = fence(layout.room_bounds(room)).to_vec();
    walls.extend(foreign_tiles(layout, room));
    walls.extend(stray_walls(layout, room));
    let as_obstacle = |tiles: Rect| Obstacle::solid(tiles.scaled(TILE).inflated(WALL_RADIUS));
    walls.into_iter().map(as_obstacle).chain(furniture(layout, room)).collect()
}

/// Four rectangles, one unit thick, that enclose `inner`. They overlap at the corners.
pub(super) fn fence(inner: Rect) -> [Rect; 4] {
    let [right, bottom, left, top] = inner.borders();
    [top.inflated_by([1, 0]), bottom.inflated_by([1, 0]), left.inflated_by([0, 1]), right.inflated_by([0, 1])]
}

/// Rectangles over the tiles that are in a room's bounding box but not in the room. Each is grown right, then down.
fn foreign_tiles(layout: &HouseLayout, room: u16) -> Vec<Rect> {
    let bounds = layout.room_bounds(room);
    let index = |at: Point| ((at.y - bounds.low[1]) * bounds.width() + at.x - bounds.low[0]) as usize;
    let mut needs_rect: Vec<bool> = bounds.cells().map(|at| layout.tile(at).room != Some(room)).collect();
    let mut rects = vec![];
    for seed in bounds.cells() {
        if !needs_rect[index(seed)] {
            continue;
        }
        let mut rect = Rect::unit(seed);
        for axis in 0..2 {
            let can_take = |strip: Rect| bounds.contains(strip) && strip.cells().all(|at| needs_rect[index(at)]);
            while can_take(rect.with_span(axis, rect.high[axis], rect.high[axis] + 1)) {
                rect.high[axis] += 1;
            }
        }
        for at in rect.cells() {
            needs_rect[index(at)] = false;
        }
        rects.push(rect);
    }
    rects
}

/// The walls that have the same room on both sides, joined into straight runs between tile corners.
fn stray_walls(layout: &HouseLayout, room: u16) -> Vec<Rect> {
    let is_in_room = |at| layout.tile(at).room == Some(room);
    let mut walls = vec![];
    for axis in 0..2 {
        let across = DIRECTIONS[axis];
        let along = DIRECTIONS[1 - axis];
        let has_wall = |at| is_in_room(at) && is_in_room(at - across) && layout.is_walled(at - across, at);
        for start in layout.room_bounds(room).cells() {
            if !has_wall(start) || has_wall(start - along) {
                continue;
            }
            let mut end = start;
            while has_wall(end) {
                end = end + along;
            }
            walls.push(Rect::between(start, end));
        }
    }
    walls
}

/// A room's objects, except those that lie in another object and those that cost nothing to walk over.
fn furniture(layout: &HouseLayout, room: u16) -> Vec<Obstacle> {
    let mut obstacles = vec![];
    for object in &layout.house.objects {
        let penalty = if object.walkable { object.penalty } else { Obstacle::SOLID };
        if object.container.is_some() || penalty == 0 {
            continue;
        }
        let Some(tiles) = object.tiles().intersection(layout.room_bounds(room)) else { continue };
        if tiles.cells().any(|at| layout.tile(at).room == Some(room)) {
            obstacles.push(Obstacle { rect: object.tiles().scaled(TILE), penalty });
        }
    }
    obstacles
}
