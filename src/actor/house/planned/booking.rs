//! Turns one person's wish to be somewhere into bookings: by its own route if that is open, else by moving others.

use super::holding::{HoldingArea, touch};
use super::route::{Route, RouteQuery};
use super::schedule::{Schedule, ScheduleQuery, Scheduler};
use crate::actor::house::crowd::Crowd;
use crate::actor::house::itinerary::Milestone;
use crate::actor::house::path::Path;
use crate::actor::house::record::PlanReason;
use crate::actor::house::request::Request;
use crate::actor::house::reservations::{TICK, Time};
use crate::actor::house::task::{DoorPolicy, Goto, Task, TaskOutcome};
use crate::floor::house::ExitId;
use crate::geometry::Point;
use crate::route::house::{GoalArea, PlannerCall};

/// A position at which a person is in nobody's way.
const OFF_THE_LOT: Point = Point::new(-1000, -1000);

/// The result of routing one person, with everyone else at their last position.
pub(super) enum Routing {
    /// A route, and what the person will have done at the end of it, unless it is broken off before a door.
    Found(Route, Option<Milestone>),
    /// Walls, furniture or locks leave no way.
    NoWay,
    /// People are in the way of this goto.
    Obstructed(Goto),
    /// That person is in the way of a route that may not be changed.
    FixedRouteBlocked(usize),
}

impl Crowd {
    /// Routes a person's task, or else its return to where it stood before it made way.
    pub(super) fn route_request(&mut self, me: usize) -> Routing {
        let person = &self.people[me];
        let start = person.itinerary.end();
        let (points, outcome) = match (person.task.clone(), person.displacement) {
            (Some(Task::Goto(goto)), _) => return self.route_goto(me, goto, Milestone::TaskEnds(TaskOutcome::Arrived)),
            (Some(Task::DeltaMove(distance)), _) => {
                let (end, outcome) = self.plan_delta_move(me, start, distance);
                (vec![start, end], outcome)
            }
            (Some(Task::Plan(goal, obstacles)), _) => {
                let call = PlannerCall { start, goal, obstacles: obstacles.to_vec() };
                let Some(points) = self.plan(me, call, PlanReason::Route, None) else { return Routing::NoWay };
                (points, TaskOutcome::Arrived)
            }
            (None, Some(displacement)) => {
                let zones = self.layout().zone_at(displacement.home).into_iter().collect();
                let goto = Goto::new(GoalArea::point(displacement.home), zones, None, 0);
                return self.route_goto(me, goto, Milestone::Returned);
            }
            (Some(Task::FollowPath(_)), _) | (None, None) => return Routing::NoWay,
        };
        let route = Route::fixed(&points);
        self.budget.spend(route.pieces.len() * self.people.len());
        match route.first_blocker(&self.last_positions(), me) {
            Some(blocker) => Routing::FixedRouteBlocked(blocker),
            None => Routing::Found(route, Some(Milestone::TaskEnds(outcome))),
        }
    }

    fn route_goto(&mut self, me: usize, mut goto: Goto, milestone: Milestone) -> Routing {
        let positions = self.last_positions();
        let start = positions[me];
        let Some(exits) = self.choose_exits(start, &mut goto) else { return Routing::NoWay };
        goto.door_policy = DoorPolicy::Listed(exits.clone().into());
        if let Some(task) = &mut self.people[me].task {
            *task = Task::Goto(goto.clone());
        }
        let own_goto = Some(&goto).filter(|_| milestone != Milestone::Returned);
        let reason = if own_goto.is_some() { PlanReason::Route } else { PlanReason::Aside };
        match self.find_route(&RouteQuery {
            me,
            positions: &positions,
            exits: &exits,
            goal: goto.goal,
            goto: own_goto,
            reason,
        }) {
            Some(route) if route.holding.is_some() => Routing::Found(route, None),
            Some(route) if self.home_at(route.end(), me).is_none() => Routing::Found(route, Some(milestone)),
            _ => Routing::Obstructed(goto),
        }
    }

    /// If a goal is taken by people who are about to leave it, books the way to a place to wait near by, and says
    /// whether it did. That frees the person's own place, so two can change places without either making way.
    pub(super) fn book_approach(&mut self, me: usize, goto: &Goto) -> bool {
        let mut positions = self.last_positions();
        let mut leaving = vec![];
        for (other, position) in positions.iter_mut().enumerate().filter(|&(other, _)| other != me) {
            if self.people[other].is_in_transit() && touch(*position, goto.goal.rect.nearest(*position)) {
                leaving.push(std::mem::replace(position, OFF_THE_LOT));
            }
        }
        if leaving.is_empty() {
            return false;
        }
        let exits: Vec<_> = goto.listed_exits().collect();
        let reason = PlanReason::Route;
        let query = RouteQuery { me, positions: &positions, exits: &exits, goal: goto.goal, goto: Some(goto), reason };
        let Some(mut route) = self.find_route(&query).filter(|route| route.holding.is_none()) else { return false };
        let first_piece = route.pieces.iter().rposition(|piece| piece.exit.is_some()).map_or(0, |lane| lane + 1);
        positions.swap_remove(me);
        positions.extend(leaving);
        self.budget.spend(positions.len() * route.step_count() as usize);
        route.holding = Some(HoldingArea { first_piece, others: positions });
        let Some(schedule) = self.schedule(me, &route, 0) else { return false };
        self.book_own(me, schedule, None);
        if let Some(request) = &mut self.people[me].request {
            request.has_approached = true;
        }
        true
    }

