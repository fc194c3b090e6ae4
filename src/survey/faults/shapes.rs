//! Faults in the boxes themselves: their outlines, scales and masks.

use super::{Fault, Subject, matrix, named};
use crate::floor::{BoxId, WalkBox};
use crate::geometry::{Quad, Segment};
use crate::route::boxes::grogvm;

/// A corner pushed in by no more than this many pixels is rounding.
const DENT: f64 = 1.0;
/// A step in size of a tenth of full scale is plain to see.
const JUMP: u8 = 26;

fn those(subject: &Subject<'_>, test: impl Fn(&WalkBox) -> bool) -> Vec<BoxId> {
    subject.boxes.floor.iter().filter(|(_, walk_box)| test(walk_box)).map(|(id, _)| id).collect()
}

/// One fault for all of `boxes`, if there are any.
fn together(boxes: Vec<BoxId>, what: &str) -> Vec<Fault> {
    let message = format!("In {}, {what}", named(&boxes));
    Vec::from_iter((!boxes.is_empty()).then_some(Fault { message, boxes, walk: None }))
}

fn is_crossed(quad: &Quad) -> bool {
    let [top, right, bottom, left] = quad.edges();
    top.crosses(bottom) || right.crosses(left)
}

pub(super) fn twisted(subject: &Subject<'_>) -> Vec<Fault> {
    let crossed = those(subject, |walk_box| is_crossed(&walk_box.corners));
    let backward = those(subject, |walk_box| !is_crossed(&walk_box.corners) && walk_box.corners.double_area() < 0);
    let mut faults = together(crossed, "two edges cross, so hardly any point counts as inside.");
    faults.extend(together(backward, "the corners run anticlockwise, so under the scummvm rules no point is inside."));
    faults
}

pub(super) fn concave(subject: &Subject<'_>) -> Vec<Fault> {
    let is_dented = |quad: &Quad| {
        (0..4).any(|corner| {
            let chord = Segment::new(quad.0[(corner + 3) % 4], quad.0[(corner + 1) % 4]);
            (chord.side(quad.0[corner]) * quad.double_area().signum()) as f64 > DENT * chord.from.distance(chord.to)
        })
    };
    let boxes = those(subject, |walk_box| !is_crossed(&walk_box.corners) && is_dented(&walk_box.corners));
    together(boxes, "a corner is pushed in, so the tips count as outside and a leg can leave the floor.")
}

pub(super) fn empty_slots(subject: &Subject<'_>) -> Vec<Fault> {
    let boxes = those(subject, |walk_box| walk_box.slot.is_some() && subject.boxes.floor.slot_of(walk_box).is_none());
    together(boxes, "the scale slot is empty or missing, so actors are full size unless a script fills it.")
}

pub(super) fn missing_planes(subject: &Subject<'_>) -> Vec<Fault> {
    let Some(planes) = subject.planes else { return Vec::new() };
    let boxes = those(subject, |walk_box| usize::from(walk_box.mask) > planes);
    let effect = if planes == 0 { "nothing hides actors".into() } else { format!("plane {planes} is used instead") };
    together(boxes, &format!("the mask names a z-plane that the room does not have, so {effect}."))
}

pub(super) fn scale_jumps(&Subject { boxes, .. }: &Subject<'_>) -> Vec<Fault> {
    let fault = |([from, next], _): ([BoxId; 2], BoxId)| {
        let (a, b) = (boxes.quad(from)?, boxes.quad(next)?);
        // Each box's scale at either end of the gate. A jump at one end only is a corner that walks seldom cut.
        let (_, gate) = grogvm::gate(a, b, b.centre());
        let ends = [gate.from.y, gate.to.y].map(|y| [from, next].map(|id| grogvm::scale(&boxes.floor, id, y)));
        let [before, after] = ends.into_iter().min_by_key(|[before, after]| before.abs_diff(*after))?;
        let message = format!("Crossing from box {from} into box {next}, the scale jumps from {before} to {after}.");
        let is_open = !boxes.flags(from).is_locked() && !boxes.flags(next).is_locked();
        (is_open && before.abs_diff(after) >= JUMP).then_some(Fault {
            message,
            boxes: vec![from, next],
            walk: Some([from, next]),
        })
    };
    matrix::steps(boxes).into_iter().filter_map(fault).collect()
}
