//! One actor: its settings, its walker's state, and whether it is under the pointer.

use serde::Serialize;

use super::limbs::{self, LimbFacts};
use crate::actor::{Actor, ActorId};
use crate::floor::FULL_SCALE;
use crate::geometry::Point;
use crate::world::World;

/// The corners of a placeholder figure at full size, from its feet.
const PLACEHOLDER: (Point, Point) = (Point::new(-8, -44), Point::new(8, 0));
/// However small an actor is drawn, this much around its feet counts as on it.
const LEAST_REACH: i32 = 4;
/// The radius of a person in a house, who is seen from above.
const PERSON_RADIUS: i64 = 7;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct ActorFacts {
    costume: Option<u16>,
    chore: u8,
    /// Those that its costume has.
    chores: Vec<u8>,
    speed: Point,
    elevation: i16,
    z_clip: u8,
    ignores_boxes: bool,
    /// The walker's state, as names and values.
    walker: Vec<(&'static str, String)>,
    limbs: Vec<LimbFacts>,
}

/// `None` unless the actor is in the room.
pub(crate) fn facts(world: &World, id: ActorId) -> Option<ActorFacts> {
    let actor = world.actor(id)?;
    Some(ActorFacts {
        costume: actor.costume.number,
        chore: actor.costume.chore,
        chores: actor.costume.art.as_deref().map(limbs::chores).unwrap_or_default(),
        speed: actor.speed,
        elevation: actor.elevation,
        z_clip: actor.z_clip,
        ignores_boxes: actor.ignores_boxes,
        walker: world.walker.facts(actor),
        limbs: limbs::facts(&actor.costume),
    })
}

/// The foremost actor that is drawn at a point of the room.
pub(crate) fn at(world: &World, point: Point) -> Option<ActorId> {
    let under = world.present().filter(|actor| covers(world, actor, point));
    under.max_by_key(|actor| actor.at.y).map(|actor| actor.id)
}

fn covers(world: &World, actor: &Actor, point: Point) -> bool {
    if world.walker.crowd().is_some() && world.room.art.is_none() {
        return point.distance_squared(actor.at) <= PERSON_RADIUS.pow(2);
    }
    let offset = point - actor.at + Point::new(0, actor.elevation.into());
    if offset.x.abs().max(offset.y.abs()) <= LEAST_REACH {
        return true;
    }
    let full_size = |length: i32| length * i32::from(FULL_SCALE) / i32::from(actor.scale.max(1));
    let Point { x, y } = Point::new(full_size(offset.x), full_size(offset.y));
    let is_within = |(low, high): (Point, Point)| (low.x..=high.x).contains(&x) && (low.y..=high.y).contains(&y);
    if world.room.art.is_some() && actor.costume.art.is_some() {
        limbs::bounds(actor).any(is_within)
    } else {
        is_within(PLACEHOLDER)
    }
}
