//! A person from above: feet, hands, shoulders and head, turned to any of the sixteen headings.

use super::paint::*;
use crate::actor::house::Person;
use crate::floor::house::Rect;
use crate::geometry::Point;
use crate::render::Frame;
use crate::render::ink::shirt_of;

/// A figure is measured in eighths of a pixel.
const EIGHTHS: i32 = 8;
/// How far the left foot is ahead in each phase of a stride, in eighths.
const SWING: [i32; 8] = [0, 16, 26, 16, 0, -16, -26, -16];
const STEPS_A_PHASE: usize = 3;
/// Pixels from a person's centre within which all of its figure and outline lie.
const FIGURE_RADIUS: i32 = 7;
/// The offsets at which the figure darkens the floor: an outline, which keeps a pale shirt clear of a pale floor, and
/// a shadow to the lower right.
const SHADOW_OFFSETS: [Point; 5] =
    [Point::new(1, 1), Point::new(1, 0), Point::new(0, 1), Point::new(-1, 0), Point::new(0, -1)];

/// One part of a figure. Its x runs ahead of the person and its y to the person's right, in eighths.
struct Oval {
    centre: Point,
    radii: Point,
    ink: u8,
}

impl Oval {
    fn covers(&self, point: Point) -> bool {
        let offset = point - self.centre;
        let Point { x: a, y: b } = self.radii;
        (offset.x * b).pow(2) + (offset.y * a).pow(2) <= (a * b).pow(2)
    }
}

pub(super) fn draw(frame: &mut Frame, person: &Person) {
    let figure = figure(person);
    let forward = person.heading.offset(256);
    let ink_at = |pixel: Point| {
        let offset = pixel - person.at;
        let middle = Point::new(offset.x * EIGHTHS + EIGHTHS / 2, offset.y * EIGHTHS + EIGHTHS / 2);
        let unscaled = |product: i64| (product + 128).div_euclid(256) as i32;
        let on_figure = Point::new(unscaled(forward.dot(middle)), unscaled(forward.cross(middle)));
        figure.iter().find(|oval| oval.covers(on_figure)).map(|oval| oval.ink)
    };
    let is_in_shadow = |pixel| SHADOW_OFFSETS.iter().any(|&offset| ink_at(pixel - offset).is_some());
    repaint(frame, Rect::around(person.at, FIGURE_RADIUS), &|pixel, floor| match ink_at(pixel) {
        Some(ink) => ink,
        None if is_in_shadow(pixel) => shaded(shaded(floor)),
        None => floor,
    });
}

/// The parts of a person from the top down: hair, face, shoulders, hands and feet.
fn figure(person: &Person) -> [Oval; 7] {
    let number = usize::from(person.number);
    let shirt = FIRST_SHIRT + shirt_of(person.number) as u8;
    let skin = [SKIN, SKIN, TAN][number % 3];
    let hair = [COAL, AUBURN, OAK + SHADE, BLACK, OAK][number % 5];
    let phase = person.steps_walked as usize / STEPS_A_PHASE % SWING.len();
    let foot_swing = if person.is_stepping() { SWING[phase] } else { 0 };
    let hand_swing = foot_swing * 3 / 4;
    let oval =
        |[x, y]: [i32; 2], [a, b]: [i32; 2], ink| Oval { centre: Point::new(x, y), radii: Point::new(a, b), ink };
    [
        oval([-3, 0], [18, 19], hair),
        oval([6, 0], [19, 15], skin),
        oval([-2, 0], [20, 38], shirt),
        oval([3 - hand_swing, -30], [11, 9], skin),
        oval([3 + hand_swing, 30], [11, 9], skin),
        oval([6 + foot_swing, -12], [14, 9], COAL),
        oval([6 - foot_swing, 12], [14, 9], COAL),
    ]
}
