//! A room made ready for a run: its geometry, wherever that came from, and its art if the game is there.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Command, SCREEN, Scenario, limits};
use crate::actor::Mover;
use crate::error::{Error, Result};
use crate::floor::{BoxFloor, Floor};
use crate::geometry::Point;
use crate::scumm::{Game, Object, ObjectId, Room, RoomId};

/// The largest picture of a floor that has no art.
const MAX_SIDE: i32 = 4096;
const MAX_SPOTS: usize = 255;

/// All that a run needs from one of a game's rooms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RoomPlan {
    pub room: RoomId,
    pub size: Point,
    pub boxes: Arc<BoxFloor>,
    /// Only those that commands send an actor to.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub objects: Vec<Spot>,
}

/// Where to stand to use an object.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Spot {
    pub object: ObjectId,
    /// The state that it starts in.
    pub state: u8,
    /// One point, or one for each state from 1.
    pub points: Vec<Point>,
}

impl Spot {
    pub fn of(object: &Object) -> Self {
        Self { object: object.id, state: object.state, points: object.walk_to.clone() }
    }

    pub fn point(&self, state: u8) -> Point {
        let own = self.points.get(usize::from(state.saturating_sub(1)));
        own.or(self.points.first()).copied().unwrap_or_default()
    }
}

impl RoomPlan {
    pub fn of(room: &Room, scenario: &Scenario) -> Self {
        let mut plan = Self { room: room.id, size: room.size, boxes: room.boxes.clone(), objects: Vec::new() };
        plan.add_spots(room, scenario);
        plan
    }

    pub(super) fn add_spots(&mut self, room: &Room, scenario: &Scenario) {
        for id in scenario.commands.iter().filter_map(|timed| timed.command.object_to_reach()) {
            if self.objects.iter().all(|spot| spot.object != id) {
                self.objects.extend(room.objects.iter().find(|object| object.id == id).map(Spot::of));
            }
        }
    }

    pub(super) fn validate(&self) -> Result<()> {
        limits::check_count(self.objects.len(), MAX_SPOTS, "objects")?;
        check_size(self.size)?;
        self.boxes.validate()
    }
}

pub(super) fn check_size(size: Point) -> Result<()> {
    if size.x.min(size.y) < 0 || size.x.max(size.y) > MAX_SIDE {
        return Err(Error::invalid(format!("`size` is {size}, but each side is from 0 to {MAX_SIDE}.")));
    }
    Ok(())
}

impl Command {
    pub(super) fn object_to_reach(&self) -> Option<ObjectId> {
        match *self {
            Self::PutAtObject { object, .. } | Self::WalkToObject { object, .. } => Some(object),
            Self::Room { object, .. } => object,
            _ => None,
        }
    }
}

pub(crate) struct Set {
    /// 0 for a floor that is no room of a game.
    pub room: RoomId,
    pub size: Point,
    pub floor: Arc<Floor>,
    pub spots: Vec<Spot>,
    pub art: Option<Room>,
    /// As it is on entering the room.
    pub mover: Mover,
}

impl Set {
    /// Geometry comes from the scenario's floor, else from the rooms that it carries, else from the game.
    pub fn build(scenario: &Scenario, room: Option<RoomId>, game: Option<&Game>) -> Result<Self> {
        let own_floor = scenario.floor.clone().filter(|_| room == scenario.room);
        let carried = scenario.rooms.iter().find(|plan| Some(plan.room) == room);
        let art = match game.zip(room).map(|(game, id)| (game, game.room(id))) {
            Some((game, Err(_))) if carried.is_some() && !scenario.is_made_with(game) => None,
            found => found.map(|(_, art)| art).transpose()?,
        };
        let boxes = carried.map(|plan| &plan.boxes).or(art.as_ref().map(|art| &art.boxes));
        let floor =
            own_floor.or(boxes.map(|boxes| Arc::new(Floor::Boxes(boxes.clone())))).ok_or_else(|| match room {
                Some(id) => Error::invalid(format!("room {id} needs its game, and none was given.")),
                None => Error::invalid("a scenario needs a `room` or a `floor`."),
            })?;
        let own_size = scenario.size.filter(|_| room == scenario.room);
        let size =
            art.as_ref().map(|art| art.size).or(own_size).or(carried.map(|plan| plan.size)).unwrap_or_else(|| {
                let far = floor.far_corner();
                Point::new(far.x.clamp(SCREEN.x, MAX_SIDE), far.y.clamp(SCREEN.y, MAX_SIDE))
            });
        let in_game = art.iter().flat_map(|art| &art.objects).map(Spot::of);
        let spots = carried.iter().flat_map(|plan| plan.objects.clone()).chain(in_game).collect();
        let mover = Mover::new(&floor, scenario.rules, art.as_ref().map(|art| &art.boxes))?;
        Ok(Self { room: room.unwrap_or(0), size, mover, floor, spots, art })
    }

    pub fn spot(&self, object: ObjectId) -> Option<&Spot> {
        self.spots.iter().find(|spot| spot.object == object)
    }
}