    /// The exits that lead from `start` to a goto's goal: those chosen before if they still do, or else by new scores.
    fn choose_exits(&mut self, start: Point, goto: &mut Goto) -> Option<Vec<ExitId>> {
        let zone = self.layout().zone_at(start)?;
        let is_in_goal_zone = goto.zones.contains(&zone);
        if let DoorPolicy::Listed(exits) = &goto.door_policy {
            let is_passed = |&exit: &ExitId| self.layout().exit(exit).from_zone != zone;
            let ahead: Vec<_> = exits.iter().copied().skip_while(is_passed).collect();
            if (is_in_goal_zone || !ahead.is_empty()) && !ahead.iter().any(|&exit| self.is_locked(exit)) {
                return Some(ahead);
            }
        }
        self.count_intentions();
        goto.door_route = (!is_in_goal_zone).then(|| self.score_doors(goto));
        let scored_exits = goto.scored_exits(self.layout(), start)?;
        Some(self.find_shortcut(start, goto, &scored_exits).unwrap_or(scored_exits))
    }

    /// Counts for each lane the people who mean to use it and have not booked it yet, so that door scores spread the load.
    fn count_intentions(&mut self) {
        for lane in &mut self.lanes {
            lane.intentions = 0;
        }
        for person in self.people.iter().filter(|person| person.request.is_some()) {
            for exit in person.goto().into_iter().flat_map(Goto::listed_exits) {
                self.lanes[exit.lane()].intentions += 1;
                self.budget.spend(1);
            }
        }
    }

    /// Finds the times for a route that starts at a person's last position, no sooner than `wait` ticks from now.
    pub(super) fn schedule(&mut self, me: usize, route: &Route, wait: u32) -> Option<Schedule> {
        let person = &self.people[me];
        // Counting from the clock again, whenever that is possible, keeps planned times near the real ones.
        let standing_since = person.itinerary.end_time().unwrap_or(0);
        let time_to_end = person.cleared_steps() as Time * TICK / person.speed.max(1) as Time;
        let mut scheduler = Scheduler::new(ScheduleQuery {
            layout: &self.planner.layout,
            table: self.reservations.as_ref()?,
            person: person.number,
            speed: person.speed,
            route,
            standing_since,
            earliest: standing_since.max((self.clock + wait) * TICK + time_to_end),
        });
        let schedule = scheduler.run();
        self.budget.spend(scheduler.work);
        schedule
    }

    /// Books a person's own route. If that is broken off before a door, the person will ask again as it gets there.
    pub(super) fn book_own(&mut self, me: usize, schedule: Schedule, milestone: Option<Milestone>) {
        let person = &mut self.people[me];
        person.request = Some(Request::continuation(self.clock));
        if let Some(Task::Goto(Goto { door_policy: DoorPolicy::Listed(exits), .. })) = &mut person.task {
            exits.drain(..schedule.bookings.iter().filter(|booking| booking.exit.is_some()).count());
        }
        self.book(me, schedule, milestone);
    }

    /// Adds a schedule to a person's itinerary and path.
    pub(super) fn book(&mut self, me: usize, mut schedule: Schedule, milestone: Option<Milestone>) {
        let person = &mut self.people[me];
        let Some(table) = &mut self.reservations else { return };
        if let Some(milestone) = milestone {
            person.request = None;
            if let (Milestone::Returned, Some(displacement)) = (milestone, &mut person.displacement) {
                displacement.is_return_booked = true;
            }
            if schedule.bookings.is_empty() && !person.itinerary.set_last_milestone(milestone) {
                return self.pass_milestone(me, milestone);
            }
        }
        let Some(last) = schedule.bookings.last_mut() else { return };
        last.milestone = milestone;
        person.itinerary.append(&schedule.bookings, table);
        let path = person.path.take().unwrap_or_else(|| Path::through(&[person.at]));
        person.path = Some(path.extended(schedule.bookings.iter().map(|booking| booking.stretch)));
        for exit in schedule.bookings.iter().filter_map(|booking| booking.exit) {
            self.lanes[exit.lane()].bookings += 1;
            self.lanes[exit.lane()].direction = exit.direction();
            self.lanes[exit.lane()].last_booker = person.number;
        }
    }
}
