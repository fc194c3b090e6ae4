//! Everything that changes in a run, and the tick that changes it. A clone of this is a snapshot.

use std::sync::Arc;

use super::camera::Camera;
use super::{Production, Set};
use crate::actor::{Actor, ActorId, Mover};
use crate::geometry::Point;
use crate::scumm::{ObjectId, RoomId};

/// The stage after a tick's walking, which is what that tick's frame and trace rows show.
#[derive(Clone)]
pub(crate) struct State {
    pub tick: u32,
    pub set: Arc<Set>,
    pub mover: Mover,
    /// The whole cast, by slot, in the room or not.
    pub actors: Vec<Actor>,
    pub camera: Camera,
    /// Differs between two states of one production whenever their scenery might.
    pub scenery: usize,
    /// Those that commands have set, by object. They outlast a room change.
    object_states: Vec<(ObjectId, u8)>,
    commands_run: usize,
}

impl State {
    pub(super) fn first(production: &Production) -> Self {
        let (set, rules) = (production.sets[0].clone(), production.scenario.rules);
        let mut state = Self {
            tick: 0,
            mover: set.mover.clone(),
            set,
            actors: production.cast.iter().enumerate().map(|(slot, &id)| Actor::new(id, slot, rules)).collect(),
            camera: Camera::default(),
            scenery: 0,
            object_states: Vec::new(),
            commands_run: 0,
        };
        state.run_tick(production);
        state
    }

    pub(super) fn step(&mut self, production: &Production) {
        self.actors.iter_mut().filter(|actor| actor.is_here).for_each(|actor| actor.outfit.advance());
        self.tick += 1;
        self.run_tick(production);
    }

    fn run_tick(&mut self, production: &Production) {
        while let Some(timed) = production.commands.get(self.commands_run).filter(|timed| timed.tick <= self.tick) {
            self.apply(&timed.command, production);
            self.commands_run += 1;
            if timed.command.changes_scenery() {
                self.scenery = self.commands_run;
            }
        }
        self.mover.advance(&mut self.actors);
        self.actors.iter_mut().filter(|actor| actor.is_here).for_each(|actor| actor.trail.mark(actor.at));
        self.camera.keep_up(&self.actors);
    }

    /// Those in the room, by number.
    pub fn present(&self) -> impl Iterator<Item = &Actor> {
        self.actors.iter().filter(|actor| actor.is_here)
    }

    /// That actor, if it is in the room.
    pub fn actor(&self, id: ActorId) -> Option<&Actor> {
        Some(&self.actors[self.actors.binary_search_by_key(&id, |actor| actor.id).ok()?]).filter(|actor| actor.is_here)
    }

    /// `initial` is the state that the game starts the object in.
    pub fn object_state(&self, object: ObjectId, initial: u8) -> u8 {
        let place = self.object_states.binary_search_by_key(&object, |entry| entry.0);
        place.map_or(initial, |place| self.object_states[place].1)
    }

    pub fn walk_to_point(&self, object: ObjectId) -> Point {
        self.set.spot(object).map(|spot| spot.point(self.object_state(object, spot.state))).unwrap_or_default()
    }

    pub(super) fn set_object_state(&mut self, object: ObjectId, state: u8) {
        match self.object_states.binary_search_by_key(&object, |entry| entry.0) {
            Ok(place) => self.object_states[place].1 = state,
            Err(place) => self.object_states.insert(place, (object, state)),
        }
    }

    /// Another room has no boxes to snap to yet. The actor meets them when that room is entered.
    pub(super) fn put(&mut self, slot: usize, room: RoomId, at: Point) {
        if room == self.set.room {
            self.mover.put(&mut self.actors[slot], at);
        } else {
            self.take_off(slot);
            self.actors[slot].at = at;
        }
        let actor = &mut self.actors[slot];
        (actor.room, actor.is_here) = (Some(room), room == self.set.room);
        actor.trail.clear();
        actor.trail.mark(actor.at);
    }

    pub(super) fn take_off(&mut self, slot: usize) {
        let actor = &mut self.actors[slot];
        if actor.is_here {
            self.mover.leave(actor);
        }
        (actor.room, actor.is_here) = (None, false);
    }

    /// An actor in another room is simply there at once.
    pub(super) fn walk(&mut self, slot: usize, to: Point) {
        let (actor, to) = (&mut self.actors[slot], to.saturated());
        if actor.is_here { self.mover.walk(actor, to) } else { actor.at = to }
    }

    /// The new walker starts from the file, which is what clears flag overrides and a rebuilt matrix.
    pub(super) fn enter(&mut self, set: Arc<Set>) {
        let mut mover = set.mover.clone();
        for actor in &mut self.actors {
            if std::mem::take(&mut actor.is_here) {
                self.mover.leave(actor);
            }
            if actor.room == Some(set.room) {
                mover.enter(actor);
                actor.is_here = true;
                actor.trail.clear();
            }
        }
        (self.set, self.mover, self.camera) = (set, mover, Camera::default());
    }
}
