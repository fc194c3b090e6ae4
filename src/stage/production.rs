//! A scenario checked against its game and made ready, so that no tick of it can fail.

use std::collections::BinaryHeap;
use std::sync::Arc;

use super::{Command, Scenario, Set, Timed, limits};
use crate::actor::ActorId;
use crate::error::{Error, Result};
use crate::floor::BoxFloor;
use crate::scumm::{Costume, Game, RoomId};

/// Planning a route costs about as much as this many ticks.
const COMMAND_WORK: u64 = 8;

pub(crate) struct Production {
    pub scenario: Scenario,
    pub game: Option<Game>,
    /// In the order that they run.
    pub commands: Vec<Timed>,
    /// Rising. An actor's place here is its slot.
    pub cast: Vec<ActorId>,
    /// The first is where the run starts.
    pub sets: Vec<Arc<Set>>,
    costumes: Vec<(u16, Option<Arc<Costume>>)>,
}

impl Production {
    /// `earlier` is a production with the same game, whose rooms and costumes are used again where they fit.
    pub(super) fn new(scenario: Scenario, game: Option<Game>, earlier: Option<&Self>) -> Result<Self> {
        // A heap, because a stable sort is many times the code in the embed.
        let order = BinaryHeap::from_iter(scenario.commands.iter().map(|timed| timed.tick).zip(0..)).into_sorted_vec();
        let commands = Vec::from_iter(order.into_iter().map(|(_, place): (_, usize)| scenario.commands[place].clone()));
        let mut cast = Vec::new();
        for actor in commands.iter().filter_map(|timed| timed.command.brings_on()) {
            if let Err(place) = cast.binary_search(&actor) {
                cast.insert(place, actor);
                limits::check_count(cast.len(), limits::MAX_ACTORS, "actors or more")?;
            }
        }
        let mut production = Self { scenario, game, commands, cast, sets: Vec::new(), costumes: Vec::new() };
        production.build_sets(earlier)?;
        production.check_commands(earlier)?;
        Ok(production)
    }

    pub fn slot(&self, actor: ActorId) -> Option<usize> {
        self.cast.binary_search(&actor).ok()
    }

    pub fn set(&self, room: RoomId) -> Option<&Arc<Set>> {
        self.sets.iter().find(|set| set.room == room)
    }

    pub fn costume(&self, number: u16) -> Option<Arc<Costume>> {
        self.costumes[self.costumes.binary_search_by_key(&number, |entry| entry.0).ok()?].1.clone()
    }

    /// Whether both have the same rooms, walked by the same rules.
    pub(super) fn has_ground_of(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.scenario, &other.scenario);
        (ours.room, ours.rules, ours.size, &ours.floor, &ours.rooms)
            == (theirs.room, theirs.rules, theirs.size, &theirs.floor, &theirs.rooms)
    }

    fn build_sets(&mut self, earlier: Option<&Self>) -> Result<()> {
        let computed = self.scenario.rooms.iter().filter(|plan| plan.boxes.matrix.is_none());
        limits::check_work(computed.map(|plan| rebuild_work(&plan.boxes)).sum())?;
        let earlier = earlier.filter(|earlier| earlier.has_ground_of(self));
        let later = self.scenario.visits().into_iter().map(Some).filter(|&room| room != self.scenario.room);
        for room in std::iter::once(self.scenario.room).chain(later) {
            self.sets.push(match earlier.and_then(|earlier| earlier.set(room.unwrap_or(0))) {
                Some(set) => set.clone(),
                None => Arc::new(Set::build(&self.scenario, room, self.game.as_ref())?),
            });
        }
        Ok(())
    }

    fn check_commands(&mut self, earlier: Option<&Self>) -> Result<()> {
        let (mut set, actors) = (self.sets[0].clone(), self.cast.len().max(1) as u64);
        let effort = self.sets.iter().map(|set| set.mover.effort()).max().unwrap_or(1);
        let has_house = self.sets.iter().any(|set| set.mover.crowd().is_some());
        let each = if has_house { super::house::COMMAND_WORK } else { 0 }.max(COMMAND_WORK * effort);
        let mut work = u64::from(self.scenario.ticks) * actors * effort + self.work_on_polygons()?;
        for index in 0..self.commands.len() {
            let Timed { tick, command } = self.commands[index].clone();
            let place = |error: Error| error.within(format_args!("`{}` at tick {tick}", command.op()));
            work += match command {
                Command::Room { .. } => each * actors,
                Command::RebuildMatrix {} => set.mover.boxes().map_or(0, |boxes| rebuild_work(&boxes.floor)),
                _ => each,
            };
            match command {
                Command::Room { room, .. } => set = self.set(room).unwrap_or(&set).clone(),
                Command::Costume { costume, .. } => self.load_costume(costume, earlier).map_err(place)?,
                _ => {}
            }
            command.check(&set, &self.cast).map_err(place)?;
        }
        limits::check_work(work)
    }

    /// Costume 0 is none. A scenario from another release, or on a bare floor, makes do with a stand-in.
    fn load_costume(&mut self, number: u16, earlier: Option<&Self>) -> Result<()> {
        let Err(place) = self.costumes.binary_search_by_key(&number, |entry| entry.0) else { return Ok(()) };
        let Some(game) = self.game.as_ref().filter(|_| number != 0) else { return Ok(()) };
        let known = earlier.and_then(|earlier| earlier.costume(number));
        let costume = match known.map_or_else(|| game.costume(number).map(Arc::new), Ok) {
            Err(_) if self.scenario.room.is_none() || !self.scenario.is_made_with(game) => None,
            loaded => Some(loaded?),
        };
        let is_loaded = costume.is_some();
        self.costumes.insert(place, (number, costume));
        if !is_loaded {
            return Ok(());
        }
        let pixels = self.costumes.iter().filter_map(|entry| entry.1.as_ref()).map(|costume| costume.pixel_count());
        limits::check_count(pixels.sum(), limits::MAX_COSTUME_PIXELS, "pixels of costumes")
    }
}

fn rebuild_work(floor: &BoxFloor) -> u64 {
    let boxes = floor.list.len() as u64;
    boxes * boxes * (1 + boxes / 128)
}
