//! A room made ready for a run: its geometry, wherever that came from, and its art if the game is there.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{ResourceOptions, SCREEN};
use crate::actor::AnyWalker;
use crate::error::{Error, Result};
use crate::floor::Floor;
use crate::floor::house::House;
use crate::geometry::Point;
use crate::scumm::{Game, Object, ObjectId, Room, RoomId};

/// The largest picture of a floor that has no art.
pub(crate) const MAX_ROOM_SIDE: i32 = 4096;

pub(crate) struct LoadedRoom {
    /// 0 for a floor that is no room of a game.
    pub id: RoomId,
    pub size: Point,
    pub floor: Arc<Floor>,
    pub art: Option<Room>,
    /// The walker as it is on entering the room.
    pub walker: AnyWalker,
    objects: Vec<ObjectWalkTo>,
}

/// Geometry that a run is given for a room, in place of the game's.
#[derive(Clone, PartialEq)]
pub(crate) struct GivenRoom {
    pub id: RoomId,
    pub floor: Arc<Floor>,
    /// Used where there is no art. Without it, the room fits its floor.
    pub size: Option<Point>,
    pub objects: Vec<ObjectWalkTo>,
    /// Whether the game, if there is one, must have art for the room.
    pub art: Need,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Need {
    Unused,
    /// Used if it can be read.
    Optional,
    Required,
}

/// Where to stand to use an object.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ObjectWalkTo {
    pub object: ObjectId,
    /// The state that the object starts in.
    pub state: u8,
    /// One point, or one for each state from 1.
    pub points: Vec<Point>,
}

impl ObjectWalkTo {
    pub fn of(object: &Object) -> Self {
        Self { object: object.id, state: object.state, points: object.walk_to.clone() }
    }

    pub fn point(&self, state: u8) -> Point {
        let own = self.points.get(usize::from(state.saturating_sub(1)));
        own.or(self.points.first()).copied().unwrap_or_default()
    }
}

impl LoadedRoom {
    pub(super) fn load(id: RoomId, game: Option<&Game>, options: &ResourceOptions) -> Result<Self> {
        let given = options.given_rooms.iter().find(|given| given.id == id);
        let art = match (game, given.map_or(Need::Required, |given| given.art)) {
            (Some(game), Need::Required) => Some(game.room(id)?),
            (Some(game), Need::Optional) => game.room(id).ok(),
            (None, _) | (_, Need::Unused) => None,
        };
        let floor = match (given, &art) {
            (Some(given), _) => given.floor.clone(),
            (None, Some(art)) => Arc::new(Floor::Boxes(art.boxes.clone())),
            (None, None) => return Err(Error::invalid(format!("room {id} needs its game, and none was given."))),
        };
        let stated_size = art.as_ref().map(|art| art.size).or(given.and_then(|given| given.size));
        let size = stated_size.unwrap_or_else(|| size_to_fit(&floor));

        let mut objects = given.map_or(Vec::new(), |given| given.objects.clone());
        objects.extend(art.iter().flat_map(|art| &art.objects).map(ObjectWalkTo::of));
        let walker = (options.floor_kinds.new_walker)(&floor, options.rules, art.as_ref().map(|art| &art.boxes))?;
        Ok(Self { id, size, floor, art, walker, objects })
    }

    pub fn walk_to(&self, object: ObjectId) -> Option<&ObjectWalkTo> {
        self.objects.iter().find(|walk_to| walk_to.object == object)
    }

    pub fn house(&self) -> Option<&House> {
        if let Floor::House(house) = &*self.floor { Some(house) } else { None }
    }
}

fn size_to_fit(floor: &Floor) -> Point {
    let far = floor.far_corner();
    Point::new(far.x.clamp(SCREEN.x, MAX_ROOM_SIDE), far.y.clamp(SCREEN.y, MAX_ROOM_SIDE))
}
