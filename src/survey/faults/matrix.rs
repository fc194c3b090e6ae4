//! Faults in the way that a matrix joins its boxes.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Fault, Subject, named};
use crate::floor::{BoxFlags, BoxFloor, BoxId, NO_BOX};
use crate::geometry::Quad;
use crate::route::boxes::{LiveBoxes, grogvm, scummvm};

/// Boxes on neighbouring pixels are as good as touching.
const TOUCHING_SQUARED: f64 = 2.0;

/// Where each chain of hops leads, taking no notice of locks.
struct Chains {
    count: usize,
    hops: Vec<BoxId>,
}

enum End {
    /// After this many hops.
    Arrives(usize),
    Breaks,
    /// This box is on the loop.
    Loops(BoxId),
}

impl Chains {
    fn of(boxes: &LiveBoxes) -> Self {
        let hop = |(from, to)| boxes.matrix().hops(from, to).next().filter(|&next| boxes.quad(next).is_some());
        Self { count: boxes.count(), hops: pairs(boxes).map(|pair| hop(pair).unwrap_or(NO_BOX)).collect() }
    }

    fn next(&self, from: BoxId, to: BoxId) -> BoxId {
        self.hops[(usize::from(from) - 1) * self.count + usize::from(to) - 1]
    }

    fn end(&self, mut at: BoxId, to: BoxId) -> End {
        for hops in 0..self.count {
            match self.next(at, to) {
                _ if at == to => return End::Arrives(hops),
                NO_BOX => return End::Breaks,
                next => at = next,
            }
        }
        End::Loops(at)
    }

    fn length(&self, from: BoxId, to: BoxId) -> Option<usize> {
        if let End::Arrives(hops) = self.end(from, to) { Some(hops) } else { None }
    }
}

fn pairs(boxes: &LiveBoxes) -> impl Iterator<Item = (BoxId, BoxId)> + use<> {
    let last = boxes.count() as BoxId;
    (1..=last).flat_map(move |from| (1..=last).map(move |to| (from, to)))
}

/// Each two boxes that the matrix steps between, once whichever way it steps, with a goal that it does so for.
pub(super) fn steps(boxes: &LiveBoxes) -> Vec<([BoxId; 2], BoxId)> {
    let (chains, mut seen) = (Chains::of(boxes), BTreeSet::new());
    let step = |(from, to)| {
        let next = chains.next(from, to);
        let is_new = from != to && next != NO_BOX && next != from && seen.insert((from.min(next), from.max(next)));
        is_new.then(|| ([from, next], if chains.next(from, next) == next { next } else { to }))
    };
    pairs(boxes).filter_map(step).collect()
}

pub(super) fn loops(subject: &Subject<'_>) -> Vec<Fault> {
    let (chains, mut seen) = (Chains::of(subject.boxes), BTreeSet::new());
    let fault = |(from, to)| {
        let End::Loops(start) = chains.end(from, to) else { return None };
        let onward = |&at: &BoxId| Some(chains.next(at, to)).filter(|&next| next != start);
        let boxes = Vec::from_iter(BTreeSet::from_iter(std::iter::successors(Some(start), onward)));
        let message = format!("On the way to box {to}, the matrix goes round {} for ever.", named(&boxes));
        seen.insert(boxes.clone()).then_some(Fault { message, boxes, walk: Some([from, to]) })
    };
    pairs(subject.boxes).filter_map(fault).collect()
}

pub(super) fn missing_boxes(&Subject { boxes, .. }: &Subject<'_>) -> Vec<Fault> {
    let mut seen = BTreeSet::new();
    let fault = |(from, to)| {
        let next = boxes.matrix().hops(from, to).find(|&next| usize::from(next) > boxes.count() && from != to)?;
        let message = format!("From box {from} to box {to}, the matrix steps into box {next}, which does not exist.");
        seen.insert((from, next)).then_some(Fault { message, boxes: vec![from, to], walk: Some([from, to]) })
    };
    pairs(boxes).filter_map(fault).collect()
}

/// How far apart two boxes are, unless they touch or overlap.
fn gap_between(a: &Quad, b: &Quad) -> Option<f64> {
    let [on_a, on_b] = grogvm::closest_points(a, b);
    let gap = on_a.distance_squared(on_b);
    (gap > TOUCHING_SQUARED && !a.holds(b.0[0]) && !b.holds(a.0[0])).then(|| gap.sqrt())
}

