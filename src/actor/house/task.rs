//! What a person can be told to do, and how that can end.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::floor::house::{ExitId, HouseLayout, Rect};
use crate::geometry::Point;
use crate::route::house::{DoorScores, GoalArea, Obstacle};

/// How often a person may re-route in one room, unless told otherwise.
pub(crate) const DEFAULT_TRIES: u16 = 30;

/// An order that a person is carrying out. The 1997 text calls these primitives.
#[derive(Clone, Debug)]
pub(crate) enum Task {
    Goto(Goto),
    /// Walk this many pixels straight ahead, with no planning.
    DeltaMove(u8),
    /// Make one planner call, with just these obstacles besides the room's own, and walk its route.
    Plan(GoalArea, Arc<[Obstacle]>),
    /// Walk a path that may not be changed, and end with this outcome. `DeltaMove` and `Plan` turn into this.
    FollowPath(TaskOutcome),
}

/// A walk to a goal anywhere in the house.
#[derive(Clone, Debug)]
pub(crate) struct Goto {
    pub goal: GoalArea,
    /// The zones from which the goal can be reached without a portal.
    pub zones: Arc<[u16]>,
    /// The object or person to face on arriving.
    pub subject: Option<Rect>,
    /// How often the person may re-route in one room.
    pub tries: u16,
    /// The door scores, held from the choice of the first door until the task ends or a door fails.
    pub door_route: Option<DoorRoute>,
    pub door_policy: DoorPolicy,
    pub failed_portals: Vec<usize>,
    /// Whether any of `failed_portals` failed because people were in the way.
    pub was_blocked: bool,
}

impl Goto {
    pub fn new(goal: GoalArea, zones: Vec<u16>, subject: Option<Rect>, tries: u16) -> Self {
        let zones = zones.into();
        Self {
            goal,
            zones,
            subject,
            tries,
            door_route: None,
            door_policy: DoorPolicy::Undecided,
            failed_portals: vec![],
            was_blocked: false,
        }
    }

    /// The exits that are still to be taken, if they are listed.
    pub(super) fn listed_exits(&self) -> impl Iterator<Item = ExitId> {
        let exits = if let DoorPolicy::Listed(exits) = &self.door_policy { Some(exits) } else { None };
        exits.into_iter().flatten().copied()
    }

    /// The exits that the door scores lead through from `start`. Without scores, the goal is in the start's own zone.
    pub(super) fn scored_exits(&self, layout: &HouseLayout, start: Point) -> Option<Vec<ExitId>> {
        self.door_route.as_ref().map_or(Some(vec![]), |route| route.scores.exits_to(layout, start, &self.zones))
    }
}

/// How a goto chooses its doors.
#[derive(Clone, Debug)]
pub(crate) enum DoorPolicy {
    /// The walk has not been checked for a shortcut yet.
    Undecided,
    /// In each room the person takes the exit with the best score, until it is in the goal's zone.
    ByScores,
    /// The person takes these exits in turn: those of a shortcut, or in a planned crowd all that it has yet to book.
    Listed(VecDeque<ExitId>),
}

/// The room-to-room part of a goto.
#[derive(Clone, Debug)]
pub(crate) struct DoorRoute {
    /// The 1997 text's route id: the lowest number that nobody else's route had.
    pub id: usize,
    pub scores: Arc<DoorScores>,
    /// The score of the exit just passed, which the next must beat.
    pub last_score: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TaskOutcome {
    Arrived,
    /// Walls, furniture or locks leave no way.
    NoWay,
    /// People were in the way until the tries or the patience ran out.
    Blocked,
}

/// How many of one person's walks in a house have ended in each way. One that a later order replaced is not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// Walks that reached their goal.
    pub arrived: u32,
    /// Walks for which walls, furniture or locks left no way.
    pub no_way: u32,
    /// Walks on which people were in the way until the tries or the patience ran out.
    pub blocked: u32,
}

impl Tally {
    /// All the walks that have ended.
    pub fn total(self) -> u32 {
        self.arrived + self.no_way + self.blocked
    }

    pub(super) fn count(&mut self, outcome: TaskOutcome) {
        match outcome {
            TaskOutcome::Arrived => self.arrived += 1,
            TaskOutcome::NoWay => self.no_way += 1,
            TaskOutcome::Blocked => self.blocked += 1,
        }
    }
}
