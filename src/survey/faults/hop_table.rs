//! A box matrix unpacked into a table, for following its routes from hop to hop. Locks play no part in it.

use std::collections::BTreeSet;

use crate::floor::{BoxId, NO_BOX};
use crate::route::boxes::LiveBoxes;

pub(super) struct HopTable {
    box_count: usize,
    /// For each of [`pairs`], the box to step into, or [`NO_BOX`] if the matrix names none that exists.
    hops: Vec<BoxId>,
}

/// What comes of following the matrix from one box toward another.
pub(super) enum RouteEnd {
    Arrives {
        hops: usize,
    },
    Breaks,
    /// The route goes round for ever, and this box is on the loop.
    Loops(BoxId),
}

impl HopTable {
    pub fn of(boxes: &LiveBoxes) -> Self {
        let hop = |(from, to)| boxes.matrix().hops(from, to).next().filter(|&next| boxes.quad(next).is_some());
        Self { box_count: boxes.count(), hops: pairs(boxes).map(|pair| hop(pair).unwrap_or(NO_BOX)).collect() }
    }

    /// The box to step into from `from`, on the way to `to`.
    pub fn next(&self, from: BoxId, to: BoxId) -> BoxId {
        self.hops[(usize::from(from) - 1) * self.box_count + usize::from(to) - 1]
    }

    pub fn follow(&self, mut at: BoxId, to: BoxId) -> RouteEnd {
        for hops in 0..self.box_count {
            if at == to {
                return RouteEnd::Arrives { hops };
            }
            at = self.next(at, to);
            if at == NO_BOX {
                return RouteEnd::Breaks;
            }
        }
        RouteEnd::Loops(at)
    }

    /// How many hops the route between two boxes takes, if it arrives.
    pub fn length(&self, from: BoxId, to: BoxId) -> Option<usize> {
        match self.follow(from, to) {
            RouteEnd::Arrives { hops } => Some(hops),
            RouteEnd::Breaks | RouteEnd::Loops(_) => None,
        }
    }
}

/// Every box to start from, with every box to go to.
pub(super) fn pairs(boxes: &LiveBoxes) -> impl Iterator<Item = (BoxId, BoxId)> + use<> {
    let last = boxes.count() as BoxId;
    (1..=last).flat_map(move |from| (1..=last).map(move |to| (from, to)))
}

/// A step that the matrix takes from one box into the next.
pub(super) struct Step {
    pub from: BoxId,
    pub into: BoxId,
    /// A box on the way to which the matrix takes this step.
    pub goal: BoxId,
}

/// The steps of the matrix, with one for each two boxes, whichever way it steps between them.
pub(super) fn steps(boxes: &LiveBoxes) -> Vec<Step> {
    let table = HopTable::of(boxes);
    let mut seen = BTreeSet::new();
    let mut steps = Vec::new();
    for (from, to) in pairs(boxes) {
        let into = table.next(from, to);
        let is_a_step = from != to && into != NO_BOX && into != from;
        if is_a_step && seen.insert((from.min(into), from.max(into))) {
            let goal = if table.next(from, into) == into { into } else { to };
            steps.push(Step { from, into, goal });
        }
    }
    steps
}