/// Each step of the matrix for which `fault` has something to say of its two boxes.
fn bad_steps(boxes: &LiveBoxes, fault: impl Fn(&Quad, &Quad) -> Option<String>) -> Vec<Fault> {
    let fault = |([from, next], goal): ([BoxId; 2], BoxId)| {
        let why = fault(boxes.quad(from)?, boxes.quad(next)?)?;
        let message = format!("The matrix steps from box {from} into box {next}, but {why}");
        Some(Fault { message, boxes: vec![from, next], walk: Some([from, goal]) })
    };
    steps(boxes).into_iter().filter_map(fault).collect()
}

pub(super) fn gaps(subject: &Subject<'_>) -> Vec<Fault> {
    bad_steps(subject.boxes, |a, b| gap_between(a, b).map(|gap| format!("they are {gap:.0} px apart.")))
}

pub(super) fn missing_doorways(subject: &Subject<'_>) -> Vec<Fault> {
    let why = "they share no level or upright edge, which the scummvm rules need.";
    bad_steps(subject.boxes, |a, b| (gap_between(a, b).is_none() && !scummvm::are_neighbours(a, b)).then(|| why.into()))
}

/// A locked box is out of use on purpose, and so is a lone point or line: scripts stand actors on those.
pub(super) fn unreachable(&Subject { boxes, .. }: &Subject<'_>) -> Vec<Fault> {
    let chains = Chains::of(boxes);
    let open = Vec::from_iter(boxes.iter().filter(|(_, _, flags)| !flags.is_locked()).map(|(id, ..)| id));
    let area = |id: &BoxId| boxes.quad(*id).map_or(0, |quad| quad.double_area().abs());
    let reaches = |from: BoxId| open.iter().filter(|&&to| chains.length(from, to).is_some()).count();
    let main = open.iter().copied().max_by_key(|id| (reaches(*id), area(id)));
    let Some(main) = main.filter(|_| !boxes.matrix().0.is_empty()) else { return Vec::new() };
    let is_lone_mark = |id: &BoxId| area(id) == 0 && reaches(*id) == 1 && !touches_any(boxes, *id);
    let (cut_off, entered): (Vec<_>, Vec<_>) = open.iter().partition(|&&id| chains.length(main, id).is_none());
    let cut_off = Vec::from_iter(cut_off.into_iter().filter(|id| !is_lone_mark(id)));
    let traps = Vec::from_iter(entered.into_iter().filter(|&id| chains.length(id, main).is_none()));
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
    let joins = |quad| boxes.iter().any(|(other, corners, _)| other != id && grogvm::are_neighbours(quad, corners));
    boxes.quad(id).is_some_and(joins)
}

/// Only the length of a route counts, since tools break ties in their own ways; and they differ on whether locks count.
pub(super) fn stale(&Subject { boxes, .. }: &Subject<'_>) -> Vec<Fault> {
    if boxes.matrix().0.is_empty() {
        return Vec::new();
    }
    let as_locked = BoxFloor { matrix: None, ..BoxFloor::clone(&boxes.floor) };
    let mut unlocked = as_locked.clone();
    unlocked.list.iter_mut().for_each(|walk_box| walk_box.flags = BoxFlags::default());
    let (as_locked, unlocked) = (Arc::new(as_locked), Arc::new(unlocked));
    let rebuilds = [
        grogvm::load(as_locked.clone()),
        scummvm::load(as_locked),
        grogvm::load(unlocked.clone()),
        scummvm::load(unlocked),
    ];
    let (disk, rebuilds) = (Chains::of(boxes), rebuilds.each_ref().map(Chains::of));
    let differs = |&(from, to): &(BoxId, BoxId)| {
        let is_open = !boxes.flags(from).is_locked() && !boxes.flags(to).is_locked();
        let length = disk.length(from, to);
        is_open && rebuilds.iter().all(|rebuilt| rebuilt.length(from, to) != length)
    };
    let changed = Vec::from_iter(pairs(boxes).filter(differs));
    let fault = |&(from, to): &(BoxId, BoxId)| {
        let [old, new] = [&disk, &rebuilds[0]].map(|chains| match chains.length(from, to) {
            None => "no route".into(),
            Some(1) => "1 hop".into(),
            Some(hops) => format!("{hops} hops"),
        });
        let count = changed.len();
        let message =
            format!("A rebuild changes {count} of the routes: from box {from} to box {to}, {old} becomes {new}.");
        Fault { message, boxes: vec![from, to], walk: Some([from, to]) }
    };
    changed.first().map(fault).into_iter().collect()
}
