//! Faults in the way that a matrix joins its boxes.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::hop_table::{HopTable, RouteEnd, Step, pairs, steps};
use super::{CheckedRoom, Fault, named};
use crate::floor::{BoxFlags, BoxFloor, BoxId};
use crate::geometry::Quad;
use crate::route::boxes::{LiveBoxes, grogvm, scummvm};

/// The largest squared gap at which boxes count as touching. Boxes on neighbouring pixels are as good as joined.
const TOUCHING_SQUARED: f64 = 2.0;

pub(super) fn loops(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let table = HopTable::of(room.boxes);
    let mut seen = BTreeSet::new();
    let mut faults = Vec::new();
    for (from, to) in pairs(room.boxes) {
        let RouteEnd::Loops(mut at) = table.follow(from, to) else { continue };
        let mut on_loop = BTreeSet::new();
        while on_loop.insert(at) {
            at = table.next(at, to);
        }
        let boxes = Vec::from_iter(on_loop);
        if seen.insert(boxes.clone()) {
            let message = format!("On the way to box {to}, the matrix goes round {} for ever.", named(&boxes));
            faults.push(Fault { message, boxes, walk: Some([from, to]) });
        }
    }
    faults
}

pub(super) fn missing_boxes(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let boxes = room.boxes;
    let mut seen = BTreeSet::new();
    let mut faults = Vec::new();
    for (from, to) in pairs(boxes).filter(|(from, to)| from != to) {
        if let Some(next) = boxes.matrix().hops(from, to).find(|&next| usize::from(next) > boxes.count())
            && seen.insert((from, next))
        {
            let message =
                format!("From box {from} to box {to}, the matrix steps into box {next}, which does not exist.");
            faults.push(Fault { message, boxes: vec![from, to], walk: Some([from, to]) });
        }
    }
    faults
}

/// How far apart two boxes are, unless they touch or overlap.
fn gap_between(a: &Quad, b: &Quad) -> Option<f64> {
    let [on_a, on_b] = grogvm::closest_points(a, b);
    let gap = on_a.distance_squared(on_b);
    let one_is_inside = a.holds(b.0[0]) || b.holds(a.0[0]);
    (gap > TOUCHING_SQUARED && !one_is_inside).then(|| gap.sqrt())
}

/// A fault for each step of the matrix between two boxes for which `why_bad` gives a reason.
fn bad_steps(boxes: &LiveBoxes, why_bad: impl Fn(&Quad, &Quad) -> Option<String>) -> Vec<Fault> {
    let fault = |Step { from, into, goal }| {
        let why = why_bad(boxes.quad(from)?, boxes.quad(into)?)?;
        let message = format!("The matrix steps from box {from} into box {into}, but {why}");
        Some(Fault { message, boxes: vec![from, into], walk: Some([from, goal]) })
    };
    steps(boxes).into_iter().filter_map(fault).collect()
}

pub(super) fn gaps(room: &CheckedRoom<'_>) -> Vec<Fault> {
    bad_steps(room.boxes, |a, b| gap_between(a, b).map(|gap| format!("they are {gap:.0} px apart.")))
}

pub(super) fn missing_doorways(room: &CheckedRoom<'_>) -> Vec<Fault> {
    bad_steps(room.boxes, |a, b| {
        let lacks_doorway = gap_between(a, b).is_none() && !scummvm::are_neighbours(a, b);
        lacks_doorway.then(|| "they share no level or upright edge, which the scummvm rules need.".into())
    })
}

