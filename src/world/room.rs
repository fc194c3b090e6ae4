//! What the commands that address the room do.

use std::sync::Arc;

use super::camera::Camera;
use super::{RoomCommand, World};
use crate::actor::ActorId;
use crate::error::Result;
use crate::floor::BoxFlags;
use crate::geometry::Point;
use crate::route::boxes::{BoxFacing, LiveBoxes};
use crate::scumm::{ObjectId, RoomId};

/// Replaced whenever the background, an object or the drawn floor may have changed, so that a renderer can keep its
/// decoded room until then. It compares by identity, so two worlds agree only if one is a copy of the other.
#[derive(Clone, Default)]
pub(crate) struct SceneryVersion(Arc<()>);

impl PartialEq for SceneryVersion {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl World {
    /// `initial` is the state that the game starts the object in.
    pub fn object_state(&self, object: ObjectId, initial: u8) -> u8 {
        self.object_states.get(&object).copied().unwrap_or(initial)
    }

    /// Where to stand to use an object of the room, in its present state.
    pub fn walk_to_point(&self, object: ObjectId) -> Point {
        let Some(walk_to) = self.room.walk_to(object) else { return Point::default() };
        walk_to.point(self.object_state(object, walk_to.state))
    }

    pub(super) fn apply_to_room(&mut self, command: &RoomCommand) -> Result<()> {
        match *command {
            RoomCommand::BoxFlags { id, flags } => self.change_boxes(|boxes| boxes.set_flags(id, BoxFlags(flags))),
            RoomCommand::BoxFacing { id, facing, either } => {
                let required = BoxFacing { facing, either_way: either.unwrap_or(false) };
                self.change_boxes(|boxes| boxes.set_facing(id, required));
            }
            RoomCommand::BoxScale { id, scale, slot } => self.change_boxes(|boxes| boxes.set_scale(id, scale, slot)),
            RoomCommand::ScaleSlot { slot, stops } => self.change_boxes(|boxes| boxes.set_slot(slot, stops)),
            RoomCommand::Boxes { boxes: ref floor } => self.change_boxes(|boxes| boxes.replace(floor.clone())),
            RoomCommand::RebuildMatrix => {
                if let Some(boxes) = self.walker.boxes_mut() {
                    boxes.rebuild_matrix();
                }
            }
            RoomCommand::Camera { x, y } => self.camera.point_at(x.into(), y.map(i32::from)),
            RoomCommand::ObjectState { object, state } => {
                self.object_states.insert(object, state);
                self.note_new_scenery();
            }
            RoomCommand::Enter { room, ego, x, y, object } => {
                self.enter(room)?;
                if let Some(ego) = ego {
                    let point = x.zip(y).map(|(x, y)| Point::from([x, y]));
                    self.bring_ego(ego, point.or(object.map(|object| self.walk_to_point(object))))?;
                }
            }
        }
        Ok(())
    }

    fn change_boxes(&mut self, change: impl FnOnce(&mut LiveBoxes)) {
        if let Some(boxes) = self.walker.boxes_mut() {
            change(boxes);
        }
        self.note_new_scenery();
    }

    pub(super) fn note_new_scenery(&mut self) {
        self.scenery_version = SceneryVersion::default();
    }

    /// The new walker starts from the room as loaded, which is what undoes changes to box flags and the matrix.
    fn enter(&mut self, id: RoomId) -> Result<()> {
        let room = self.resources.room(id)?;
        let mut walker = room.walker.clone();
        for actor in &mut self.actors {
            if actor.is_here || actor.is_shown {
                actor.is_here = false;
                actor.is_shown = false;
                self.walker.leave(actor);
            }
            if actor.room == Some(id) {
                walker.enter(actor);
                actor.is_here = true;
                actor.is_shown = true;
                actor.trail.clear();
            }
        }
        self.room = room;
        self.walker = walker;
        self.camera = Camera::default();
        self.note_new_scenery();
        Ok(())
    }

    /// Puts the ego in the room, at its old position if no other is given, and has the camera follow it.
    fn bring_ego(&mut self, ego: ActorId, at: Option<Point>) -> Result<()> {
        let index = self.index_of(ego)?;
        self.put(index, self.room.id, at.unwrap_or(self.actors[index].at));
        self.camera.follow(&self.actors[index]);
        Ok(())
    }
}
