//! The screen of a game whose scripts are running. It is drawn on, and what is drawn stays until something covers it.
//!
//! Three bands divide its rows. The middle one shows the room, and has a backdrop to erase with and a layer for talk.
//! Buffers are shared with checkpoints until they are written to.

mod actors;
mod canvas;
mod glyphs;
mod overlays;
mod painting;
mod saved;
mod strips;
mod torch;

use std::ops::Range;
use std::sync::Arc;

pub(crate) use actors::ActorLook;
use actors::{Drawing, PendingPicture};
pub(crate) use glyphs::{Layer, Pen};
pub(crate) use overlays::Overlay;
pub(crate) use painting::Painted;
pub(crate) use saved::SavedDisplay;
use serde::{Deserialize, Serialize};
use strips::Strips;

use super::Frame;
use crate::actor::REMAPPABLE_COLOURS;
use crate::geometry::{PixelRect, Point};
use crate::scumm::Palette;
use crate::world::SCREEN;

const WIDTH: usize = SCREEN.x as usize;
const HEIGHT: usize = SCREEN.y as usize;
const STRIP: i32 = 8;
const STRIPS_IN_VIEW: i32 = SCREEN.x / STRIP;
/// As wide as a room can be.
const MAX_ROOM_WIDTH: usize = 4096;
/// The colour that is clear in the talk layer.
const NO_TALK: u8 = 253;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum Band {
    Top,
    Room,
    Bottom,
}

#[derive(Clone)]
pub(crate) struct Display {
    /// The screen rows that show the room.
    room_rows: Range<i32>,
    /// The room column at the left of the screen.
    view_left: i32,
    /// In the dark, painting and erasing put colour 0 on the canvas.
    pub is_dark: bool,
    /// The palette as it was when the screen was last shown in a room.
    pub palette: Palette,

    /// The whole screen, of which only the top and bottom bands are used.
    outer_bands: Arc<Vec<u8>>,
    /// The room's band and its backdrop each have room pixel x, y at 320 × y + x. So scrolling moves no pixels, and what
    /// leaves the view on one side lies on the other, a row off, until it is painted over.
    canvas: Arc<Vec<u8>>,
    backdrop: Arc<Vec<u8>>,
    /// The z-planes of the strips in view: for each plane from 0 and each strip, a byte for each row.
    planes: Arc<Vec<u8>>,
    /// The whole screen, with the rectangle round all that is drawn on it.
    talk: Option<(Arc<Vec<u8>>, PixelRect)>,
    /// The band of the last glyph of talk, if one was drawn since talk was erased.
    talk_band: Option<Band>,

    /// Actors' pictures that count as being on the canvas. Most are erased unseen, so they are only put there if
    /// something is drawn over them.
    pending: Vec<PendingPicture>,
    /// For each actor, what its last drawing covered.
    drawings: Vec<Drawing>,
    /// The colours that an actor was last drawn in, some of which a grey actor keeps.
    actor_colours: [u8; REMAPPABLE_COLOURS],
    overlays: Vec<Overlay>,
    torch: Option<PixelRect>,

    /// The strips whose background the next refresh paints.
    stale: Strips,
    /// The strips on which actors have to be drawn again.
    disturbed: Strips,
}

impl Display {
    pub fn new(actors: usize) -> Self {
        let run = Arc::new(vec![0; WIDTH * HEIGHT + MAX_ROOM_WIDTH]);
        Self {
            room_rows: 16..144,
            view_left: 0,
            is_dark: false,
            palette: [[0; 3]; 256],
            outer_bands: run.clone(),
            canvas: run.clone(),
            backdrop: run,
            planes: Arc::default(),
            talk: None,
            talk_band: None,
            pending: Vec::new(),
            drawings: vec![Drawing::default(); actors],
            actor_colours: [0; REMAPPABLE_COLOURS],
            overlays: Vec::new(),
            torch: None,
            stale: Strips::default(),
            disturbed: Strips::default(),
        }
    }

