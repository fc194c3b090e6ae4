//! Within-room routing: sets up the search for one person in one room of a house.

use std::sync::OnceLock;

use super::cover::Cover;
use super::obstacles::{Obstacle, room_obstacles};
use super::search::CoverSearch;
use super::tuning::Tuning;
use crate::floor::house::{HouseLayout, PERSON_RADIUS, Rect, TILE};
use crate::geometry::Point;

/// Where a route may end: anywhere on `rect`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GoalArea {
    pub rect: Rect,
    /// Whether `rect` is also an obstacle, so that the route ends on its edge.
    pub near: bool,
}

impl GoalArea {
    pub fn point(point: Point) -> Self {
        Self { rect: Rect::at(point), near: false }
    }
}

/// All that the planner is told, besides the room's own obstacles and the tuning.
#[derive(Clone, Debug)]
pub(crate) struct PlannerCall {
    pub start: Point,
    pub goal: GoalArea,
    /// Further obstacles: people, and places to keep out of.
    pub obstacles: Vec<Obstacle>,
}

/// A house's layout, with the fixed obstacles of each room, which are listed when first needed.
#[derive(Debug)]
pub(crate) struct RoomPlanner {
    pub layout: HouseLayout,
    obstacles: Vec<OnceLock<Vec<Obstacle>>>,
}

impl RoomPlanner {
    pub fn new(layout: HouseLayout) -> Self {
        Self { obstacles: vec![OnceLock::new(); layout.rooms.len()], layout }
    }

    /// A room's fixed obstacles, not yet inflated.
    pub fn obstacles(&self, room: u16) -> &[Obstacle] {
        self.obstacles[usize::from(room)].get_or_init(|| room_obstacles(&self.layout, room))
    }

    /// A cover with no nodes yet, of the room at `start`. Its obstacles are inflated, so a person can be routed as a
    /// point.
    pub fn cover(&self, start: Point, extra: &[Obstacle]) -> Cover {
        let Some(room) = self.layout.room_at(start) else {
            return Cover::new(vec![Obstacle::solid(Rect::around(start, 1))]);
        };
        // An obstacle that reached far beyond the room would make the cover's grid too coarse to help.
        let bounds = self.layout.room_bounds(room).inflated(1).scaled(TILE);
        let inflate = |obstacle: &Obstacle| {
            let rect = obstacle.rect.inflated(PERSON_RADIUS).intersection(bounds)?;
            Some(Obstacle { rect, ..*obstacle })
        };
        Cover::new(self.obstacles(room).iter().chain(extra).filter_map(inflate).collect())
    }

    /// The search that answers a call, not yet run.
    pub fn search(&self, call: &PlannerCall, tuning: Tuning) -> CoverSearch {
        let goal = call.goal.rect;
        let mut extra = call.obstacles.clone();
        // The goal's rectangle takes the place of the object in it, and keeps the route from crossing to its far side.
        let has_interior = goal.width() > 0 && goal.height() > 0;
        if call.goal.near && has_interior && !goal.contains_point(call.start) {
            extra.push(Obstacle::solid(goal.inflated(-PERSON_RADIUS)));
        }
        CoverSearch::new(self.cover(call.start, &extra), call.start, goal, tuning)
    }
}
