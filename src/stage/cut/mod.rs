//! Cutting a walk out of a play: what the scripts did in one visit to a room, as a scenario that needs no game.

mod restating;
mod writer;

use writer::Writer;

use super::Stage;
use super::why::Subject;
use crate::actor::{ActorId, Turn};
use crate::error::{Error, Result};
use crate::scenario::{Scenario, Timed, View};
use crate::script::var;
use crate::world::{ActorCommand, Command, RoomCommand};

/// A cut ends once everyone has stood still for so long after the chosen tick, or else after the longest tail.
const STILL_TICKS: u32 = 10;
const LONGEST_TAIL: u32 = 300;
/// Commands that change only how things look are all kept for so many ticks before the chosen one.
const ANIMATED_TICKS: u32 = 50;

impl Stage {
    /// What the scripts did to the actors and the floor in the present visit to the room, as commands.
    ///
    /// The result needs no game. Its ticks count from the visit's start, its view opens at the present tick, and its
    /// trace is the play's. If the visit began in mid-walk, with a load, it starts once everyone has stood still.
    pub fn cut(&self) -> Result<Scenario> {
        self.cut_with(None, self.scenario().ticks - 1)
    }

    /// A [cut](Self::cut) whose camera follows `watched`, if that actor is in the room, and which may go on to
    /// `last_tick`. That can be past the play's end.
    pub(crate) fn cut_with(&self, watched: Option<ActorId>, last_tick: u32) -> Result<Scenario> {
        let play =
            self.play().ok_or_else(|| Error::invalid("only a play can be cut, and this scenario has no `play`."))?;
        if play.state.room == 0 {
            return Err(Error::invalid(format!(
                "at tick {} the game is in no room, so there is no walk.",
                self.tick()
            )));
        }
        let (first_tick, ticks, mut commands) = self.write_down_visit(last_tick)?;
        let tick = self.tick() - first_tick;
        drop_old_looks(&mut commands, tick.saturating_sub(ANIMATED_TICKS));

        let watched = watched.filter(|&actor| self.world().actor(actor).is_some());
        let actor = watched.or_else(|| self.actor_to_watch(play.state.variables[var::EGO]));
        if let Some(actor) = actor {
            let first_seen = commands.iter().find(|timed| timed.command.actor() == Some(actor));
            let follow = Command::Actor(actor, ActorCommand::CameraFollow);
            commands.insert(0, Timed::new(first_seen.map_or(0, |timed| timed.tick), follow));
            commands.sort_by_key(|timed| (timed.tick, timed.is_late));
        }
        let overlays = ["boxes", "route", "trail"].map(String::from).into();
        let cut = Scenario {
            room: Some(self.world().room.id),
            rules: self.scenario().rules,
            ticks,
            commands,
            view: Some(View { tick, actor, overlays, ..View::default() }),
            ..Scenario::default()
        };
        let cut = cut.carrying(&play.library.game)?;
        Stage::new(&cut, None).map_err(|error| error.within("this visit cannot be cut"))?;
        Ok(cut)
    }

    /// Gives the play's tick at which the commands start, and how many ticks they hold for.
    fn write_down_visit(&self, last_tick: u32) -> Result<(u32, u32, Vec<Timed>)> {
        let chosen = self.tick();
        let visit_start = self.why(Subject::Room).map_or(0, |cause| cause.tick);
        let last_tick = (chosen + LONGEST_TAIL).min(last_tick);
        let mut replay = self.replay_for(visit_start);
        let mut writer = Writer::default();
        let mut end = chosen + 1;
        let mut last_busy_tick = chosen;

        while replay.next_tick() <= last_tick.min(last_busy_tick + STILL_TICKS) {
            let tick = replay.next_tick();
            writer.begin_tick(tick, (visit_start..=chosen).contains(&tick));
            let Some(state) = replay.step(&mut writer).ok().filter(|state| !state.has_quit()) else { break };
            let is_true = writer.end_tick(&state.world);
            if tick == chosen && !is_true {
                let why =
                    "this walk was under way when the game was loaded, so commands cannot repeat it. Cut a later one.";
                return Err(Error::unsupported(why));
            }
            if tick > chosen && !is_true {
                break;
            }
            end = end.max(tick + 1);
            if state.world.present().any(|actor| actor.is_moving) {
                last_busy_tick = last_busy_tick.max(tick);
            }
        }
        let (first_tick, mut commands) = writer.finish();
        commands.retain(|timed| timed.tick < end - first_tick);
        Ok((first_tick, end - first_tick, commands))
    }

    /// The ego if it is walking, or else anyone who is, or else the ego.
    fn actor_to_watch(&self, ego: i32) -> Option<ActorId> {
        let present = self.world().present();
        present.min_by_key(|actor| (!actor.is_moving, i32::from(actor.id) != ego)).map(|actor| actor.id)
    }
}

/// Of the commands before `tick` that change only how something looks, keeps the last for each thing.
fn drop_old_looks(commands: &mut Vec<Timed>, tick: u32) {
    let mut seen = Vec::new();
    commands.reverse();
    commands.retain(|timed| match look_set_by(&timed.command).filter(|_| timed.tick < tick) {
        Some(look) if seen.contains(&look) => false,
        look => {
            seen.extend(look);
            true
        }
    });
    commands.reverse();
}

/// Names what a command sets, if that has no effect on any walk.
fn look_set_by(command: &Command) -> Option<(&'static str, u16, u8)> {
    match *command {
        Command::Actor(actor, ActorCommand::Animate { chore }) if Turn::from_chore(chore).is_none() => {
            Some(("chore", actor, 0))
        }
        Command::Actor(actor, ActorCommand::Remap { index, .. }) => Some(("colour", actor, index)),
        Command::Actor(actor, ActorCommand::Elevation { .. }) => Some(("elevation", actor, 0)),
        Command::Actor(actor, ActorCommand::ZClip { .. }) => Some(("plane", actor, 0)),
        Command::Room(RoomCommand::ObjectState { object, .. }) => Some(("state", object, 0)),
        _ => None,
    }
}
