//! Routes a person through its present room, with other people among the obstacles.

use crate::actor::house::crowd::Crowd;
use crate::actor::house::path::Path;
use crate::actor::house::person::{Activity, Person};
use crate::actor::house::record::{DoorChoice, PlanReason};
use crate::floor::house::{PERSON_RADIUS, Rect, TILE};
use crate::route::house::{GoalArea, Obstacle, Parameter, PlannerCall};

/// Someone who is walking is an obstacle only within this many pixels. Further off, they will have moved on.
const WALKER_RANGE: i32 = 2 * TILE;
/// The work of deciding whether someone in the room is an obstacle.
const PERSON_WORK: usize = 24;

impl Crowd {
    /// Where the walk through the present room ends: at the chosen exit, or at the goal.
    pub(super) fn goal_in_room(&self, me: usize) -> Option<GoalArea> {
        let person = &self.people[me];
        let goal = person.goto()?.goal;
        Some(person.exit().map_or(goal, |exit| GoalArea::point(self.layout().exit(exit).start)))
    }

    /// The people in the same room as `me` who count as obstacles.
    pub(super) fn people_as_obstacles(&mut self, me: usize) -> Vec<Obstacle> {
        let at = self.people[me].at;
        let layout = &self.planner.layout;
        let Some(room) = layout.room_at(at) else { return vec![] };
        let mut obstacles = vec![];
        for other in self.all_overlapping(layout.room_bounds(room).scaled(TILE), me) {
            self.budget.spend(PERSON_WORK);
            let body = self.people[other].body();
            let is_near = body.overlaps(Rect::around(at, WALKER_RANGE));
            let is_still =
                matches!(self.people[other].activity(), Activity::Idle | Activity::Waiting | Activity::Queueing);
            if is_near || (is_still && layout.room_at(body.centre()) == Some(room)) {
                obstacles.push(Obstacle::solid(body));
            }
        }
        obstacles
    }

    /// Routes round everybody; failing that, round all but those at the goal; failing that, through them all, in the
    /// hope that they will move. Says whether any of these found a route.
    pub(super) fn route_with_fallbacks(&mut self, me: usize) -> bool {
        let Some(goal) = self.goal_in_room(me) else { return false };
        let everybody = self.people_as_obstacles(me);
        let near_goal = goal.rect.inflated(self.tuning[Parameter::Ignorance]);
        let away_from_goal: Vec<_> = everybody.iter().copied().filter(|it| !it.rect.overlaps(near_goal)).collect();
        let is_anyone_near_goal = away_from_goal.len() < everybody.len();
        let is_anyone_elsewhere = !away_from_goal.is_empty();
        self.route(me, goal, everybody)
            || (is_anyone_near_goal && self.route(me, goal, away_from_goal))
            || (is_anyone_elsewhere && self.route(me, goal, vec![]))
    }

    /// Replaces a person's path if there is a route, and says whether there is. The path runs on through the portal, so
    /// that the person looks ahead into it.
    pub(super) fn route(&mut self, me: usize, goal: GoalArea, obstacles: Vec<Obstacle>) -> bool {
        let covers_goal = |obstacle: &Obstacle| obstacle.rect.inflated(PERSON_RADIUS - 1).contains(goal.rect);
        if obstacles.iter().any(covers_goal) {
            return false;
        }
        let person = &self.people[me];
        let reason = if person.path.is_some() { PlanReason::Reroute } else { PlanReason::Route };
        let call = PlannerCall { start: person.at, goal, obstacles };
        let Some(mut points) = self.plan(me, call, reason, door_choice(person)) else { return false };
        if let Some(exit) = self.people[me].exit() {
            points.push(self.layout().exit(exit).end);
        }
        self.people[me].path = Some(Path::through(&points));
        true
    }
}

fn door_choice(person: &Person) -> Option<DoorChoice> {
    let scores = person.door_route()?.scores.clone();
    Some(DoorChoice { exit: person.exit()?, scores, destination: person.goto()?.goal.rect })
}
