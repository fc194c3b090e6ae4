//! A person from above: feet, hands, shoulders and head, turned to any of the sixteen headings.

use super::paint::*;
use crate::actor::house::Person;
use crate::floor::house::Area;
use crate::geometry::Point;
use crate::render::Frame;
use crate::render::ink::shirt_of;

/// How far the left foot is ahead through one stride, in eighths of a pixel.
const SWING: [i32; 8] = [0, 16, 26, 16, 0, -16, -26, -16];

pub(super) fn draw(frame: &mut Frame, person: &Person) {
    let (number, shirt) = (usize::from(person.number), SHIRT + shirt_of(person.number) as u8);
    let (skin, hair) = ([SKIN, SKIN, TAN][number % 3], [COAL, AUBURN, OAK + SHADE, BLACK, OAK][number % 5]);
    let swing = if person.is_stepping() { SWING[person.stride as usize / 3 % 8] } else { 0 };
    // Ovals from the top down: the centre and the radii, ahead and to the right, in eighths of a pixel.
    let parts = [
        ([-3, 0, 18, 19], hair),
        ([6, 0, 19, 15], skin),
        ([-2, 0, 20, 38], shirt),
        ([3 - swing * 3 / 4, -30, 11, 9], skin),
        ([3 + swing * 3 / 4, 30, 11, 9], skin),
        ([6 + swing, -12, 14, 9], COAL),
        ([6 - swing, 12, 14, 9], COAL),
    ];
    let forward = person.heading.reach(256);
    let ink_at = |pixel: Point| {
        let offset = pixel - person.at;
        let offset = Point::new(offset.x * 8 + 4, offset.y * 8 + 4);
        let (ahead, right) = (((forward.dot(offset) + 128) >> 8) as i32, ((forward.cross(offset) + 128) >> 8) as i32);
        let covers = |[x, y, a, b]: [i32; 4]| ((ahead - x) * b).pow(2) + ((right - y) * a).pow(2) <= (a * b).pow(2);
        parts.iter().find(|part| covers(part.0)).map(|part| part.1)
    };
    // A dark rim keeps a pale shirt clear of a pale floor.
    let is_in_shadow = |pixel| {
        [(1, 1), (1, 0), (0, 1), (-1, 0), (0, -1)].iter().any(|&(x, y)| ink_at(pixel - Point::new(x, y)).is_some())
    };
    brush(frame, Area::at(person.at).grown(7), &|pixel, ink| {
        ink_at(pixel).unwrap_or_else(|| if is_in_shadow(pixel) { shaded(shaded(ink)) } else { ink })
    });
}
