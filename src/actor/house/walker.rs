//! A crowd as the stage's walker. Actors mirror its people.

use super::{Activity, Crowd, DEFAULT_TRIES, Outcome, Person, Tally};
use crate::actor::{Actor, Turn, Walker};
use crate::geometry::{Facing, Point};
use crate::route::Course;

/// One person's tick, with its share of planning, in ticks of an actor on boxes.
const EFFORT: u64 = 8;

impl Walker for Crowd {
    fn put(&mut self, actor: &mut Actor, at: Point) {
        self.place(actor.id, at);
        actor.at = at;
        if let Some(person) = self.person_mut(actor.id) {
            (person.heading, person.wanted_heading) = (actor.facing.into(), actor.facing.into());
            person.set_speed(actor.speed);
            mirror(person, actor);
        }
    }

    fn walk(&mut self, actor: &mut Actor, to: Point) {
        self.order(actor.id, Some(self.goto_point(to, DEFAULT_TRIES)));
    }

    fn stop(&mut self, actor: &mut Actor) {
        self.order(actor.id, None);
    }

    fn advance(&mut self, actors: &mut [Actor]) {
        self.tick();
        for actor in actors.iter_mut().filter(|actor| actor.is_here) {
            match self.person(actor.id) {
                Some(person) => mirror(person, actor),
                None => (actor.room, actor.is_here) = (None, false),
            }
        }
    }

    fn clamp(&self, point: Point) -> Point {
        self.layout().nearest_standing_room(point, &|_| true).unwrap_or(point)
    }

    fn route(&self, actor: &Actor, to: Point) -> Course {
        self.preview(self.person(actor.id).cloned().unwrap_or_else(|| Person::new(actor.id, self.clamp(actor.at))), to)
    }

    fn remaining(&self, actor: &Actor) -> Option<Course> {
        let trail = self.person(actor.id)?.trail.as_ref()?;
        Some(Course { points: [&[actor.at], trail.sub_goals()].concat(), reached: true, ..Course::default() })
    }

    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)> {
        let Some(person) = self.person(actor.id) else { return vec![] };
        let activity = match person.activity() {
            Activity::Idle => "idle",
            Activity::Walking => "walking",
            Activity::Waiting => "waiting for someone",
            Activity::Queueing => "queueing for a portal",
            Activity::Crossing => "crossing a portal",
            Activity::MakingWay => "making way",
        };
        let outcome = person.outcome.map(|outcome| match outcome {
            Outcome::Arrived => "arrived",
            Outcome::NoWay => "failed: no way there",
            Outcome::Blocked => "failed: blocked by people",
        });
        let Tally { arrived, no_way, blocked } = person.tally;
        let facts = [
            ("activity", Some(activity.into())),
            ("room", self.layout().room_at(person.at).map(|room| room.to_string())),
            ("route id", person.route().map(|route| route.id.to_string())),
            ("portal", person.way().map(|way| self.layout().ways[way].portal.to_string())),
            ("failed portal", person.failed_portal.map(|portal| portal.to_string())),
            ("sub-goal", person.trail.as_ref().and_then(|trail| trail.sub_goals().first()).map(Point::to_string)),
            ("re-routes", person.goto().map(|goto| format!("{} of {}", person.delays.reroutes, goto.tries))),
            ("held up", person.goto().map(|_| format!("{} ticks", person.delays.held))),
            ("last task", outcome.map(String::from)),
            ("all tasks", Some(format!("{arrived} arrived, {no_way} no way, {blocked} blocked"))),
        ];
        facts.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
    }

    fn effort(&self) -> u64 {
        EFFORT
    }

    fn leave(&mut self, actor: &mut Actor) {
        self.remove(actor.id);
        actor.set_moving(false);
    }

    fn turn(&mut self, actor: &mut Actor, turn: Turn, facing: Facing) {
        if turn == Turn::Stop {
            self.stop(actor);
        }
        if let Some(person) = self.person_mut(actor.id) {
            person.wanted_heading = facing.into();
            person.heading = if turn == Turn::Toward { person.heading } else { facing.into() };
        }
    }

    fn init(&mut self, actor: &mut Actor) {
        self.stop(actor);
        actor.reset();
        actor.outfit.undress();
        self.set_speed(actor, actor.speed);
    }

    fn set_speed(&mut self, actor: &mut Actor, speed: Point) {
        actor.speed = speed;
        if let Some(person) = self.person_mut(actor.id) {
            person.set_speed(speed);
        }
    }
}

fn mirror(person: &Person, actor: &mut Actor) {
    actor.at = person.at;
    actor.face(person.heading.facing());
    actor.set_moving(person.activity() != Activity::Idle);
}
