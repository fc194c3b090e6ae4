//! The rectangular cover: free rectangles, the *nodes* of the search, grown on demand between the obstacles.

use std::cell::Cell;

use super::obstacles::Obstacle;
use super::rect_grid::RectGrid;
use crate::floor::house::Rect;
use crate::geometry::Point;

/// The work of adding an obstacle to the list.
const OBSTACLE_WORK: usize = 16;
/// The work of adding an entry to the grid.
const ENTRY_WORK: usize = 2;
/// The work of a query to the grid, besides one unit for each rectangle that it finds.
const QUERY_WORK: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct Cover {
    /// The obstacles, then the nodes. A node has the penalty of its ground, and overlaps no node and nothing solid.
    rects: Vec<Obstacle>,
    obstacle_count: usize,
    grid: RectGrid,
    work: Cell<usize>,
}

/// What lies on one pixel of a cover.
enum Occupant {
    Solid(Rect),
    Node(usize),
    /// No node has been grown here yet. The terrain is the passable obstacle with the highest penalty.
    Uncovered {
        terrain: Option<Obstacle>,
    },
}

impl Cover {
    /// The obstacles must fence the floor in, and be inflated by the walker's size already.
    pub fn new(obstacles: Vec<Obstacle>) -> Self {
        let bounds = obstacles.iter().map(|obstacle| obstacle.rect).reduce(Rect::union);
        let mut grid = RectGrid::new(bounds.unwrap_or_default());
        for (index, obstacle) in obstacles.iter().enumerate() {
            grid.insert(obstacle.rect, index);
        }
        let work = Cell::new(obstacles.len() * OBSTACLE_WORK + grid.entry_count() * ENTRY_WORK);
        Self { obstacle_count: obstacles.len(), rects: obstacles, grid, work }
    }

    /// The work that has been done on this cover so far.
    pub fn work(&self) -> usize {
        self.work.get()
    }

    pub fn add_work(&self, work: usize) {
        self.work.set(self.work().saturating_add(work));
    }

    pub fn obstacles(&self) -> &[Obstacle] {
        &self.rects[..self.obstacle_count]
    }

    pub fn nodes(&self) -> &[Obstacle] {
        &self.rects[self.obstacle_count..]
    }

    /// Whether a walker can follow the segment without entering an obstacle whose penalty is over `max_penalty`.
    pub fn is_clear(&self, from: Point, to: Point, max_penalty: u8) -> bool {
        let mut is_clear = true;
        self.visit(Rect::between(from, to), |index| {
            if let Some(obstacle) = self.obstacles().get(index)
                && obstacle.penalty > max_penalty
                && obstacle.rect.is_cut_by(from, to)
            {
                is_clear = false;
            }
        });
        is_clear
    }

    /// Grows nodes over the four pixels that meet at `point`, and returns the new ones.
    pub fn grow_nodes_at(&mut self, point: Point, max_side: i32) -> Vec<usize> {
        let mut nodes = vec![];
        for corner in Rect::around(point, 1).cells() {
            let pixel = Rect::unit(corner);
            if let Occupant::Uncovered { terrain } = self.occupant(pixel) {
                nodes.push(self.grow_node(pixel, terrain, 0, Rect::around(point, max_side / 2), max_side));
            }
        }
        nodes
    }

    /// The nodes that share some length of edge with `rect`. New ones are grown wherever nothing lies beside it yet.
    pub fn neighbours(&mut self, rect: Rect, max_side: i32) -> Vec<usize> {
        let mut nodes = vec![];
        for (border, along) in rect.borders().into_iter().zip([1, 0, 1, 0]) {
            let mut position = border.low[along];
            while position < border.high[along] {
                let pixel = border.with_span(along, position, position + 1);
                let node = match self.occupant(pixel) {
                    Occupant::Solid(obstacle) => {
                        position = obstacle.high[along];
                        continue;
                    }
                    Occupant::Node(node) => node,
                    Occupant::Uncovered { terrain } => {
                        self.grow_node(pixel, terrain, along, pixel.inflated(max_side - 1), max_side)
                    }
                };
                nodes.push(node);
                position = self.nodes()[node].rect.high[along];
            }
        }
        nodes
    }

    /// Visits the index in `rects` of everything near `rect`, and counts the work.
    fn visit(&self, rect: Rect, mut visitor: impl FnMut(usize)) {
        let mut work = QUERY_WORK;
        self.grid.visit(rect, |index| {
            work += 1;
            visitor(index);
        });
        self.add_work(work);
    }

    fn occupant(&self, pixel: Rect) -> Occupant {
        let mut occupant = Occupant::Uncovered { terrain: None };
        self.visit(Rect::at(pixel.top_left()), |index| {
            let Occupant::Uncovered { terrain } = occupant else { return };
            let found = self.rects[index];
            if !found.rect.overlaps(pixel) {
                return;
            }
            if index >= self.obstacle_count {
                occupant = Occupant::Node(index - self.obstacle_count);
            } else if found.is_solid() {
                occupant = Occupant::Solid(found.rect);
            } else if found.penalty > terrain.map_or(0, |terrain| terrain.penalty) {
                occupant = Occupant::Uncovered { terrain: Some(found) };
            }
        });
        occupant
    }

    /// Expands an uncovered pixel into a new node, along `first_axis` and then along the other. The node stays within
    /// `limit` and its terrain, and stops at other nodes and at dearer ground.
    fn grow_node(
        &mut self,
        seed: Rect,
        terrain: Option<Obstacle>,
        first_axis: usize,
        limit: Rect,
        max_side: i32,
    ) -> usize {
        let penalty = terrain.map_or(0, |terrain| terrain.penalty);
        let limit = terrain.and_then(|terrain| terrain.rect.intersection(limit)).unwrap_or(limit);
        let mut rect = seed;
        for axis in [first_axis, 1 - first_axis] {
            let mut expanded = rect.with_span(axis, limit.low[axis], limit.high[axis]);
            self.visit(expanded, |index| {
                let other = self.rects[index];
                let stops_growth = index >= self.obstacle_count || other.penalty > penalty;
                if !stops_growth || !other.rect.overlaps(expanded) {
                    return;
                }
                if other.rect.low[axis] >= rect.high[axis] {
                    expanded.high[axis] = other.rect.low[axis];
                } else {
                    expanded.low[axis] = other.rect.high[axis];
                }
            });
            expanded.low[axis] = expanded.low[axis].max(expanded.high[axis] - max_side);
            rect = expanded;
        }
        self.grid.insert(rect, self.rects.len());
        self.rects.push(Obstacle { rect, penalty });
        self.nodes().len() - 1
    }
}
