//! Putting, walking and animating actors, and what scripts ask about them. An actor here is its index in the world.

use super::{Arguments, Engine, byte, point};
use crate::actor::{ActorFlag, ActorId, Turn, mark};
use crate::error::{Error, Result};
use crate::geometry::{Facing, Point};
use crate::route::boxes::scummvm;
use crate::script::bytecode::op::ActorOp;
use crate::script::var;
use crate::scumm::RoomId;
use crate::world::play::{Whereabouts, class};
use crate::world::{ActorCommand, Command};

/// As a room, this keeps the actor's own. As v5's gap, it asks for one that suits the two actors.
const UNSTATED: i32 = 255;

impl Engine<'_> {
    pub(super) fn actor_op(&mut self, op: ActorOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [number, b, ..] = arguments.values;
        let is_missing = self.actor_numbered(number).is_none();
        match op {
            ActorOp::At => return Ok(self.actor_at(point(number, b))),
            ActorOp::StopTalking => self.stop_talking()?,
            ActorOp::Say => self.say_with_defaults(number, arguments.text)?,
            ActorOp::Choose => self.state.chosen_actor = number,
            ActorOp::Animate | ActorOp::Room if is_missing => {}
            ActorOp::WalkToActor if self.tolerates_missing_actors() && self.actor_numbered(number.max(b)).is_none() => {
            }
            _ => return self.act(op, self.actor(number)?, arguments),
        }
        Ok(0)
    }

    fn act(&mut self, op: ActorOp, actor: usize, arguments: &Arguments<'_>) -> Result<i32> {
        let [number, b, c, d, _] = arguments.values;
        match op {
            ActorOp::Change => self.state.chosen_actor = number,
            ActorOp::Put => self.put(actor, point(b, c), self.room_or_own(actor, d)?)?,
            ActorOp::PutAtObject => {
                let at = self.position_of_object(b).unwrap_or(self.dialect.nowhere);
                self.put(actor, at, self.room_or_own(actor, c)?)?;
            }
            ActorOp::SetRoom => self.set_room(actor, byte(b, "room")?)?,
            ActorOp::Walk => self.walk(actor, point(b, c), None)?,
            ActorOp::WalkToObject => self.walk_to_object(actor, b)?,
            ActorOp::WalkToActor => {
                let target = self.actor(b)?;
                let suited = self.scaled_width(actor) + self.scaled_width(target) / 2;
                self.walk_to_actor(actor, target, if c == UNSTATED { suited } else { c })?;
            }
            ActorOp::WalkTo => match self.actor_numbered(b) {
                Some(target) => {
                    let suited = self.scaled_width(target) + self.scaled_width(target) / 2;
                    self.walk_to_actor(actor, target, if c == 0 { suited } else { c })?;
                }
                None if matches!(self.find_object(b), Some((Whereabouts::Carried, _))) => {}
                None => self.walk_to_object(actor, b)?,
            },
            ActorOp::Face => {
                if let Some((own, other)) = self.position_of(number).zip(self.position_of(b)) {
                    let facing = if other.x > own.x { Facing::East } else { Facing::West };
                    self.animate(actor, Turn::Toward.chore(facing))?;
                }
            }
            ActorOp::Animate => self.animate(actor, b as u8)?,
            _ => return self.ask_about(op, actor, b),
        }
        Ok(0)
    }

    fn ask_about(&self, op: ActorOp, index: usize, operand: i32) -> Result<i32> {
        let actor = &self.world.actors[index];
        let settings = &self.state.actors[index];
        Ok(match op {
            ActorOp::Room if index != 0 => settings.room.into(),
            ActorOp::Moving => self.marks_of(index).into(),
            ActorOp::Box if !actor.ignores_boxes => actor.walk_box.unwrap_or(0).into(),
            ActorOp::StoredBox => actor.walk_box.unwrap_or(0).into(),
            ActorOp::Costume => actor.costume.number.unwrap_or(0).into(),
            ActorOp::Elevation => actor.elevation.into(),
            ActorOp::Width => settings.width.into(),
            ActorOp::Scale => actor.scale.into(),
            ActorOp::AnimationCounter => actor.costume.counter.into(),
            ActorOp::Direction => actor.facing as i32,
            ActorOp::Layer => settings.layer.into(),
            ActorOp::IsInBox => self.box_holds(operand, actor.at).into(),
            ActorOp::Variable => *settings.variables.get(operand as usize).ok_or_else(|| no_actor_variable(operand))?,
            _ => 0,
        })
    }

    pub(super) fn actor_numbered(&self, number: i32) -> Option<usize> {
        usize::try_from(number).ok().filter(|&index| index < self.dialect.actors)
    }

    pub(super) fn actor(&self, number: i32) -> Result<usize> {
        let count = self.dialect.actors;
        self.actor_numbered(number)
            .ok_or_else(|| Error::invalid(format!("there is no actor {number}: the game has {count}.")))
    }

    pub(super) fn ego(&self) -> Result<usize> {
        self.actor(self.state.variables[var::EGO])
    }

    /// In room 0 this can be true, although the world has nobody there.
    pub(super) fn is_in_room(&self, actor: usize) -> bool {
        self.state.actors[actor].room == self.state.room
    }

    pub(super) fn marks_of(&self, actor: usize) -> u8 {
        let paused = if self.state.actors[actor].is_walk_paused { mark::WALK_PAUSED } else { 0 };
        self.world.walker.marks(&self.world.actors[actor]) | paused
    }

    pub(super) fn box_holds(&self, number: i32, at: Point) -> bool {
        let boxes = self.world.walker.boxes().zip(u8::try_from(number).ok());
        boxes.is_some_and(|(boxes, id)| scummvm::box_holds(boxes, id, at))
    }

    pub(super) fn tell(&mut self, actor: usize, command: ActorCommand) -> Result<()> {
        self.command(Command::Actor(actor as ActorId, command))
    }

    /// Gives a command, but leaves the actor's limbs as they are and does not have it drawn again.
    pub(super) fn tell_unseen(&mut self, actor: usize, command: ActorCommand) -> Result<()> {
        let own = &self.world.actors[actor];
        let look = (own.costume.clone(), own.is_due);
        self.tell(actor, command)?;
        let own = &mut self.world.actors[actor];
        (own.costume, own.is_due) = look;
        Ok(())
    }

    /// Gives a command that may stop or turn an actor. Its limbs follow only while it is in the room.
    fn tell_to_move(&mut self, actor: usize, command: ActorCommand) -> Result<()> {
        if self.is_in_room(actor) { self.tell(actor, command) } else { self.tell_unseen(actor, command) }
    }

    pub(super) fn set_flag(&mut self, actor: usize, name: ActorFlag, on: bool) -> Result<()> {
        if self.world.actors[actor].flags.has(name) == on {
            Ok(())
        } else {
            self.tell(actor, ActorCommand::Flag { name, on })
        }
    }

    pub(super) fn put(&mut self, actor: usize, at: Point, room: RoomId) -> Result<()> {
        self.stop_talk_if_leaving(actor, room)?;
        self.has_put_ego |= self.state.variables[var::EGO] == actor as i32;
        self.state.actors[actor].room = room;
        if self.is_in_room(actor) && room != 0 {
            return self.show_at(actor, at);
        }
        self.hide(actor)?;
        self.tell(actor, ActorCommand::Walk { x: at.x as i16, y: at.y as i16, facing: None })
    }

    /// Snaps an actor to the floor. One that was hidden plays its init chore, if its costume is new.
    pub(super) fn show_at(&mut self, actor: usize, at: Point) -> Result<()> {
        let was_shown = self.world.actors[actor].is_shown;
        self.tell(actor, ActorCommand::Put { x: at.x as i16, y: at.y as i16, room: None })?;
        self.world.actors[actor].is_due = true;
        if !was_shown && std::mem::take(&mut self.state.actors[actor].needs_init) {
            self.tell(actor, ActorCommand::Animate { chore: self.world.actors[actor].costume.chores.init })?;
        }
        Ok(())
    }

    pub(super) fn hide(&mut self, actor: usize) -> Result<()> {
        let own = &mut self.world.actors[actor];
        own.is_due = true;
        if own.is_here || own.is_shown { self.tell_to_move(actor, ActorCommand::Remove) } else { Ok(()) }
    }

    /// Only the number changes: the actor is neither shown nor hidden until it is put.
    pub(super) fn set_room(&mut self, actor: usize, room: RoomId) -> Result<()> {
        if room == 0 {
            return self.put(actor, Point::default(), 0);
        }
        self.stop_talk_if_leaving(actor, room)?;
        self.state.actors[actor].room = room;
        let here = self.is_in_room(actor);
        if here != self.world.actors[actor].is_here {
            self.tell(actor, ActorCommand::Presence { here, walk_box: None })?;
        }
        Ok(())
    }

    fn stop_talk_if_leaving(&mut self, actor: usize, room: RoomId) -> Result<()> {
        let is_leaving = self.world.actors[actor].is_shown && room != self.state.room;
        if is_leaving && self.state.variables[var::TALK_ACTOR] == actor as i32 { self.stop_talking() } else { Ok(()) }
    }

    fn room_or_own(&self, actor: usize, room: i32) -> Result<RoomId> {
        if room == UNSTATED { Ok(self.state.actors[actor].room) } else { byte(room, "room") }
    }

    /// An actor outside the room arrives at once, on the present room's floor.
    pub(super) fn walk(&mut self, actor: usize, to: Point, facing: Option<Facing>) -> Result<()> {
        let own = &self.world.actors[actor];
        let to = if own.is_here { to } else { self.world.walker.snap_for(own, to) };
        let facing = facing.filter(|_| own.is_here || !own.flags.has(ActorFlag::IgnoreTurns));
        self.tell_to_move(actor, ActorCommand::Walk { x: to.x as i16, y: to.y as i16, facing })
    }

    pub(super) fn walk_to_object(&mut self, actor: usize, object: i32) -> Result<()> {
        let Some((at, facing)) = self.find_object(object).and_then(|_| self.walk_to_point(object)) else {
            return Ok(());
        };
        self.walk(actor, at, Some(facing))
    }

    /// To a point level with the target, on the walker's side of it.
    pub(super) fn walk_to_actor(&mut self, actor: usize, target: usize, gap: i32) -> Result<()> {
        if !self.is_in_room(actor) || !self.is_in_room(target) {
            return Ok(());
        }
        let other = self.world.actors[target].at;
        let across = if other.x < self.world.actors[actor].at.x { gap } else { gap.wrapping_neg() };
        self.walk(actor, point(other.x.wrapping_add(across), other.y), None)
    }

    fn scaled_width(&self, actor: usize) -> i32 {
        i32::from(self.state.actors[actor].width) * i32::from(self.world.actors[actor].scale) / 255
    }

    /// Outside the room, only the chores that set the facing at once do anything.
    pub(super) fn animate(&mut self, actor: usize, chore: u8) -> Result<()> {
        let acts = match Turn::from_chore(chore) {
            Some((Turn::AtOnce, _)) => true,
            Some(_) => self.world.actors[actor].is_here,
            None => self.is_in_room(actor),
        };
        if acts { self.tell_to_move(actor, ActorCommand::Animate { chore }) } else { Ok(()) }
    }

    fn actor_at(&self, at: Point) -> i32 {
        let is_touchable = |actor: usize| !self.state.objects.has_class(actor as u16, class::UNTOUCHABLE);
        let found = (1..self.dialect.actors).find(|&actor| self.display.is_actor_at(actor, at) && is_touchable(actor));
        found.unwrap_or(0) as i32
    }
}

pub(super) fn no_actor_variable(index: i32) -> Error {
    Error::invalid(format!("an actor has no variable {index}."))
}
