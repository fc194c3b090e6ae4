//! The room as it is now: its boxes, matrix and objects, and questions about a point of it.

use serde::Serialize;

use crate::actor::{ActorId, Rules};
use crate::error::Result;
use crate::floor::{BoxId, Matrix, NO_BOX};
use crate::geometry::{Point, Quad};
use crate::scumm::{ObjectId, RoomId};
use crate::stage::Stage;
use crate::survey::{Finding, faults};
use crate::world::World;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct RoomFacts {
    /// `None` on a floor that is in no game's room.
    id: Option<RoomId>,
    name: String,
    size: Point,
    planes: usize,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct BoxFacts {
    id: BoxId,
    corners: Quad,
    centre: Point,
    mask: u8,
    flags: u8,
    scale: Option<u16>,
    slot: Option<u16>,
    /// The box to step into for each box from 1, or 0 where there is no way.
    hops: Vec<BoxId>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct ObjectFacts {
    id: ObjectId,
    name: String,
    at: Point,
    size: Point,
    walk_to: Point,
    state: u8,
    /// The states that have a picture.
    pictured: Vec<u8>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Probe {
    r#box: Option<BoxId>,
    scale: u8,
    floor: Point,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct FirstDifference {
    tick: u32,
    actor: ActorId,
}

pub(crate) fn facts(world: &World) -> RoomFacts {
    let room = &world.room;
    RoomFacts {
        id: (room.id != 0 || room.art.is_some()).then_some(room.id),
        name: world.resources.game().map_or("", |game| game.room_name(room.id)).into(),
        size: room.size,
        planes: room.art.as_ref().map_or(0, |art| art.planes),
    }
}

pub(crate) fn boxes(world: &World) -> Vec<BoxFacts> {
    let Some(boxes) = world.walker.boxes() else { return Vec::new() };
    let facts = boxes.floor.iter().map(|(id, walk_box)| BoxFacts {
        id,
        corners: walk_box.corners,
        centre: walk_box.corners.held_to(world.room.size).centre(),
        mask: walk_box.mask,
        flags: boxes.flags(id).0,
        scale: walk_box.scale,
        slot: walk_box.slot,
        hops: boxes.iter().map(|(to, ..)| next_box(world.resources.rules(), boxes.matrix(), id, to)).collect(),
    });
    facts.collect()
}

pub(crate) fn objects(stage: &Stage) -> Vec<ObjectFacts> {
    let (world, scene) = (stage.world(), stage.scene(None));
    let facts = world.room.art.iter().flat_map(|art| &art.objects).map(|object| ObjectFacts {
        id: object.id,
        name: object.name.clone(),
        at: object.at + scene.shift_of(object),
        size: object.size,
        walk_to: world.walk_to_point(object.id) + scene.shift_of(object),
        state: world.object_state(object.id, object.state),
        pictured: object.images.iter().map(|&(state, _)| state).collect(),
    });
    facts.collect()
}

/// What an actor would have at `point`, and the nearest point of the floor.
pub(crate) fn probe(world: &World, point: Point) -> Probe {
    let (r#box, scale) = world.walker.probe(point);
    Probe { r#box, scale, floor: world.walker.clamp(point) }
}

pub(crate) fn faults(stage: &Stage) -> Vec<Finding> {
    faults::find(stage)
}

/// Where the two rule sets first differ, if they ever do.
pub(crate) fn first_difference(stage: &Stage) -> Result<Option<FirstDifference>> {
    Ok(stage.compare_rules()?.map(|found| FirstDifference { tick: found.tick, actor: found.actor }))
}

/// Where a row offers two hops toward one box, the rule sets take different ones.
fn next_box(rules: Rules, matrix: &Matrix, from: BoxId, to: BoxId) -> BoxId {
    let mut hops = matrix.hops(from, to);
    let next = match rules {
        Rules::GrogVm => hops.next(),
        Rules::ScummVm => hops.next_back(),
    };
    next.unwrap_or(NO_BOX)
}
