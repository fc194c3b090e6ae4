//! One actor of a stage: its settings, its walker's state, and whether it is under the pointer.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::limbs::{self, LimbFacts};
use crate::actor::{Actor, ActorId};
use crate::geometry::Point;
use crate::stage::State;
use crate::web::{Outcome, RawSession, to_js};

/// Half the width, and the height, of what counts as on a stand-in at full size.
const STAND_IN: Point = Point::new(8, 44);
/// However small an actor is drawn, this much around its feet counts as on it.
const LEAST_REACH: i32 = 4;
/// The radius of a person in a house.
const FROM_ABOVE: i64 = 7;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct ActorFacts {
    costume: Option<u16>,
    chore: u8,
    chores: Vec<u8>,
    speed: Point,
    elevation: i16,
    z_clip: u8,
    ignores_boxes: bool,
    walker: Vec<(&'static str, String)>,
    limbs: Vec<LimbFacts>,
}

#[wasm_bindgen]
impl RawSession {
    #[wasm_bindgen(js_name = actorFacts)]
    pub fn actor_facts(&self, actor: ActorId) -> Outcome<JsValue> {
        let state = &self.stage.state;
        to_js(&state.actor(actor).map(|actor| ActorFacts {
            costume: actor.outfit.number,
            chore: actor.outfit.chore,
            chores: actor.outfit.costume.as_deref().map(limbs::chores).unwrap_or_default(),
            speed: actor.speed,
            elevation: actor.elevation,
            z_clip: actor.z_clip,
            ignores_boxes: actor.ignores_boxes,
            walker: state.mover.facts(actor),
            limbs: limbs::of(&actor.outfit),
        }))
    }

    #[wasm_bindgen(js_name = actorAt)]
    pub fn actor_at(&self, x: i16, y: i16) -> Option<ActorId> {
        let state = &self.stage.state;
        let under = state.present().filter(|actor| covers(state, actor, [x, y].into()));
        under.max_by_key(|actor| actor.at.y).map(|actor| actor.id)
    }
}

fn covers(state: &State, actor: &Actor, point: Point) -> bool {
    if state.mover.crowd().is_some() && state.set.art.is_none() {
        return point.distance_squared(actor.at) <= FROM_ABOVE.pow(2);
    }
    let offset = point - actor.at + Point::new(0, actor.elevation.into());
    let full_size = |length: i32| length * 255 / i32::from(actor.scale.max(1));
    let unscaled = Point::new(full_size(offset.x), full_size(offset.y));
    let is_within =
        |(low, high): (Point, Point)| (low.x..=high.x).contains(&unscaled.x) && (low.y..=high.y).contains(&unscaled.y);
    let is_on_figure = match state.set.art.as_ref().and(actor.outfit.costume.as_ref()) {
        Some(_) => limbs::bounds(actor).any(is_within),
        None => is_within((Point::new(-STAND_IN.x, -STAND_IN.y), Point::new(STAND_IN.x, 0))),
    };
    is_on_figure || offset.x.abs().max(offset.y.abs()) <= LEAST_REACH
}
