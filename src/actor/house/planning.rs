//! Calls the planner for a person, with other people among the obstacles.

use std::sync::Arc;

use super::corners::rounded;
use super::trail::Trail;
use super::{Activity, Crowd};
use crate::floor::house::{Area, PERSON_REACH, TILE};
use crate::geometry::Point;
use crate::route::house::{Goal, Knob, Obstacle, PlannerCall, Tuning};

/// Someone who is walking, and further off than this, will be elsewhere by the time it matters.
const NOTICE: i32 = 2 * TILE;
#[cfg(feature = "inspector")]
const LOG_LENGTH: usize = 60;

/// A planner call as it was made, which is enough to make it again.
#[derive(Debug)]
#[cfg_attr(not(feature = "inspector"), expect(dead_code, reason = "only the route tester asks who and when"))]
pub(crate) struct Planned {
    pub call: PlannerCall,
    pub tuning: Tuning,
    pub person: u16,
    pub tick: u32,
    pub reached: bool,
}

/// Bounds the time that any run can take, in rectangles handled. An ordinary house never comes near it; in one built to
/// be slow, people take turns to plan and stand still meanwhile.
#[derive(Clone, Debug, Default)]
pub(super) struct Budget {
    spent: usize,
    /// The first person who went without.
    next: Option<usize>,
}

impl Budget {
    const RESERVE: usize = 400_000;
    const EACH_TICK: usize = 32;

    pub fn allows(&mut self, me: usize) -> bool {
        let has_some_left = self.spent < Self::RESERVE;
        match self.next {
            Some(next) if next != me => return false,
            _ => self.next = (!has_some_left).then_some(me),
        }
        has_some_left
    }

    pub fn spend(&mut self, rectangles: usize) {
        self.spent += rectangles;
    }

    pub fn top_up(&mut self, people: usize) {
        self.spent = self.spent.saturating_sub(people * Self::EACH_TICK);
        self.next = self.next.filter(|&next| next < people);
    }
}

impl Crowd {
    pub(super) fn plan(&mut self, me: usize, call: PlannerCall) -> Option<Vec<Point>> {
        let mut search = self.rooms.search(&call, self.tuning);
        search.finish();
        self.budget.spend(search.cover.obstacles().len() + search.cover.nodes().len());
        let (person, reached) = (self.people[me].number, search.has_reached());
        let planned = Arc::new(Planned { call, tuning: self.tuning, person, tick: self.clock, reached });
        #[cfg(feature = "inspector")]
        {
            let spare = self.log.len().saturating_sub(LOG_LENGTH - 1);
            self.log.drain(..self.log[..spare].partition_point(|old| old.tick < self.clock));
            self.log.push(planned.clone());
        }
        self.people[me].last_plan = Some(planned);
        reached.then(|| rounded(&search.smoothing().finish(), &search.cover, self.tuning[Knob::Corner]))
    }

    /// The people in the same room who count as obstacles.
    pub(super) fn bystanders(&self, me: usize) -> Vec<Obstacle> {
        let (at, layout) = (self.people[me].at, self.layout());
        let Some(room) = layout.room_at(at) else { return vec![] };
        let mut obstacles = vec![];
        for other in self.people_in(layout.rooms[usize::from(room)].scaled(TILE), me) {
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
        let Some(mut points) = self.plan(me, PlannerCall { start: self.people[me].at, goal, extra }) else {
            return false;
        };
        points.extend(self.people[me].way().map(|way| self.layout().ways[way].ends[1]));
        self.people[me].trail = Some(Trail::new(points));
        true
    }
}
