//! Somewhere to start in a game that nothing is known about: a room with a floor, and a costume that walks.

use serde::Serialize;

use crate::actor::Chores;
use crate::error::{Error, Result};
use crate::geometry::{Facing, Point, Quad};
use crate::scumm::{Costume, Game, Room, RoomId};

/// The search ends at the first room with this many open boxes, covering this many pixels.
const GOOD_BOXES: usize = 4;
const GOOD_AREA: i64 = 4000;
/// A window shorter than this is a pose rather than a stride.
const STRIDE_PICTURES: usize = 3;
/// Each has to be decoded, and a game that has a walker has one early on.
const COSTUMES_TO_TRY: usize = 64;

#[derive(Serialize)]
pub(crate) struct Opening {
    room: RoomId,
    at: Point,
    costume: Option<u16>,
}

/// What is given is kept, as long as it can be read.
pub(crate) fn choose(game: &Game, room: Option<RoomId>, costume: Option<u16>) -> Result<Opening> {
    let room = room.map_or_else(|| best_room(game), |id| readable_room(game, id))?;
    let largest = open_boxes(&room).max_by_key(|quad| (quad.double_area(), extent(quad)));
    let at = largest.map_or(Point::new(room.size.x / 2, room.size.y * 3 / 4), |quad| quad.centre());
    let costume = costume.filter(|&id| game.costume(id).is_ok()).or_else(|| best_costume(game));
    Ok(Opening { room: room.id, at, costume })
}

fn readable_room(game: &Game, id: RoomId) -> Result<Room> {
    let room = game.room(id)?;
    room.compose(&|object| object.state).map(|_| room)
}

/// The unlocked boxes, cut down to what is in the picture.
fn open_boxes(room: &Room) -> impl Iterator<Item = Quad> {
    let open = room.boxes.list.iter().filter(|walk_box| !walk_box.flags.is_locked());
    open.map(|walk_box| walk_box.corners.held_to(room.size))
}

fn extent(quad: &Quad) -> i64 {
    let (low, high) = quad.bounds();
    low.distance_squared(high)
}

/// The first candidate whose merit is `enough`; failing that, the first of the best.
fn first_good<T, Merit: Ord>(candidates: impl Iterator<Item = (Merit, T)>, enough: Merit) -> Option<T> {
    let mut best: Option<(Merit, T)> = None;
    for (merit, candidate) in candidates {
        if merit >= enough {
            return Some(candidate);
        }
        best = best.filter(|(most, _)| *most >= merit).or(Some((merit, candidate)));
    }
    best.map(|(_, candidate)| candidate)
}

fn best_room(game: &Game) -> Result<Room> {
    let with_merit = |room: Room| {
        let area = open_boxes(&room).map(|quad| quad.double_area().abs() / 2).sum::<i64>();
        ((area.min(GOOD_AREA), open_boxes(&room).count().min(GOOD_BOXES)), room)
    };
    let rooms = game.rooms().filter_map(|id| readable_room(game, id).ok()).map(with_merit);
    first_good(rooms, (GOOD_AREA, GOOD_BOXES)).ok_or_else(|| {
        let first_fault = game.rooms().next().and_then(|id| readable_room(game, id).err());
        first_fault.unwrap_or_else(|| Error::damaged(format!("{} has no rooms.", game.name())))
    })
}

pub(super) fn best_costume(game: &Game) -> Option<u16> {
    let costumes =
        game.costumes().take(COSTUMES_TO_TRY).filter_map(|id| Some((walking_merit(&game.costume(id).ok()?), id)));
    first_good(costumes, (true, Facing::ALL.len()))
}

/// Whether it shows at all when it is put on, and in how many directions it strides.
fn walking_merit(costume: &Costume) -> (bool, usize) {
    let windows = |chore: u8, facing: Facing| {
        costume.record(usize::from(chore) * 4 + facing as usize).iter().filter_map(|(_, cue)| cue.window())
    };
    let Chores { init, walk, .. } = Chores::default();
    let strides = |facing| windows(walk, facing).any(|window| window.last - window.first >= STRIDE_PICTURES);
    let shows = costume.fault.is_none() && windows(init, Facing::South).next().is_some();
    (shows, Facing::ALL.into_iter().filter(|&facing| strides(facing)).count())
}
