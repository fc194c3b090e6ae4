//! The mouse cursor, and whether the game is listening to the player.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::geometry::Point;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Cursor {
    /// The cursor shows while this is above 0.
    pub count: i8,
    /// Input reaches the scripts while this is above 0.
    pub user_input: i8,
    /// Which of the built-in shapes shows, where there is no picture.
    pub shape: u8,
    pub picture: Option<Arc<CursorPicture>>,
    /// The pixel of the picture that is at the mouse.
    pub hotspot: Point,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct CursorPicture {
    pub width: u16,
    /// Palette indices, row by row.
    pub pixels: Vec<u8>,
}

impl CursorPicture {
    pub const CLEAR: u8 = 255;
}

impl Cursor {
    /// Makes a colour of the present picture clear.
    pub fn clear_colour(&mut self, colour: u8) {
        let Some(picture) = &mut self.picture else { return };
        for pixel in Arc::make_mut(picture).pixels.iter_mut().filter(|pixel| **pixel == colour) {
            *pixel = CursorPicture::CLEAR;
        }
    }
}
