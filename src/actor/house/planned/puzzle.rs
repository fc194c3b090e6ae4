//! The last resort, for places too tight for pushing: a search over the joint positions of everyone near by, on the
//! centres of tiles, like that for a sliding-block puzzle. Within its limits it finds a solution whenever there is one.

use std::collections::BTreeSet;

use super::draft::{Draft, exits_of, line_of};
use crate::actor::house::crowd::Crowd;
use crate::floor::house::{Rect, tile_at, tile_centre};
use crate::geometry::Point;
use crate::route::house::{OpenList, TileMove, straight_moves};

/// The board is the walker's way and this many of the nearest tiles beside it.
const SIDE_TILES: usize = 24;
const MAX_PIECES: usize = 12;
const MAX_ARRANGEMENTS: usize = 60_000;
/// The work of making and looking up one arrangement.
const ARRANGEMENT_WORK: usize = 60;
/// A move by someone other than the last to move costs this many moves more, which keeps each person's walks long.
const HANDOVER_COST: i64 = 1;
/// The weight of the estimate. A solution need not be the shortest.
const GREED: i64 = 3;

/// The square of the board on which each piece stands.
type Arrangement = [u8; MAX_PIECES];

/// A person on the board.
struct Piece {
    person: usize,
    first_square: u8,
    /// Where the person must end, if anywhere.
    goal: Option<Point>,
    /// The moves from each square to that goal.
    distances: Vec<i64>,
}

struct PuzzleNode {
    arrangement: Arrangement,
    cost: i64,
    /// The node before this one, the piece that moved, and its move.
    came_by: Option<(usize, usize, TileMove)>,
}

struct Puzzle {
    squares: Vec<Point>,
    /// For each square, the moves from it and the squares that they lead to.
    moves: Vec<Vec<(TileMove, u8)>>,
    pieces: Vec<Piece>,
}

/// The moves that bring `me` to `goal`, and leave everyone who has one of the `homes` there.
pub(super) fn solve(
    crowd: &mut Crowd,
    start: &Draft,
    me: usize,
    goal: Point,
    homes: &[Option<Point>],
) -> Option<Draft> {
    if !crowd.search_budget.has_some_left() {
        return None;
    }
    let way = start.find_tiles(crowd, me, Rect::at(goal), &|tile| tile == tile_at(goal))?;
    let goal_of = |person: usize| if person == me { Some(goal) } else { homes[person] };
    let puzzle = Puzzle::new(crowd, start, board(crowd, tile_at(goal), &way), &goal_of)?;
    let mut nodes = vec![];
    let solution = puzzle.search(&mut nodes);
    crowd.search_budget.spend(nodes.len() * puzzle.pieces.len() * ARRANGEMENT_WORK);
    puzzle.walk_out(crowd, start.clone(), &solution?)
}

/// The tiles of a way, and the nearest that can be reached from them.
fn board(crowd: &Crowd, goal_tile: Point, way: &[TileMove]) -> Vec<Point> {
    let mut tiles: Vec<_> = way.iter().map(|it| it.from).chain([goal_tile]).collect();
    let limit = tiles.len() + SIDE_TILES;
    let mut expanded = 0;
    while expanded < tiles.len() && tiles.len() < limit {
        for next in open_moves(crowd, tiles[expanded]) {
            if !tiles.contains(&next.to) {
                tiles.push(next.to);
            }
        }
        expanded += 1;
    }
    tiles
}

fn open_moves(crowd: &Crowd, tile: Point) -> impl Iterator<Item = TileMove> {
    straight_moves(crowd.layout(), tile).filter(|next| next.exit.is_none_or(|exit| !crowd.is_locked(exit)))
}

impl Puzzle {
    /// Sets the board up, unless it is too large or has too many people on it.
    fn new(
        crowd: &Crowd,
        draft: &Draft,
        squares: Vec<Point>,
        goal_of: &dyn Fn(usize) -> Option<Point>,
    ) -> Option<Self> {
        if squares.len() > usize::from(u8::MAX) {
            return None;
        }
        let mut puzzle = Self { squares, moves: vec![], pieces: vec![] };
        let is_on_board = |person: usize| puzzle.square_at(draft.positions[person]).is_some();
        let people: Vec<_> = (0..draft.positions.len()).filter(|&person| is_on_board(person)).collect();
        if people.len() > MAX_PIECES {
            return None;
        }
        let is_clear = |next: &TileMove| {
            draft.nearest_on(line_of(next), usize::MAX, tile_centre(next.to)).is_none_or(|it| people.contains(&it))
        };
        for &tile in &puzzle.squares {
            let with_square = |next: TileMove| Some((next, puzzle.square_at(tile_centre(next.to))?));
            let moves = open_moves(crowd, tile).filter(is_clear).filter_map(with_square).collect();
            puzzle.moves.push(moves);
        }
        let starts: Vec<_> = people.iter().map(|&person| draft.positions[person]).collect();
        let goals: Vec<_> = people.iter().filter_map(|&person| goal_of(person)).collect();
        for &person in &people {
            let first_square = puzzle.square_for(draft.positions[person], &starts)?;
            let goal = goal_of(person);
            let distances = match goal {
                Some(goal) => puzzle.distances_from(puzzle.square_for(goal, &goals)?),
                None => vec![0; puzzle.squares.len()],
            };
            puzzle.pieces.push(Piece { person, first_square, goal, distances });
        }
        Some(puzzle)
    }

