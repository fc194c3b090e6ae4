//! One actor's walk under the `scummvm` rules, tick by tick.

use super::facing;
use crate::actor::Actor;
use crate::actor::leg::{Leg, ONE};
use crate::floor::{BoxFlags, BoxId, NO_BOX};
use crate::geometry::{Facing, Point, Segment};
use crate::route::Course;
use crate::route::boxes::LiveBoxes;
use crate::route::boxes::scummvm::{self, Aim, Spot};

/// An actor is moving while any of these is set.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Marks {
    pub starting: bool,
    pub in_leg: bool,
    pub last_leg: bool,
    pub turning: bool,
}

#[derive(Clone, Default)]
pub(super) struct Gait {
    pub marks: Marks,
    pub destination: Spot,
    /// The box that the present leg leads into.
    pub heading: BoxId,
    pub leg: Option<Leg>,
    wanted: Option<Facing>,
}

impl Gait {
    pub fn remaining(&self, actor: &Actor, boxes: &LiveBoxes) -> Option<Course> {
        let leg = self.leg.filter(|_| self.marks.in_leg)?.line;
        let onward = if self.marks.last_leg { self.destination.walk_box } else { self.heading };
        let mut course = scummvm::route(boxes, Spot { at: leg.to, walk_box: onward }, self.destination);
        course.points.insert(0, actor.at);
        if let Some(id) = actor.walk_box.filter(|&id| id != onward && id != NO_BOX) {
            course.boxes.insert(0, id);
            let doorway = boxes.quad(id).zip(boxes.quad(onward)).and_then(|(from, into)| scummvm::doorway(from, into));
            course.gates.extend(doorway.map(|doorway| doorway.span));
        }
        Some(course)
    }

    #[cfg(feature = "inspector")]
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let Marks { starting, in_leg, last_leg, turning } = self.marks;
        let marks = [(starting, "starting"), (in_leg, "in a leg"), (last_leg, "last leg"), (turning, "turning")];
        let marks: Vec<_> = marks.iter().filter(|mark| mark.0).map(|mark| mark.1).collect();
        let mut facts = Vec::from_iter(self.leg.iter().filter(|_| in_leg).flat_map(Leg::facts));
        facts.push(("marks", marks.join(", ")));
        facts.push(("heading into", format!("box {}", self.heading)));
        facts.push(("destination", format!("{} in box {}", self.destination.at, self.destination.walk_box)));
        facts.extend(self.wanted.map(|facing| ("wanted facing", facing.letter().into())));
        facts
    }
}

/// An actor together with its gait and its floor, for the length of one command or tick.
pub(super) struct Stride<'a> {
    pub actor: &'a mut Actor,
    pub gait: &'a mut Gait,
    pub boxes: &'a LiveBoxes,
}

impl Stride<'_> {
    pub fn tick(&mut self) {
        if self.gait.marks != Marks::default() {
            self.go_on();
        }
        self.take_box(self.walk_box());
    }

    pub fn stand(&mut self) {
        self.gait.marks = Marks::default();
        self.actor.play(self.actor.outfit.chores.stand);
    }

    pub fn turn_toward(&mut self, facing: Facing) {
        (self.gait.marks, self.gait.wanted) = (Marks { turning: true, ..Marks::default() }, Some(facing));
    }

    pub fn take_box(&mut self, id: BoxId) {
        self.actor.walk_box = Some(id);
        if !self.actor.ignores_boxes && !self.boxes.floor.keeps_scale(self.boxes.flags(id)) {
            self.actor.scale = scummvm::scale(&self.boxes.floor, id, self.actor.at.y);
        }
    }

    pub fn begin_leg_again(&mut self) {
        if let Some(leg) = self.gait.leg.filter(|_| self.gait.marks.in_leg) {
            self.begin_leg(leg.line.to);
        }
    }

    fn walk_box(&self) -> BoxId {
        self.actor.walk_box.unwrap_or(NO_BOX)
    }

    fn go_on(&mut self) {
        if !std::mem::take(&mut self.gait.marks.starting) {
            if self.gait.marks.in_leg && self.step() {
                return;
            }
            if self.gait.marks.last_leg {
                self.take_box(self.gait.destination.walk_box);
                return self.stand();
            }
            if self.gait.marks.turning {
                let next = self.next_facing(None);
                self.gait.marks.turning = next != self.actor.facing;
                return self.actor.face(next);
            }
            self.take_box(self.gait.heading);
        }
        self.plan();
    }

    fn plan(&mut self) {
        let destination = self.gait.destination;
        // Legs of no length take no time, so a loop in the matrix could otherwise keep one tick going for ever.
        for _ in 0..=self.boxes.count() {
            if self.walk_box() == NO_BOX {
                self.take_box(destination.walk_box);
                self.gait.heading = destination.walk_box;
            }
            let from = Spot { at: self.actor.at, walk_box: self.walk_box() };
            if from.walk_box == destination.walk_box {
                return self.begin_last_leg();
            }
            let Some(next) = scummvm::next_hop(self.boxes, from.walk_box, destination.walk_box) else { break };
            self.gait.heading = next;
            match scummvm::aim(self.boxes, from, next, destination) {
                Aim::Straight => return self.begin_last_leg(),
                Aim::At(aim) if self.begin_leg(aim) => return,
                Aim::At(_) => self.take_box(next),
            }
        }
        self.gait.destination.walk_box = self.walk_box();
        self.gait.marks.last_leg = true;
    }

    fn begin_last_leg(&mut self) {
        self.gait.marks.last_leg = true;
        self.begin_leg(self.gait.destination.at);
    }

    /// Takes the first step at once. True while the leg goes on.
    fn begin_leg(&mut self, to: Point) -> bool {
        let line = Segment::new(self.actor.at, to);
        if line.is_point() {
            return false;
        }
        self.gait.leg = Some(Leg::new(line, self.actor.speed, |factor, speed| factor / ONE > speed));
        self.gait.wanted = Some(Facing::along(line.extent().x, 3 * line.extent().y));
        self.step()
    }

    /// True while the leg goes on.
    fn step(&mut self) -> bool {
        let Some(mut leg) = self.gait.leg else { return false };
        let (next, walk) = (self.next_facing(Some(leg.factors)), self.actor.outfit.chores.walk);
        if next != self.actor.facing || (!self.gait.marks.in_leg && self.actor.outfit.chore != walk) {
            self.actor.face(next);
            self.actor.play(walk);
        }
        if self.walk_box() != self.gait.heading && scummvm::box_holds(self.boxes, self.gait.heading, self.actor.at) {
            self.take_box(self.gait.heading);
        }
        if self.actor.at != leg.line.to {
            let scale = i64::from(self.actor.scale);
            self.actor.at = leg.step(self.actor.at, |factor| (factor >> 8) * scale);
            self.gait.leg = Some(leg);
        }
        self.gait.marks.in_leg = self.actor.at != leg.line.to;
        self.gait.marks.in_leg
    }

    fn next_facing(&self, travel: Option<[i64; 2]>) -> Facing {
        let flags = if self.actor.ignores_boxes { BoxFlags::default() } else { self.boxes.flags(self.walk_box()) };
        facing::next(self.actor.facing, self.gait.wanted.unwrap_or(self.actor.facing), flags, travel)
    }
}
