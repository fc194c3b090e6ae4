//! Calls the planner for a person, with other people among the obstacles.

use std::sync::Arc;

use super::corners::rounded;
use super::trail::Trail;
use super::{Activity, Crowd};
use crate::floor::house::{Area, PERSON_REACH, TILE};
use crate::geometry::Point;
use crate::route::house::{DoorScores, Goal, Knob, Obstacle, PlannerCall, Tuning};

/// Someone who is walking, and further off than this, will be elsewhere by the time it matters.
const NOTICE: i32 = 2 * TILE;
/// The work of deciding whether someone in the room is an obstacle.
const BYSTANDER_WORK: usize = 24;
#[cfg(feature = "inspector")]
const LOG_LENGTH: usize = 60;

/// Why the planner was called.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Reason {
    Route,
    Reroute,
    Aside,
}

/// A planner call as it was made, which is enough to make it again.
#[derive(Debug)]
pub(crate) struct Planned {
    pub call: PlannerCall,
    pub tuning: Tuning,
    pub person: u16,
    pub tick: u32,
    pub reached: bool,
    pub reason: Reason,
    pub door: Option<DoorChoice>,
}

/// The way that a call leads to, and why that one.
#[derive(Debug)]
pub(crate) struct DoorChoice {
    pub way: usize,
    pub scores: Arc<DoorScores>,
    /// Where the scores spread from.
    pub destination: Area,
}

impl Crowd {
    /// How many ticks before the latest one a call was made.
    pub fn age(&self, planned: &Planned) -> u32 {
        self.clock - 1 - planned.tick
    }

    pub(super) fn plan(&mut self, me: usize, call: PlannerCall, reason: Reason) -> Option<Vec<Point>> {
        let mut search = self.rooms.search(&call, self.tuning);
        search.finish();
        let (person, reached) = (&self.people[me], search.has_reached());
        let door = person.way().zip(person.goto()).filter(|_| reason != Reason::Aside).and_then(|(way, goto)| {
            Some(DoorChoice { way, scores: goto.route.as_ref()?.scores.clone(), destination: goto.goal.area })
        });
        let (person, tuning, tick) = (person.number, self.tuning, self.clock);
        let planned = Arc::new(Planned { call, tuning, person, tick, reached, reason, door });
        #[cfg(feature = "inspector")]
        {
            let spare = self.log.len().saturating_sub(LOG_LENGTH - 1);
            self.log.drain(..self.log[..spare].partition_point(|old| old.tick < self.clock));
            self.log.push(planned.clone());
        }
        self.people[me].last_plan = Some(planned);
        let mut smoothing = search.smoothing();
        let points = reached.then(|| rounded(&smoothing.finish(), &search.cover, tuning[Knob::Corner]));
        self.budget.spend(search.cover.work() + smoothing.work);
        points
    }

    /// The people in the same room who count as obstacles.
    pub(super) fn bystanders(&mut self, me: usize) -> Vec<Obstacle> {
        let (at, layout) = (self.people[me].at, &self.rooms.layout);
        let Some(room) = layout.room_at(at) else { return vec![] };
        let mut obstacles = vec![];
        for other in self.people_in(layout.rooms[usize::from(room)].scaled(TILE), me) {
            self.budget.spend(BYSTANDER_WORK);
            let (body, activity) = (self.people[other].body(), self.people[other].activity());
            let is_near = body.overlaps(Area::at(at).grown(NOTICE));
            let is_still = matches!(activity, Activity::Idle | Activity::Waiting | Activity::Queueing);
            if is_near || (is_still && layout.room_at(body.centre()) == Some(room)) {
                obstacles.push(Obstacle::solid(body));
            }
        }
        obstacles
    }

    /// Routes round everybody; failing that, round all but those at the goal; failing that, through them all, in the
    /// hope that they will move.
    pub(super) fn route_insistently(&mut self, me: usize) -> bool {
        let Some(goal) = self.goal_in_room(me) else { return false };
        let everybody = self.bystanders(me);
        let ignored = goal.area.grown(self.tuning[Knob::Ignorance]);
        let mut elsewhere = everybody.clone();
        elsewhere.retain(|person| !person.area.overlaps(ignored));
        let (all, some) = (everybody.len(), elsewhere.len());
        self.route(me, goal, everybody)
            || (some < all && self.route(me, goal, elsewhere))
            || (some > 0 && self.route(me, goal, vec![]))
    }

    /// Replaces a person's trail, if there is a route. It runs on through the portal, to be looked along.
    pub(super) fn route(&mut self, me: usize, goal: Goal, extra: Vec<Obstacle>) -> bool {
        if extra.iter().any(|it| it.area.grown(PERSON_REACH - 1).encloses(goal.area)) {
            return false;
        }
        let reason = if self.people[me].trail.is_some() { Reason::Reroute } else { Reason::Route };
        let Some(mut points) = self.plan(me, PlannerCall { start: self.people[me].at, goal, extra }, reason) else {
            return false;
        };
        points.extend(self.people[me].way().map(|way| self.layout().ways[way].ends[1]));
        self.people[me].trail = Some(Trail::new(points));
        true
    }
}
