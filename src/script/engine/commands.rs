//! A scenario's commands, carried out in a play as if a script had given them.

use super::{Engine, HEAVY};
use crate::actor::ActorId;
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::scenario::Timed;
use crate::script::machine::{StartOptions, Variable};
use crate::script::var;
use crate::scumm::{ObjectId, RoomId};
use crate::world::{ActorCommand, Command, PlayCommand, RoomCommand};

/// How far to the side of another actor a walk to it stops, unless the command says.
const TALKING_DISTANCE: u8 = 24;

impl Engine<'_> {
    /// Carries out those of a tick's commands that come before the walking, or those that come after.
    pub(super) fn apply_commands(&mut self, commands: &[Timed], are_late: bool) -> Result<()> {
        for timed in commands.iter().filter(|timed| timed.is_late == are_late) {
            self.apply(&timed.command).map_err(|error| timed.blame(error))?;
        }
        Ok(())
    }

    fn apply(&mut self, command: &Command) -> Result<()> {
        match command {
            Command::Actor(actor, own) => {
                // The world cannot check what is not in its own room's list, such as a floating object.
                if command.object_to_reach().is_none() {
                    self.check(command)?;
                }
                self.apply_to_actor(self.actor((*actor).into())?, own)
            }
            Command::Room(own) => self.apply_to_room(own),
            Command::Play(own) => self.apply_to_game(own),
            Command::Polygons(_) | Command::House(_) => self.check(command),
        }
    }

    fn check(&self, command: &Command) -> Result<()> {
        command.check(&self.world.room, &Vec::from_iter(0..self.dialect.actors as ActorId))
    }

    fn apply_to_actor(&mut self, actor: usize, command: &ActorCommand) -> Result<()> {
        match *command {
            ActorCommand::Costume { costume } => self.set_costume(actor, costume),
            ActorCommand::Put { x, y, room } => self.put(actor, [x, y].into(), room.unwrap_or(self.state.room)),
            ActorCommand::PutAtObject { object } => self.put(actor, self.required_position(object)?, self.state.room),
            ActorCommand::Remove | ActorCommand::Presence { here: false, .. } => {
                self.put(actor, self.world.actors[actor].at, 0)
            }
            ActorCommand::Presence { .. } => self.set_room(actor, self.state.room),
            ActorCommand::Walk { x, y, facing } => self.walk(actor, [x, y].into(), facing),
            ActorCommand::WalkToObject { object } => {
                self.required_position(object)?;
                self.walk_to_object(actor, object.into())
            }
            ActorCommand::WalkToActor { target, distance } => {
                self.walk_to_actor(actor, self.actor(target.into())?, distance.unwrap_or(TALKING_DISTANCE).into())
            }
            ActorCommand::Animate { chore } => self.animate(actor, chore),
            ActorCommand::Leg { .. } => self.tell(actor, command.clone()),
            ActorCommand::Speed { x, y } => self.set_speed(actor, x, y),
            ActorCommand::Init => self.reset(actor),
            ActorCommand::Scale { scale } => self.set_scales(actor, [scale; 2]),
            ActorCommand::ScaleAxes { x, y } => self.set_scales(actor, [x, y]),
            ActorCommand::IgnoreBoxes => self.set_ignores_boxes(actor, true),
            ActorCommand::FollowBoxes => self.set_ignores_boxes(actor, false),
            ActorCommand::CameraFollow => self.start_following(actor),
            ActorCommand::Chores(_)
            | ActorCommand::Remap { .. }
            | ActorCommand::Flag { .. }
            | ActorCommand::Elevation { .. }
            | ActorCommand::ZClip { .. } => self.restyle(actor, command.clone()),
        }
    }

    fn apply_to_room(&mut self, command: &RoomCommand) -> Result<()> {
        match *command {
            RoomCommand::Camera { x, .. } => self.point_camera_at(x.into()),
            RoomCommand::ObjectState { object, state } => {
                self.set_state_and_refresh(self.state.objects.id(object.into())?, state)
            }
            RoomCommand::Enter { room, ego: None, .. } => self.change_room(room, None),
            RoomCommand::Enter { room, ego: Some(ego), x, y, object } => {
                self.enter_with(self.actor(ego.into())?, room, x.zip(y).map(|(x, y)| [x, y].into()), object)
            }
            RoomCommand::RebuildMatrix => self.rebuild_matrix(),
            RoomCommand::BoxFlags { .. } | RoomCommand::BoxFacing { .. } => {
                self.check(&Command::Room(command.clone()))?;
                self.command(Command::Room(command.clone()))
            }
            RoomCommand::BoxScale { .. } | RoomCommand::ScaleSlot { .. } | RoomCommand::Boxes { .. } => {
                self.check(&Command::Room(command.clone()))?;
                self.change_scales(command.clone())
            }
        }
    }

    fn enter_with(&mut self, actor: usize, room: RoomId, at: Option<Point>, door: Option<ObjectId>) -> Result<()> {
        self.put(actor, at.unwrap_or(self.world.actors[actor].at), room)?;
        self.change_room(room, door.map(|door| (actor, door.into())))?;
        self.state.camera.x = self.world.actors[actor].at.x;
        self.state.camera.goal = self.state.camera.x;
        self.follow(actor)
    }

    fn apply_to_game(&mut self, command: &PlayCommand) -> Result<()> {
        match *command {
            // These were read at the start of the tick.
            PlayCommand::Point { .. } | PlayCommand::Click { .. } | PlayCommand::Key { .. } => Ok(()),
            PlayCommand::Variable { variable, value } => self.set_variable(Variable::Global(variable), value),
            PlayCommand::Bit { bit, on } => self.set_variable(Variable::Bit(bit), on.into()),
            PlayCommand::Script { script, ref arguments } => {
                self.start_script(script.into(), StartOptions::default(), arguments.as_deref().unwrap_or_default())
            }
            PlayCommand::Give { object, owner } => {
                self.give(self.state.objects.id(object.into())?, owner.unwrap_or(self.state.variables[var::EGO] as u8))
            }
        }
    }

    /// The object is fetched from whichever room has it.
    fn give(&mut self, id: ObjectId, owner: u8) -> Result<()> {
        if self.state.objects.carried(id).is_some() || self.actor_numbered(owner.into()).is_none_or(|actor| actor == 0)
        {
            return self.set_owner(id.into(), owner.into());
        }
        self.spend(HEAVY)?;
        let source = self.library.game.rooms().find_map(|room| self.library.find_object(id, room).ok());
        let source = source.ok_or_else(|| Error::invalid(format!("no room has object {id}.")))?;
        self.add_to_inventory(id, source, owner)
    }

    fn required_position(&self, object: ObjectId) -> Result<Point> {
        let missing = || Error::invalid(format!("there is no object {object} in this room."));
        self.position_of_object(object.into()).ok_or_else(missing)
    }
}
