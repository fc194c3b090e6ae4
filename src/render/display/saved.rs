//! The display as a save holds it, so that a game comes back with all that was on its screen.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::actors::Drawing;
use super::strips::Strips;
use super::{Band, Display, HEIGHT, WIDTH};
use crate::actor::REMAPPABLE_COLOURS;
use crate::error::{Error, Result};
use crate::geometry::{PixelRect, Point};
use crate::world::SCREEN;
use crate::world::play::PerColour;

/// The pixels go beside it, layer after layer: outer bands, canvas, backdrop, talk if there is any, and z-planes.
#[derive(Serialize, Deserialize)]
pub(crate) struct SavedDisplay {
    room_rows: [i32; 2],
    view_left: i32,
    is_dark: bool,
    palette: PerColour<[u8; 3]>,
    talk_extent: Option<PixelRect>,
    talk_band: Option<Band>,
    drawings: Vec<Drawing>,
    actor_colours: [u8; REMAPPABLE_COLOURS],
    torch: Option<PixelRect>,
    stale: Strips,
    disturbed: Strips,
}

impl SavedDisplay {
    /// The display as the next tick would find it, and its pixels.
    pub fn of(display: &Display) -> (Self, Vec<u8>) {
        let mut display = display.clone();
        display.lift_overlays();
        display.put_pending_on_canvas();
        let talk = display.talk.as_ref().map_or(&[][..], |(layer, _)| layer);
        let pixels = [&display.outer_bands, &display.canvas, &display.backdrop, talk, &display.planes].concat();
        let Display { view_left, is_dark, talk_band, drawings, actor_colours, torch, stale, disturbed, .. } = display;
        let saved = Self {
            room_rows: [display.room_rows.start, display.room_rows.end],
            view_left,
            is_dark,
            palette: PerColour(display.palette),
            talk_extent: display.talk.map(|(_, extent)| extent),
            talk_band,
            drawings,
            actor_colours,
            torch,
            stale,
            disturbed,
        };
        (saved, pixels)
    }

    pub fn restore(self, mut pixels: &[u8], actor_count: usize) -> Result<Display> {
        let Self { is_dark, talk_band, actor_colours, torch, stale, disturbed, .. } = self;
        let blank = Display::new(actor_count);
        let mut display = Display { is_dark, talk_band, actor_colours, torch, stale, disturbed, ..blank };
        display.palette = self.palette.0;
        display.set_room_rows(self.room_rows[0], self.room_rows[1]);
        display.scroll_to(self.view_left);
        for (drawing, saved) in display.drawings.iter_mut().zip(self.drawings) {
            *drawing = saved;
        }

        let mut next_layer = |size: usize| {
            let layer = pixels.split_off(..size).ok_or_else(|| Error::damaged("its picture is cut short."));
            layer.map(|layer| Arc::new(layer.to_vec()))
        };
        for buffer in [&mut display.outer_bands, &mut display.canvas, &mut display.backdrop] {
            *buffer = next_layer(buffer.len())?;
        }
        if let Some(extent) = self.talk_extent {
            let screen = PixelRect::new(Point::default(), SCREEN);
            display.talk = Some((next_layer(WIDTH * HEIGHT)?, extent.intersection(screen)));
        }
        display.planes = Arc::new(pixels.to_vec());
        Ok(display)
    }
}
