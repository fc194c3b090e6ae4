//! The palette of a house, and the two fills that all of it is drawn with.

use crate::floor::house::Rect;
use crate::geometry::Point;
use crate::render::Frame;
use crate::render::ink::SHIRTS;
use crate::scumm::Palette;

/// Adding this to an index darkens its colour, up to three times.
pub(super) const SHADE: u8 = 64;

/// Declares a constant for each ink, which is its index in the palette, and the list `COLOURS` of their values.
macro_rules! inks {
    ($($name:ident $rgb:literal)*) => {
        #[expect(clippy::upper_case_acronyms, reason = "they only number the constants")]
        enum InkIndex { $($name,)* }
        $(pub(super) const $name: u8 = InkIndex::$name as u8;)*
        const COLOURS: &[u32] = &[$($rgb,)*];
    };
}

inks! {
    BLACK 0x12151F  WALL 0x2E2A3A  COPING 0x4C465E  BOARD 0xC9A072  PLANK 0xBF9566  TILING 0xD5DEDF  GROUT 0xB9C9CE
    CARPET 0x8E9BB8  PILE 0x8693B1  STONE 0xB3AEA6  SLAB 0xA49F99  GRASS 0x6FA35A  BLADE 0x629650  OAK 0x96603A
    PINE 0xB87C48  WHITE 0xF6F3EC  STEEL 0xB4BDC7  COAL 0x34353F  RED 0xC4483F  ROSE 0xF0919C  GOLD 0xF2C75C
    TEAL 0x2F8482  MINT 0x4FA6A0  NAVY 0x40579A  WATER 0x5BAAD6  FOAM 0xB5E1F2  LEAF 0x2F7040  SPROUT 0x4C9850
    SKIN 0xF2C6A0  TAN 0xB07A50  AUBURN 0x8A3F22
}

/// The index of the first shirt. Shirts have the colours that overlays give to actors.
pub(super) const FIRST_SHIRT: u8 = COLOURS.len() as u8;

/// The 256ths of red, green and blue that one shade keeps. Blue fades least, which keeps shadows from looking muddy.
const KEPT_IN_SHADE: [u32; 3] = [200, 202, 216];

/// The inks and the shirts, then the same three more times, each a shade darker.
pub(super) fn palette() -> Palette {
    let mut palette = [[0; 3]; 256];
    for (index, rgb) in COLOURS.iter().chain(&SHIRTS).enumerate() {
        let [_, mut colour @ ..] = rgb.to_be_bytes();
        for band in palette.chunks_mut(SHADE.into()) {
            band[index] = colour;
            for (channel, kept) in colour.iter_mut().zip(KEPT_IN_SHADE) {
                *channel = (u32::from(*channel) * kept / 256) as u8;
            }
        }
    }
    palette
}

pub(super) fn shaded(ink: u8) -> u8 {
    ink.checked_add(SHADE).unwrap_or(ink)
}

/// Gives each pixel of `rect` that is in view a new colour, from its place and its old colour.
pub(super) fn repaint(frame: &mut Frame, rect: Rect, colour: &dyn Fn(Point, u8) -> u8) {
    let view = Rect::between(frame.corner, frame.corner + Point::new(frame.width as i32, frame.height as i32));
    let Some(Rect { low: [left, top], high: [right, bottom] }) = rect.intersection(view) else { return };
    for y in top..bottom {
        let row = &mut frame.pixels[(y - frame.corner.y) as usize * frame.width..];
        for (x, pixel) in (left..right).zip(&mut row[(left - frame.corner.x) as usize..]) {
            *pixel = colour(Point::new(x, y), *pixel);
        }
    }
}

pub(super) fn fill(frame: &mut Frame, rect: Rect, ink: u8) {
    repaint(frame, rect, &|_, _| ink);
}

/// A hash of a position, from 0 to 255, for textures that look random but never change.
pub(super) fn noise(x: i32, y: i32) -> u32 {
    let mixed = (x as u32).wrapping_mul(374_761_393).wrapping_add((y as u32).wrapping_mul(668_265_263));
    (mixed ^ (mixed >> 13)).wrapping_mul(1_274_126_177) >> 24
}
