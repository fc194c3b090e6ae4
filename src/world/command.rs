//! Every change that can be made to a world, typed by what it addresses. docs/scenarios.md says what each does.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::actor::house::ObjectSide;
use crate::actor::{ActorFlag, ActorId, GivenChores};
use crate::floor::house::Rect;
use crate::floor::{BoxFloor, BoxId, ScaleSlot};
use crate::geometry::Facing;
use crate::route::house::{Obstacle, Parameter};
use crate::scumm::{ObjectId, RoomId};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    Actor(ActorId, ActorCommand),
    Room(RoomCommand),
    Polygons(PolygonCommand),
    House(HouseCommand),
    Play(PlayCommand),
}

/// For an actor on any kind of floor.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ActorCommand {
    Costume { costume: u16 },
    Put { x: i16, y: i16, room: Option<RoomId> },
    PutAtObject { object: ObjectId },
    Remove,
    Presence { here: bool, walk_box: Option<BoxId> },
    Walk { x: i16, y: i16, facing: Option<Facing> },
    Leg { x: i16, y: i16 },
    WalkToObject { object: ObjectId },
    WalkToActor { target: ActorId, distance: Option<u8> },
    Animate { chore: u8 },
    Chores(GivenChores),
    Remap { index: u8, colour: Option<u8> },
    Init,
    Speed { x: u8, y: u8 },
    Scale { scale: u8 },
    ScaleAxes { x: u8, y: u8 },
    Flag { name: ActorFlag, on: bool },
    Elevation { elevation: i16 },
    ZClip { plane: u8 },
    IgnoreBoxes,
    FollowBoxes,
    CameraFollow,
}

impl ActorCommand {
    /// The plainest command that sets the scale across and the scale down.
    #[cfg(feature = "scripts")]
    pub fn scales([x, y]: [u8; 2]) -> Self {
        if x == y && x > 0 { Self::Scale { scale: x } } else { Self::ScaleAxes { x, y } }
    }
}

/// For the room, its boxes, its objects or the camera.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum RoomCommand {
    BoxFlags { id: BoxId, flags: u8 },
    BoxFacing { id: BoxId, facing: Facing, either: Option<bool> },
    BoxScale { id: BoxId, scale: Option<u16>, slot: Option<u16> },
    ScaleSlot { slot: u8, stops: ScaleSlot },
    Boxes { boxes: Arc<BoxFloor> },
    RebuildMatrix,
    Camera { x: i16, y: Option<i16> },
    ObjectState { object: ObjectId, state: u8 },
    Enter { room: RoomId, ego: Option<ActorId>, x: Option<i16>, y: Option<i16>, object: Option<ObjectId> },
}

/// For a polygon floor, or an actor on one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PolygonCommand {
    Footprint { actor: ActorId, width: u16, depth: u16 },
    Steer { actor: ActorId, x: i16, y: i16 },
    WalkTo { actor: ActorId, name: String, nearest: Option<bool> },
    Switch { name: String, on: bool },
}

/// For a house, or a person in one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum HouseCommand {
    Goto {
        actor: ActorId,
        x: Option<i16>,
        y: Option<i16>,
        object: Option<ObjectId>,
        side: Option<ObjectSide>,
        tries: Option<u16>,
    },
    DeltaMove {
        actor: ActorId,
        distance: u8,
    },
    Errands {
        actor: ActorId,
        seed: Option<u16>,
    },
    Plan {
        actor: ActorId,
        goal: Rect,
        near: Option<bool>,
        obstacles: Option<Vec<Obstacle>>,
    },
    Portal {
        portal: u16,
        locked: bool,
    },
    Tune {
        name: Parameter,
        value: u16,
    },
}

/// For a game whose scripts are running. The world itself refuses these.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PlayCommand {
    Point { x: i16, y: i16 },
    Click { x: i16, y: i16, button: Option<Button> },
    Key { key: String },
    Variable { variable: u16, value: i32 },
    Bit { bit: u16, on: bool },
    Script { script: u8, arguments: Option<Vec<i32>> },
    Give { object: ObjectId, owner: Option<u8> },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Button {
    Left = 1,
    Right = 2,
}

impl Command {
    /// The actor that the command addresses or brings along. Naming an actor in this way adds it to a run.
    pub fn actor(&self) -> Option<ActorId> {
        use HouseCommand::{DeltaMove, Errands, Goto, Plan, Portal, Tune};
        use PolygonCommand::{Footprint, Steer, Switch, WalkTo};
        match *self {
            Self::Actor(actor, _)
            | Self::Polygons(Footprint { actor, .. } | Steer { actor, .. } | WalkTo { actor, .. })
            | Self::House(Goto { actor, .. } | DeltaMove { actor, .. } | Errands { actor, .. } | Plan { actor, .. }) => {
                Some(actor)
            }
            Self::Room(RoomCommand::Enter { ego, .. }) => ego,
            Self::Play(_)
            | Self::Room(_)
            | Self::Polygons(Switch { .. })
            | Self::House(Portal { .. } | Tune { .. }) => None,
        }
    }

    /// The object whose walk-to point the command needs.
    pub fn object_to_reach(&self) -> Option<ObjectId> {
        match *self {
            Self::Actor(_, ActorCommand::PutAtObject { object } | ActorCommand::WalkToObject { object }) => {
                Some(object)
            }
            Self::Room(RoomCommand::Enter { object, .. }) => object,
            _ => None,
        }
    }

    /// The room that the command changes to.
    pub fn room_entered(&self) -> Option<RoomId> {
        if let Self::Room(RoomCommand::Enter { room, .. }) = *self { Some(room) } else { None }
    }

    /// The costume that the command puts on an actor. Costume 0 is none.
    pub fn costume_worn(&self) -> Option<u16> {
        if let Self::Actor(_, ActorCommand::Costume { costume: costume @ 1.. }) = *self { Some(costume) } else { None }
    }
}
