//! The `scummvm` walker: what each command does to an actor's gait.

mod facing;
mod gait;

use std::sync::Arc;

use gait::{Gait, Marks, Stride};

use super::{Actor, PerActor, Turn, Walker};
use crate::floor::{BoxFloor, BoxId, NO_BOX};
use crate::geometry::{Facing, Point, Segment};
use crate::route::Course;
use crate::route::boxes::LiveBoxes;
use crate::route::boxes::scummvm::{self, Spot};

#[derive(Clone)]
pub(crate) struct ScummWalker {
    boxes: LiveBoxes,
    gaits: PerActor<Gait>,
}

impl ScummWalker {
    pub fn new(floor: Arc<BoxFloor>) -> Self {
        Self { boxes: scummvm::load(floor), gaits: PerActor::default() }
    }

    fn change(&mut self, actor: &mut Actor, change: impl FnOnce(&mut Stride<'_>)) {
        let mut stride = Stride { gait: self.gaits.of(actor), actor, boxes: &self.boxes };
        change(&mut stride);
        stride.actor.is_moving = stride.gait.marks != Marks::default();
    }

    fn snap(&self, actor: &Actor, at: Point) -> Spot {
        if actor.ignores_boxes { Spot { at, walk_box: NO_BOX } } else { scummvm::snap(&self.boxes, at) }
    }

    fn destination(&self, actor: &Actor, target: Point) -> Spot {
        let at = self.snap(actor, target).at;
        match self.gaits.get(actor).map(|gait| gait.destination.walk_box) {
            Some(walk_box) if !actor.ignores_boxes && scummvm::box_holds(&self.boxes, walk_box, at) => {
                Spot { at, walk_box }
            }
            _ => self.snap(actor, at),
        }
    }
}

impl Walker for ScummWalker {
    fn put(&mut self, actor: &mut Actor, at: Point) {
        let spot = self.snap(actor, at);
        self.change(actor, |stride| {
            if stride.actor.is_moving {
                stride.stand();
            }
            (stride.actor.at, stride.gait.destination) = (spot.at, spot);
            stride.take_box(spot.walk_box);
            if stride.actor.is_here && stride.boxes.flags(spot.walk_box).forced_facing() != 0 {
                stride.turn_toward(stride.actor.facing);
            }
        });
    }

    fn walk(&mut self, actor: &mut Actor, to: Point) {
        let destination = self.destination(actor, to);
        self.change(actor, |Stride { actor, gait, .. }| {
            if actor.ignores_boxes {
                actor.walk_box = Some(NO_BOX);
            }
            if destination.at != actor.at && !(actor.is_moving && destination.at == gait.destination.at) {
                (gait.destination, gait.heading) = (destination, actor.walk_box.unwrap_or(NO_BOX));
                gait.marks = Marks { starting: true, in_leg: gait.marks.in_leg, ..Marks::default() };
            }
        });
    }

    fn stop(&mut self, actor: &mut Actor) {
        if actor.is_moving {
            self.change(actor, |stride| stride.stand());
        }
    }

    fn advance(&mut self, actors: &mut [Actor]) {
        for actor in actors.iter_mut().filter(|actor| actor.is_here) {
            self.change(actor, |stride| stride.tick());
        }
    }

    fn turn(&mut self, actor: &mut Actor, turn: Turn, facing: Facing) {
        self.change(actor, |stride| match turn {
            Turn::Toward => stride.turn_toward(facing),
            Turn::AtOnce => {
                stride.gait.marks.turning = false;
                stride.actor.face(facing);
            }
            Turn::Stop => stride.stand(),
        });
    }

    fn init(&mut self, actor: &mut Actor) {
        self.change(actor, |stride| stride.gait.marks = Marks::default());
        actor.reset();
    }

    fn set_speed(&mut self, actor: &mut Actor, speed: Point) {
        if std::mem::replace(&mut actor.speed, speed) != speed && actor.is_moving {
            self.change(actor, |stride| stride.begin_leg_again());
        }
    }

    fn set_ignores_boxes(&mut self, actor: &mut Actor, ignores: bool) {
        actor.ignores_boxes = ignores;
        if actor.is_here {
            self.put(actor, actor.at);
        }
    }

    fn clamp(&self, point: Point) -> Point {
        scummvm::snap(&self.boxes, point).at
    }

    fn route(&self, actor: &Actor, to: Point) -> Course {
        let walk_box = actor.walk_box.filter(|_| !actor.ignores_boxes).unwrap_or(NO_BOX);
        scummvm::route(&self.boxes, Spot { at: actor.at, walk_box }, self.destination(actor, to))
    }

    fn remaining(&self, actor: &Actor) -> Option<Course> {
        self.gaits.get(actor)?.remaining(actor, &self.boxes)
    }

    fn leg(&self, actor: &Actor) -> Option<Segment> {
        self.gaits.get(actor).filter(|gait| gait.marks.in_leg)?.leg.map(|leg| leg.line)
    }

    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)> {
        self.gaits.get(actor).filter(|_| actor.is_moving).map(Gait::facts).unwrap_or_default()
    }

    fn effort(&self) -> u64 {
        self.boxes.effort()
    }

    fn probe(&self, point: Point) -> (Option<BoxId>, u8) {
        let id = scummvm::snap(&self.boxes, point).walk_box;
        (Some(id).filter(|&id| id != NO_BOX), scummvm::scale(&self.boxes.floor, id, point.y))
    }

    fn boxes(&self) -> Option<&LiveBoxes> {
        Some(&self.boxes)
    }

    fn boxes_mut(&mut self) -> Option<&mut LiveBoxes> {
        Some(&mut self.boxes)
    }
}
