//! "Why?": the tick, and in a play the instruction, that last set something.

use std::task::Poll;

use serde::Deserialize;

use super::Stage;
use super::replay::Replay;
use super::state::State;
use crate::actor::ActorId;
use crate::error::Result;
use crate::floor::BoxId;
use crate::scenario::Timed;
use crate::script::{Event, Moment, Observer, Place, Variable};
use crate::scumm::ObjectId;
use crate::world::{ActorCommand, Command, HouseCommand, PolygonCommand, RoomCommand};

/// Something that can be asked about, or run until it changes.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "id", rename_all = "camelCase")]
pub(crate) enum Subject {
    /// Where an actor was last sent.
    Walk(ActorId),
    /// Where an actor was last put.
    Place(ActorId),
    BoxFlags(BoxId),
    ObjectState(ObjectId),
    Owner(ObjectId),
    Variable(u16),
    Bit(u16),
    Room,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cause {
    pub tick: u32,
    /// The instruction. `None` if no script did it.
    pub place: Option<Place>,
    pub how: How,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum How {
    /// The world was given this command, by a script or by the scenario.
    Command(Command),
    /// A variable or an owner was written, by a script or by the scenario.
    Write,
    /// A room was entered, which sets its boxes as they are in the file; or the game was loaded or restarted.
    NewVisit,
    /// The engine changed it in one of its own steps.
    Engine,
}

/// A search back in time for a cause. It can be spread over time, since it may have to replay a long way.
pub(crate) struct Inquiry {
    subject: Subject,
    /// The latest tick that has not been ruled out.
    last_tick: u32,
    stretch: Option<Stretch>,
}

/// The ticks from a checkpoint to an inquiry's last tick, part of the way through their replay.
struct Stretch {
    first_tick: u32,
    state: Option<State>,
    witness: Witness,
}

impl Inquiry {
    pub fn new(stage: &Stage, subject: Subject) -> Self {
        Self { subject, last_tick: stage.tick(), stretch: None }
    }

    /// Replays one tick. The answer `None` means that it has been so from the start.
    pub fn step(&mut self, stage: &Stage) -> Poll<Option<Cause>> {
        if stage.play().is_none() {
            return Poll::Ready(self.among_commands(&stage.run.commands));
        }
        let Stretch { first_tick, state, mut witness } =
            self.stretch.take().unwrap_or_else(|| self.next_stretch(stage));
        let mut replay = stage.resume(state);
        if witness.watch_tick(&mut replay).is_ok() && replay.next_tick() <= self.last_tick {
            self.stretch = Some(Stretch { first_tick, state: replay.suspend(), witness });
            return Poll::Pending;
        }
        if witness.cause.is_some() || first_tick == 0 {
            return Poll::Ready(witness.cause);
        }
        self.last_tick = first_tick - 1;
        Poll::Pending
    }

    fn next_stretch(&self, stage: &Stage) -> Stretch {
        let replay = stage.replay_for(self.last_tick);
        let first_tick = replay.next_tick();
        let witness = Witness { subject: self.subject, tick: first_tick, cause: None };
        Stretch { first_tick, state: replay.suspend(), witness }
    }

    fn among_commands(&self, commands: &[Timed]) -> Option<Cause> {
        let mut past = commands.iter().rev().skip_while(|timed| timed.tick > self.last_tick);
        let timed = past.find(|timed| self.subject.is_set_by(&timed.command))?;
        Some(Cause { tick: timed.tick, place: None, how: How::Command(timed.command.clone()) })
    }
}

impl Stage {
    /// Makes a whole [`Inquiry`] at once.
    pub(crate) fn why(&self, subject: Subject) -> Option<Cause> {
        let mut inquiry = Inquiry::new(self, subject);
        loop {
            if let Poll::Ready(cause) = inquiry.step(self) {
                return cause;
            }
        }
    }

    /// Numbers that differ between two ticks if the subject does. `None` while there is no such thing.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn value_of(&self, subject: Subject) -> Option<[i32; 2]> {
        self.state.value_of(subject)
    }
}

impl State {
    fn value_of(&self, subject: Subject) -> Option<[i32; 2]> {
        let world = &self.world;
        let game = self.play.as_ref().map(|play| &play.state);
        let number = match subject {
            Subject::Walk(actor) => return Some((*world.walker.remaining(world.actor(actor)?)?.points.last()?).into()),
            Subject::Place(actor) => return Some(world.actor(actor)?.at.into()),
            Subject::BoxFlags(id) => world.walker.boxes()?.flags(id).0.into(),
            Subject::ObjectState(id) => match &self.play {
                Some(play) => play.library.state_of(world, id).into(),
                None => world.object_state(id, world.room.walk_to(id)?.state).into(),
            },
            Subject::Owner(id) => game?.objects.owner(id).into(),
            Subject::Variable(number) => game?.variables.global(number).ok()?,
            Subject::Bit(number) => game?.variables.bit(number).ok()?.into(),
            Subject::Room => world.room.id.into(),
        };
        Some([number, 0])
    }
}

impl Subject {
    fn is_set_by(self, command: &Command) -> bool {
        use ActorCommand::{Put, PutAtObject, Walk, WalkToActor, WalkToObject};
        use HouseCommand::{DeltaMove, Errands, Goto};
        use RoomCommand::{BoxFlags, Boxes, Enter, ObjectState};
        match (self, command) {
            (Self::Walk(actor), Command::Actor(_, Walk { .. } | WalkToObject { .. } | WalkToActor { .. }))
            | (Self::Walk(actor), Command::Polygons(PolygonCommand::WalkTo { .. } | PolygonCommand::Steer { .. }))
            | (Self::Walk(actor), Command::House(Goto { .. } | DeltaMove { .. } | Errands { .. }))
            | (Self::Place(actor), Command::Actor(_, Put { .. } | PutAtObject { .. }) | Command::Room(Enter { .. })) => {
                command.actor() == Some(actor)
            }
            (Self::BoxFlags(wanted), &Command::Room(BoxFlags { id, .. })) => id == wanted,
            (Self::BoxFlags(_), Command::Room(Boxes { .. } | Enter { .. })) => true,
            (Self::ObjectState(wanted), &Command::Room(ObjectState { object, .. })) => object == wanted,
            (Self::Room, Command::Room(Enter { .. })) => true,
            _ => false,
        }
    }
}

/// Keeps the latest event that bears on a subject.
struct Witness {
    subject: Subject,
    tick: u32,
    cause: Option<Cause>,
}

impl Observer for Witness {
    fn observe(&mut self, event: Event<'_>, moment: Moment<'_>) {
        let how = match (self.subject, event) {
            (Subject::Variable(wanted), Event::Write(Variable::Global(number)))
            | (Subject::Bit(wanted), Event::Write(Variable::Bit(number)))
            | (Subject::Owner(wanted), Event::Owner(number))
                if number == wanted =>
            {
                How::Write
            }
            (Subject::Room | Subject::BoxFlags(_), Event::NewVisit) => How::NewVisit,
            (_, Event::Command(command)) if self.bears_on_subject(command, &moment) => How::Command(command.clone()),
            _ => return,
        };
        self.cause = Some(Cause { tick: self.tick, place: moment.place, how });
    }
}

impl Witness {
    fn watch_tick(&mut self, replay: &mut Replay<'_>) -> Result<()> {
        self.tick = replay.next_tick();
        let before = replay.state().map(|state| state.value_of(self.subject));
        let after = replay.step(self)?.value_of(self.subject);
        let is_unexplained = self.cause.as_ref().is_none_or(|cause| cause.tick < self.tick);
        let is_engines = matches!(self.subject, Subject::Variable(_) | Subject::Bit(_) | Subject::Owner(_));
        if is_engines && is_unexplained && before.is_some_and(|before| before != after) {
            self.cause = Some(Cause { tick: self.tick, place: None, how: How::Engine });
        }
        Ok(())
    }

