//! A crowd as the stage's walker. Actors mirror its people.

use super::crowd::Crowd;
use super::person::{Activity, Person};
use super::task::DEFAULT_TRIES;
use crate::actor::{Actor, Turn, Walker};
use crate::floor::house::TILE;
use crate::geometry::{Facing, Point};
use crate::route::PlannedRoute;

/// The cost of one person's tick, with its share of planning, in ticks of an actor on boxes.
const EFFORT: u64 = 8;

impl Walker for Crowd {
    fn put(&mut self, actor: &mut Actor, at: Point) {
        self.place(actor.id, at);
        actor.at = at;
        if let Some(person) = self.person_mut(actor.id) {
            person.heading = actor.facing.into();
            person.wanted_heading = person.heading;
            person.set_speed(actor.speed);
            mirror(person, actor);
        }
    }

    fn walk(&mut self, actor: &mut Actor, to: Point) {
        self.order(actor.id, Some(self.goto_point(to, DEFAULT_TRIES)));
    }

    fn approach(&mut self, actor: &mut Actor, other: Point, distance: Option<u8>) {
        self.order(actor.id, Some(self.goto_person(other, distance.map_or(TILE, i32::from))));
    }

    fn stop(&mut self, actor: &mut Actor) {
        self.order(actor.id, None);
    }

    fn advance(&mut self, actors: &mut [Actor]) {
        self.tick();
        for actor in actors.iter_mut().filter(|actor| actor.is_here) {
            match self.person(actor.id) {
                Some(person) => mirror(person, actor),
                None => {
                    actor.room = None;
                    actor.is_here = false;
                }
            }
        }
    }

    fn clamp(&self, point: Point) -> Point {
        self.layout().walk_target(point)
    }

    fn route(&self, actor: &Actor, to: Point) -> PlannedRoute {
        let person = self.person(actor.id).cloned();
        self.preview(person.unwrap_or_else(|| Person::new(actor.id, self.clamp(actor.at))), to)
    }

    fn remaining(&self, actor: &Actor) -> Option<PlannedRoute> {
        let path = self.person(actor.id)?.path.as_ref()?;
        Some(PlannedRoute {
            points: [vec![actor.at], path.points_ahead()].concat(),
            reached: true,
            ..PlannedRoute::default()
        })
    }

    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)> {
        self.person(actor.id).map_or(vec![], |person| self.describe(person))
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
            if turn != Turn::Toward {
                person.heading = person.wanted_heading;
            }
        }
    }

    fn init(&mut self, actor: &mut Actor) {
        self.stop(actor);
        actor.reset();
        actor.costume.clear();
        self.set_speed(actor, actor.speed);
    }

    fn set_speed(&mut self, actor: &mut Actor, speed: Point) {
        actor.speed = speed;
        if let Some(person) = self.person_mut(actor.id) {
            person.set_speed(speed);
        }
    }
}

/// Copies a person's position and motion to its actor.
fn mirror(person: &Person, actor: &mut Actor) {
    actor.at = person.at;
    actor.face(person.heading.facing());
    actor.set_moving(person.activity() != Activity::Idle);
}
