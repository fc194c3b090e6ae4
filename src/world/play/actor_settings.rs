//! What a game keeps about an actor besides its walk and its costume.

use serde::{Deserialize, Serialize};

use crate::geometry::Point;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct ActorSettings {
    /// The number that scripts know, which may be a pseudo-room's.
    pub room: u8,
    pub name: Vec<u8>,
    pub width: u8,
    pub talk_colour: u8,
    /// From the feet to where speech goes, at full size.
    pub text_offset: Point,
    /// The costume advances on every so many ticks.
    pub animation_speed: u8,
    pub layer: i16,
    pub shadow_mode: u8,
    pub sounds: [u16; 8],
    /// Only scripts use these.
    pub variables: [i32; 27],
    /// Run in place of the talk chores, unless it is 0.
    pub talk_script: u8,
    pub is_walk_paused: bool,
    /// Whether the costume was set since the actor was last shown.
    pub needs_init: bool,
    /// The end of the last leg that the actor began before this visit to a room.
    #[serde(default)]
    pub old_leg_end: Point,
}

impl Default for ActorSettings {
    fn default() -> Self {
        Self {
            room: 0,
            name: Vec::new(),
            width: 24,
            talk_colour: 15,
            text_offset: Point::new(0, -80),
            animation_speed: 0,
            layer: 0,
            shadow_mode: 0,
            sounds: [0; 8],
            variables: [0; 27],
            talk_script: 0,
            is_walk_paused: false,
            needs_init: false,
            old_leg_end: Point::default(),
        }
    }
}

impl ActorSettings {
    pub fn reset(&mut self) {
        let Self { room, variables, needs_init, old_leg_end, .. } = *self;
        let name = std::mem::take(&mut self.name);
        *self = Self { room, name, variables, needs_init, old_leg_end, ..Self::default() };
    }
}
