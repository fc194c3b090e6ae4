//! The rectangular cover: obstacles, terrain and the free rectangles grown between them, all in one list.

use std::cell::Cell;
use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::{FINE, MAX_WORK, Queue, Shelf, length};
use crate::floor::house::Area;
use crate::geometry::Point;

/// The search for a spot: its largest rectangle, the gap between the points it tries, and how far it looks, in pixels.
const SPOT_SIDE: i32 = 24;
const SPOT_PITCH: i32 = 3;
const SPOT_RANGE: i64 = 240;

/// The work of listing an obstacle, and of opening the shelf, besides that of the rectangles found on it.
const OBSTACLE_WORK: usize = 16;
const VISIT_WORK: usize = 16;

/// A rectangle and what a step in it costs, in steps more than usual. In JSON: `[[left, top, right, bottom], penalty]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "(Area, u8)", into = "(Area, u8)")]
pub(crate) struct Obstacle {
    pub area: Area,
    pub penalty: u8,
}

impl Obstacle {
    /// The penalty of what cannot be passed.
    pub const SOLID: u8 = u8::MAX;

    pub fn solid(area: Area) -> Self {
        Self { area, penalty: Self::SOLID }
    }

    pub fn is_solid(&self) -> bool {
        self.penalty == Self::SOLID
    }
}

impl From<(Area, u8)> for Obstacle {
    fn from((area, penalty): (Area, u8)) -> Self {
        Self { area, penalty }
    }
}

