//! The `scummvm` walker: what each command does to an actor's walk.

mod facing;
mod motion;
mod walk_state;

use std::sync::Arc;

use motion::Motion;
use walk_state::Marks;
pub(super) use walk_state::WalkState;

use super::{Actor, ActorFlag, PerActor, Turn, Walker};
use crate::floor::{BoxFloor, BoxId, NO_BOX};
#[cfg(feature = "inspector")]
use crate::geometry::Segment;
use crate::geometry::{Facing, Point};
use crate::route::PlannedRoute;
use crate::route::boxes::LiveBoxes;
use crate::route::boxes::scummvm::{self, BoxPoint};

#[derive(Clone)]
pub(crate) struct ScummWalker {
    boxes: LiveBoxes,
    walks: PerActor<WalkState>,
}

impl ScummWalker {
    pub fn new(floor: Arc<BoxFloor>) -> Self {
        Self { boxes: scummvm::load(floor), walks: PerActor::default() }
    }

    #[cfg(feature = "scripts")]
    pub(super) fn walk_state(&self, actor: &Actor) -> Option<&WalkState> {
        self.walks.get(actor)
    }

    #[cfg(feature = "scripts")]
    pub(super) fn set_walk_state(&mut self, actor: &mut Actor, state: WalkState) {
        self.change(actor, |motion| *motion.walk = state);
    }

    /// Every change to a walk goes through here, so that `is_moving` keeps up with the marks.
    fn change(&mut self, actor: &mut Actor, change: impl FnOnce(&mut Motion<'_>)) {
        let mut motion = Motion { walk: self.walks.of(actor), actor, boxes: &self.boxes };
        change(&mut motion);
        motion.actor.is_moving = motion.walk.marks.any();
    }

    fn snap(&self, actor: &Actor, at: Point) -> BoxPoint {
        if actor.ignores_boxes {
            return BoxPoint { at, walk_box: NO_BOX };
        }
        scummvm::snap_as(&self.boxes, at, actor.flags.has(ActorFlag::Player))
    }

    /// Where a walk to `target` ends. Of boxes that overlap there, the last walk's destination box is preferred.
    fn destination(&self, actor: &Actor, target: Point) -> BoxPoint {
        let at = self.snap(actor, target).at;
        let last_box = self.walks.get(actor).map_or(NO_BOX, |walk| walk.destination.walk_box);
        if !actor.ignores_boxes && scummvm::box_holds(&self.boxes, last_box, at) {
            return BoxPoint { at, walk_box: last_box };
        }
        self.snap(actor, at)
    }

    fn start_walk(&mut self, actor: &mut Actor, to: Point, final_facing: Option<Facing>) {
        let destination = self.destination(actor, to);
        self.change(actor, |motion| {
            let Motion { actor, walk, .. } = motion;
            if actor.ignores_boxes {
                actor.walk_box = Some(NO_BOX);
            } else if actor.is_moving && (destination.at, final_facing) == (walk.destination.at, walk.final_facing) {
                return;
            }
            if destination.at == actor.at {
                if let Some(facing) = final_facing.filter(|&facing| facing != actor.facing) {
                    motion.turn_toward(facing);
                }
                return;
            }
            walk.destination = destination;
            walk.final_facing = final_facing;
            walk.next_box = actor.walk_box.unwrap_or(NO_BOX);
            walk.marks = Marks { starting: true, in_leg: walk.marks.in_leg, ..Marks::default() };
        });
    }
}

impl Walker for ScummWalker {
    fn put(&mut self, actor: &mut Actor, at: Point) {
        let snapped = self.snap(actor, at);
        self.change(actor, |motion| {
            if motion.actor.is_moving {
                motion.stand();
            }
            motion.actor.at = snapped.at;
            motion.walk.destination = snapped;
            motion.take_box(snapped.walk_box);
            if motion.actor.is_shown && motion.boxes.flags(snapped.walk_box).forced_facing() != 0 {
                motion.turn_toward(motion.actor.facing);
            }
        });
    }

    fn walk(&mut self, actor: &mut Actor, to: Point) {
        self.start_walk(actor, to, None);
    }

    fn walk_and_face(&mut self, actor: &mut Actor, to: Point, facing: Facing) {
        self.start_walk(actor, to, Some(facing));
    }

    fn begin_leg(&mut self, actor: &mut Actor, to: Point) {
        if actor.is_moving {
            self.change(actor, |motion| _ = motion.begin_leg(to));
        }
    }

    #[cfg(feature = "scripts")]
    fn latest_leg_end(&self, actor: &Actor) -> Option<Point> {
        Some(self.walks.get(actor)?.leg?.line.to)
    }

    fn stop(&mut self, actor: &mut Actor) {
        if actor.is_moving {
            self.change(actor, |motion| motion.stand());
        }
    }

    fn advance(&mut self, actors: &mut [Actor]) {
        for actor in actors.iter_mut().filter(|actor| actor.is_here) {
            self.change(actor, |motion| motion.tick());
        }
    }

    fn turn(&mut self, actor: &mut Actor, turn: Turn, facing: Facing) {
        self.change(actor, |motion| match turn {
            Turn::Toward => motion.turn_toward(facing),
            Turn::AtOnce => {
                motion.walk.marks.turning = false;
                motion.actor.face(facing);
            }
            Turn::Stop => motion.stand(),
        });
    }

    fn init(&mut self, actor: &mut Actor) {
        self.change(actor, |motion| motion.walk.marks = Marks::default());
        actor.reset();
    }

    fn set_speed(&mut self, actor: &mut Actor, speed: Point) {
        let has_changed = actor.speed != speed;
        actor.speed = speed;
        if has_changed && actor.is_moving {
            self.change(actor, |motion| motion.begin_leg_again());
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

    #[cfg(feature = "scripts")]
    fn snap_for(&self, actor: &Actor, point: Point) -> Point {
        self.snap(actor, point).at
    }

    #[cfg(feature = "scripts")]
    fn marks(&self, actor: &Actor) -> u8 {
        self.walks.get(actor).map_or(0, |walk| walk.marks.bits())
    }

    fn refresh_scale(&mut self, actor: &mut Actor) {
        self.change(actor, |motion| motion.look_up_scale());
    }

    fn route(&self, actor: &Actor, to: Point) -> PlannedRoute {
        let walk_box = actor.walk_box.filter(|_| !actor.ignores_boxes).unwrap_or(NO_BOX);
        scummvm::route(&self.boxes, BoxPoint { at: actor.at, walk_box }, self.destination(actor, to))
    }

    fn remaining(&self, actor: &Actor) -> Option<PlannedRoute> {
        self.walks.get(actor)?.remaining(actor, &self.boxes)
    }

    #[cfg(feature = "inspector")]
    fn leg(&self, actor: &Actor) -> Option<Segment> {
        Some(self.walks.get(actor)?.present_leg()?.line)
    }

    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)> {
        self.walks.get(actor).filter(|_| actor.is_moving).map(WalkState::facts).unwrap_or_default()
    }

    fn effort(&self) -> u64 {
        self.boxes.effort()
    }

    fn probe(&self, point: Point) -> (Option<BoxId>, u8) {
        let id = scummvm::snap(&self.boxes, point).walk_box;
        let scale = scummvm::scale(&self.boxes.floor, id, point.y);
        ((id != NO_BOX).then_some(id), scale)
    }

    fn boxes(&self) -> Option<&LiveBoxes> {
        Some(&self.boxes)
    }

    fn boxes_mut(&mut self) -> Option<&mut LiveBoxes> {
        Some(&mut self.boxes)
    }
}
