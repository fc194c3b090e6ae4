//! Text on a picture, in a bitmap font, so that an export needs no fonts from the machine.

use std::convert::Infallible;

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::iso_8859_1::FONT_7X13_BOLD;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Alignment, Baseline, Text, TextStyleBuilder};
use tiny_skia::{ColorU8, Pixmap};

use crate::render::overlay::Colour;

/// Draws `text` with its centre at `(x, y)`.
pub(super) fn write(picture: &mut Pixmap, text: &str, (x, y): (f32, f32), colour: Colour) {
    let [_, red, green, blue] = colour.0.to_be_bytes();
    let font = MonoTextStyle::new(&FONT_7X13_BOLD, Rgb888::new(red, green, blue));
    let centred = TextStyleBuilder::new().alignment(Alignment::Center).baseline(Baseline::Middle).build();
    // The font has Latin-1 only.
    let text = text.replace('–', "-").replace(char::is_control, " ");
    let label = Text::with_text_style(&text, Point::new(x as i32, y as i32), font, centred);
    let Ok(_) = label.draw(&mut PixmapTarget(picture));
}

/// Lets `embedded_graphics` draw on a `tiny_skia` pixmap.
struct PixmapTarget<'a>(&'a mut Pixmap);

impl OriginDimensions for PixmapTarget<'_> {
    fn size(&self) -> Size {
        Size::new(self.0.width(), self.0.height())
    }
}

impl DrawTarget for PixmapTarget<'_> {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let bounds = self.bounding_box();
        let width = self.0.width() as usize;
        for Pixel(at, colour) in pixels.into_iter().filter(|pixel| bounds.contains(pixel.0)) {
            let colour = ColorU8::from_rgba(colour.r(), colour.g(), colour.b(), u8::MAX).premultiply();
            self.0.pixels_mut()[at.y as usize * width + at.x as usize] = colour;
        }
        Ok(())
    }
}
