//! The obstacle list of each room, and the planner call that is made with it.

use std::sync::OnceLock;

use super::{Cover, Goal, Obstacle, Search, Tuning};
use crate::floor::house::{Area, Layout, PERSON_REACH, STEPS, TILE, WALL_REACH};
use crate::geometry::Point;

/// All that the planner is told, besides the room's own obstacles and the tuning.
#[derive(Clone, Debug)]
pub(crate) struct PlannerCall {
    pub start: Point,
    pub goal: Goal,
    /// People, and places to keep out of.
    pub extra: Vec<Obstacle>,
}

/// A layout with the obstacles of each room, which are listed when first needed.
#[derive(Debug)]
pub(crate) struct Rooms {
    pub layout: Layout,
    obstacles: Vec<OnceLock<Vec<Obstacle>>>,
}

impl Rooms {
    pub fn new(layout: Layout) -> Self {
        Self { obstacles: vec![OnceLock::new(); layout.rooms.len()], layout }
    }

    /// What stands still in a room, not yet inflated.
    pub fn obstacles(&self, room: u16) -> &[Obstacle] {
        self.obstacles[usize::from(room)].get_or_init(|| {
            let mut list = boundary(&self.layout, room);
            list.extend(stray_walls(&self.layout, room));
            list.extend(objects(&self.layout, room));
            list
        })
    }

    /// The cover of the room at `start`, for a person, before any node is grown.
    pub fn cover(&self, start: Point, extra: &[Obstacle]) -> Cover {
        let Some(room) = self.layout.room_at(start) else {
            return Cover::new(vec![Obstacle::solid(Area::at(start).grown(1))]);
        };
        // An obstacle that reached far beyond the room would make the cover's shelf too coarse to help.
        let bounds = self.layout.rooms[usize::from(room)].grown(1).scaled(TILE);
        let inflate = |it: &Obstacle| Some(Obstacle { area: it.area.grown(PERSON_REACH).meet(bounds)?, ..*it });
        Cover::new(self.obstacles(room).iter().chain(extra).filter_map(inflate).collect())
    }

    pub fn search(&self, call: &PlannerCall, tuning: Tuning) -> Search {
        let mut extra = call.extra.clone();
        // The goal's area takes the place of the object in it, and keeps the route from crossing to its far side.
        if call.goal.near && !call.goal.holds(call.start) && call.goal.area.extent(0).min(call.goal.area.extent(1)) > 0
        {
            extra.push(Obstacle::solid(call.goal.area.grown(-PERSON_REACH)));
        }
        Search::new(self.cover(call.start, &extra), call.start, call.goal.area, tuning)
    }
}

/// A frame one tile thick round the room's box, then rectangles over every tile inside it that is not the room's.
fn boundary(layout: &Layout, room: u16) -> Vec<Obstacle> {
    let inner = layout.rooms[usize::from(room)];
    let mut areas = frame(inner).to_vec();
    let mut covered = vec![false; (inner.extent(0) * inner.extent(1)) as usize];
    let index = |at: Point| ((at.y - inner.low[1]) * inner.extent(0) + at.x - inner.low[0]) as usize;
    for at in inner.cells() {
        let is_foreign = |tiles: Area| {
            inner.encloses(tiles) && tiles.cells().all(|at| layout.tile(at).room != Some(room) && !covered[index(at)])
        };
        let mut area = Area::unit(at);
        if !is_foreign(area) {
            continue;
        }
        for axis in 0..2 {
            loop {
                let mut strip = area;
                (strip.low[axis], strip.high[axis]) = (area.high[axis], area.high[axis] + 1);
                if !is_foreign(strip) {
                    break;
                }
                area.high[axis] += 1;
            }
        }
        area.cells().for_each(|at| covered[index(at)] = true);
        areas.push(area);
    }
    areas.into_iter().map(wall).collect()
}

/// Four rectangles, one unit thick, that fence `inner` in.
pub(super) fn frame(inner: Area) -> [Area; 4] {
    [(1, false), (1, true), (0, false), (0, true)].map(|(axis, far)| {
        let mut side = inner.grown(1);
        side.low[axis] = if far { inner.high[axis] } else { inner.low[axis] - 1 };
        side.high[axis] = side.low[axis] + 1;
        side
    })
}

/// Walls with the same room on both sides, joined into runs.
fn stray_walls(layout: &Layout, room: u16) -> Vec<Obstacle> {
    let mut walls = vec![];
    for axis in 0..2 {
        let (across, along) = (STEPS[axis], STEPS[1 - axis]);
        let is_inside = |at| layout.tile(at).room == Some(room);
        let is_stray = |at| is_inside(at) && is_inside(at - across) && layout.is_walled(at - across, at);
        for start in layout.rooms[usize::from(room)].cells().filter(|&at| is_stray(at) && !is_stray(at - along)) {
            let mut end = start;
            while is_stray(end) {
                end = end + along;
            }
            walls.push(wall(Area::between(start, end)));
        }
    }
    walls
}

fn wall(tiles: Area) -> Obstacle {
    Obstacle::solid(tiles.scaled(TILE).grown(WALL_REACH))
}

/// Leaves out objects in other rooms, objects in other objects, and those that cost nothing to walk over.
fn objects(layout: &Layout, room: u16) -> impl Iterator<Item = Obstacle> {
    layout.house.objects.iter().filter_map(move |object| {
        let penalty = if object.walkable { object.penalty } else { Obstacle::SOLID };
        let tiles = object.tiles().meet(layout.rooms[usize::from(room)])?;
        let counts =
            object.container.is_none() && penalty > 0 && tiles.cells().any(|at| layout.tile(at).room == Some(room));
        counts.then(|| Obstacle { area: object.tiles().scaled(TILE), penalty })
    })
}
