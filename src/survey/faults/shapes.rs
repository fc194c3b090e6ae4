//! Faults in the boxes themselves: their outlines, scales and masks.

use super::hop_table::{Step, steps};
use super::{CheckedRoom, Fault, named};
use crate::floor::{BoxId, WalkBox};
use crate::geometry::{Quad, Segment};
use crate::route::boxes::grogvm;

/// How many pixels a corner may be pushed in by rounding alone.
const MAX_DENT: f64 = 1.0;
/// The least change of scale that is plain to see: a tenth of full size.
const VISIBLE_JUMP: u8 = 26;

fn boxes_where(room: &CheckedRoom<'_>, test: impl Fn(&WalkBox) -> bool) -> Vec<BoxId> {
    room.boxes.floor.iter().filter(|(_, walk_box)| test(walk_box)).map(|(id, _)| id).collect()
}

/// One fault for all of `boxes`, if there are any.
fn one_fault_for(boxes: Vec<BoxId>, what: &str) -> Vec<Fault> {
    if boxes.is_empty() {
        return Vec::new();
    }
    let message = format!("In {}, {what}", named(&boxes));
    vec![Fault { message, boxes, walk: None }]
}

fn is_crossed(quad: &Quad) -> bool {
    let [top, right, bottom, left] = quad.edges();
    top.crosses(bottom) || right.crosses(left)
}

pub(super) fn twisted(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let crossed = boxes_where(room, |walk_box| is_crossed(&walk_box.corners));
    let backward = boxes_where(room, |walk_box| !is_crossed(&walk_box.corners) && walk_box.corners.double_area() < 0);
    let mut faults = one_fault_for(crossed, "two edges cross, so hardly any point counts as inside.");
    faults.extend(one_fault_for(
        backward,
        "the corners run anticlockwise, so under the scummvm rules no point is inside.",
    ));
    faults
}

/// Whether some corner lies inside the chord between its two neighbours.
fn is_dented(quad: &Quad) -> bool {
    (0..4).any(|corner| {
        let chord = Segment::new(quad.0[(corner + 3) % 4], quad.0[(corner + 1) % 4]);
        // `side` gives the corner's distance from the chord, times the chord's length.
        let depth = chord.side(quad.0[corner]) * quad.double_area().signum();
        depth as f64 > MAX_DENT * chord.from.distance(chord.to)
    })
}

pub(super) fn concave(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let boxes = boxes_where(room, |walk_box| !is_crossed(&walk_box.corners) && is_dented(&walk_box.corners));
    one_fault_for(boxes, "a corner is pushed in, so the tips count as outside and a leg can leave the floor.")
}

pub(super) fn empty_slots(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let boxes = boxes_where(room, |walk_box| walk_box.slot.is_some() && room.boxes.floor.slot_of(walk_box).is_none());
    one_fault_for(boxes, "the scale slot is empty or missing, so actors are full size unless a script fills it.")
}

pub(super) fn zero_scales(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let boxes = boxes_where(room, |walk_box| walk_box.scale == Some(0));
    one_fault_for(boxes, "the fixed scale is 0, so under the scummvm rules an actor vanishes and never leaves.")
}

pub(super) fn kept_scales(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let boxes = boxes_where(room, |walk_box| room.boxes.floor.keeps_scale(walk_box.flags));
    one_fault_for(boxes, "flag 0x20 leaves an actor's scale as it is under the scummvm rules, since this is Sam & Max.")
}

pub(super) fn missing_planes(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let Some(planes) = room.planes else { return Vec::new() };
    let boxes = boxes_where(room, |walk_box| usize::from(walk_box.mask) > planes);
    let effect = if planes == 0 { "nothing hides actors".into() } else { format!("plane {planes} is used instead") };
    one_fault_for(boxes, &format!("the mask names a z-plane that the room does not have, so {effect}."))
}

pub(super) fn scale_jumps(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let boxes = room.boxes;
    let fault = |Step { from, into, .. }| {
        let is_exempt = |id| boxes.flags(id).is_locked() || boxes.floor.keeps_scale(boxes.flags(id));
        if is_exempt(from) || is_exempt(into) {
            return None;
        }
        let next_quad = boxes.quad(into)?;
        let (_, gate) = grogvm::gate(boxes.quad(from)?, next_quad, next_quad.centre());
        let scales_at = |y: i32| [from, into].map(|id| grogvm::scale(&boxes.floor, id, y));
        // The end with the smaller jump counts. A jump at one end only is at a corner, which walks seldom cut.
        let at_ends = [scales_at(gate.from.y), scales_at(gate.to.y)];
        let [before, after] = at_ends.into_iter().min_by_key(|[before, after]| before.abs_diff(*after))?;
        if before.abs_diff(after) < VISIBLE_JUMP {
            return None;
        }
        let message = format!("Crossing from box {from} into box {into}, the scale jumps from {before} to {after}.");
        Some(Fault { message, boxes: vec![from, into], walk: Some([from, into]) })
    };
    steps(boxes).into_iter().filter_map(fault).collect()
}
