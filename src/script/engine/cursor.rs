//! The group of instructions for the cursor, user input and charsets.

use std::sync::Arc;

use super::printing::TEXT;
use super::{Arguments, Engine, HEAVY, byte, point};
use crate::error::Result;
use crate::geometry::{PixelRect, Point};
use crate::script::bytecode::op::CursorOp;
use crate::script::library::ImageKey;
use crate::script::var;
use crate::scumm::Coverage;
use crate::world::SCREEN;
use crate::world::play::CursorPicture;

/// A larger picture is no cursor, and is passed over.
const MAX_PIXELS: usize = 128 * 128;

impl Engine<'_> {
    pub(super) fn cursor_op(&mut self, op: CursorOp, arguments: &Arguments<'_>) -> Result<()> {
        let [a, b, ..] = arguments.values;
        let cursor = &mut self.state.cursor;
        match op {
            CursorOp::On => cursor.count = 1,
            CursorOp::Off => cursor.count = 0,
            CursorOp::CountUp => cursor.count = cursor.count.wrapping_add(1),
            CursorOp::CountDown => cursor.count = cursor.count.wrapping_sub(1),
            CursorOp::InputOn => cursor.user_input = 1,
            CursorOp::InputOff => cursor.user_input = 0,
            CursorOp::InputCountUp => cursor.user_input = cursor.user_input.wrapping_add(1),
            CursorOp::InputCountDown => cursor.user_input = cursor.user_input.wrapping_sub(1),
            CursorOp::Shape => cursor.shape = a as u8,
            CursorOp::Hotspot => cursor.hotspot = point(a, b),
            CursorOp::ClearColour => {
                cursor.clear_colour(a as u8);
                self.spend(HEAVY / 4)?;
            }
            CursorOp::Image => self.take_cursor_from_object(a, b)?,
            CursorOp::Charset => {
                let charset = byte(a, "charset")?;
                for defaults in &mut self.state.printing.defaults {
                    defaults.charset = charset;
                }
            }
            CursorOp::CharsetColours => {
                let printing = &mut self.state.printing;
                let colours = std::array::from_fn(|index| arguments.list.get(index).map_or(0, |&colour| colour as u8));
                printing.charset_colours.insert(printing.defaults[TEXT].charset, colours);
            }
            CursorOp::LoadCharset => return self.load_charset(byte(a, "charset")?),
            CursorOp::Unused => {}
        }
        if matches!(op, CursorOp::On | CursorOp::Off | CursorOp::CountUp | CursorOp::CountDown) {
            self.light_verb(0)?;
        }
        self.state.variables[var::CURSORSTATE] = self.state.cursor.count.into();
        self.state.variables[var::USERPUT] = self.state.cursor.user_input.into();
        Ok(())
    }

    pub(super) fn load_charset(&mut self, number: u8) -> Result<()> {
        self.state.printing.charset_colours.insert(number, self.library.charset(number)?.colours);
        Ok(())
    }

    fn take_cursor_from_object(&mut self, object: i32, room: i32) -> Result<()> {
        self.spend(HEAVY / 4)?;
        let source = self.source_in(self.state.objects.id(object)?, byte(room, "room")?)?;
        let (home, index) = self.library.home_of(source)?;
        self.state.cursor.hotspot = home.objects[index].first_hotspot;
        if let Some(overlay) = self.library.overlay_image(source, 1)? {
            self.set_cursor_picture(overlay.width, overlay.pixels.iter().copied());
        } else if let Some(image) = self.library.image(ImageKey::Object(source, 1))? {
            let is_clear = |index: usize, colour: u8| {
                colour == home.room.transparent_colour && image.coverage[index % image.width / 8] != Coverage::Opaque
            };
            let shown = |(index, &colour)| if is_clear(index, colour) { CursorPicture::CLEAR } else { colour };
            self.set_cursor_picture(image.width, image.pixels.iter().enumerate().map(shown));
        }
        Ok(())
    }

    pub(super) fn take_cursor_from_screen(&mut self, rect: PixelRect) -> Result<()> {
        let PixelRect { left, top, right, bottom } = rect.intersection(PixelRect::new(Point::default(), SCREEN));
        let mut pixels = Vec::new();
        for y in top..bottom {
            self.spend((left..right).len())?;
            pixels.extend((left..right).filter_map(|x| self.display.pixel(Point::new(x, y))));
        }
        self.set_cursor_picture((left..right).len(), pixels.into_iter());
        Ok(())
    }

    fn set_cursor_picture(&mut self, width: usize, pixels: impl ExactSizeIterator<Item = u8>) {
        if (1..=MAX_PIXELS).contains(&pixels.len()) {
            self.state.cursor.picture = Some(Arc::new(CursorPicture { width: width as u16, pixels: pixels.collect() }));
        }
    }
}
