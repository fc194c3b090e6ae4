//! A run at one tick, and the tick that takes it to the next.

use super::checked::CheckedScenario;
use crate::error::Result;
use crate::world::World;

/// The run after a tick's walking, which is what that tick's frame and trace rows show. A clone is a snapshot.
#[derive(Clone)]
pub(super) struct State {
    pub tick: u32,
    pub world: World,
    /// How many of the scenario's commands have run.
    commands_run: usize,
}

impl State {
    /// Runs tick 0.
    pub fn first(run: &CheckedScenario) -> Result<Self> {
        let world = World::new(run.resources.clone(), run.first_room, &run.actors)?;
        let mut state = Self { tick: 0, world, commands_run: 0 };
        state.run_tick(run)?;
        Ok(state)
    }

    /// Runs the next tick. After an error the state is part of the way through it, and of no more use.
    pub fn step(&mut self, run: &CheckedScenario) -> Result<()> {
        self.world.advance_costumes();
        self.tick += 1;
        self.run_tick(run)
    }

    fn run_tick(&mut self, run: &CheckedScenario) -> Result<()> {
        while let Some(timed) = run.commands.get(self.commands_run).filter(|timed| timed.tick <= self.tick) {
            self.world.apply(&timed.command).map_err(|error| timed.blame(error))?;
            self.commands_run += 1;
        }
        self.world.walk_actors();
        self.world.move_camera();
        Ok(())
    }
}
