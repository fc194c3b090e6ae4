//! What a costume can play, and where each of an actor's limbs has got to.

use serde::Serialize;

use crate::actor::{Actor, CostumePlayer};
use crate::geometry::Point;
use crate::scumm::Costume;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct LimbFacts {
    limb: usize,
    /// The stretch of the command stream that it plays, which starts at `first`.
    bytes: Vec<u8>,
    first: usize,
    cursor: usize,
    loops: bool,
    is_stopped: bool,
}

/// The limbs that have a window on the command stream.
pub(super) fn facts(player: &CostumePlayer) -> Vec<LimbFacts> {
    let limbs = player.limbs.iter().enumerate().filter_map(|(limb, state)| {
        let window = state.window?;
        Some(LimbFacts {
            limb,
            bytes: player.art.as_ref()?.stream[window.first..=window.last].to_vec(),
            first: window.first,
            cursor: state.cursor,
            loops: window.loops,
            is_stopped: state.is_stopped,
        })
    });
    limbs.collect()
}

/// The chores that do something in at least one direction.
pub(super) fn chores(costume: &Costume) -> Vec<u8> {
    let by_chore = (0..=u8::MAX).zip(costume.records.chunks(4));
    by_chore.filter(|(_, records)| records.iter().any(|record| !record.is_empty())).map(|(chore, _)| chore).collect()
}

/// The first and last pixel of each limb that draws, from the actor's feet and at full size.
pub(super) fn bounds(actor: &Actor) -> impl Iterator<Item = (Point, Point)> {
    let is_mirrored = actor.costume.is_mirrored(actor.facing);
    let drawn = actor.costume.pictures().filter(|(_, picture, _)| !picture.columns.is_empty());
    drawn.map(move |(_, picture, low)| {
        let width = picture.columns.len() / picture.height;
        let high = low + Point::new(width as i32 - 1, picture.height as i32 - 1);
        if is_mirrored { (Point::new(-high.x, low.y), Point::new(-low.x, high.y)) } else { (low, high) }
    })
}