    fn bears_on_subject(&self, command: &Command, moment: &Moment<'_>) -> bool {
        let &Command::Actor(id, ref own) = command else { return self.subject.is_set_by(command) };
        let actor = &moment.world.actors[usize::from(id)];
        match *own {
            // This is how an actor is placed in another room.
            ActorCommand::Walk { .. } if !actor.is_here => self.subject == Subject::Place(id),
            // This is the engine showing an actor where a script put it earlier.
            ActorCommand::Put { x, y, .. } if !actor.is_shown && actor.at == [x, y].into() => false,
            _ => self.subject.is_set_by(command),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{How, Subject};
    use crate::{Game, Scenario, Stage};

    fn won_game() -> Stage {
        let scenario = Scenario::parse(include_str!("../../tests/scripts/walkthrough.json")).unwrap();
        let mut stage = Stage::new(&scenario, Some(&Game::from_files(gamekit::demo::files()).unwrap())).unwrap();
        stage.seek(u32::MAX);
        stage
    }

    #[test]
    fn a_variable_is_traced_to_the_tick_and_the_line_that_set_it() {
        let (mut stage, won) = (won_game(), Subject::Variable(gamekit::demo::WON));
        let cause = stage.why(won).unwrap();
        let place = cause.place.unwrap();
        let listing = stage.play().unwrap().library.list(place.script);
        assert_eq!(listing.lines.iter().rfind(|line| line.offset <= place.offset).unwrap().text, "var130 = 1");
        let values = [cause.tick - 1, cause.tick].map(|tick| {
            stage.seek(tick);
            stage.variables()[usize::from(gamekit::demo::WON)]
        });
        assert_eq!((cause.how, values), (How::Write, [0, 1]));
    }

    #[test]
    fn each_visit_starts_at_a_mark() {
        let mut stage = won_game();
        let marks = stage.marks().to_vec();
        let changes = Vec::from_iter(marks.windows(2).filter(|pair| pair[0].room != pair[1].room).map(|pair| pair[1]));
        assert!(changes.len() >= 4);
        for mark in changes {
            stage.seek(mark.tick);
            assert_eq!((stage.world().room.id, stage.why(Subject::Room).unwrap().tick), (mark.room, mark.tick));
        }
    }
}
