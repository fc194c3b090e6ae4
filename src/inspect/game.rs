//! A game apart from any run: its rooms, where to start, and its files.

use serde::Serialize;

use crate::error::Result;
use crate::geometry::Point;
use crate::render::Frame;
use crate::scumm::{Game, Room, RoomId};
use crate::survey::start::{self, Start};

/// A thumbnail shows this much of the middle of a room.
const THUMBNAIL: Point = Point::new(400, 200);

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct GameInfo {
    name: String,
    version: u8,
    rooms: Vec<u16>,
    costumes: Vec<u16>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct RoomEntry {
    id: RoomId,
    name: String,
}

#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct RoomSurvey {
    boxes: usize,
    /// Its picture is all one colour, as in the rooms that only hold scripts.
    is_blank: bool,
    error: Option<String>,
}

pub(crate) fn info(game: &Game) -> GameInfo {
    GameInfo {
        name: game.name().into(),
        version: game.version(),
        rooms: game.rooms().map(u16::from).collect(),
        costumes: game.costumes().collect(),
    }
}

pub(crate) fn room_entries(game: &Game) -> Vec<RoomEntry> {
    game.rooms().map(|id| RoomEntry { id, name: game.room_name(id).into() }).collect()
}

/// Where to put a first actor. `room` and `costume` are chosen if they are not given.
pub(crate) fn start(game: &Game, room: Option<RoomId>, costume: Option<u16>) -> Result<Start> {
    start::choose(game, room, costume)
}

/// The name and bytes of each file, for the browser to keep.
pub(crate) fn files(game: &Game) -> impl Iterator<Item = (&str, &[u8])> {
    game.files().map(|file| (&*file.name, &*file.bytes))
}

/// A picture of the room, with how many boxes it has or why it cannot be read.
pub(crate) fn thumbnail(game: &Game, id: RoomId) -> (Option<Frame>, RoomSurvey) {
    match game.room(id).and_then(|room| Ok((middle_of(&room)?, room.boxes.list.len()))) {
        Ok((frame, boxes)) => {
            let colour = |&index: &u8| frame.palette[usize::from(index)];
            let is_blank = frame.pixels.iter().all(|index| colour(index) == colour(&frame.pixels[0]));
            (Some(frame), RoomSurvey { boxes, is_blank, error: None })
        }
        Err(error) => (None, RoomSurvey { error: Some(error.to_string()), ..RoomSurvey::default() }),
    }
}

fn middle_of(room: &Room) -> Result<Frame> {
    let image = room.compose(&|object| object.state)?;
    let width = image.width.min(THUMBNAIL.x as usize);
    let height = image.height.min(THUMBNAIL.y as usize);
    let mut frame = Frame { palette: room.palette_at(0), ..Frame::default() };
    frame.reframe(Point::default(), Point::new(width as i32, height as i32));
    for (y, row) in frame.pixels.chunks_exact_mut(frame.width).enumerate().take(height) {
        let start = (y + (image.height - height) / 2) * image.width + (image.width - width) / 2;
        row[..width].copy_from_slice(&image.pixels[start..][..width]);
    }
    Ok(frame)
}
