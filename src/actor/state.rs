//! An actor's state: what every walker and the renderer share.

use super::trail::Trail;
use super::{ActorFlags, Chores, CostumePlayer, Rules};
use crate::floor::{BoxId, FULL_SCALE};
use crate::geometry::{Facing, Point};
use crate::route::polygon::Footprint;
use crate::scumm::RoomId;

#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub(crate) type ActorId = u16;

const DEFAULT_SPEED: Point = Point::new(8, 2);

#[derive(Clone)]
pub(crate) struct Actor {
    pub id: ActorId,
    /// The actor's place in the world's list of actors.
    pub index: usize,
    pub room: Option<RoomId>,
    /// Whether the actor's room is the present one.
    pub is_here: bool,
    /// Whether the actor has been put down in the present room. Only `presence` makes this differ from `is_here`.
    pub is_shown: bool,
    /// Set by a step, a turn or a chore. A play redraws only the actors that are due, and then clears it.
    pub is_due: bool,
    /// Where the feet are.
    pub at: Point,
    pub facing: Facing,
    pub is_moving: bool,
    /// Stored, not derived from the position: the z-plane and the scale both come from this box. `None` is traced as -1.
    pub walk_box: Option<BoxId>,
    pub ignores_boxes: bool,
    pub flags: ActorFlags,
    pub scale: u8,
    /// The scale from top to bottom, where it differs from `scale`.
    pub y_scale: Option<u8>,
    /// Pixels a tick at full size, across and down.
    pub speed: Point,
    /// The ground that the actor covers. Only polygon floors use it.
    pub footprint: Footprint,
    pub elevation: i16,
    /// The z-plane that hides the actor; 0 lets its box decide.
    pub z_clip: u8,
    pub costume: CostumePlayer,
    pub trail: Trail,
}

impl Actor {
    pub fn new(id: ActorId, index: usize, rules: Rules) -> Self {
        Self {
            id,
            index,
            room: None,
            is_here: false,
            is_shown: false,
            is_due: false,
            at: Point::default(),
            facing: Facing::South,
            is_moving: false,
            walk_box: None,
            ignores_boxes: false,
            flags: ActorFlags::default(),
            scale: FULL_SCALE,
            y_scale: None,
            speed: DEFAULT_SPEED,
            footprint: Footprint::default(),
            elevation: 0,
            z_clip: 0,
            costume: CostumePlayer::new(rules),
            trail: Trail::default(),
        }
    }

    /// The part of the `init` command that all walkers share.
    pub fn reset(&mut self) {
        self.ignores_boxes = false;
        self.set_scales([FULL_SCALE; 2]);
        self.speed = DEFAULT_SPEED;
        self.footprint = Footprint::default();
        self.elevation = 0;
        self.z_clip = 0;
        self.costume.chores = Chores::default();
    }

    /// The scale across and the scale down.
    pub fn scales(&self) -> [u8; 2] {
        [self.scale, self.y_scale.unwrap_or(self.scale)]
    }

    pub fn set_scales(&mut self, [x, y]: [u8; 2]) {
        self.scale = x;
        self.y_scale = (y != x).then_some(y);
    }

    pub fn play(&mut self, chore: u8) {
        self.is_due = true;
        self.costume.play(chore, self.facing);
    }

    pub fn face(&mut self, facing: Facing) {
        if facing != self.facing {
            self.facing = facing;
            self.is_due = true;
            self.costume.face(facing, self.is_moving);
        }
    }

    /// Plays the walk or stand chore too, if the actor starts or stops.
    pub fn set_moving(&mut self, is_moving: bool) {
        if is_moving == self.is_moving {
            return;
        }
        self.is_moving = is_moving;
        if is_moving {
            self.play(self.costume.chores.walk);
        } else {
            self.costume.stand(self.facing);
        }
    }
}