impl From<Obstacle> for (Area, u8) {
    fn from(obstacle: Obstacle) -> Self {
        (obstacle.area, obstacle.penalty)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Cover {
    /// The obstacles, then the nodes. Nodes never overlap each other or anything solid.
    pieces: Vec<Obstacle>,
    obstacle_count: usize,
    shelf: Shelf,
    work: Cell<usize>,
}

/// What lies on a unit square.
enum Found {
    Solid(Area),
    Node(usize),
    /// Nothing yet, but for the dearest terrain there.
    Free(Option<Obstacle>),
}

impl Cover {
    /// The obstacles must fence the floor in, and are already inflated by the walker's size.
    pub fn new(obstacles: Vec<Obstacle>) -> Self {
        let mut shelf = Shelf::new(obstacles.iter().map(|it| it.area).reduce(Area::union).unwrap_or_default());
        for (index, obstacle) in obstacles.iter().enumerate() {
            shelf.insert(obstacle.area, index);
        }
        let work = Cell::new(obstacles.len() * OBSTACLE_WORK + shelf.entry_count() * 2);
        Self { obstacle_count: obstacles.len(), pieces: obstacles, shelf, work }
    }

    /// All that has been done with it so far.
    pub fn work(&self) -> usize {
        self.work.get()
    }

    pub fn charge(&self, work: usize) {
        self.work.set(self.work().saturating_add(work));
    }

    pub fn obstacles(&self) -> &[Obstacle] {
        &self.pieces[..self.obstacle_count]
    }

    pub fn nodes(&self) -> &[Obstacle] {
        &self.pieces[self.obstacle_count..]
    }

    /// Whether a walker can follow the segment without entering anything dearer than `penalty`.
    pub fn is_clear(&self, from: Point, to: Point, penalty: u8) -> bool {
        let mut clear = true;
        self.visit(Area::between(from, to), &mut |index| {
            let piece = self.pieces[index];
            clear &= index >= self.obstacle_count || piece.penalty <= penalty || !piece.area.is_cut_by(from, to);
        });
        clear
    }

    /// The nodes that have `point` in them or on their edge, grown if need be.
    pub fn nodes_at(&mut self, point: Point, max_side: i32) -> Vec<usize> {
        let mut nodes = vec![];
        for corner in Area::at(point).grown(1).cells() {
            let cell = Area::unit(corner);
            if let Found::Free(terrain) = self.find(cell) {
                nodes.push(self.grow(cell, terrain, 0, Area::at(point).grown(max_side / 2), max_side));
            }
        }
        nodes
    }

    /// The nodes that share some length of edge with `area`, growing new ones wherever nothing lies beside it.
    pub fn nodes_round(&mut self, area: Area, max_side: i32) -> Vec<usize> {
        let mut nodes = vec![];
        for (axis, forward) in [(0, true), (1, true), (0, false), (1, false)] {
            let along = 1 - axis;
            let mut cell = area;
            cell.low[axis] = if forward { area.high[axis] } else { area.low[axis] - 1 };
            cell.high[axis] = cell.low[axis] + 1;
            while cell.low[along] < area.high[along] {
                cell.high[along] = cell.low[along] + 1;
                let node = match self.find(cell) {
                    Found::Solid(obstacle) => {
                        cell.low[along] = obstacle.high[along];
                        continue;
                    }
                    Found::Node(node) => node,
                    Found::Free(terrain) => self.grow(cell, terrain, along, cell.grown(max_side - 1), max_side),
                };
                nodes.push(node);
                cell.low[along] = self.nodes()[node].area.high[along];
            }
        }
        nodes
    }

    /// The spot that can be reached from `start` for which the walk plus `surcharge` is least. A spot
    /// with no surcharge will not do at all. `work` is what it takes to find one surcharge.
    pub fn cheapest_spot(
        &mut self,
        start: Point,
        surcharge: &dyn Fn(Point) -> Option<i32>,
        work: usize,
    ) -> Option<Point> {
        let mut open = Queue::new();
        let mut best = (SPOT_RANGE * FINE, None);
        // Where each node is entered. The queue has the length of the walk to there.
        let (mut entries, mut entry, mut walked) = (vec![], start, 0);
        self.nodes_at(start, SPOT_SIDE);
        loop {
            for node in entries.len()..self.nodes().len() {
                let next = self.nodes()[node].area.nearest(entry);
                entries.push(next);
                open.push(Reverse((walked + length(entry, next), node)));
            }
            let nearest = open.pop().filter(|nearest| nearest.0.0 < best.0 && self.work() < MAX_WORK);
            let Some(Reverse((so_far, node))) = nearest else { return best.1 };
            (entry, walked) = (entries[node], so_far);
            let area = self.nodes()[node].area;
            let lattice = Area { low: [0; 2], high: [0, 1].map(|axis| area.extent(axis) / SPOT_PITCH + 2) };
            for cell in lattice.cells() {
                let spot = area.nearest(area.first_corner() + Point::new(cell.x * SPOT_PITCH, cell.y * SPOT_PITCH));
                let distance = walked + length(entry, spot);
                if distance >= best.0 {
                    continue;
                }
                self.charge(work);
                let cost = surcharge(spot).map(|it| distance + i64::from(it) * FINE);
                if let Some(cost) = cost.filter(|&cost| cost < best.0) {
                    best = (cost, Some(spot));
                }
            }
            self.nodes_round(area, SPOT_SIDE);
        }
    }

    fn visit(&self, area: Area, visitor: &mut dyn FnMut(usize)) {
        let mut work = VISIT_WORK;
        self.shelf.visit(area, &mut |index| {
            work += 1;
            visitor(index);
        });
        self.charge(work);
    }

    fn find(&self, cell: Area) -> Found {
        let mut found = Found::Free(None);
        self.visit(Area::at(cell.first_corner()), &mut |index| {
            let piece = self.pieces[index];
            if let (true, Found::Free(terrain)) = (piece.area.overlaps(cell), &found) {
                if index >= self.obstacle_count {
                    found = Found::Node(index - self.obstacle_count);
                } else if piece.is_solid() {
                    found = Found::Solid(piece.area);
                } else if piece.penalty > terrain.map_or(0, |it| it.penalty) {
                    found = Found::Free(Some(piece));
                }
            }
        });
        found
    }

    /// Expands a free unit square as far as it will go, on the axis `first` and then on the other.
    fn grow(&mut self, seed: Area, terrain: Option<Obstacle>, first: usize, reach: Area, max_side: i32) -> usize {
        let penalty = terrain.map_or(0, |it| it.penalty);
        let limit = terrain.and_then(|it| it.area.meet(reach)).unwrap_or(reach);
        let mut area = seed;
        for axis in [first, 1 - first] {
            let mut span = area;
            (span.low[axis], span.high[axis]) = (limit.low[axis], limit.high[axis]);
            self.visit(span, &mut |index| {
                let piece = self.pieces[index];
                if (index >= self.obstacle_count || piece.penalty > penalty) && piece.area.overlaps(span) {
                    if piece.area.low[axis] >= area.high[axis] {
                        span.high[axis] = piece.area.low[axis];
                    } else {
                        span.low[axis] = piece.area.high[axis];
                    }
                }
            });
            span.low[axis] = span.low[axis].max(span.high[axis] - max_side);
            area = span;
        }
        self.shelf.insert(area, self.pieces.len());
        self.pieces.push(Obstacle { area, penalty });
        self.nodes().len() - 1
    }
}
