//! The world of a play, as a save holds it.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Resources, World};
use crate::actor::{ActorId, SavedActor};
use crate::error::Result;
use crate::floor::{BoxFloor, BoxId};
use crate::route::boxes::BoxFacing;
use crate::scumm::{ObjectId, RoomId};

#[derive(Serialize, Deserialize)]
pub(crate) struct SavedWorld {
    room: RoomId,
    /// As scripts have left them.
    boxes: Arc<BoxFloor>,
    box_facings: Vec<(BoxId, BoxFacing)>,
    object_states: BTreeMap<ObjectId, u8>,
    /// By number, from 0.
    actors: Vec<SavedActor>,
}

impl SavedWorld {
    pub fn of(world: &World) -> Self {
        let boxes = world.walker.boxes();
        Self {
            room: world.room.id,
            boxes: Arc::new(boxes.map(|boxes| boxes.to_floor()).unwrap_or_default()),
            box_facings: boxes.map(|boxes| boxes.facings.clone()).unwrap_or_default(),
            object_states: world.object_states.clone(),
            actors: world.actors.iter().map(|actor| SavedActor::of(actor, &world.walker)).collect(),
        }
    }

    /// The world has `actor_count` actors, however many were saved.
    pub fn restore(&self, resources: &Arc<Resources>, actor_count: usize) -> Result<World> {
        let mut world = World::new(resources.clone(), self.room, &Vec::from_iter(0..actor_count as ActorId))?;
        self.boxes.validate()?;
        if let Some(boxes) = world.walker.boxes_mut() {
            boxes.replace(self.boxes.clone());
            for &(id, facing) in &self.box_facings {
                boxes.set_facing(id, facing);
            }
        }
        world.object_states.clone_from(&self.object_states);
        for (actor, saved) in world.actors.iter_mut().zip(&self.actors) {
            let art = saved.costume.map(|number| resources.costume(number)).transpose()?.flatten();
            saved.restore(actor, &mut world.walker, art)?;
        }
        Ok(world)
    }
}
