//! What a costume can play, and where each limb of an outfit has got to.

use serde::Serialize;

use crate::actor::{Actor, Outfit};
use crate::geometry::Point;
use crate::scumm::Costume;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct LimbFacts {
    limb: usize,
    bytes: Vec<u8>,
    first: usize,
    cursor: usize,
    loops: bool,
    is_stopped: bool,
}

/// The limbs that have a window on the command stream.
pub(super) fn of(outfit: &Outfit) -> Vec<LimbFacts> {
    let limbs = outfit.limbs.0.iter().enumerate().filter_map(|(limb, state)| {
        let (costume, window) = outfit.costume.as_ref().zip(state.window)?;
        let bytes = costume.stream[window.first..=window.last].to_vec();
        let (first, cursor, loops, is_stopped) = (window.first, state.cursor, window.loops, state.is_stopped);
        Some(LimbFacts { limb, bytes, first, cursor, loops, is_stopped })
    });
    limbs.collect()
}

/// The chores that do something in at least one direction.
pub(super) fn chores(costume: &Costume) -> Vec<u8> {
    let records = (0..=u8::MAX).zip(costume.records.chunks(4));
    records.filter(|(_, sides)| sides.iter().any(|record| !record.is_empty())).map(|(chore, _)| chore).collect()
}

/// The first and last pixel of each limb that draws, from the actor's feet and at full size.
pub(super) fn bounds(actor: &Actor) -> impl Iterator<Item = (Point, Point)> {
    let is_mirrored = actor.outfit.is_mirrored(actor.facing);
    actor.outfit.pictures().filter(|(_, picture, _)| !picture.columns.is_empty()).map(move |(_, picture, low)| {
        let high = low + Point::new((picture.columns.len() / picture.height) as i32 - 1, picture.height as i32 - 1);
        if is_mirrored { (Point::new(-high.x, low.y), Point::new(-low.x, high.y)) } else { (low, high) }
    })
}
