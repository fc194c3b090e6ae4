//! A scenario that has been checked against its game, so that a mistake in it is refused before tick 0.

use std::sync::Arc;

use super::work;
use crate::actor::ActorId;
use crate::error::{Result, check_count};
use crate::scenario::{Scenario, Timed};
use crate::scumm::RoomId;
use crate::world::Resources;

const MAX_ACTORS: usize = 1024;
const MAX_COSTUME_PIXELS: usize = 64 << 20;

#[derive(Clone)]
pub(super) struct CheckedScenario {
    pub scenario: Scenario,
    pub resources: Arc<Resources>,
    pub first_room: RoomId,
    /// In the order that they run.
    pub commands: Vec<Timed>,
    /// The actors that the commands name, rising.
    pub actors: Vec<ActorId>,
}

impl CheckedScenario {
    pub fn new(scenario: Scenario, resources: Arc<Resources>) -> Result<Self> {
        let mut commands = scenario.commands.clone();
        commands.sort_by_key(|timed| (timed.tick, timed.is_late));
        let mut actors = Vec::from_iter(commands.iter().filter_map(|timed| timed.command.actor()));
        actors.sort_unstable();
        actors.dedup();
        check_count(actors.len(), MAX_ACTORS, "actors")?;

        let checked = Self { first_room: scenario.first_room()?, scenario, resources, commands, actors };
        if checked.scenario.play.is_some() {
            checked.check_play()?;
            return Ok(checked);
        }
        work::check_loading(&checked.scenario)?;
        checked.check_commands()?;
        work::check_running(&checked)?;
        work::check_drawing(&checked)?;
        Ok(checked)
    }

    /// The first tick at which the two runs may differ, if there is one.
    pub fn first_change_from(&self, other: &Self) -> Option<u32> {
        let starts_alike = Arc::ptr_eq(&self.resources, &other.resources)
            && self.first_room == other.first_room
            && self.scenario.play == other.scenario.play
            // A play has all of its game's actors, whichever its commands name.
            && (self.actors == other.actors || self.scenario.play.is_some());
        if !starts_alike {
            return Some(0);
        }
        let shared = self.commands.iter().zip(&other.commands).take_while(|(ours, theirs)| ours == theirs).count();
        let unshared = [self.commands.get(shared), other.commands.get(shared)];
        unshared.into_iter().flatten().map(|timed| timed.tick).min()
    }

    /// Scripts decide which room a command runs in, so little can be checked ahead. They limit their own work.
    fn check_play(&self) -> Result<()> {
        let is_from_a_save = self.scenario.play.as_ref().is_some_and(|play| play.save.is_some());
        if let Some(game) = self.resources.game().filter(|_| is_from_a_save) {
            self.scenario.check_made_with_exactly(game)?;
        }
        #[cfg(feature = "scripts")]
        for timed in &self.commands {
            crate::script::Play::check(&timed.command).map_err(|error| timed.blame(error))?;
        }
        Ok(())
    }

    /// Loads each room and costume that the commands use, and holds each command against the room that it runs in.
    fn check_commands(&self) -> Result<()> {
        let mut room = self.resources.room(self.first_room)?;
        let mut costumes = CostumeCount::default();
        for timed in &self.commands {
            if let Some(id) = timed.command.room_entered() {
                room = self.resources.room(id)?;
            }
            if let Some(number) = timed.command.costume_worn() {
                costumes.add(number, &self.resources).map_err(|error| timed.blame(error))?;
            }
            timed.command.check(&room, &self.actors).map_err(|error| timed.blame(error))?;
        }
        Ok(())
    }
}

/// The costumes that a scenario has used so far, and their decoded size.
#[derive(Default)]
struct CostumeCount {
    /// Rising.
    numbers: Vec<u16>,
    pixels: usize,
}

impl CostumeCount {
    fn add(&mut self, number: u16, resources: &Resources) -> Result<()> {
        let Err(place) = self.numbers.binary_search(&number) else { return Ok(()) };
        self.numbers.insert(place, number);
        self.pixels += resources.costume(number)?.map_or(0, |costume| costume.pixel_count());
        check_count(self.pixels, MAX_COSTUME_PIXELS, "pixels of costumes")
    }
}
