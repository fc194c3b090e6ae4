//! The primitives: goto, with the portal action that interrupts it, and delta move.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::person::Delays;
use super::planning::Reason;
use super::trail::Trail;
use super::{Crowd, Heading, Outcome, Person, Task};
use crate::floor::house::{Area, PERSON_REACH, TILE, tile_at};
use crate::geometry::Point;
use crate::route::house::{DoorScores, Goal, Knob, Obstacle, PlannerCall};

/// How often a person re-routes in one room, unless told otherwise.
pub(crate) const DEFAULT_TRIES: u16 = 30;

/// A side of an object, as the object itself faces. In clockwise order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Side {
    Front,
    Right,
    Back,
    Left,
}

#[derive(Clone, Debug)]
pub(crate) struct Goto {
    pub goal: Goal,
    /// Held from the first door until the task ends.
    pub route: Option<Route>,
    pub(super) tries: u16,
    /// Where the goal can be walked to without a portal.
    zones: Arc<[u16]>,
    /// What to face on arriving.
    subject: Option<Area>,
    failed_portals: Vec<usize>,
    /// Whether any of those failed because of people.
    was_crowded_out: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Route {
    pub id: usize,
    pub scores: Arc<DoorScores>,
    /// The score of the door just passed; the next must beat it.
    passed: i32,
}

/// Gets a person through one lane of a portal, or fails.
#[derive(Clone, Copy, Debug)]
pub(super) struct PortalAction {
    pub way: usize,
    pub step: Step,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Approach,
    /// Standing near by until called.
    Queue,
    /// Walking to the start of the lane, to wait there until all of it is free.
    Called,
    /// Moving straight to the other end.
    Cross,
}

impl Crowd {
    /// To a point, or the nearest to it at which a person fits.
    pub fn goto_point(&self, point: Point, tries: u16) -> Task {
        let point = self.layout().nearest_standing_room(point, &|_| true).unwrap_or(point);
        goto(Goal::onto(point), self.layout().zone_at(point).into_iter().collect(), None, tries)
    }

    /// To one side of an object, or anywhere near it. One that lies in another is reached at its container.
    pub fn goto_object(&self, number: usize, side: Option<Side>, tries: u16) -> Task {
        let objects = &self.layout().house.objects;
        let mut object = &objects[number];
        while let Some(container) = object.container {
            object = &objects[usize::from(container)];
        }
        let outline = object.tiles().scaled(TILE);
        let goal = match side {
            None => Goal { area: outline.grown(TILE / 2), near: true },
            Some(side) => {
                let far = Heading::from(object.facing).turned(side as i32 * 4).reach(i16::MAX.into());
                let beside = |corner| outline.grown(TILE / 2).nearest(corner + far);
                let middles = outline.grown(-TILE / 2);
                Goal { area: Area::between(beside(middles.first_corner()), beside(middles.last_corner())), near: false }
            }
        };
        let subject = objects[number].tiles().scaled(TILE);
        goto(goal, self.layout().zones_of(goal.area, Some(object.tiles())), Some(subject), tries)
    }

    /// To within `distance` of where another person now stands.
    pub fn goto_person(&self, at: Point, distance: i32) -> Task {
        let area = Area::at(at).grown(distance.max(2 * PERSON_REACH + 1));
        let zones = self.layout().zones_of(area, self.layout().room_at(at).map(|_| Area::unit(tile_at(at))));
        goto(Goal { area, near: true }, zones, Some(Area::at(at)), DEFAULT_TRIES)
    }

    /// Gives a person with a task, and no points to follow, its next points.
    pub(super) fn pursue(&mut self, me: usize) {
        let person = &self.people[me];
        if person.task.is_some() && person.delays.held > self.tuning[Knob::Patience] {
            self.give_up(me, Outcome::Blocked);
        } else if person.trail.is_none() && person.step() != Some(Step::Queue) {
            match person.task.clone() {
                Some(Task::Goto(goto)) => self.resume_goto(me, goto),
                Some(Task::DeltaMove(distance)) => self.start_delta_move(me, distance),
                Some(Task::Plan(goal, extra)) => {
                    let call = PlannerCall { start: person.at, goal, extra: extra.to_vec() };
                    match self.plan(me, call, Reason::Route) {
                        Some(points) => self.start_following(me, points, Outcome::Arrived),
                        None => self.people[me].finish(Outcome::NoWay),
                    }
                }
                Some(Task::Follow(_)) | None => {}
            }
        }
    }

