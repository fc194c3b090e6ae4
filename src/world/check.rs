//! What each command needs in order to make sense in a room.

use super::{ActorCommand, Command, HouseCommand, LoadedRoom, PolygonCommand, RoomCommand};
use crate::actor::{ActorId, REMAPPABLE_COLOURS};
use crate::error::{Error, Result, check_count};
use crate::floor::house::House;
use crate::floor::{NO_BOX, polygons};
use crate::route::boxes::LiveBoxes;
use crate::route::house::Tuning;
use crate::scumm::ObjectId;

/// More than the people that can be in a room of a house.
const MAX_OBSTACLES: usize = 1100;

impl Command {
    /// `room` is the present room once the command has run, and `actors` are the run's actors, rising.
    pub fn check(&self, room: &LoadedRoom, actors: &[ActorId]) -> Result<()> {
        match self {
            Self::Actor(_, command) => command.check(room, actors),
            Self::Room(command) => command.check(room),
            Self::Polygons(command) => command.check(room),
            Self::House(command) => command.check(room),
            Self::Play(_) => Err(needs_a_play()),
        }
    }
}

impl ActorCommand {
    fn check(&self, room: &LoadedRoom, actors: &[ActorId]) -> Result<()> {
        match *self {
            Self::PutAtObject { object } | Self::WalkToObject { object } => match room.house() {
                Some(house) => check_house_object(house, object),
                None => check_room_object(room, object),
            },
            Self::WalkToActor { target, .. } => {
                require(actors.binary_search(&target).is_ok(), format_args!("there is no actor {target}."))
            }
            Self::Scale { scale } => require(scale > 0, "`scale` is from 1 to 255."),
            Self::Speed { x, y } => require(x > 0 && y > 0, "a speed is from 1 to 255."),
            Self::Remap { index, .. } => require(usize::from(index) < REMAPPABLE_COLOURS, "`index` is from 0 to 31."),
            Self::Walk { facing: Some(_), .. }
            | Self::Leg { .. }
            | Self::Presence { .. }
            | Self::ScaleAxes { .. }
            | Self::Flag { .. } => boxes_of(room).map(drop),
            Self::Costume { .. }
            | Self::Put { .. }
            | Self::Remove
            | Self::Walk { .. }
            | Self::Animate { .. }
            | Self::Chores(_)
            | Self::Init
            | Self::Elevation { .. }
            | Self::ZClip { .. }
            | Self::IgnoreBoxes
            | Self::FollowBoxes
            | Self::CameraFollow => Ok(()),
        }
    }
}

impl RoomCommand {
    fn check(&self, room: &LoadedRoom) -> Result<()> {
        match *self {
            Self::BoxScale { scale, slot, .. } if scale.is_some() == slot.is_some() => {
                Err(Error::invalid("give either `scale` or `slot`."))
            }
            Self::BoxFlags { id, .. } | Self::BoxFacing { id, .. } | Self::BoxScale { id, .. } => {
                let exists = boxes_of(room)?.quad(id).is_some() || id == NO_BOX;
                require(exists, format_args!("there is no box {id} in this room."))
            }
            Self::Boxes { ref boxes } => {
                boxes_of(room)?;
                require(boxes.matrix.is_some(), "these boxes need their `matrix`.")?;
                boxes.validate()
            }
            Self::RebuildMatrix | Self::ScaleSlot { .. } => boxes_of(room).map(drop),
            Self::Enter { ego, x, y, object, .. } => {
                if let Some(object) = object {
                    check_room_object(room, object)?;
                }
                let is_whole = matches!(
                    (ego, x, y, object),
                    (None, None, None, None) | (Some(_), Some(_), Some(_), None) | (Some(_), None, None, _)
                );
                require(is_whole, "give `ego` with either `x` and `y` or `object`, or none of them.")
            }
            Self::Camera { .. } | Self::ObjectState { .. } => Ok(()),
        }
    }
}

impl PolygonCommand {
    fn check(&self, room: &LoadedRoom) -> Result<()> {
        let walker = room.walker.polygons().ok_or_else(|| Error::invalid("this floor has no polygons."))?;
        match self {
            Self::Footprint { .. } => Ok(()),
            Self::Steer { x, y, .. } => require(matches!((x, y), (-1..=1, -1..=1)), "`x` and `y` are each -1, 0 or 1."),
            Self::WalkTo { name, .. } | Self::Switch { name, .. } => polygons::find(&walker.floor.list, name).map(drop),
        }
    }
}

impl HouseCommand {
    fn check(&self, room: &LoadedRoom) -> Result<()> {
        let house = room.house().ok_or_else(|| Error::invalid("this floor is not a house."))?;
        match *self {
            Self::Goto { object: Some(object), x: None, y: None, .. } => check_house_object(house, object),
            Self::Goto { x: Some(_), y: Some(_), object: None, side: None, .. } => Ok(()),
            Self::Goto { .. } => Err(Error::invalid("give either `x` and `y`, or `object` with or without `side`.")),
            Self::Portal { portal, .. } => {
                require(usize::from(portal) < house.portals.len(), format_args!("the house has no portal {portal}."))
            }
            Self::Tune { name, value } => Tuning::default().set(name, value),
            Self::Plan { ref obstacles, .. } => {
                check_count(obstacles.as_ref().map_or(0, Vec::len), MAX_OBSTACLES, "obstacles")
            }
            Self::DeltaMove { .. } | Self::Errands { .. } => Ok(()),
        }
    }
}

pub(super) fn needs_a_play() -> Error {
    Error::invalid("this is for a game whose scripts are running. Give the scenario a `play`.")
}

fn boxes_of(room: &LoadedRoom) -> Result<&LiveBoxes> {
    room.walker.boxes().ok_or_else(|| Error::invalid("this floor has no boxes."))
}

fn check_room_object(room: &LoadedRoom, object: ObjectId) -> Result<()> {
    require(room.walk_to(object).is_some(), format_args!("there is no object {object} in this room."))
}

fn check_house_object(house: &House, object: ObjectId) -> Result<()> {
    require(usize::from(object) < house.objects.len(), format_args!("the house has no object {object}."))
}

fn require(holds: bool, otherwise: impl std::fmt::Display) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::invalid(otherwise.to_string())) }
}
