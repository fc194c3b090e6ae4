//! Somewhere to start in a game that nothing is known about: a room with a floor, and a costume that walks.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::actor::Chores;
use crate::error::{Error, Result};
use crate::floor::BoxId;
use crate::geometry::{Facing, Point, Quad};
use crate::scumm::{Costume, Game, Room, RoomId};

/// How many boxes, and how many pixels of floor, make a room good enough to end the search.
const GOOD_BOXES: usize = 4;
const GOOD_AREA: i64 = 4000;
/// A window with no more pictures than this is a pose rather than a walk cycle.
const POSE_PICTURES: usize = 3;
/// How many different walk cycles a full walk has. West is usually East mirrored.
const GOOD_CYCLES: usize = 3;
/// How many costumes are looked at. Each has to be decoded, and a game that has a walking one has one early on.
const COSTUMES_TO_TRY: usize = 64;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Start {
    room: RoomId,
    at: Point,
    costume: Option<u16>,
}

/// How good a room is to start in. Scores compare field by field, in this order.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct RoomScore {
    /// The area that an actor in the largest box can reach, up to [`GOOD_AREA`].
    area: i64,
    /// How many boxes that actor can reach, up to [`GOOD_BOXES`].
    boxes: usize,
    reaches_every_box: bool,
    /// Whether no one colour has a third of the picture.
    is_well_filled: bool,
}

/// How well a costume walks. Scores compare field by field, in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct CostumeScore {
    /// Whether the costume is undamaged, and shows as soon as it is put on.
    is_visible: bool,
    /// In how many facings it has a walk cycle.
    facings: usize,
    /// How many of those cycles differ, up to [`GOOD_CYCLES`].
    different_cycles: usize,
}

/// Chooses a room and a costume. Either is kept if it is given, as long as it can be read.
pub(crate) fn choose(game: &Game, room: Option<RoomId>, costume: Option<u16>) -> Result<Start> {
    let room = match room {
        Some(id) => scored_room(game, id)?.1,
        None => best_room(game)?,
    };
    let at = match largest_box(&room) {
        Some((_, quad)) => quad.centre(),
        None => Point::new(room.size.x / 2, room.size.y * 3 / 4),
    };
    let costume = costume.filter(|&id| game.costume(id).is_ok()).or_else(|| best_costume(game));
    Ok(Start { room: room.id, at, costume })
}

fn best_room(game: &Game) -> Result<Room> {
    let good = RoomScore { area: GOOD_AREA, boxes: GOOD_BOXES, reaches_every_box: true, is_well_filled: true };
    let rooms = game.rooms().filter_map(|id| scored_room(game, id).ok());
    first_good(rooms, good).ok_or_else(|| {
        let first_error = game.rooms().next().and_then(|id| scored_room(game, id).err());
        first_error.unwrap_or_else(|| Error::damaged(format!("{} has no rooms.", game.name())))
    })
}

pub(super) fn best_costume(game: &Game) -> Option<u16> {
    let good = CostumeScore { is_visible: true, facings: Facing::ALL.len(), different_cycles: GOOD_CYCLES };
    let scored = |id| game.costume(id).ok().map(|costume| (score_costume(&costume), id));
    first_good(game.costumes().take(COSTUMES_TO_TRY).filter_map(scored), good)
}

/// The first candidate whose score is `good`; failing that, the first of the best.
fn first_good<T, Score: Ord>(candidates: impl Iterator<Item = (Score, T)>, good: Score) -> Option<T> {
    let mut best: Option<(Score, T)> = None;
    for (score, candidate) in candidates {
        if score >= good {
            return Some(candidate);
        }
        if best.as_ref().is_none_or(|(best_score, _)| score > *best_score) {
            best = Some((score, candidate));
        }
    }
    best.map(|(_, candidate)| candidate)
}