    fn square_at(&self, pixel: Point) -> Option<u8> {
        self.squares.iter().position(|&tile| tile == tile_at(pixel)).map(|square| square as u8)
    }

    /// The square that stands for one of these `points`. People are smaller than tiles, so two can share one. The one
    /// nearer to its centre then has the square, and the other has the nearest free one beside it, if there is any.
    fn square_for(&self, point: Point, points: &[Point]) -> Option<u8> {
        let square = self.square_at(point)?;
        let points_in = |tile| points.iter().copied().filter(move |&it| tile_at(it) == tile);
        let centre = tile_centre(tile_at(point));
        if points_in(tile_at(point)).min_by_key(|it| it.distance_squared(centre)) == Some(point) {
            return Some(square);
        }
        let is_free = |next: &TileMove| next.exit.is_none() && points_in(next.to).next().is_none();
        let beside = self.moves[usize::from(square)].iter().filter(|(next, _)| is_free(next));
        let nearest = beside.min_by_key(|(next, _)| tile_centre(next.to).distance_squared(point));
        Some(nearest.map_or(square, |&(_, square)| square))
    }

    /// The moves from one square to each other, by breadth-first search.
    fn distances_from(&self, first: u8) -> Vec<i64> {
        let unreached = self.squares.len() as i64;
        let mut distances = vec![unreached; self.squares.len()];
        let mut queue = vec![usize::from(first)];
        distances[usize::from(first)] = 0;
        let mut expanded = 0;
        while let Some(&square) = queue.get(expanded) {
            for &(_, next) in &self.moves[square] {
                if distances[usize::from(next)] == unreached {
                    distances[usize::from(next)] = distances[square] + 1;
                    queue.push(next.into());
                }
            }
            expanded += 1;
        }
        distances
    }

    fn distance_left(&self, arrangement: &Arrangement) -> i64 {
        self.pieces.iter().zip(arrangement).map(|(piece, &square)| piece.distances[usize::from(square)]).sum()
    }

    /// Weighted A*, one piece's move at a time. Returns each move with its piece, and leaves all it tried in `nodes`.
    fn search(&self, nodes: &mut Vec<PuzzleNode>) -> Option<Vec<(usize, TileMove)>> {
        let mut first = [u8::MAX; MAX_PIECES];
        for (square, piece) in first.iter_mut().zip(&self.pieces) {
            *square = piece.first_square;
        }
        let mut seen = BTreeSet::from([first]);
        let mut open = OpenList::default();
        nodes.push(PuzzleNode { arrangement: first, cost: 0, came_by: None });
        open.push(0, 0);
        while let Some((_, node)) = open.pop() {
            let PuzzleNode { arrangement, cost, came_by } = nodes[node];
            if self.distance_left(&arrangement) == 0 {
                return Some(moves_to(nodes, node));
            }
            if nodes.len() > MAX_ARRANGEMENTS {
                return None;
            }
            for piece in 0..self.pieces.len() {
                let is_same_mover = came_by.is_some_and(|(_, last_mover, _)| last_mover == piece);
                let cost = cost + 1 + if is_same_mover { 0 } else { HANDOVER_COST };
                for &(tile_move, square) in &self.moves[usize::from(arrangement[piece])] {
                    let mut next = arrangement;
                    next[piece] = square;
                    if !arrangement.contains(&square) && seen.insert(next) {
                        open.push(cost + GREED * self.distance_left(&next), nodes.len());
                        nodes.push(PuzzleNode { arrangement: next, cost, came_by: Some((node, piece, tile_move)) });
                    }
                }
            }
        }
        None
    }

    /// Turns a solution into routes: everyone to the centre of its square, then the moves, then to the exact goals.
    fn walk_out(&self, crowd: &mut Crowd, mut draft: Draft, solution: &[(usize, TileMove)]) -> Option<Draft> {
        let centres: Vec<_> =
            self.pieces.iter().map(|it| Some(tile_centre(self.squares[usize::from(it.first_square)]))).collect();
        self.shuffle_to(crowd, &mut draft, &centres);
        for run in solution.chunk_by(|a, b| a.0 == b.0) {
            let moves: Vec<_> = run.iter().map(|&(_, tile_move)| tile_move).collect();
            let (piece, last_move) = run[run.len() - 1];
            if !draft.add_move(crowd, self.pieces[piece].person, &exits_of(&moves), tile_centre(last_move.to)) {
                return None;
            }
        }
        let goals: Vec<_> = self.pieces.iter().map(|piece| piece.goal).collect();
        self.shuffle_to(crowd, &mut draft, &goals).then_some(draft)
    }

    /// Moves each piece to a point near by, in any order that works, and says whether all got there.
    fn shuffle_to(&self, crowd: &mut Crowd, draft: &mut Draft, targets: &[Option<Point>]) -> bool {
        loop {
            let mut has_moved = false;
            let mut is_complete = true;
            for (piece, &target) in self.pieces.iter().zip(targets) {
                if let Some(target) = target.filter(|&target| target != draft.positions[piece.person]) {
                    let is_added = draft.add_move(crowd, piece.person, &[], target);
                    has_moved |= is_added;
                    is_complete &= is_added;
                }
            }
            if is_complete || !has_moved {
                return is_complete;
            }
        }
    }
}

fn moves_to(nodes: &[PuzzleNode], mut node: usize) -> Vec<(usize, TileMove)> {
    let mut moves = vec![];
    while let Some((parent, piece, tile_move)) = nodes[node].came_by {
        moves.push((piece, tile_move));
        node = parent;
    }
    moves.reverse();
    moves
}
