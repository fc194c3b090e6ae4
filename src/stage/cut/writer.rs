//! Writes down a play's commands as they are given, and runs them in a second world to see that they are enough.

use super::restating;
use crate::actor::ActorId;
use crate::scenario::Timed;
use crate::script::{Event, Moment, Observer};
use crate::stage::Pose;
use crate::world::{ActorCommand, Command, RoomCommand, World};

#[derive(Default)]
pub(super) struct Writer {
    /// The world that the commands so far make. `None` before they start, and once they no longer follow the play.
    copy: Option<World>,
    commands: Vec<Timed>,
    /// The play's tick that is the commands' tick 0.
    first_tick: u32,
    tick: u32,
    /// Whether the commands may be thrown away in this tick, to start again.
    may_start: bool,
    has_walked: bool,
}

impl Writer {
    pub fn begin_tick(&mut self, tick: u32, may_start: bool) {
        self.tick = tick;
        self.may_start = may_start;
        self.has_walked = false;
    }

    /// True if the commands give the same trace rows in this tick as `world` does.
    pub fn end_tick(&mut self, world: &World) -> bool {
        self.walk();
        self.copy.take_if(|copy| !has_same_rows(copy, world));
        if self.copy.is_none() && self.may_start && world.present().all(|actor| !actor.is_moving) {
            self.start_from(world, false);
            self.walk();
        }
        self.copy.as_ref().is_some_and(|copy| has_same_rows(copy, world))
    }

    pub fn finish(self) -> (u32, Vec<Timed>) {
        (self.first_tick, self.commands)
    }

    fn start_from(&mut self, world: &World, is_late: bool) {
        let actors = Vec::from_iter(world.actors.iter().map(|actor| actor.id));
        self.copy = World::new(world.resources.clone(), world.room.id, &actors).ok();
        self.commands.clear();
        self.first_tick = self.tick;
        self.has_walked = false;
        for command in restating::room(world) {
            self.write(Command::Room(command), is_late);
        }
        for actor in world.present() {
            self.restate(world, actor.id, is_late);
            for command in restating::stance(actor, &*world.walker) {
                self.write(Command::Actor(actor.id, command), is_late);
            }
        }
    }

    /// Nothing is written for an actor while it is elsewhere, so this catches up when it arrives.
    fn restate(&mut self, world: &World, id: ActorId, is_late: bool) {
        let Some(copy) = &self.copy else { return };
        for command in restating::settings(&copy.actors[usize::from(id)], &world.actors[usize::from(id)]) {
            self.write(Command::Actor(id, command), is_late);
        }
    }

    fn write(&mut self, command: Command, is_late: bool) {
        if is_late {
            self.walk();
        }
        let Some(copy) = &mut self.copy else { return };
        match copy.apply(&command) {
            Ok(()) => self.commands.push(Timed { tick: self.tick - self.first_tick, is_late, command }),
            Err(_) => self.copy = None,
        }
    }

    fn walk(&mut self) {
        if let Some(copy) = self.copy.as_mut().filter(|_| !self.has_walked) {
            copy.walk_actors();
        }
        self.has_walked = true;
    }

    fn write_for_actor(&mut self, id: ActorId, command: &ActorCommand, Moment { world, is_late, .. }: Moment<'_>) {
        let actor = &world.actors[usize::from(id)];
        let command = match *command {
            ActorCommand::Remove if actor.is_shown => ActorCommand::Remove,
            _ if actor.is_here => command.clone(),
            ActorCommand::Put { .. } => {
                self.restate(world, id, is_late);
                command.clone()
            }
            ActorCommand::Presence { here, .. } => {
                self.restate(world, id, is_late);
                let position = ActorCommand::Walk { x: actor.at.x as i16, y: actor.at.y as i16, facing: None };
                self.write(Command::Actor(id, position), is_late);
                ActorCommand::Presence { here, walk_box: actor.walk_box }
            }
            _ => return,
        };
        self.write(Command::Actor(id, command), is_late);
    }
}

impl Observer for Writer {
    fn observe(&mut self, event: Event<'_>, moment: Moment<'_>) {
        match event {
            Event::NewVisit if self.may_start => self.start_from(moment.world, moment.is_late),
            Event::NewVisit => self.copy = None,
            Event::Command(Command::Actor(id, command)) => self.write_for_actor(*id, command, moment),
            Event::Command(Command::Room(RoomCommand::Enter { .. })) | Event::Write(_) | Event::Owner(_) => {}
            Event::Command(&Command::Room(RoomCommand::ObjectState { object, .. }))
                if !restating::is_pictured(moment.world, object) => {}
            Event::Command(command) => self.write(command.clone(), moment.is_late),
        }
    }
}

fn has_same_rows(one: &World, other: &World) -> bool {
    let pose = |actor| Pose::of(0, actor);
    one.present().map(pose).eq(other.present().map(pose))
}
