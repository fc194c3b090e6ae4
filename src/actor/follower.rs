//! Walks a list of waypoints that was planned in advance, as the `grogvm` rules do.

use super::Actor;
use super::leg::{Leg, ONE};
use crate::floor::FULL_SCALE;
use crate::geometry::{Facing, Point, Segment};
use crate::route::PlannedRoute;

/// An actor faces the first waypoint that is this many pixels away: far enough to smooth the jitter of whole pixels,
/// and near enough to turn at corners.
const LOOK_AHEAD: i64 = 16;

#[derive(Clone, Default)]
pub(super) struct Follower {
    route: PlannedRoute,
    /// The index, among the route's points, of the waypoint that the actor is heading for.
    next: usize,
    pub leg: Option<Leg>,
}

impl Follower {
    pub fn start(&mut self, actor: &mut Actor, route: PlannedRoute) {
        *self = Self { route, next: 1, leg: None };
        actor.set_moving(true);
    }

    pub fn stop(&mut self, actor: &mut Actor) {
        self.leg = None;
        actor.set_moving(false);
    }

    /// One tick of a moving actor's walk. False when there was no step left to take.
    pub fn step(&mut self, actor: &mut Actor) -> bool {
        while self.waypoints().first() == Some(&actor.at) {
            self.pass_waypoint();
        }
        let &[waypoint, ..] = self.waypoints() else {
            self.stop(actor);
            return false;
        };
        self.face_ahead(actor);

        let line = Segment::new(actor.at, waypoint);
        let leg = self.leg.get_or_insert_with(|| Leg::new(line, actor.speed, |factor, speed| factor > speed * ONE));
        actor.at = leg.step(actor.at, actor.scales(), |factor, scale| factor * scale / i64::from(FULL_SCALE));
        actor.is_due = true;
        if actor.at == waypoint {
            self.pass_waypoint();
            actor.set_moving(!self.waypoints().is_empty());
        }
        true
    }

    pub fn remaining(&self, actor: &Actor) -> Option<PlannedRoute> {
        if !actor.is_moving {
            return None;
        }
        let points = [&[actor.at], self.waypoints()].concat();
        Some(PlannedRoute { points, ..self.route.clone() })
    }

    /// The waypoints that are still ahead.
    fn waypoints(&self) -> &[Point] {
        self.route.points.get(self.next..).unwrap_or_default()
    }

    fn pass_waypoint(&mut self) {
        self.next += 1;
        self.leg = None;
    }

    fn face_ahead(&self, actor: &mut Actor) {
        let far = self.waypoints().iter().find(|point| point.distance_squared(actor.at) >= LOOK_AHEAD * LOOK_AHEAD);
        if let Some(&ahead) = far.or(self.waypoints().last())
            && ahead != actor.at
        {
            actor.face(Facing::along(ahead.x - actor.at.x, ahead.y - actor.at.y));
        }
    }

    #[cfg(feature = "inspector")]
    pub fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)> {
        let mut facts = Vec::from_iter(self.leg.iter().flat_map(Leg::facts));
        if actor.is_moving {
            facts.push(("waypoint", format!("{} of {}", self.next, self.route.points.len() - 1)));
            facts.push(("route", if self.route.reached { "reaches its goal" } else { "ends short" }.into()));
        }
        facts
    }
}
