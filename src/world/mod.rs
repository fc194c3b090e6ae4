//! What exists and changes in a run: the room, the actors, the objects and the camera.
//!
//! A world takes typed [`Command`]s and answers questions. It knows nothing of time, JSON or links.

mod actors;
mod camera;
mod check;
mod command;
mod floor_kinds;
mod house;
mod loaded_room;
#[cfg(feature = "scripts")]
pub(crate) mod play;
mod polygons;
mod resources;
mod room;
#[cfg(feature = "scripts")]
mod saved;

use std::collections::BTreeMap;
use std::sync::Arc;

use camera::Camera;
pub(crate) use camera::SCREEN;
#[cfg(feature = "scripts")]
pub(crate) use command::Button;
pub(crate) use command::{ActorCommand, Command, HouseCommand, PlayCommand, PolygonCommand, RoomCommand};
pub(crate) use floor_kinds::FloorKinds;
pub(crate) use loaded_room::{GivenRoom, LoadedRoom, MAX_ROOM_SIDE, Need, ObjectWalkTo};
pub(crate) use resources::{ResourceOptions, Resources};
pub(crate) use room::SceneryVersion;
#[cfg(feature = "scripts")]
pub(crate) use saved::SavedWorld;

use crate::actor::{Actor, ActorId, AnyWalker};
use crate::error::Result;
use crate::scumm::{ObjectId, RoomId};

/// A clone is a snapshot: what never changes is shared.
#[derive(Clone)]
pub(crate) struct World {
    pub resources: Arc<Resources>,
    /// The present room.
    pub room: Arc<LoadedRoom>,
    /// The present room's walker, which holds the floor as commands have left it.
    pub walker: AnyWalker,
    /// Every actor of the run, in the room or not, by rising number.
    pub actors: Vec<Actor>,
    pub camera: Camera,
    pub scenery_version: SceneryVersion,
    /// The object states that commands have set. They outlast a change of room.
    pub object_states: BTreeMap<ObjectId, u8>,
}

impl World {
    /// An empty room. `actors` are the numbers, rising, that commands may address.
    pub fn new(resources: Arc<Resources>, room: RoomId, actors: &[ActorId]) -> Result<Self> {
        let room = resources.room(room)?;
        let actors = actors.iter().enumerate().map(|(index, &id)| Actor::new(id, index, resources.rules())).collect();
        Ok(Self {
            resources,
            walker: room.walker.clone(),
            room,
            actors,
            camera: Camera::default(),
            scenery_version: SceneryVersion::default(),
            object_states: BTreeMap::new(),
        })
    }

    /// Carries out a command that has passed [`Command::check`]. It fails if a room or a costume cannot be loaded.
    pub fn apply(&mut self, command: &Command) -> Result<()> {
        let floor_kinds = self.resources.floor_kinds();
        match command {
            Command::Actor(actor, command) => self.apply_to_actor(*actor, command),
            Command::Room(command) => self.apply_to_room(command),
            Command::Polygons(command) => (floor_kinds.apply_to_polygons)(self, command),
            Command::House(command) => (floor_kinds.apply_to_house)(self, command),
            Command::Play(_) => Err(check::needs_a_play()),
        }
    }

    /// Moves every actor in the room by one tick.
    pub fn walk_actors(&mut self) {
        self.walker.advance(&mut self.actors);
        for actor in self.actors.iter_mut().filter(|actor| actor.is_here) {
            actor.trail.push(actor.at);
        }
    }

    pub fn move_camera(&mut self) {
        self.camera.keep_up(&self.actors);
    }

    /// Moves the costume of every actor in the room on by one tick.
    pub fn advance_costumes(&mut self) {
        for actor in self.actors.iter_mut().filter(|actor| actor.is_here) {
            actor.costume.advance();
        }
    }
}
