//! Somewhere to start in a game that nothing is known about: a room with a floor, and a costume that walks.

use serde::Serialize;

use crate::actor::Chores;
use crate::error::{Error, Result};
use crate::floor::BoxId;
use crate::geometry::{Facing, Point, Quad};
use crate::scumm::{Costume, Game, Room, RoomId};

/// The search ends at the first well-filled room whose floor is all one piece, of this many boxes and pixels.
const GOOD_BOXES: usize = 4;
const GOOD_AREA: i64 = 4000;
/// A window shorter than this is a pose rather than a stride.
const STRIDE_PICTURES: usize = 3;
/// West is usually East in a mirror, so a full walk has this many different strides.
const GOOD_STRIDES: usize = 3;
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
    let room = room.map_or_else(|| best_room(game), |id| Ok(painted_room(game, id)?.0))?;
    let at = largest_box(&room).map_or(Point::new(room.size.x / 2, room.size.y * 3 / 4), |(_, quad)| quad.centre());
    let costume = costume.filter(|&id| game.costume(id).is_ok()).or_else(|| best_costume(game));
    Ok(Opening { room: room.id, at, costume })
}

/// A room that can be drawn, and whether its picture is well filled: no one colour has a third of it.
fn painted_room(game: &Game, id: RoomId) -> Result<(Room, bool)> {
    let room = game.room(id)?;
    let (pixels, mut counts) = (room.compose(&|object| object.state)?.pixels, [0; 256]);
    pixels.iter().for_each(|&colour| counts[usize::from(colour)] += 1);
    Ok((room, counts.iter().all(|count| count * 3 < pixels.len())))
}

/// The unlocked boxes, cut down to what is in the picture.
fn open_boxes(room: &Room) -> impl Iterator<Item = (BoxId, Quad)> {
    let open = room.boxes.iter().filter(|(_, walk_box)| !walk_box.flags.is_locked());
    open.map(|(id, walk_box)| (id, walk_box.corners.held_to(room.size)))
}

fn largest_box(room: &Room) -> Option<(BoxId, Quad)> {
    open_boxes(room).max_by_key(|(_, quad)| (quad.double_area().abs(), extent(quad)))
}

/// The area and number of the boxes that an actor in the largest can reach, and whether that is all of them.
fn floor_merit(room: &Room) -> (i64, usize, bool) {
    let Some((start, _)) = largest_box(room) else { return (0, 0, false) };
    let is_reached =
        |id| id == start || room.boxes.matrix.as_ref().is_none_or(|matrix| matrix.hops(start, id).next().is_some());
    let (reached, cut_off): (Vec<_>, Vec<_>) = open_boxes(room).partition(|&(id, _)| is_reached(id));
    let area = reached.iter().map(|(_, quad)| quad.double_area().abs() / 2).sum::<i64>();
    (area.min(GOOD_AREA), reached.len().min(GOOD_BOXES), cut_off.is_empty())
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
    let rooms = game.rooms().filter_map(|id| painted_room(game, id).ok());
    let rooms = rooms.map(|(room, is_filled)| ((floor_merit(&room), is_filled), room));
    first_good(rooms, ((GOOD_AREA, GOOD_BOXES, true), true)).ok_or_else(|| {
        let first_fault = game.rooms().next().and_then(|id| painted_room(game, id).err());
        first_fault.unwrap_or_else(|| Error::damaged(format!("{} has no rooms.", game.name())))
    })
}

pub(super) fn best_costume(game: &Game) -> Option<u16> {
    let costumes =
        game.costumes().take(COSTUMES_TO_TRY).filter_map(|id| Some((walking_merit(&game.costume(id).ok()?), id)));
    first_good(costumes, (true, Facing::ALL.len(), GOOD_STRIDES))
}

/// Whether it shows at all when it is put on, in how many directions it strides, and in how many different ways.
fn walking_merit(costume: &Costume) -> (bool, usize, usize) {
    let windows = |chore: u8, facing: Facing| {
        costume.record(usize::from(chore) * 4 + facing as usize).iter().filter_map(|(_, action)| action.window())
    };
    let Chores { init, walk, .. } = Chores::default();
    let stride = |facing| {
        let mut pictures = windows(walk, facing).filter_map(|window| costume.stream.get(window.first..=window.last));
        pictures.find(|pictures| pictures.len() > STRIDE_PICTURES)
    };
    let strides = Vec::from_iter(Facing::ALL.into_iter().filter_map(stride));
    let different = (0..strides.len()).filter(|&index| !strides[..index].contains(&strides[index])).count();
    let shows = costume.fault.is_none() && windows(init, Facing::South).next().is_some();
    (shows, strides.len(), different.min(GOOD_STRIDES))
}

#[cfg(test)]
mod tests {
    use gamekit::{WalkBox, demo};

    use super::*;

    /// Where the demo game opens once it has been changed.
    fn opening_after(change: impl FnOnce(&mut gamekit::Game)) -> Opening {
        let mut game = demo::game();
        change(&mut game);
        choose(&Game::from_files(game.files("TEST")).unwrap(), None, None).unwrap()
    }

    #[test]
    fn the_first_good_room_and_costume_are_taken() {
        let Opening { room, costume, .. } = opening_after(|_| {});
        assert_eq!((room, costume), (1, Some(1)));
    }

    #[test]
    fn a_room_with_no_floor_a_broken_one_or_a_blank_picture_is_passed_over() {
        assert_ne!(opening_after(|game| game.rooms[0].boxes.clear()).room, 1);
        assert_ne!(opening_after(|game| game.rooms[0].boxes.push(WalkBox::rect(0, 0, 9, 9))).room, 1);
        assert_ne!(opening_after(|game| game.rooms[0].background.pixels.pixels.fill(0)).room, 1);
    }

    #[test]
    fn a_game_with_no_floor_and_no_costume_still_opens() {
        let Opening { at, costume, .. } = opening_after(|game| {
            game.rooms.drain(..3);
            game.rooms[0].boxes.clear();
            game.costumes.clear();
        });
        assert_eq!((at, costume), (Point::new(160, 150), None));
    }
}
