//! A* over a cover that is grown as the search asks for it, one node a step.
//!
//! A *gate* is the edge that two nodes share, and a *chain* is a list of nodes with a gate between each and the next.

use super::cost::{MAX_WORK, OpenList, length, weighted_length};
use super::cover::Cover;
use super::smoothing::Smoothing;
use super::tuning::{Parameter, Tuning};
use crate::floor::house::Rect;
use crate::geometry::Point;

/// The work of weighing the step from one node to a neighbour.
const NEIGHBOUR_WORK: usize = 24;
/// The node number that stands for the goal itself in the open list.
const GOAL: usize = usize::MAX;

/// The best route found so far into one node.
#[derive(Clone, Copy, Debug)]
struct NodeState {
    parent: Option<usize>,
    /// The point at which the route enters the node.
    entry: Point,
    /// The cost from the start to `entry`: A*'s g.
    cost: i64,
    /// `cost` plus the weighted estimate of the rest: A*'s f.
    priority: i64,
    is_closed: bool,
}

const UNVISITED: NodeState =
    NodeState { parent: None, entry: Point::new(0, 0), cost: 0, priority: i64::MAX, is_closed: false };

/// A node in which the route could end.
#[derive(Clone, Copy, Debug)]
struct Ending {
    node: usize,
    /// How far short of the goal the route would end.
    shortfall: i64,
    cost: i64,
}

#[derive(Clone, Debug)]
pub(crate) struct CoverSearch {
    pub cover: Cover,
    /// The search stops where it is once this much work has been done on its cover.
    pub max_work: usize,
    start: Point,
    goal: Rect,
    tuning: Tuning,
    states: Vec<NodeState>,
    open: OpenList,
    /// The ending that is nearest the goal so far, and of those the cheapest.
    best: Option<Ending>,
}

impl CoverSearch {
    pub fn new(mut cover: Cover, start: Point, goal: Rect, tuning: Tuning) -> Self {
        let first_nodes = cover.grow_nodes_at(start, tuning[Parameter::MaxSide]);
        let open = OpenList::default();
        let mut search = Self { cover, max_work: MAX_WORK, start, goal, tuning, states: vec![], open, best: None };
        for node in first_nodes {
            search.relax(node, None, start, 0);
        }
        search
    }

    /// Expands the open node of least priority and returns it, or returns `None` when the search is over.
    pub fn advance(&mut self) -> Option<usize> {
        let node = self.pop_open_node()?;
        self.states[node].is_closed = true;
        let NodeState { entry, cost, .. } = self.states[node];
        let here = self.cover.nodes()[node];
        let cost_to = |point| cost + weighted_length(entry, point, here.penalty);

        let end = self.end_in(node);
        let ending = Ending { node, shortfall: length(end, self.goal.nearest(end)), cost: cost_to(end) };
        if self.best.is_none_or(|best| (ending.shortfall, ending.cost) < (best.shortfall, best.cost)) {
            self.best = Some(ending);
        }
        if ending.shortfall == 0 {
            self.open.push(ending.cost, GOAL);
        }

        for next in self.cover.neighbours(here.rect, self.tuning[Parameter::MaxSide]) {
            self.cover.add_work(NEIGHBOUR_WORK);
            let gate = self.gate(node, next);
            let towards_goal = shortest_way_through(gate, entry, self.goal.nearest(entry));
            for next_entry in [towards_goal, gate.nearest(entry)] {
                self.relax(next, Some(node), next_entry, cost_to(next_entry));
            }
        }
        Some(node)
    }

    pub fn finish(&mut self) {
        while self.advance().is_some() {}
    }

    /// Whether a node has been expanded.
    pub fn is_closed(&self, node: usize) -> bool {
        self.states[node].is_closed
    }

    /// Whether the search has run past its limit on work.
    pub fn is_exhausted(&self) -> bool {
        self.cover.work() > self.max_work
    }

    pub fn has_reached(&self) -> bool {
        self.best.is_some_and(|best| best.shortfall == 0)
    }

    /// The nodes from the start to the goal, or to the node that is nearest the goal so far.
    pub fn chain(&self) -> Vec<usize> {
        self.best.map_or(vec![], |best| self.chain_to(best.node))
    }

    pub fn chain_to(&self, node: usize) -> Vec<usize> {
        let mut chain: Vec<_> = std::iter::successors(Some(node), |&node| self.states[node].parent).collect();
        chain.reverse();
        chain
    }

    /// The chain's gates, each with a point on its upper left corner, ready to be smoothed.
    pub fn smoothing(&self) -> Smoothing {
        let chain = self.chain();
        let mut smoothing = Smoothing::new(self.start, self.tuning[Parameter::Perturbation]);
        for (index, &node) in chain.iter().enumerate() {
            let here = self.cover.nodes()[node];
            let gate = match chain.get(index + 1) {
                Some(&next) => self.gate(node, next),
                None => here.rect.intersection(self.goal).unwrap_or(Rect::at(self.end_in(node))),
            };
            smoothing.add_gate(gate, here.penalty);
        }
        smoothing
    }

    fn pop_open_node(&mut self) -> Option<usize> {
        loop {
            let (_, node) = self.open.pop()?;
            if node == GOAL || self.is_exhausted() {
                self.open.clear();
                return None;
            }
            if !self.states[node].is_closed {
                return Some(node);
            }
        }
    }

    fn gate(&self, node: usize, next: usize) -> Rect {
        let nodes = self.cover.nodes();
        nodes[node].rect.intersection(nodes[next].rect).unwrap_or_default()
    }

    /// The point of a node that is nearest the goal, and of those the nearest to the node's entry.
    fn end_in(&self, node: usize) -> Point {
        self.cover.nodes()[node].rect.nearest(self.goal.nearest(self.states[node].entry))
    }

    /// Records a route into a node, if that is better than the one it has.
    fn relax(&mut self, node: usize, parent: Option<usize>, entry: Point, cost: i64) {
        self.states.resize(self.cover.nodes().len(), UNVISITED);
        let estimate = length(entry, self.goal.nearest(entry));
        let priority = cost + estimate * i64::from(self.tuning[Parameter::Greed]) / 100;
        if !self.states[node].is_closed && priority < self.states[node].priority {
            self.states[node] = NodeState { parent, entry, cost, priority, is_closed: false };
            self.open.push(priority, node);
        }
    }
}

/// The point of a gate through which the way from `from` to `to` is shortest. Distances from the gate's line are
/// unsigned, which mirrors `to` in that line when both points are on one side of it.
fn shortest_way_through(gate: Rect, from: Point, to: Point) -> Point {
    let distance_from_line = |point: Point| {
        let offset = point - gate.top_left();
        i64::from(if gate.width() == 0 { offset.x } else { offset.y }).abs()
    };
    let before = distance_from_line(from);
    let whole = (before + distance_from_line(to)).max(1);
    let share = |span: i32| (i64::from(span) * before / whole) as i32;
    gate.nearest(from + Point::new(share(to.x - from.x), share(to.y - from.y)))
}
