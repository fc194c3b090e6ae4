//! Layers that show what a game's room has besides its floor.

use super::{Colour, LayerInput, Shape};
use crate::geometry::Point;

const OBJECT: Colour = Colour(0xFDBA74);

pub(super) fn planes(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    for number in 1..=input.backdrop.planes.len() as u8 {
        tint_plane(input, number, out);
    }
}

pub(super) fn plane<const NUMBER: u8>(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    tint_plane(input, NUMBER, out);
}

fn tint_plane(input: &LayerInput<'_>, number: u8, out: &mut Vec<Shape>) {
    let Some(Some(plane)) = input.backdrop.planes.get(usize::from(number) - 1) else { return };
    let mut corners = Vec::new();
    for x in 0..input.backdrop.picture.width as i32 {
        let (rows, bit) = plane.column(x as usize);
        let mut y = 0;
        for run in rows.chunk_by(|a, b| a & bit == b & bit) {
            let end = y + run.len() as i32;
            if run[0] & bit != 0 {
                corners.extend([Point::new(x, y), Point::new(x, end - 1)]);
            }
            y = end;
        }
    }
    out.push(Shape::pixels(corners, Colour::numbered(number), 0.5));
}

/// Each object's bounds, dashed while it is hidden, and a line to where an actor stands to use it.
pub(super) fn objects(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    for object in input.world.room.art.iter().flat_map(|room| &room.objects) {
        #[cfg(feature = "scripts")]
        let shift = input.scene.shift_of(object);
        #[cfg(not(feature = "scripts"))]
        let shift = Point::default();
        let low = object.at + shift;
        let high = low + object.size - Point::new(1, 1);
        let middle = Point::new(low.x.midpoint(high.x), low.y.midpoint(high.y));
        let walk_to = input.world.walk_to_point(object.id);
        let is_hidden = input.world.object_state(object.id, object.state) == 0;
        let corners = [low, Point::new(high.x, low.y), high, Point::new(low.x, high.y)];
        out.push(Shape::polygon(corners, OBJECT, 0.06).dashed_if(is_hidden));
        // Objects that nobody walks to leave the point at the room's corner.
        if walk_to != Point::default() {
            out.extend([
                Shape::line([middle, walk_to + shift], OBJECT, 1.0).dashed_if(true),
                Shape::dots([walk_to + shift], OBJECT, 6.0),
            ]);
        }
        out.push(Shape::label(middle, OBJECT, format!("{} {}", object.id, object.name).trim_end().into()));
    }
}
