//! A game whose scripts are running, between two of its ticks.

use std::sync::Arc;

use super::engine::Engine;
use super::library::Library;
use super::state::{GameState, Host};
use super::{Observer, Place, keys};
use crate::actor::ActorId;
use crate::error::{Error, Result};
use crate::render::display::Display;
use crate::scenario::{PlayOptions, Timed};
use crate::world::{Command, PlayCommand, Resources, World};

/// Goes with a [`World`]. A clone is a snapshot.
#[derive(Clone)]
pub(crate) struct Play {
    pub library: Arc<Library>,
    pub state: GameState,
    pub host: Host,
    pub display: Display,
    /// The instruction that halted the run, if one did.
    pub fault: Option<Place>,
}

impl Play {
    /// Runs the boot script until it first yields, or else unpacks the save. Tick 0 comes next.
    pub fn start(
        resources: Arc<Resources>,
        options: &PlayOptions,
        observer: Option<&mut dyn Observer>,
    ) -> Result<(Self, World)> {
        let game = resources.game().ok_or_else(|| Error::invalid("a play needs its game, and none was given."))?;
        let library = Arc::new(Library::new(game)?);
        if let Some(save) = &options.save {
            return Self::unpack(save, library, &resources, options).map_err(|error| error.within("the save"));
        }
        let mut world = empty_world(resources, &library)?;
        let state = GameState::new(&library);
        let display = Display::new(library.dialect.actors);
        let mut play = Self { library, state, host: Host::new(options), display, fault: None };
        play.drive(&mut world, observer, |engine| engine.boot())?;
        Ok((play, world))
    }

    /// Runs one pass of the main loop, with the scenario's commands for it. After an error, the play is of no more use.
    pub fn tick(&mut self, world: &mut World, commands: &[Timed], observer: Option<&mut dyn Observer>) -> Result<()> {
        self.drive(world, observer, |engine| engine.tick(commands))
    }

    /// How long the next tick lasts.
    #[cfg(target_arch = "wasm32")]
    pub fn jiffies_to_next_tick(&self) -> i32 {
        self.state.variables[super::var::TIMER_NEXT].max(1)
    }

    /// Refuses a command that could make no sense in any play. What depends on the room is checked when it runs.
    pub fn check(command: &Command) -> Result<()> {
        match command {
            Command::Polygons(_) | Command::House(_) => Err(Error::invalid("a play's floors are boxes.")),
            Command::Play(PlayCommand::Key { key }) => keys::code(key).map(drop),
            Command::Actor(..) | Command::Room(_) | Command::Play(_) => Ok(()),
        }
    }

    fn drive(
        &mut self,
        world: &mut World,
        observer: Option<&mut dyn Observer>,
        work: impl FnOnce(&mut Engine<'_>) -> Result<()>,
    ) -> Result<()> {
        // Shortens the observer's lifetime to the engine's.
        let observer = observer.map(|observer| observer as &mut dyn Observer);
        let mut engine =
            Engine::new(&self.library, &mut self.state, &mut self.host, &mut self.display, world, observer);
        let Err(error) = work(&mut engine) else { return Ok(()) };
        self.fault = engine.place;
        Err(match self.fault {
            Some(place) => error.within(place),
            None => error,
        })
    }
}

/// Room 0, with all of the game's actors.
pub(super) fn empty_world(resources: Arc<Resources>, library: &Library) -> Result<World> {
    World::new(resources, 0, &Vec::from_iter(0..library.dialect.actors as ActorId))
}