    /// Gives the room these rows of the screen, and clears the canvas and the backdrop.
    pub fn set_room_rows(&mut self, top: i32, bottom: i32) {
        let top = top.clamp(0, SCREEN.y);
        self.room_rows = top..bottom.clamp(top, SCREEN.y);
        self.pending.clear();
        for buffer in [&mut self.outer_bands, &mut self.canvas, &mut self.backdrop] {
            Arc::make_mut(buffer).fill(0);
        }
    }

    pub fn room_rows(&self) -> Range<i32> {
        self.room_rows.clone()
    }

    pub fn room_height(&self) -> i32 {
        self.room_rows.end - self.room_rows.start
    }

    /// The room pixel at the top left of the screen. It is above the room, unless the room's band starts at row 0.
    pub fn corner(&self) -> Point {
        Point::new(self.view_left, -self.room_rows.start)
    }

    /// The part of the room that is on the screen.
    pub fn view(&self) -> PixelRect {
        PixelRect::new(Point::new(self.view_left, 0), Point::new(SCREEN.x, self.room_height()))
    }

    pub fn scroll_to(&mut self, view_left: i32) {
        let view_left = view_left.clamp(0, (MAX_ROOM_WIDTH - WIDTH) as i32) & !(STRIP - 1);
        if view_left != self.view_left {
            self.view_left = view_left;
            self.crop_pending();
        }
    }

    /// Makes ready for a room with so many z-planes. The canvas and the backdrop stay as they are.
    pub fn enter_room(&mut self, planes: usize) {
        self.put_pending_on_canvas();
        self.planes = Arc::new(vec![0; (planes + 1) * STRIPS_IN_VIEW as usize * HEIGHT]);
        self.drawings.fill(Drawing::default());
        self.stale = Strips::default();
        self.disturbed = Strips::default();
    }

    pub fn band_at(&self, y: i32) -> Option<Band> {
        [Band::Top, Band::Room, Band::Bottom].into_iter().find(|&band| self.rect_of(band).holds(Point::new(0, y)))
    }

    /// The part of the screen that a band has.
    pub fn rect_of(&self, band: Band) -> PixelRect {
        let (top, bottom) = match band {
            Band::Top => (0, self.room_rows.start),
            Band::Room => (self.room_rows.start, self.room_rows.end),
            Band::Bottom => (self.room_rows.end, SCREEN.y),
        };
        PixelRect { left: 0, top, right: SCREEN.x, bottom }
    }

    /// Puts what the player sees in `frame`.
    pub fn show(&self, frame: &mut Frame) {
        frame.reframe(self.corner(), SCREEN);
        frame.palette = self.palette;
        let band = self.room_rows.start as usize * WIDTH..self.room_rows.end as usize * WIDTH;
        frame.pixels[..band.start].copy_from_slice(&self.outer_bands[..band.start]);
        frame.pixels[band.end..].copy_from_slice(&self.outer_bands[band.end..WIDTH * HEIGHT]);

        let room_pixels = &mut frame.pixels[band.clone()];
        room_pixels.copy_from_slice(&self.canvas[self.view_left as usize..][..band.len()]);
        for picture in &self.pending {
            picture.draw(room_pixels, self.view_left, &self.planes);
        }
        for overlay in &self.overlays {
            overlay.draw(room_pixels);
        }
        self.show_talk(&mut frame.pixels);
    }

    fn show_talk(&self, screen: &mut [u8]) {
        let Some((layer, extent)) = &self.talk else { return };
        for span in spans(*extent) {
            for (pixel, &talk) in screen[span.clone()].iter_mut().zip(&layer[span]) {
                *pixel = if talk == NO_TALK { *pixel } else { talk };
            }
        }
    }
}

/// Where each row of a rectangle is in a buffer with 320 pixels to a row. No part of it may be left of or above 0.
fn spans(rect: PixelRect) -> impl Iterator<Item = Range<usize>> {
    let rows = if rect.is_empty() { 0..0 } else { rect.top as usize..rect.bottom as usize };
    rows.map(move |y| y * WIDTH + rect.left as usize..y * WIDTH + rect.right as usize)
}
