//! A play at one tick: its running scripts, the values that they keep, and the causes of those.

use serde::Serialize;

use super::scripts::ScriptPlace;
use crate::actor::ActorId;
use crate::script::{Play, var};
use crate::scumm::{ObjectId, plain_name};
use crate::stage::Stage;
use crate::stage::why::{Cause, How};
use crate::world::World;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct SlotFacts {
    slot: usize,
    place: ScriptPlace,
    waits_for: String,
    locals: Vec<i32>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct PlayFacts {
    /// The player's actor, once the game has named one.
    ego: Option<ActorId>,
    in_cutscene: bool,
    /// By number.
    actor_names: Vec<String>,
    /// The highest actor that is in no room and has no costume.
    spare_actor: Option<ActorId>,
    /// The instruction that halts the next tick, once that has been tried.
    halt: Option<ScriptPlace>,
}

/// All that a play's scripts have set. Lists are by number.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct PlayValues {
    variables: Vec<i32>,
    bit_count: usize,
    bits_on: Vec<u16>,
    states: Vec<u8>,
    owners: Vec<u8>,
    /// In the order picked up, whoever has them.
    inventory: Vec<ObjectId>,
    new_names: Vec<(ObjectId, String)>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Author {
    Script,
    /// One of the scenario's own.
    Command,
    /// Entering the room, a load or a restart.
    Visit,
    Engine,
    /// It has been so from the start.
    Nobody,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct CauseFacts {
    author: Author,
    tick: Option<u32>,
    place: Option<ScriptPlace>,
}

pub(crate) fn slots(play: &Play) -> Vec<SlotFacts> {
    let slots = play.running_scripts().map(|script| SlotFacts {
        slot: script.slot,
        place: script.place.into(),
        waits_for: script.waits_for,
        locals: script.locals.to_vec(),
    });
    slots.collect()
}

/// `None` unless the stage has a play.
pub(crate) fn facts(stage: &Stage) -> Option<PlayFacts> {
    let state = &stage.play()?.state;
    let numbers = 1..state.actors.len() as ActorId;
    let is_spare = |&id: &ActorId| {
        let index = usize::from(id);
        state.actors[index].room == 0 && stage.world().actors[index].costume.number.unwrap_or(0) == 0
    };
    Some(PlayFacts {
        ego: ActorId::try_from(state.variables[var::EGO]).ok().filter(|ego| numbers.contains(ego)),
        in_cutscene: state.cutscenes.depth() > 0,
        actor_names: state.actors.iter().map(|actor| plain_name(actor.name.iter().copied())).collect(),
        spare_actor: numbers.rev().find(is_spare),
        halt: stage.halt_place().map(ScriptPlace::from),
    })
}

pub(crate) fn values(world: &World, play: &Play) -> PlayValues {
    let (variables, objects) = (&play.state.variables, &play.state.objects);
    let object_ids = || (0..=ObjectId::MAX).take(play.library.index.states_and_owners.len());
    let bits = (0..=u16::MAX).take(variables.bit_count());
    PlayValues {
        variables: variables.globals().to_vec(),
        bit_count: variables.bit_count(),
        bits_on: bits.filter(|&bit| variables.bit(bit).unwrap_or(false)).collect(),
        states: object_ids().map(|id| play.library.state_of(world, id)).collect(),
        owners: object_ids().map(|id| objects.owner(id)).collect(),
        inventory: objects.inventory.iter().map(|&(id, _)| id).collect(),
        new_names: objects.new_names.iter().map(|(&id, name)| (id, plain_name(name.iter().copied()))).collect(),
    }
}

pub(crate) fn cause(found: Option<Cause>) -> CauseFacts {
    let Some(Cause { tick, place, how }) = found else {
        return CauseFacts { author: Author::Nobody, tick: None, place: None };
    };
    let author = match how {
        How::NewVisit => Author::Visit,
        How::Engine => Author::Engine,
        How::Command(_) | How::Write if place.is_some() => Author::Script,
        How::Command(_) | How::Write => Author::Command,
    };
    CauseFacts { author, tick: Some(tick), place: place.map(ScriptPlace::from) }
}
