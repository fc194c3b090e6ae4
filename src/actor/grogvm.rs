//! The `grogvm` walker: plan the whole route, then follow it.

use std::sync::Arc;

use super::follower::Follower;
use super::{Actor, PerActor, Walker};
use crate::floor::{BoxFloor, BoxId, FULL_SCALE};
#[cfg(feature = "inspector")]
use crate::geometry::Segment;
use crate::geometry::{Facing, Point};
use crate::route::PlannedRoute;
use crate::route::boxes::{LiveBoxes, grogvm};

#[derive(Clone)]
pub(crate) struct GrogWalker {
    boxes: LiveBoxes,
    followers: PerActor<Follower>,
    /// The way that each actor is to face when its present walk ends.
    final_facings: PerActor<Option<Facing>>,
}

impl GrogWalker {
    pub fn new(floor: Arc<BoxFloor>) -> Self {
        Self { boxes: grogvm::load(floor), followers: PerActor::default(), final_facings: PerActor::default() }
    }

    /// Runs only when the position changes, so that a scale set on a standing actor stays.
    fn look_up_box(&self, actor: &mut Actor) {
        if !actor.ignores_boxes {
            let (walk_box, scale) = self.probe(actor.at);
            actor.walk_box = walk_box;
            actor.set_scales([scale; 2]);
        }
    }
}

impl Walker for GrogWalker {
    fn put(&mut self, actor: &mut Actor, at: Point) {
        self.stop(actor);
        actor.at = if actor.ignores_boxes { at } else { self.clamp(at) };
        self.look_up_box(actor);
    }

    fn enter(&mut self, actor: &mut Actor) {
        self.look_up_box(actor);
    }

    fn walk(&mut self, actor: &mut Actor, to: Point) {
        if to == actor.at {
            return self.stop(actor);
        }
        let route = self.route(actor, to);
        self.followers.of(actor).start(actor, route);
        *self.final_facings.of(actor) = None;
    }

    fn walk_and_face(&mut self, actor: &mut Actor, to: Point, facing: Facing) {
        self.walk(actor, to);
        if actor.is_moving {
            *self.final_facings.of(actor) = Some(facing);
        } else {
            actor.face(facing);
        }
    }

    fn stop(&mut self, actor: &mut Actor) {
        self.followers.of(actor).stop(actor);
    }

    fn advance(&mut self, actors: &mut [Actor]) {
        for actor in actors.iter_mut().filter(|actor| actor.is_here && actor.is_moving) {
            if self.followers.of(actor).step(actor) {
                self.look_up_box(actor);
            }
            if !actor.is_moving
                && let Some(facing) = self.final_facings.of(actor).take()
            {
                actor.face(facing);
            }
        }
    }

    fn clamp(&self, point: Point) -> Point {
        grogvm::snap(&self.boxes, point).map_or(point, |(_, at)| at)
    }

    fn route(&self, actor: &Actor, to: Point) -> PlannedRoute {
        if actor.ignores_boxes {
            PlannedRoute::straight(actor.at, to)
        } else {
            grogvm::route(&self.boxes, actor.at, to)
        }
    }

    fn remaining(&self, actor: &Actor) -> Option<PlannedRoute> {
        self.followers.get(actor)?.remaining(actor)
    }

    #[cfg(feature = "inspector")]
    fn leg(&self, actor: &Actor) -> Option<Segment> {
        Some(self.followers.get(actor)?.leg?.line)
    }

    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)> {
        self.followers.get(actor).map(|follower| follower.facts(actor)).unwrap_or_default()
    }

    fn effort(&self) -> u64 {
        self.boxes.effort()
    }

    fn probe(&self, point: Point) -> (Option<BoxId>, u8) {
        let id = grogvm::box_under(&self.boxes.floor, point);
        (id, id.map_or(FULL_SCALE, |id| grogvm::scale(&self.boxes.floor, id, point.y)))
    }

    fn boxes(&self) -> Option<&LiveBoxes> {
        Some(&self.boxes)
    }

    fn boxes_mut(&mut self) -> Option<&mut LiveBoxes> {
        Some(&mut self.boxes)
    }
}
