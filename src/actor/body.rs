//! An actor: what every walker and the drawing have in common.

use super::trail::Trail;
use super::{Chores, Outfit, Rules};
use crate::floor::{BoxId, FULL_SCALE};
use crate::geometry::{Facing, Point};
use crate::route::polygon::Footprint;
use crate::scumm::RoomId;

pub(crate) type ActorId = u16;

const DEFAULT_SPEED: Point = Point::new(8, 2);

#[derive(Clone)]
pub(crate) struct Actor {
    pub id: ActorId,
    /// Its place in the stage's list of actors.
    pub slot: usize,
    pub room: Option<RoomId>,
    /// Whether its room is the one on stage.
    pub is_here: bool,
    pub at: Point,
    pub facing: Facing,
    pub is_moving: bool,
    /// Stored, not derived: the mask and the scale both come from this box. `None` is traced as -1.
    pub walk_box: Option<BoxId>,
    pub ignores_boxes: bool,
    pub scale: u8,
    pub speed: Point,
    /// Only a polygon floor heeds it.
    pub footprint: Footprint,
    pub elevation: i16,
    pub z_clip: u8,
    pub outfit: Outfit,
    pub trail: Trail,
}

impl Actor {
    pub fn new(id: ActorId, slot: usize, rules: Rules) -> Self {
        Self {
            id,
            slot,
            room: None,
            is_here: false,
            at: Point::default(),
            facing: Facing::South,
            is_moving: false,
            walk_box: None,
            ignores_boxes: false,
            scale: FULL_SCALE,
            speed: DEFAULT_SPEED,
            footprint: Footprint::default(),
            elevation: 0,
            z_clip: 0,
            outfit: Outfit::new(rules.playback()),
            trail: Trail::default(),
        }
    }

    /// The part of `init` that all rules share.
    pub fn reset(&mut self) {
        (self.ignores_boxes, self.scale, self.speed) = (false, FULL_SCALE, DEFAULT_SPEED);
        (self.elevation, self.z_clip, self.outfit.chores) = (0, 0, Chores::default());
        self.footprint = Footprint::default();
    }

    pub fn play(&mut self, chore: u8) {
        self.outfit.play(chore, self.facing);
    }

    pub fn face(&mut self, facing: Facing) {
        if facing != self.facing {
            self.facing = facing;
            self.outfit.turn(facing, self.is_moving);
        }
    }

    /// Marks it as moving or not, and plays walk or stand if that is a change.
    pub fn set_moving(&mut self, is_moving: bool) {
        match (std::mem::replace(&mut self.is_moving, is_moving), is_moving) {
            (false, true) => self.play(self.outfit.chores.walk),
            (true, false) => self.outfit.come_to_rest(self.facing),
            _ => {}
        }
    }
}
