//! The room of a stage as it is now: its boxes, matrix and objects, and questions about a point of it.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::actor::{ActorId, Mover};
use crate::floor::{BoxId, Matrix};
use crate::geometry::{Point, Quad};
use crate::scumm::{ObjectId, RoomId};
use crate::survey::faults;
use crate::web::{Outcome, RawSession, to_js};

#[derive(Serialize)]
struct RoomFacts<'a> {
    id: Option<RoomId>,
    name: &'a str,
    size: Point,
    planes: usize,
}

#[derive(Serialize)]
struct BoxFacts {
    id: BoxId,
    corners: Quad,
    centre: Point,
    mask: u8,
    flags: u8,
    scale: Option<u16>,
    slot: Option<u16>,
    hops: Vec<BoxId>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct ObjectFacts<'a> {
    id: ObjectId,
    name: &'a str,
    at: Point,
    size: Point,
    walk_to: Point,
    state: u8,
    pictured: Vec<u8>,
}

#[derive(Serialize)]
struct Probe {
    r#box: Option<BoxId>,
    scale: u8,
    floor: Point,
}

#[derive(Serialize)]
struct Parting {
    tick: u32,
    actor: ActorId,
}

#[wasm_bindgen]
impl RawSession {
    #[wasm_bindgen(js_name = roomFacts)]
    pub fn room_facts(&self) -> Outcome<JsValue> {
        let set = &self.stage.state.set;
        to_js(&RoomFacts {
            id: Some(set.room).filter(|&room| room != 0 || set.art.is_some()),
            name: self.stage.production.game.as_ref().map_or("", |game| game.room_name(set.room)),
            size: set.size,
            planes: set.art.as_ref().map_or(0, |art| art.planes),
        })
    }

    #[wasm_bindgen(js_name = boxFacts)]
    pub fn box_facts(&self) -> Outcome<JsValue> {
        let state = &self.stage.state;
        let Some(boxes) = state.mover.boxes() else { return to_js(&[(); 0]) };
        let facts = boxes.floor.iter().map(|(id, walk_box)| BoxFacts {
            id,
            corners: walk_box.corners,
            centre: walk_box.corners.held_to(state.set.size).centre(),
            mask: walk_box.mask,
            flags: boxes.flags(id).0,
            scale: walk_box.scale,
            slot: walk_box.slot,
            hops: boxes.iter().map(|(to, ..)| next_box(&state.mover, boxes.matrix(), id, to).unwrap_or(0)).collect(),
        });
        to_js(&Vec::from_iter(facts))
    }

    #[wasm_bindgen(js_name = objectFacts)]
    pub fn object_facts(&self) -> Outcome<JsValue> {
        let state = &self.stage.state;
        let facts = state.set.art.iter().flat_map(|art| &art.objects).map(|object| ObjectFacts {
            id: object.id,
            name: &object.name,
            at: object.at,
            size: object.size,
            walk_to: state.walk_to_point(object.id),
            state: state.object_state(object.id, object.state),
            pictured: object.images.iter().map(|&(state, _)| state).collect(),
        });
        to_js(&Vec::from_iter(facts))
    }

    pub fn probe(&self, x: i16, y: i16) -> Outcome<JsValue> {
        let (mover, point) = (&self.stage.state.mover, [x, y].into());
        let (r#box, scale) = mover.probe(point);
        to_js(&Probe { r#box, scale, floor: mover.clamp(point) })
    }

    /// The distance that a script would be told, from an actor to a point.
    pub fn distance(&self, actor: ActorId, x: i16, y: i16) -> Option<u32> {
        self.stage.distance(actor, [x, y].into())
    }

    /// As JSON.
    pub fn faults(&self) -> Outcome<String> {
        Ok(serde_json::to_string(&faults::find(&self.stage))?)
    }

    #[wasm_bindgen(js_name = firstDifference)]
    pub fn first_difference(&self) -> Outcome<JsValue> {
        let difference = self.stage.compare_rules()?;
        to_js(&difference.map(|found| Parting { tick: found.tick, actor: found.actor }))
    }
}

/// Where a row offers two hops toward one box, the rule sets take different ones.
fn next_box(mover: &Mover, matrix: &Matrix, from: BoxId, to: BoxId) -> Option<BoxId> {
    let mut hops = matrix.hops(from, to);
    if matches!(mover, Mover::ScummVm(_)) { hops.next_back() } else { hops.next() }
}
