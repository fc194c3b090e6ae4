//! Layers that show a room's boxes.

use super::{Colour, LayerInput, Shape};
use crate::floor::{BoxFlags, BoxId, WalkBox};
use crate::geometry::{Point, Quad};
use crate::route::boxes::grogvm;

/// The rows of a gradient are coloured in this many steps.
const BANDS: usize = 16;

pub(super) fn by_lock(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    outline(input, out, &|id, _, flags| (if flags.is_locked() { Colour::SHUT } else { Colour::OPEN }, id.to_string()));
}

pub(super) fn by_mask(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    outline(input, out, &|id, walk_box, _| (Colour::numbered(walk_box.mask), format!("{id} · z{}", walk_box.mask)));
}

pub(super) fn by_scale(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    let Some(boxes) = input.world.walker.boxes() else { return };
    outline(input, out, &|id, walk_box, _| {
        let (low, high) = walk_box.corners.bounds();
        let [top, bottom] = [low.y, high.y].map(|y| grogvm::scale(&boxes.floor, id, y));
        let range = if top == bottom { top.to_string() } else { format!("{top}–{bottom}") };
        (Colour::graded(top.midpoint(bottom)), format!("{id} · {range}"))
    });
}

type Style<'a> = &'a dyn Fn(BoxId, &WalkBox, BoxFlags) -> (Colour, String);

fn outline(input: &LayerInput<'_>, out: &mut Vec<Shape>, style: Style<'_>) {
    let Some(boxes) = input.world.walker.boxes() else { return };
    for (id, walk_box) in boxes.floor.iter() {
        let quad = walk_box.corners;
        let flags = boxes.flags(id);
        let (colour, text) = style(id, walk_box, flags);
        if quad.is_flat() {
            // A line box has no inside to tint, so it is drawn thick, with its ends marked.
            let ends = [quad.0.into_iter().min(), quad.0.into_iter().max()].map(Option::unwrap_or_default);
            out.extend([Shape::line(ends, colour, 3.5).dashed_if(flags.is_locked()), Shape::dots(ends, colour, 7.0)]);
        } else {
            out.push(Shape::polygon(quad.0, colour, 0.16).dashed_if(flags.is_locked()));
        }
        out.push(Shape::label(label_point(input, &quad), colour, text));
    }
}

/// Boxes run far off the room's sides, so this is the middle of the part that is in it.
fn label_point(input: &LayerInput<'_>, quad: &Quad) -> Point {
    quad.held_to(input.world.room.size).centre()
}

/// Joins the boxes that the matrix steps between. A step with no way back is dashed.
pub(super) fn neighbours(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    let Some(boxes) = input.world.walker.boxes() else { return };
    let steps = |from, to| boxes.matrix().hops(from, to).any(|next| next == to);
    for (a, a_quad, _) in boxes.iter() {
        for (b, b_quad, _) in boxes.iter().filter(|&(b, ..)| a < b && (steps(a, b) || steps(b, a))) {
            let ends = [label_point(input, a_quad), label_point(input, b_quad)];
            let gate = grogvm::gate(a_quad, b_quad, Quad([ends[0], ends[0], ends[1], ends[1]]).centre()).0;
            out.push(Shape::line([ends[0], gate, ends[1]], Colour::WHITE, 1.25).dashed_if(steps(a, b) != steps(b, a)));
            out.push(Shape::dots([gate], Colour::WHITE, 4.0));
        }
    }
}

/// Tints each row of each box by the scale there.
pub(super) fn gradients(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    let Some(boxes) = input.world.walker.boxes() else { return };
    let mut bands: [Vec<Point>; BANDS] = Default::default();
    for (id, quad, _) in boxes.iter() {
        for (y, span) in (0..input.world.room.size.y).filter_map(|y| Some((y, quad.span(y)?))) {
            let band = usize::from(grogvm::scale(&boxes.floor, id, y)) * BANDS / 256;
            bands[band].extend([Point::new(*span.start(), y), Point::new(*span.end(), y)]);
        }
    }
    let mut last_label = None::<i32>;
    for (band, rows) in bands.into_iter().enumerate().filter(|(_, rows)| !rows.is_empty()) {
        let colour = Colour::graded((band * 255 / (BANDS - 1)) as u8);
        // The left end of the band's middle row.
        let at = rows[rows.len() / 4 * 2];
        if last_label.is_none_or(|y| (y - at.y).abs() >= 12) {
            last_label = Some(at.y);
            out.push(Shape::label(Point::new(at.x.max(12), at.y), colour, input.world.walker.probe(at).1.to_string()));
        }
        out.push(Shape::pixels(rows, colour, 0.55));
    }
}