/// Finds the boxes that cannot be reached from the main floor, and those from which there is no way back.
///
/// A locked box is out of use on purpose, and so is a lone point or line: scripts stand actors on those.
pub(super) fn unreachable(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let boxes = room.boxes;
    if boxes.matrix().0.is_empty() {
        return Vec::new();
    }
    let table = HopTable::of(boxes);
    let unlocked: Vec<BoxId> = boxes.iter().filter(|(_, _, flags)| !flags.is_locked()).map(|(id, ..)| id).collect();
    let has_route = |from: BoxId, to: BoxId| table.length(from, to).is_some();
    let boxes_reached = |from: BoxId| unlocked.iter().filter(|&&to| has_route(from, to)).count();
    let area = |id: BoxId| boxes.quad(id).map_or(0, |quad| quad.double_area().abs());
    let is_lone_mark = |id: BoxId| area(id) == 0 && boxes_reached(id) == 1 && !touches_any(boxes, id);
    let Some(&main) = unlocked.iter().max_by_key(|&&id| (boxes_reached(id), area(id))) else { return Vec::new() };

    let mut cut_off = Vec::new();
    let mut traps = Vec::new();
    for &id in &unlocked {
        if !has_route(main, id) && !is_lone_mark(id) {
            cut_off.push(id);
        } else if has_route(main, id) && !has_route(id, main) {
            traps.push(id);
        }
    }
    let mut faults = Vec::new();
    if let Some(&first) = cut_off.first() {
        let message = format!("No route leads from the main floor (box {main}) to {}.", named(&cut_off));
        faults.push(Fault { message, boxes: cut_off, walk: Some([main, first]) });
    }
    if let Some(&first) = traps.first() {
        let message = format!("An actor can walk into {}, but not back to the main floor (box {main}).", named(&traps));
        faults.push(Fault { message, boxes: traps, walk: Some([first, main]) });
    }
    faults
}

fn touches_any(boxes: &LiveBoxes, id: BoxId) -> bool {
    let Some(quad) = boxes.quad(id) else { return false };
    boxes.iter().any(|(other, corners, _)| other != id && grogvm::are_neighbours(quad, corners))
}

/// Finds a route in the file's matrix whose length no rebuild would give.
///
/// Only lengths are compared, since tools break ties in their own ways.
pub(super) fn stale(room: &CheckedRoom<'_>) -> Vec<Fault> {
    let boxes = room.boxes;
    if boxes.matrix().0.is_empty() {
        return Vec::new();
    }
    let in_file = HopTable::of(boxes);
    let rebuilt = rebuilt_tables(&boxes.floor);
    let differs = |&(from, to): &(BoxId, BoxId)| {
        let is_unlocked = !boxes.flags(from).is_locked() && !boxes.flags(to).is_locked();
        let length = in_file.length(from, to);
        is_unlocked && rebuilt.iter().all(|table| table.length(from, to) != length)
    };
    let changed: Vec<(BoxId, BoxId)> = pairs(boxes).filter(differs).collect();
    let Some(&(from, to)) = changed.first() else { return Vec::new() };
    let describe = |table: &HopTable| match table.length(from, to) {
        None => "no route".into(),
        Some(1) => "1 hop".into(),
        Some(hops) => format!("{hops} hops"),
    };
    let message = format!(
        "A rebuild changes {} of the routes: from box {from} to box {to}, {} becomes {}.",
        changed.len(),
        describe(&in_file),
        describe(&rebuilt[0])
    );
    vec![Fault { message, boxes: vec![from, to], walk: Some([from, to]) }]
}

/// The matrix as each rule set builds it, with the file's locks and then without: tools differ on whether those count.
fn rebuilt_tables(floor: &BoxFloor) -> [HopTable; 4] {
    let locked = BoxFloor { matrix: None, ..floor.clone() };
    let mut unlocked = locked.clone();
    for walk_box in &mut unlocked.list {
        walk_box.flags = BoxFlags::default();
    }
    let locked = Arc::new(locked);
    let unlocked = Arc::new(unlocked);
    let rebuilds =
        [grogvm::load(locked.clone()), scummvm::load(locked), grogvm::load(unlocked.clone()), scummvm::load(unlocked)];
    rebuilds.each_ref().map(HopTable::of)
}
