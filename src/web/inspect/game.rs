//! A game apart from any stage: its rooms, where to start, and its files.

use js_sys::Uint8Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use crate::error::Result;
use crate::geometry::Point;
use crate::render::Frame;
use crate::scumm::{Room, RoomId};
use crate::survey::start;
use crate::web::{Outcome, RawGame, put_pixels, to_js};

/// A thumbnail shows this much of the middle of a room.
const THUMBNAIL: Point = Point::new(400, 200);

#[derive(Serialize)]
struct RoomEntry<'a> {
    id: RoomId,
    name: &'a str,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct RoomSurvey {
    boxes: usize,
    is_blank: bool,
    error: Option<String>,
}

#[derive(Serialize)]
struct PlainFile<'a> {
    name: &'a str,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: Uint8Array,
}

#[wasm_bindgen]
impl RawGame {
    #[wasm_bindgen(js_name = roomEntries)]
    pub fn room_entries(&self) -> Outcome<JsValue> {
        to_js(&Vec::from_iter(self.game.rooms().map(|id| RoomEntry { id, name: self.game.room_name(id) })))
    }

    /// Draws the room, and says how many boxes it has or why it cannot be read.
    pub fn thumbnail(&self, id: RoomId, context: &CanvasRenderingContext2d) -> std::result::Result<JsValue, JsValue> {
        let survey = match self.game.room(id).and_then(|room| Ok((middle_of(&room)?, room.boxes.list.len()))) {
            Ok((frame, boxes)) => {
                let mut rgba = Vec::new();
                frame.write_rgba(&mut rgba);
                put_pixels(context, &rgba, &frame)?;
                RoomSurvey { boxes, is_blank: rgba.chunks_exact(4).all(|pixel| *pixel == rgba[..4]), error: None }
            }
            Err(error) => RoomSurvey { error: Some(error.to_string()), ..RoomSurvey::default() },
        };
        Ok(to_js(&survey)?)
    }

    pub fn opening(&self, room: Option<RoomId>, costume: Option<u16>) -> Outcome<JsValue> {
        to_js(&start::choose(&self.game, room, costume)?)
    }

    pub fn files(&self) -> Outcome<JsValue> {
        let files = self.game.files().map(|file| PlainFile { name: &file.name, bytes: file.bytes[..].into() });
        to_js(&Vec::from_iter(files))
    }
}

fn middle_of(room: &Room) -> Result<Frame> {
    let image = room.compose(&|object| object.state)?;
    let (width, height) = (image.width.min(THUMBNAIL.x as usize), image.height.min(THUMBNAIL.y as usize));
    let mut frame = Frame { palette: room.palette_at(0), ..Frame::default() };
    frame.reframe(Point::default(), Point::new(width as i32, height as i32));
    for (y, row) in frame.pixels.chunks_exact_mut(frame.width).enumerate().take(height) {
        let start = (y + (image.height - height) / 2) * image.width + (image.width - width) / 2;
        row[..width].copy_from_slice(&image.pixels[start..][..width]);
    }
    Ok(frame)
}
