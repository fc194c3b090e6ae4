//! A* over a cover that is grown as the search asks for it, one node a step.

use std::cmp::Reverse;

use super::{Cover, Knob, MAX_WORK, Queue, Smoothing, Tuning, length};
use crate::floor::house::Area;
use crate::geometry::Point;

/// The work of weighing the step from one node to another.
const STEP_WORK: usize = 24;
/// Stands in the queue for the goal itself.
const ARRIVAL: usize = usize::MAX;

/// A route ends anywhere on `area`. With `near` set the area is also an obstacle, so the route ends on its edge.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Goal {
    pub area: Area,
    pub near: bool,
}

impl Goal {
    pub fn onto(point: Point) -> Self {
        Self { area: Area::at(point), near: false }
    }

    pub fn holds(&self, point: Point) -> bool {
        self.area.encloses(Area::at(point))
    }
}

/// The best way found into a node.
#[derive(Clone, Copy, Debug)]
struct Visit {
    parent: Option<usize>,
    entry: Point,
    cost: i64,
    /// The cost, and the estimate of what is left.
    promise: i64,
    closed: bool,
}

const UNVISITED: Visit = Visit { parent: None, entry: Point::new(0, 0), cost: 0, promise: i64::MAX, closed: false };

#[derive(Clone, Debug)]
pub(crate) struct Search {
    pub cover: Cover,
    /// It stops where it is once its cover has taken this much.
    pub max_work: usize,
    start: Point,
    goal: Area,
    tuning: Tuning,
    visits: Vec<Visit>,
    open: Queue,
    /// The node in which the route ends so far, by its distance from the goal and then by its cost.
    best: Option<((i64, i64), usize)>,
}

impl Search {
    pub fn new(mut cover: Cover, start: Point, goal: Area, tuning: Tuning) -> Self {
        let first = cover.nodes_at(start, tuning[Knob::MaxSide]);
        let mut search =
            Self { cover, max_work: MAX_WORK, start, goal, tuning, visits: vec![], open: Queue::new(), best: None };
        for node in first {
            search.offer(node, None, start, 0);
        }
        search
    }

    /// Expands the most promising node and returns it, or returns None when the search is over.
    pub fn advance(&mut self) -> Option<usize> {
        let node = loop {
            let Reverse((_, node)) = self.open.pop()?;
            if node == ARRIVAL || self.is_exhausted() {
                self.open.clear();
            } else if !self.visits[node].closed {
                break node;
            }
        };
        self.visits[node].closed = true;
        let (visit, here) = (self.visits[node], self.cover.nodes()[node]);
        let cost_to = |point| visit.cost + length(visit.entry, point) * (1 + i64::from(here.penalty));
        let end = self.end_in(here.area, visit.entry);
        let rank = (length(end, self.goal.nearest(end)), cost_to(end));
        if self.best.is_none_or(|(best, _)| rank < best) {
            self.best = Some((rank, node));
        }
        if rank.0 == 0 {
            self.open.push(Reverse((rank.1, ARRIVAL)));
        }
        for next in self.cover.nodes_round(here.area, self.tuning[Knob::MaxSide]) {
            let gate = self.gate(node, next);
            self.cover.charge(STEP_WORK);
            for entry in [crossing(gate, visit.entry, self.goal.nearest(visit.entry)), gate.nearest(visit.entry)] {
                self.offer(next, Some(node), entry, cost_to(entry));
            }
        }
        Some(node)
    }

    pub fn finish(&mut self) {
        while self.advance().is_some() {}
    }

    /// Whether a node has been expanded.
    pub fn is_closed(&self, node: usize) -> bool {
        self.visits[node].closed
    }

    pub fn is_exhausted(&self) -> bool {
        self.cover.work() > self.max_work
    }

    pub fn has_reached(&self) -> bool {
        matches!(self.best, Some(((0, _), _)))
    }

    /// The nodes from the start to the goal, or to the nearest to it so far.
    pub fn chain(&self) -> Vec<usize> {
        self.best.map_or(vec![], |(_, node)| self.chain_to(node))
    }

    pub fn chain_to(&self, node: usize) -> Vec<usize> {
        let mut chain: Vec<_> = std::iter::successors(Some(node), |&node| self.visits[node].parent).collect();
        chain.reverse();
        chain
    }

    /// The chain's gates, each with a point on its upper left corner, ready to be smoothed.
    pub fn smoothing(&self) -> Smoothing {
        let chain = self.chain();
        let mut smoothing = Smoothing::new(self.start, self.tuning[Knob::Perturbation]);
        for (index, &node) in chain.iter().enumerate() {
            let here = self.cover.nodes()[node];
            let gate = match chain.get(index + 1) {
                Some(&next) => self.gate(node, next),
                None => here.area.meet(self.goal).unwrap_or(Area::at(self.end_in(here.area, self.visits[node].entry))),
            };
            smoothing.add_gate(gate, here.penalty);
        }
        smoothing
    }

    fn gate(&self, node: usize, next: usize) -> Area {
        self.cover.nodes()[node].area.meet(self.cover.nodes()[next].area).unwrap_or_default()
    }

    /// The point of `area` that is nearest the goal, and of those the nearest to `entry`.
    fn end_in(&self, area: Area, entry: Point) -> Point {
        area.nearest(self.goal.nearest(entry))
    }

    fn offer(&mut self, node: usize, parent: Option<usize>, entry: Point, cost: i64) {
        self.visits.resize(self.cover.nodes().len(), UNVISITED);
        let estimate = length(entry, self.goal.nearest(entry));
        let promise = cost + estimate * i64::from(self.tuning[Knob::Greed]) / 100;
        if !self.visits[node].closed && promise < self.visits[node].promise {
            self.visits[node] = Visit { parent, entry, cost, promise, closed: false };
            self.open.push(Reverse((promise, node)));
        }
    }
}

/// The point of a gate that makes the way from `from` to `to` shortest. Mirroring `to` in the gate changes nothing.
fn crossing(gate: Area, from: Point, to: Point) -> Point {
    let (corner, upright) = (gate.first_corner(), gate.extent(0) == 0);
    let offset = |point: Point| i64::from(if upright { point.x - corner.x } else { point.y - corner.y }).abs();
    let (before, whole) = (offset(from), (offset(from) + offset(to)).max(1));
    let share = |span: i32| (i64::from(span) * before / whole) as i32;
    gate.nearest(from + Point::new(share(to.x - from.x), share(to.y - from.y)))
}
