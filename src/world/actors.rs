//! What the commands that address an actor do.

use super::{ActorCommand, Command, HouseCommand, World};
use crate::actor::{Actor, ActorFlag, ActorId, Turn, beside};
use crate::error::{Error, Result};
use crate::geometry::{Facing, Point};
use crate::scumm::{ObjectId, RoomId};

impl World {
    /// The actors in the room, by number.
    pub fn present(&self) -> impl Iterator<Item = &Actor> {
        self.actors.iter().filter(|actor| actor.is_here)
    }

    /// That actor, if it is in the room.
    pub fn actor(&self, id: ActorId) -> Option<&Actor> {
        let actor = &self.actors[self.index_of(id).ok()?];
        actor.is_here.then_some(actor)
    }

    /// An actor's place in `actors`.
    pub(super) fn index_of(&self, id: ActorId) -> Result<usize> {
        let found = self.actors.binary_search_by_key(&id, |actor| actor.id);
        found.map_err(|_| Error::invalid(format!("there is no actor {id}.")))
    }

    pub(super) fn apply_to_actor(&mut self, id: ActorId, command: &ActorCommand) -> Result<()> {
        let index = self.index_of(id)?;
        let actor = &mut self.actors[index];
        match *command {
            ActorCommand::Costume { costume: 0 } => actor.costume.clear(),
            ActorCommand::Costume { costume } => {
                let art = self.resources.costume(costume)?;
                actor.costume.set(costume, art, actor.facing);
            }
            ActorCommand::Put { x, y, room } => self.put(index, room.unwrap_or(self.room.id), [x, y].into()),
            ActorCommand::PutAtObject { object } => self.put_at_object(index, object),
            ActorCommand::Remove => self.remove_from_room(index),
            ActorCommand::Presence { here, walk_box } => {
                actor.is_here = here;
                actor.room = here.then_some(self.room.id);
                actor.walk_box = walk_box.or(actor.walk_box);
            }
            ActorCommand::Walk { x, y, facing } => self.walk(index, [x, y].into(), facing),
            ActorCommand::Leg { x, y } if actor.is_here => self.walker.begin_leg(actor, [x, y].into()),
            ActorCommand::Leg { .. } => {}
            ActorCommand::WalkToObject { object } => self.walk_to_object(index, object)?,
            ActorCommand::WalkToActor { target, distance } => self.walk_to_actor(index, target, distance),
            ActorCommand::Animate { chore } => match Turn::from_chore(chore) {
                Some((turn, facing)) if actor.is_here => self.walker.turn(actor, turn, facing),
                Some((_, facing)) => actor.face(facing),
                None => actor.play(chore),
            },
            ActorCommand::Chores(given) => actor.costume.chores.override_with(given),
            ActorCommand::Remap { index, colour } => actor.costume.remap[usize::from(index)] = colour,
            ActorCommand::Init => self.walker.init(actor),
            ActorCommand::Speed { x, y } => self.walker.set_speed(actor, Point::new(x.into(), y.into())),
            ActorCommand::Scale { scale } => actor.set_scales([scale; 2]),
            ActorCommand::ScaleAxes { x, y } => actor.set_scales([x, y]),
            ActorCommand::Flag { name, on } => {
                actor.flags.set(name, on);
                if name == ActorFlag::HoldScale && !on && actor.is_here {
                    self.walker.refresh_scale(actor);
                }
            }
            ActorCommand::Elevation { elevation } => actor.elevation = elevation,
            ActorCommand::ZClip { plane } => actor.z_clip = plane,
            ActorCommand::IgnoreBoxes => self.walker.set_ignores_boxes(actor, true),
            ActorCommand::FollowBoxes => self.walker.set_ignores_boxes(actor, false),
            ActorCommand::CameraFollow => self.camera.follow(actor),
        }
        Ok(())
    }

    /// An actor who is put in another room is not snapped to a floor until that room is entered.
    pub(super) fn put(&mut self, index: usize, room: RoomId, at: Point) {
        let is_here = room == self.room.id;
        if is_here {
            self.walker.put(&mut self.actors[index], at);
        } else {
            self.remove_from_room(index);
            self.actors[index].at = at;
        }
        let actor = &mut self.actors[index];
        actor.room = Some(room);
        actor.is_here = is_here;
        actor.is_shown = is_here;
        actor.trail.clear();
        actor.trail.push(actor.at);
    }

    fn put_at_object(&mut self, index: usize, object: ObjectId) {
        let at = self.middle_of_furniture(object).unwrap_or_else(|| self.walk_to_point(object));
        self.put(index, self.room.id, at);
    }

    fn remove_from_room(&mut self, index: usize) {
        let actor = &mut self.actors[index];
        if actor.is_here || actor.is_shown {
            self.walker.leave(actor);
        }
        actor.room = None;
        actor.is_here = false;
        actor.is_shown = false;
    }

    /// An actor in another room arrives at once.
    fn walk(&mut self, index: usize, to: Point, facing: Option<Facing>) {
        let actor = &mut self.actors[index];
        match facing {
            Some(facing) if actor.is_here => self.walker.walk_and_face(actor, to, facing),
            None if actor.is_here => self.walker.walk(actor, to),
            _ => {
                actor.at = to;
                actor.face(facing.unwrap_or(actor.facing));
            }
        }
    }

    fn walk_to_object(&mut self, index: usize, object: ObjectId) -> Result<()> {
        if self.room.house().is_some() {
            let actor = self.actors[index].id;
            let goto = HouseCommand::Goto { actor, x: None, y: None, object: Some(object), side: None, tries: None };
            return self.apply(&Command::House(goto));
        }
        self.walk(index, self.walk_to_point(object).saturated(), None);
        Ok(())
    }

    fn walk_to_actor(&mut self, index: usize, target: ActorId, distance: Option<u8>) {
        let Some(other) = self.actor(target).map(|other| other.at) else { return };
        let actor = &mut self.actors[index];
        if actor.is_here {
            self.walker.approach(actor, other, distance);
        } else if self.room.house().is_none() {
            actor.at = beside(other, actor.at, distance);
        }
    }
}
