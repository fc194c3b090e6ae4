//! One tick along a trail: look ahead, turn, change speed, step.

use super::goto::Step;
use super::{Crowd, Heading, Outcome};
use crate::floor::house::{Area, PERSON_REACH};
use crate::route::house::{FINE, Knob, length};

/// A person who has further than this to turn, in sixteenths, stands still to do it.
const SHARP_TURN: i32 = 3;

/// Someone on the trail ahead.
#[derive(Clone, Copy)]
pub(super) struct Blockage {
    pub other: usize,
    /// Steps that can be taken before touching them.
    pub free: i32,
}

impl Crowd {
    pub(super) fn follow(&mut self, me: usize, may_plan: bool) {
        let mut blockage = self.look_ahead(me);
        if let Some(found) = blockage.filter(|_| may_plan) {
            self.meet(me, found.other);
            blockage = self.look_ahead(me);
        }
        // Stopping short leaves both of them room to get round.
        let free = blockage.map_or(i32::MAX, |it| (it.free - self.tuning[Knob::LookAhead] / 4).max(0));
        let is_facing_the_way = self.turn(me);
        self.set_pace(me, if is_facing_the_way { free } else { 0 });
        let stride = self.people[me].stride;
        let is_through = self.take_steps(me, free);
        // Planning the next room at once saves a halt in every doorway.
        if is_through && may_plan {
            self.pursue(me);
        }
        let person = &mut self.people[me];
        if person.stride == stride && blockage.is_some() {
            person.delays.stalled += 1;
            person.delays.held += 1;
        } else {
            person.delays.stalled = 0;
        }
    }

    pub(super) fn look_ahead(&self, me: usize) -> Option<Blockage> {
        let person = &self.people[me];
        let trail = person.trail.as_ref().filter(|_| !person.is_crossing())?;
        if let Some(other) = self.lane_ahead(me).and_then(|lane| self.someone_in(lane, me)) {
            return Some(Blockage { other, free: 0 });
        }
        let distance = self.tuning[Knob::LookAhead].max(person.speed + 1);
        let near = self.people_in(person.body().grown(distance), me);
        near.first()?;
        trail.ahead().zip(0..distance).find_map(|(pixel, free)| {
            let body = Area::at(pixel).grown(PERSON_REACH);
            near.iter().find(|&&other| self.people[other].body().overlaps(body)).map(|&other| Blockage { other, free })
        })
    }

    /// The floor that a person must claim before its next step, when that step is into a portal.
    fn lane_ahead(&self, me: usize) -> Option<Area> {
        let person = &self.people[me];
        let trail = person.trail.as_ref().filter(|trail| trail.is_before_last_leg())?;
        let is_entering = person.portal.is_some() && person.aside.is_none() && !person.is_crossing();
        is_entering.then(|| Area::between(person.at, trail.end()).grown(PERSON_REACH))
    }

    /// Turns at the turn rate, and says whether that is close enough to walk.
    fn turn(&mut self, me: usize) -> bool {
        let (person, rate) = (&mut self.people[me], self.tuning[Knob::Turn]);
        if let Some(direction) = person.trail.as_ref().and_then(|trail| trail.direction()) {
            person.wanted_heading = Heading::along(direction);
        }
        person.heading = person.heading.turned(person.heading.turn_to(person.wanted_heading).min(rate).max(-rate));
        person.heading.turn_to(person.wanted_heading).abs() <= SHARP_TURN
    }

    /// Speeds up along the ramp, and slows down along it for a blockage or the end of the walk.
    fn set_pace(&mut self, me: usize, free: i32) {
        let person = &mut self.people[me];
        let Some(trail) = person.trail.as_ref().filter(|_| free > 0) else {
            return (person.pace, person.credit) = (0, 0);
        };
        let mut room = i64::from(free) * FINE;
        if person.portal.is_none() && trail.sub_goals().len() <= 3 {
            room = room.min(length(person.at, trail.end()));
        }
        let top = i64::from(person.speed) * FINE;
        let change = top / i64::from(self.tuning[Knob::Ramp]);
        let stoppable = (((2 * change * room) as f64).sqrt() as i64 - change / 2).max(change);
        person.pace = (person.pace + change).min(top).min(stoppable);
        person.credit = person.credit.min(2 * FINE) + person.pace;
    }

    /// Says whether it has come to the far end of a portal.
    fn take_steps(&mut self, me: usize, free: i32) -> bool {
        for _ in 0..free.min(self.people[me].speed + 1) {
            if !self.enter_portal(me) {
                break;
            }
            let person = &mut self.people[me];
            let Some(trail) = person.trail.as_mut().filter(|trail| trail.step_length() <= person.credit) else { break };
            person.credit -= trail.step_length();
            if let Some(pixel) = trail.step() {
                person.at = pixel;
                person.stride = person.stride.wrapping_add(1);
            }
            if trail.is_done() {
                let was_crossing = person.is_crossing();
                self.arrive(me);
                return was_crossing;
            }
        }
        false
    }

    /// Claims the lane if the next step is into a portal, and says whether that step may be taken.
    fn enter_portal(&mut self, me: usize) -> bool {
        let (Some(lane), Some(way)) = (self.lane_ahead(me), self.people[me].way()) else { return true };
        if self.locked[self.layout().ways[way].portal] {
            self.give_up(me, Outcome::NoWay);
        } else if self.people[me].step() == Some(Step::Called) && self.someone_in(lane, me).is_none() {
            self.people[me].set_step(Step::Cross);
            self.shelf.insert(lane, me);
        }
        self.people[me].is_crossing()
    }
}