/// A room with its score, or the reason that it cannot be drawn.
fn scored_room(game: &Game, id: RoomId) -> Result<(RoomScore, Room)> {
    let room = game.room(id)?;
    let pixels = room.compose(&|object| object.state)?.pixels;
    let mut counts = [0; 256];
    for &colour in &pixels {
        counts[usize::from(colour)] += 1;
    }
    let is_well_filled = counts.iter().all(|count| count * 3 < pixels.len());
    Ok((RoomScore { is_well_filled, ..score_floor(&room) }, room))
}

fn score_floor(room: &Room) -> RoomScore {
    let Some((start, _)) = largest_box(room) else { return RoomScore::default() };
    let matrix = room.boxes.matrix.as_ref();
    let mut score = RoomScore { reaches_every_box: true, ..RoomScore::default() };
    for (id, quad) in unlocked_boxes(room) {
        if id == start || matrix.is_none_or(|matrix| matrix.hops(start, id).next().is_some()) {
            score.area = (score.area + quad.double_area().abs() / 2).min(GOOD_AREA);
            score.boxes = (score.boxes + 1).min(GOOD_BOXES);
        } else {
            score.reaches_every_box = false;
        }
    }
    score
}

/// The unlocked boxes, cut down to what is in the picture.
fn unlocked_boxes(room: &Room) -> impl Iterator<Item = (BoxId, Quad)> {
    let unlocked = room.boxes.iter().filter(|(_, walk_box)| !walk_box.flags.is_locked());
    unlocked.map(|(id, walk_box)| (id, walk_box.corners.held_to(room.size)))
}

/// The box with the most area. Of line boxes, which have none, the longest counts as the largest.
fn largest_box(room: &Room) -> Option<(BoxId, Quad)> {
    unlocked_boxes(room).max_by_key(|(_, quad)| {
        let (low, high) = quad.bounds();
        (quad.double_area().abs(), low.distance_squared(high))
    })
}

fn score_costume(costume: &Costume) -> CostumeScore {
    let windows = |chore: u8, facing: Facing| {
        costume.record(usize::from(chore) * 4 + facing as usize).iter().filter_map(|(_, action)| action.window())
    };
    let Chores { init, walk, .. } = Chores::default();
    let walk_cycle = |facing| {
        let mut limbs = windows(walk, facing).filter_map(|window| costume.stream.get(window.first..=window.last));
        limbs.find(|pictures| pictures.len() > POSE_PICTURES)
    };
    let cycles: Vec<&[u8]> = Facing::ALL.into_iter().filter_map(walk_cycle).collect();
    CostumeScore {
        is_visible: costume.fault.is_none() && windows(init, Facing::South).next().is_some(),
        facings: cycles.len(),
        different_cycles: BTreeSet::from_iter(cycles).len().min(GOOD_CYCLES),
    }
}

#[cfg(test)]
mod tests {
    use gamekit::{WalkBox, demo};

    use super::*;

    /// Where the demo game opens once it has been changed.
    fn start_after(change: impl FnOnce(&mut gamekit::Game)) -> Start {
        let mut game = demo::game();
        change(&mut game);
        choose(&Game::from_files(game.files("TEST")).unwrap(), None, None).unwrap()
    }

    #[test]
    fn the_first_good_room_and_costume_are_taken() {
        let Start { room, costume, .. } = start_after(|_| {});
        assert_eq!((room, costume), (1, Some(1)));
    }

    #[test]
    fn a_room_with_no_floor_a_broken_one_or_a_blank_picture_is_passed_over() {
        assert_ne!(start_after(|game| game.rooms[0].boxes.clear()).room, 1);
        assert_ne!(start_after(|game| game.rooms[0].boxes.push(WalkBox::rect(0, 0, 9, 9))).room, 1);
        assert_ne!(start_after(|game| game.rooms[0].background.pixels.pixels.fill(0)).room, 1);
    }

    #[test]
    fn a_game_with_no_floor_and_no_costume_still_opens() {
        let Start { at, costume, .. } = start_after(|game| {
            game.rooms.drain(..3);
            game.rooms[0].boxes.clear();
            game.costumes.clear();
        });
        assert_eq!((at, costume), (Point::new(160, 150), None));
    }
}
