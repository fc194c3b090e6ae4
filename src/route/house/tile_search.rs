//! A* over a house's tiles, through its portals. It measures walks and finds free tiles; people walk the cover's
//! routes.

use super::cost::OpenList;
use crate::floor::house::{DIRECTIONS, ExitId, HouseLayout, TILE, tile_at};
use crate::geometry::Point;

/// A tile's diagonal, in pixels.
const DIAGONAL: i32 = 17;
/// The work of expanding one tile.
const TILE_WORK: usize = 40;
/// Setting up this many tiles is one unit of work.
const TILES_A_UNIT: usize = 8;

/// A move from the centre of one tile to the centre of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TileMove {
    pub from: Point,
    pub to: Point,
    /// The exit that the move goes through, if any.
    pub exit: Option<ExitId>,
}

impl TileMove {
    /// The move's length in pixels.
    pub fn length(&self) -> i32 {
        octile_distance(self.to - self.from)
    }
}

/// The length in pixels of the shortest walk over an open floor, by so many tiles across and down.
pub(super) fn octile_distance(tiles: Point) -> i32 {
    let diagonal = tiles.x.abs().min(tiles.y.abs());
    let straight = tiles.x.abs().max(tiles.y.abs()) - diagonal;
    diagonal * DIAGONAL + straight * TILE
}

/// The level and upright moves from a tile: to each neighbour in its zone, and through each exit that starts on it.
pub(crate) fn straight_moves(layout: &HouseLayout, from: Point) -> impl Iterator<Item = TileMove> {
    (0..DIRECTIONS.len()).filter_map(move |direction| match layout.exit_from_tile(from, direction) {
        Some(exit) => Some(TileMove { from, to: tile_at(layout.exit(exit).end), exit: Some(exit) }),
        None => {
            let to = from + DIRECTIONS[direction];
            layout.can_step(from, to).then_some(TileMove { from, to, exit: None })
        }
    })
}

/// The diagonal moves from a tile that cut no corner.
fn diagonal_moves(layout: &HouseLayout, from: Point) -> impl Iterator<Item = TileMove> {
    (0..DIRECTIONS.len()).filter_map(move |direction| {
        let sides = [DIRECTIONS[direction], DIRECTIONS[(direction + 1) % 4]];
        let to = from + sides[0] + sides[1];
        let is_open = sides.iter().all(|&side| layout.can_step(from, from + side) && layout.can_step(from + side, to));
        is_open.then_some(TileMove { from, to, exit: None })
    })
}

/// A tile that a search has come to.
struct TileNode {
    /// The last move of the cheapest walk to the tile. For the start, it goes nowhere.
    last_move: TileMove,
    cost: i32,
    is_closed: bool,
}

/// Working memory for any number of searches in one house.
pub(crate) struct TileSearch<'a> {
    layout: &'a HouseLayout,
    /// For each tile, its index in `nodes`. An entry that an earlier search left is told by the node's own tile.
    node_of_tile: Vec<u16>,
    nodes: Vec<TileNode>,
    has_diagonals: bool,
    /// The work of all searches so far.
    pub work: usize,
}

impl<'a> TileSearch<'a> {
    pub fn new(layout: &'a HouseLayout) -> Self {
        let tiles = layout.house.lot().area() as usize;
        Self { layout, node_of_tile: vec![0; tiles], nodes: vec![], has_diagonals: true, work: tiles / TILES_A_UNIT }
    }

    /// Searches by level and upright moves alone.
    pub fn without_diagonals(layout: &'a HouseLayout) -> Self {
        Self { has_diagonals: false, ..Self::new(layout) }
    }

    /// The cost and the moves of the cheapest walk from the tile `start` to one that `is_goal`, unless it would cost
    /// more than `max_cost`. `cost_of` returns `None` for a move that is barred, and `estimate` must not overestimate.
    pub fn find(
        &mut self,
        start: Point,
        max_cost: i32,
        cost_of: &dyn Fn(&TileMove) -> Option<i32>,
        estimate: &dyn Fn(Point) -> i32,
        is_goal: &dyn Fn(Point) -> bool,
    ) -> Option<(i32, Vec<TileMove>)> {
        let layout = self.layout;
        let mut open = OpenList::default();
        self.nodes.clear();
        open.push(0, self.relax(TileMove { from: start, to: start, exit: None }, 0)?);
        while let Some((_, node)) = open.pop() {
            let TileNode { last_move, cost, is_closed } = self.nodes[node];
            if is_closed {
                continue;
            }
            if is_goal(last_move.to) {
                return Some((cost, self.moves_to(node)));
            }
            self.nodes[node].is_closed = true;
            self.work += TILE_WORK;
            let diagonals = self.has_diagonals.then(|| diagonal_moves(layout, last_move.to));
            for next in straight_moves(layout, last_move.to).chain(diagonals.into_iter().flatten()) {
                let Some(move_cost) = cost_of(&next) else { continue };
                let priority = cost + move_cost + estimate(next.to);
                if priority <= max_cost
                    && let Some(node) = self.relax(next, cost + move_cost)
                {
                    open.push(priority.into(), node);
                }
            }
        }
        None
    }

    fn node_at(&self, tile: Point) -> Option<usize> {
        let node = usize::from(self.node_of_tile[self.layout.tile_index(tile)?]);
        self.nodes.get(node).is_some_and(|it| it.last_move.to == tile).then_some(node)
    }

    /// Records a walk to a tile and returns the tile's node, if the walk is cheaper than any known.
    fn relax(&mut self, last_move: TileMove, cost: i32) -> Option<usize> {
        let better = TileNode { last_move, cost, is_closed: false };
        match self.node_at(last_move.to) {
            Some(node) if self.nodes[node].cost <= cost => None,
            Some(node) => {
                self.nodes[node] = better;
                Some(node)
            }
            None => {
                let node = self.nodes.len();
                self.node_of_tile[self.layout.tile_index(last_move.to)?] = node as u16;
                self.nodes.push(better);
                Some(node)
            }
        }
    }

    fn moves_to(&self, node: usize) -> Vec<TileMove> {
        let mut moves = vec![];
        let mut last_move = self.nodes[node].last_move;
        while last_move.from != last_move.to
            && let Some(parent) = self.node_at(last_move.from)
        {
            moves.push(last_move);
            last_move = self.nodes[parent].last_move;
        }
        moves.reverse();
        moves
    }
}
