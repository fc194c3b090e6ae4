//! One actor's walk under the `scummvm` rules, tick by tick. The route is chosen a leg at a time.

use super::facing;
use super::walk_state::{Marks, WalkState};
use crate::actor::leg::{Leg, ONE};
use crate::actor::{Actor, ActorFlag};
use crate::floor::{BoxFlags, BoxId, NO_BOX};
use crate::geometry::{Facing, Point, Segment};
use crate::route::boxes::LiveBoxes;
use crate::route::boxes::scummvm::{self, Aim, BoxPoint};

/// An actor together with its walk and its floor, for the length of one command or tick.
pub(super) struct Motion<'a> {
    pub actor: &'a mut Actor,
    pub walk: &'a mut WalkState,
    pub boxes: &'a LiveBoxes,
}

impl Motion<'_> {
    pub fn tick(&mut self) {
        if self.walk.marks.any() {
            self.go_on();
        }
        if !self.actor.flags.has(ActorFlag::HoldScale) {
            self.look_up_scale();
        }
    }

    pub fn stand(&mut self) {
        self.walk.marks = Marks::default();
        self.actor.play(self.actor.costume.chores.stand);
    }

    pub fn turn_toward(&mut self, facing: Facing) {
        if self.actor.flags.has(ActorFlag::IgnoreTurns) {
            return;
        }
        self.walk.marks = Marks { turning: true, ..Marks::default() };
        self.walk.wanted_facing = Some(facing);
    }

    pub fn take_box(&mut self, id: BoxId) {
        self.actor.walk_box = Some(id);
        self.look_up_scale();
    }

    pub fn begin_leg_again(&mut self) {
        if let Some(leg) = self.walk.present_leg() {
            self.begin_leg(leg.line.to);
        }
    }

    fn walk_box(&self) -> BoxId {
        self.actor.walk_box.unwrap_or(NO_BOX)
    }

    pub fn look_up_scale(&mut self) {
        if !self.actor.ignores_boxes && !self.boxes.floor.keeps_scale(self.boxes.flags(self.walk_box())) {
            self.actor.set_scales([scummvm::scale(&self.boxes.floor, self.walk_box(), self.actor.at.y); 2]);
        }
    }

    fn go_on(&mut self) {
        if self.walk.marks.starting {
            self.walk.marks.starting = false;
            return self.plan_leg();
        }
        if self.walk.marks.in_leg && self.step() {
            return;
        }
        if self.walk.marks.last_leg {
            self.take_box(self.walk.destination.walk_box);
            self.stand();
            if let Some(facing) = self.walk.final_facing.filter(|&facing| Some(facing) != self.walk.wanted_facing) {
                self.turn_toward(facing);
            }
        } else if self.walk.marks.turning {
            let next = self.next_facing(None);
            self.walk.marks.turning = next != self.actor.facing;
            self.actor.face(next);
        } else {
            self.take_box(self.walk.next_box);
            self.plan_leg();
        }
    }

    fn plan_leg(&mut self) {
        let destination = self.walk.destination;
        // Legs of no length take no time, so a loop in the matrix could otherwise keep one tick going for ever.
        for _ in 0..=self.boxes.count() {
            if self.walk_box() == NO_BOX {
                self.take_box(destination.walk_box);
                self.walk.next_box = destination.walk_box;
            }
            let from = BoxPoint { at: self.actor.at, walk_box: self.walk_box() };
            if from.walk_box == destination.walk_box {
                return self.begin_last_leg();
            }
            let Some(next) = scummvm::next_hop(self.boxes, from.walk_box, destination.walk_box) else { break };
            self.walk.next_box = next;
            match scummvm::aim(self.boxes, from, next, destination) {
                Aim::Straight => return self.begin_last_leg(),
                Aim::At(aim) if self.begin_leg(aim) => return,
                Aim::At(_) => self.take_box(next),
            }
        }
        // There is no way on, so the walk ends in this box.
        self.walk.destination.walk_box = self.walk_box();
        self.walk.marks.last_leg = true;
    }

    fn begin_last_leg(&mut self) {
        self.walk.marks.last_leg = true;
        self.begin_leg(self.walk.destination.at);
    }

    /// Takes the first step at once. True while the leg goes on.
    pub fn begin_leg(&mut self, to: Point) -> bool {
        let line = Segment::new(self.actor.at, to);
        if line.is_point() {
            return false;
        }
        self.walk.leg = Some(Leg::new(line, self.actor.speed, |factor, speed| factor / ONE > speed));
        // Rows are foreshortened, so a move up or down the screen counts three times.
        self.walk.wanted_facing = Some(Facing::along(line.extent().x, 3 * line.extent().y));
        self.step()
    }

    /// True while the leg goes on.
    fn step(&mut self) -> bool {
        let Some(mut leg) = self.walk.leg else { return false };
        self.actor.is_due = true;
        let facing = self.next_facing(Some(leg.factors));
        let walk_chore = self.actor.costume.chores.walk;
        let is_setting_out = !self.walk.marks.in_leg && self.actor.costume.chore != walk_chore;
        if facing != self.actor.facing || is_setting_out {
            self.actor.face(facing);
            self.actor.play(walk_chore);
        }
        if self.walk_box() != self.walk.next_box && scummvm::box_holds(self.boxes, self.walk.next_box, self.actor.at) {
            self.take_box(self.walk.next_box);
        }
        if self.actor.at != leg.line.to {
            self.actor.at = leg.step(self.actor.at, self.actor.scales(), |factor, scale| (factor >> 8) * scale);
            self.walk.leg = Some(leg);
        }
        self.walk.marks.in_leg = self.actor.at != leg.line.to;
        self.walk.marks.in_leg
    }

    fn next_facing(&self, leg_factors: Option<[i64; 2]>) -> Facing {
        let Actor { facing: now, flags: own_flags, ignores_boxes, .. } = *self.actor;
        if own_flags.has(ActorFlag::IgnoreTurns) {
            return now;
        }
        let wanted = self.walk.wanted_facing.unwrap_or(now);
        if ignores_boxes {
            return facing::next(now, wanted, BoxFlags::default(), leg_factors);
        }
        let wanted = self.boxes.facing(self.walk_box()).map_or(wanted, |required| required.applied_to(wanted));
        let swaps = [ActorFlag::SwapWestEast, ActorFlag::SwapNorthSouth].map(|flag| own_flags.has(flag));
        facing::next(now, wanted, self.boxes.flags(self.walk_box()).with_swaps(swaps), leg_factors)
    }
}
