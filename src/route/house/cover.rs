//! The rectangular cover: obstacles, terrain and the free rectangles grown between them, all in one list.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::{FINE, Queue, Shelf, length};
use crate::floor::house::Area;
use crate::geometry::Point;

/// The search for a spot: its largest rectangle, the gap between the points it tries, and how far it looks, in pixels.
const SPOT_SIDE: i32 = 24;
const SPOT_PITCH: i32 = 3;
const SPOT_RANGE: i64 = 240;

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
        Self { obstacle_count: obstacles.len(), pieces: obstacles, shelf }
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
        self.shelf.visit(Area::between(from, to), &mut |index| {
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

    /// The spot that can be reached from `start` for which the straight distance plus `surcharge` is least. A spot
    /// with no surcharge will not do at all.
    pub fn cheapest_spot(&mut self, start: Point, surcharge: &dyn Fn(Point) -> Option<i32>) -> Option<Point> {
        let mut open = Queue::new();
        let (mut found, mut queued) = (self.nodes_at(start, SPOT_SIDE), 0);
        let mut best = (SPOT_RANGE * FINE, None);
        loop {
            // Nodes are numbered as they are grown, so the new ones are those past the last count.
            for node in found.into_iter().filter(|&node| node >= queued) {
                open.push(Reverse((length(start, self.nodes()[node].area.nearest(start)), node)));
            }
            queued = self.nodes().len();
            let Some(Reverse((_, node))) = open.pop().filter(|nearest| nearest.0.0 < best.0) else { return best.1 };
            let area = self.nodes()[node].area;
            let lattice = Area { low: [0; 2], high: [0, 1].map(|axis| area.extent(axis) / SPOT_PITCH + 2) };
            for cell in lattice.cells() {
                let spot = area.nearest(area.first_corner() + Point::new(cell.x * SPOT_PITCH, cell.y * SPOT_PITCH));
                let distance = length(start, spot);
                let cost =
                    (distance < best.0).then(|| surcharge(spot)).flatten().map(|it| distance + i64::from(it) * FINE);
                if let Some(cost) = cost.filter(|&cost| cost < best.0) {
                    best = (cost, Some(spot));
                }
            }
            found = self.nodes_round(area, SPOT_SIDE);
        }
    }

    fn find(&self, cell: Area) -> Found {
        let mut found = Found::Free(None);
        self.shelf.visit(Area::at(cell.first_corner()), &mut |index| {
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
            self.shelf.visit(span, &mut |index| {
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
