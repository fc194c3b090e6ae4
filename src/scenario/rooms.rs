//! The rooms that a scenario brings with it: its own floor, and geometry copied from a game.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Scenario;
use super::release::Release;
use crate::error::{Error, Result};
use crate::floor::{BoxFloor, Floor};
use crate::geometry::Point;
use crate::scumm::{Game, Room, RoomId};
use crate::world::{FloorKinds, GivenRoom, Need, ObjectWalkTo, ResourceOptions, Resources};

/// All that a run needs from one of a game's rooms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RoomGeometry {
    pub room: RoomId,
    pub size: Point,
    pub boxes: Arc<BoxFloor>,
    /// Only the objects that commands send an actor to.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub objects: Vec<ObjectWalkTo>,
}

impl RoomGeometry {
    fn of(room: &Room, scenario: &Scenario) -> Self {
        let mut geometry = Self { room: room.id, size: room.size, boxes: room.boxes.clone(), objects: Vec::new() };
        geometry.add_objects(room, scenario);
        geometry
    }

    fn add_objects(&mut self, room: &Room, scenario: &Scenario) {
        for id in scenario.commands.iter().filter_map(|timed| timed.command.object_to_reach()) {
            if self.objects.iter().all(|known| known.object != id) {
                self.objects.extend(room.objects.iter().find(|object| object.id == id).map(ObjectWalkTo::of));
            }
        }
    }
}

impl Scenario {
    /// The same scenario with a copy of the geometry that it uses, and no art, so that it runs without `game`.
    ///
    /// A play cannot do without its game, so it only notes which one that is.
    pub fn carrying(&self, game: &Game) -> Result<Self> {
        let mut carrying = self.clone();
        if self.play.is_some() {
            carrying.game.get_or_insert_with(|| Release::of(game));
            return Ok(carrying);
        }
        for id in self.rooms_visited() {
            let has_own_floor = Some(id) == self.room && self.floor.is_some();
            if has_own_floor && game.rooms().all(|room| room != id) {
                continue;
            }
            match carrying.rooms.iter_mut().find(|geometry| geometry.room == id) {
                Some(carried) if self.is_made_with(game) => carried.add_objects(&game.room(id)?, self),
                Some(_) => {}
                None => carrying.rooms.push(RoomGeometry::of(&game.room(id)?, self)),
            }
        }
        if carrying.game.is_none() && !carrying.rooms.is_empty() {
            carrying.game = Some(Release::of(game));
        }
        Ok(carrying)
    }

    /// The room that the run starts in. A floor that is no room of a game counts as room 0.
    pub(crate) fn first_room(&self) -> Result<RoomId> {
        if self.room.is_none() && self.floor.is_none() && self.play.is_none() {
            return Err(Error::invalid("a scenario needs a `room` or a `floor`, or a `play`."));
        }
        Ok(self.room.unwrap_or(0))
    }

    /// The floor that the run starts on, before any command.
    pub(crate) fn first_floor(&self, game: Option<&Game>) -> Result<Arc<Floor>> {
        let resources = Resources::new(game.cloned(), self.resource_options(game, &FloorKinds::ALL));
        Ok(resources.room(self.first_room()?)?.floor.clone())
    }

    /// The game's rooms that the run enters, each once.
    pub(crate) fn rooms_visited(&self) -> Vec<RoomId> {
        let mut rooms = Vec::from_iter(self.room);
        for room in self.commands.iter().filter_map(|timed| timed.command.room_entered()) {
            if !rooms.contains(&room) {
                rooms.push(room);
            }
        }
        rooms
    }

    /// How a world is to load rooms and costumes for this scenario.
    pub(crate) fn resource_options(&self, game: Option<&Game>, floor_kinds: &'static FloorKinds) -> ResourceOptions {
        let is_other_release = game.is_some_and(|game| !self.is_made_with(game));
        let carried = self.rooms.iter().map(|geometry| GivenRoom {
            id: geometry.room,
            floor: Arc::new(Floor::Boxes(geometry.boxes.clone())),
            size: Some(geometry.size),
            objects: geometry.objects.clone(),
            art: if is_other_release { Need::Optional } else { Need::Required },
        });
        let mut given_rooms = Vec::from_iter(carried);
        self.add_first_room(&mut given_rooms);
        let costumes_are_optional = self.room.is_none() || is_other_release;
        ResourceOptions { rules: self.rules, floor_kinds, given_rooms, costumes_are_optional }
    }

    /// The scenario's own `floor` and `size` outrank what it carries for the first room.
    fn add_first_room(&self, rooms: &mut Vec<GivenRoom>) {
        if let Some(carried) = rooms.iter_mut().find(|given| Some(given.id) == self.room) {
            carried.size = self.size.or(carried.size);
            if let Some(floor) = &self.floor {
                carried.floor = floor.clone();
            }
        } else if self.play.is_some() {
            // A game starts in room 0, which has nothing in it.
            let floor = Arc::new(Floor::Boxes(Arc::default()));
            rooms.push(GivenRoom { id: 0, floor, size: None, objects: Vec::new(), art: Need::Unused });
        } else if let Some(floor) = self.floor.clone() {
            let art = if self.room.is_some() { Need::Required } else { Need::Unused };
            rooms.insert(0, GivenRoom { id: self.room.unwrap_or(0), floor, size: self.size, objects: Vec::new(), art });
        }
    }
}
