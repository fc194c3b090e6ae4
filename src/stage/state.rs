//! A run at one tick, and the tick that takes it to the next.

use super::checked::CheckedScenario;
use crate::error::{Error, Result};
use crate::scenario::{PlayOptions, Timed};
#[cfg(feature = "scripts")]
use crate::script::{Observer, Play};
use crate::world::World;

/// The run after a tick's walking, which is what that tick's frame and trace rows show. A clone is a snapshot.
#[derive(Clone)]
pub(super) struct State {
    pub tick: u32,
    pub world: World,
    /// The game's scripts, if they are what drives the world.
    #[cfg(feature = "scripts")]
    pub play: Option<Box<Play>>,
    /// How many of the scenario's commands have run.
    commands_run: usize,
}

impl State {
    /// Runs tick 0.
    pub fn first(run: &CheckedScenario) -> Result<Self> {
        let mut state = Self::before_tick_0(run)?;
        state.run_tick(run)?;
        if state.has_quit() {
            return Err(Error::invalid("the game quits before it shows anything."));
        }
        Ok(state)
    }

    fn before_tick_0(run: &CheckedScenario) -> Result<Self> {
        if let Some(options) = &run.scenario.play {
            return Self::started(run, options);
        }
        Ok(Self {
            tick: 0,
            world: World::new(run.resources.clone(), run.first_room, &run.actors)?,
            #[cfg(feature = "scripts")]
            play: None,
            commands_run: 0,
        })
    }

    /// Runs the next tick. After an error, or if the game has quit, the state is part of the way through it.
    pub fn step(&mut self, run: &CheckedScenario) -> Result<()> {
        // A play advances each costume as it draws it.
        if run.scenario.play.is_none() {
            self.world.advance_costumes();
        }
        self.tick += 1;
        self.run_tick(run)
    }

    fn run_tick(&mut self, run: &CheckedScenario) -> Result<()> {
        #[cfg(feature = "scripts")]
        if self.play.is_some() {
            return self.run_play_tick(run, None);
        }
        let commands = self.take_commands(run);
        let (early, late) = commands.split_at(commands.partition_point(|timed| !timed.is_late));
        self.apply(early)?;
        self.world.walk_actors();
        self.apply(late)?;
        self.world.move_camera();
        Ok(())
    }

    fn apply(&mut self, commands: &[Timed]) -> Result<()> {
        commands.iter().try_for_each(|timed| self.world.apply(&timed.command).map_err(|error| timed.blame(error)))
    }

    /// The commands for this tick.
    fn take_commands<'a>(&mut self, run: &'a CheckedScenario) -> &'a [Timed] {
        let rest = run.commands.get(self.commands_run..).unwrap_or_default();
        let count = rest.iter().take_while(|timed| timed.tick <= self.tick).count();
        self.commands_run += count;
        &rest[..count]
    }
}

#[cfg(feature = "scripts")]
impl State {
    fn started(run: &CheckedScenario, options: &PlayOptions) -> Result<Self> {
        Self::started_under(run, options, None)
    }

    /// The state before tick 0 of a play.
    pub fn started_under(
        run: &CheckedScenario,
        options: &PlayOptions,
        observer: Option<&mut dyn Observer>,
    ) -> Result<Self> {
        let (play, world) = Play::start(run.resources.clone(), options, observer)?;
        Ok(Self { tick: 0, world, play: Some(Box::new(play)), commands_run: 0 })
    }

    /// Runs the tick that `self.tick` numbers.
    pub fn run_play_tick(&mut self, run: &CheckedScenario, observer: Option<&mut dyn Observer>) -> Result<()> {
        let commands = self.take_commands(run);
        self.play.as_mut().map_or(Ok(()), |play| play.tick(&mut self.world, commands, observer))
    }

    pub fn has_quit(&self) -> bool {
        self.play.as_ref().is_some_and(|play| play.host.has_quit)
    }
}

#[cfg(not(feature = "scripts"))]
impl State {
    fn started(_: &CheckedScenario, _: &PlayOptions) -> Result<Self> {
        let way_out =
            if cfg!(target_arch = "wasm32") { "Load walkbox-game.js" } else { "Turn on the `scripts` feature" };
        Err(Error::unsupported(format!("this scenario plays a game's scripts, and this build does not. {way_out}.")))
    }

    pub fn has_quit(&self) -> bool {
        false
    }
}
