//! A run's rooms and costumes, each loaded on first use and then shared by all of its snapshots.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::{FloorKinds, GivenRoom, LoadedRoom};
use crate::actor::Rules;
use crate::error::Result;
use crate::scumm::{Costume, Game, RoomId};

/// Scripts can ask for any number of costumes. Past this, those that are kept are dropped, and decoded again if needed.
const MAX_KEPT_COSTUME_PIXELS: usize = 128 << 20;

type Costumes = BTreeMap<u16, Result<Arc<Costume>>>;

/// All that decides, besides the game, what a room or a costume loads as.
#[derive(Clone)]
pub(crate) struct ResourceOptions {
    pub rules: Rules,
    pub floor_kinds: &'static FloorKinds,
    pub given_rooms: Vec<GivenRoom>,
    /// Whether a costume that cannot be read is done without, rather than an error.
    pub costumes_are_optional: bool,
}

/// No answer depends on what has been loaded before.
pub(crate) struct Resources {
    game: Option<Game>,
    options: ResourceOptions,
    rooms: Mutex<BTreeMap<RoomId, Arc<LoadedRoom>>>,
    costumes: Arc<Mutex<Costumes>>,
}

impl Resources {
    pub fn new(game: Option<Game>, options: ResourceOptions) -> Arc<Self> {
        Arc::new(Self { game, options, rooms: Mutex::default(), costumes: Arc::default() })
    }

    /// The same game under other options. It is `self` again if they load the same things.
    pub fn with_options(self: &Arc<Self>, options: ResourceOptions) -> Arc<Self> {
        let old = &self.options;
        if old.rules == options.rules
            && old.given_rooms == options.given_rooms
            && old.costumes_are_optional == options.costumes_are_optional
        {
            return self.clone();
        }
        Arc::new(Self { game: self.game.clone(), options, rooms: Mutex::default(), costumes: self.costumes.clone() })
    }

    pub fn game(&self) -> Option<&Game> {
        self.game.as_ref()
    }

    pub fn rules(&self) -> Rules {
        self.options.rules
    }

    pub fn floor_kinds(&self) -> &'static FloorKinds {
        self.options.floor_kinds
    }

    pub fn room(&self, id: RoomId) -> Result<Arc<LoadedRoom>> {
        let mut rooms = lock(&self.rooms);
        if let Some(room) = rooms.get(&id) {
            return Ok(room.clone());
        }
        let room = Arc::new(LoadedRoom::load(id, self.game(), &self.options)?);
        rooms.insert(id, room.clone());
        Ok(room)
    }

    /// `None` is a costume whose art is not at hand. Its actor is drawn as a placeholder.
    pub fn costume(&self, number: u16) -> Result<Option<Arc<Costume>>> {
        let Some(game) = &self.game else { return Ok(None) };
        let mut costumes = lock(&self.costumes);
        if !costumes.contains_key(&number) && pixels_in(&costumes) > MAX_KEPT_COSTUME_PIXELS {
            costumes.clear();
        }
        match costumes.entry(number).or_insert_with(|| game.costume(number).map(Arc::new)).clone() {
            Err(_) if self.options.costumes_are_optional => Ok(None),
            loaded => loaded.map(Some),
        }
    }
}

fn pixels_in(costumes: &Costumes) -> usize {
    costumes.values().flatten().map(|costume| costume.pixels_attempted).sum()
}

/// A cache is whole after every insertion, so a panic in another thread cannot have spoilt it.
fn lock<T>(cache: &Mutex<T>) -> MutexGuard<'_, T> {
    cache.lock().unwrap_or_else(PoisonError::into_inner)
}
