//! A floor drawn with no art, for links opened without their game and for floors of one's own.

use super::ink::Ink;
use super::{FloorPainters, Frame};
use crate::geometry::{Point, Segment};
use crate::route::boxes::LiveBoxes;
use crate::world::World;

/// The pixels between the dots of the background.
const GRID: usize = 16;

/// `picture` is the whole room, in the plain palette.
pub(super) fn paint(picture: &mut Frame, world: &World, painters: &FloorPainters) {
    for row in picture.pixels.chunks_exact_mut(picture.width).skip(GRID / 2).step_by(GRID) {
        for pixel in row.iter_mut().skip(GRID / 2).step_by(GRID) {
            *pixel = Ink::Grid as u8;
        }
    }
    if let Some(boxes) = world.walker.boxes() {
        paint_boxes(picture, boxes);
    }
    if let Some(walker) = world.walker.polygons() {
        (painters.polygons)(picture, &walker.floor);
    }
}

fn paint_boxes(picture: &mut Frame, boxes: &LiveBoxes) {
    for (id, quad, flags) in boxes.iter() {
        let ink = if flags.is_locked() { Ink::Locked } else { [Ink::Floor, Ink::OtherFloor][usize::from(id % 2)] };
        for (y, span) in (0..picture.height as i32).filter_map(|y| Some((y, quad.span(y)?))) {
            picture.fill(Point::new(*span.start(), y), Point::new(*span.end(), y), ink as u8);
        }
    }
    for edge in boxes.iter().flat_map(|(_, quad, _)| quad.edges()) {
        paint_line(picture, edge, Ink::Edge as u8);
    }
}

fn paint_line(picture: &mut Frame, line: Segment, colour: u8) {
    let steps = i64::from(line.extent().x.abs().max(line.extent().y.abs()).max(1));
    let along = |extent: i32, step: i64| (2 * i64::from(extent) * step + steps).div_euclid(2 * steps) as i32;
    for step in 0..=steps {
        let at = line.from + Point::new(along(line.extent().x, step), along(line.extent().y, step));
        picture.fill(at, at, colour);
    }
}