    /// Where the present room's walk ends: at the chosen portal, or at the goal.
    pub(super) fn goal_in_room(&self, me: usize) -> Option<Goal> {
        let (person, goto) = (&self.people[me], self.people[me].goto()?);
        Some(person.way().map_or(goto.goal, |way| Goal::onto(self.layout().ways[way].ends[0])))
    }

    /// Fails the portal action, which leaves the goto to try another door; without one, fails the task.
    pub(super) fn give_up(&mut self, me: usize, why: Outcome) {
        let person = &mut self.people[me];
        let (Some(action), Some(Task::Goto(goto))) = (person.portal.take(), &mut person.task) else {
            return person.finish(why);
        };
        let portal = self.rooms.layout.ways[action.way].portal;
        goto.failed_portals.push(portal);
        goto.was_crowded_out |= why == Outcome::Blocked;
        goto.route = None;
        (person.failed_portal, person.trail, person.delays) = (Some(portal), None, Delays::default());
    }

    /// Called on the last point of a trail.
    pub(super) fn arrive(&mut self, me: usize) {
        let person = &mut self.people[me];
        person.trail = None;
        if person.aside.is_some() {
            return;
        }
        match (person.portal.take(), &mut person.task) {
            (Some(action), task) => {
                if let Some(Task::Goto(Goto { route: Some(route), .. })) = task {
                    route.passed = route.scores.of_way(action.way);
                }
                person.delays = Delays::default();
            }
            (None, Some(Task::Goto(goto))) => {
                let towards = goto.subject.map(|subject| subject.nearest(person.at) - person.at);
                if let Some(towards) = towards.filter(|&it| it != Point::default()) {
                    person.wanted_heading = Heading::along(towards);
                }
                person.finish(Outcome::Arrived);
            }
            (None, &mut Some(Task::Follow(outcome))) => person.finish(outcome),
            (None, _) => {}
        }
    }

    fn resume_goto(&mut self, me: usize, mut goto: Goto) {
        let at = self.people[me].at;
        let is_there = self.layout().zone_at(at).is_some_and(|zone| goto.zones.contains(&zone));
        if !is_there && self.people[me].portal.is_none() {
            let route = goto.route.take().unwrap_or_else(|| self.score_doors(&goto));
            let Some(way) = route.scores.best_way(self.layout(), at, route.passed) else {
                return self.people[me].finish(if goto.was_crowded_out { Outcome::Blocked } else { Outcome::NoWay });
            };
            self.people[me].task = Some(Task::Goto(Goto { route: Some(route), ..goto }));
            self.people[me].portal = Some(PortalAction { way, step: Step::Approach });
        }
        if !self.route_insistently(me) {
            self.give_up(me, Outcome::NoWay);
        }
    }

    /// Scores are spread afresh after a failure, since those of other doors may have come through the failed one.
    fn score_doors(&mut self, goto: &Goto) -> Route {
        let mut taken = vec![false; self.people.len()];
        for route in self.people.iter().filter_map(Person::route) {
            if let Some(slot) = taken.get_mut(route.id) {
                *slot = true;
            }
        }
        let mut is_shut = self.locked.clone();
        goto.failed_portals.iter().for_each(|&portal| is_shut[portal] = true);
        let toll = |way: usize| (!is_shut[self.layout().ways[way].portal]).then(|| self.flows[way / 2].toll());
        let scores = Arc::new(DoorScores::new(self.layout(), goto.goal.area, &goto.zones, &toll));
        self.budget.spend(DoorScores::work(self.layout()) + self.people.len());
        Route { id: taken.iter().take_while(|&&taken| taken).count(), scores, passed: 0 }
    }

    fn start_delta_move(&mut self, me: usize, distance: u8) {
        let (start, heading) = (self.people[me].at, self.people[me].wanted_heading);
        let cover = self.rooms.cover(start, &[]);
        let ahead = |distance: u8| start + heading.reach(distance.into());
        let is_clear = |&distance: &u8| cover.is_clear(start, ahead(distance), Obstacle::SOLID - 1);
        let free = (1..=distance).take_while(is_clear).last().unwrap_or(0);
        self.budget.spend(cover.work());
        let outcome = if free == distance { Outcome::Arrived } else { Outcome::NoWay };
        self.start_following(me, vec![start, ahead(free)], outcome);
    }

    fn start_following(&mut self, me: usize, points: Vec<Point>, outcome: Outcome) {
        self.people[me].task = Some(Task::Follow(outcome));
        self.people[me].trail = Some(Trail::new(points));
    }
}

fn goto(goal: Goal, zones: Vec<u16>, subject: Option<Area>, tries: u16) -> Task {
    let zones = zones.into();
    Task::Goto(Goto { goal, route: None, tries, zones, subject, failed_portals: vec![], was_crowded_out: false })
}
