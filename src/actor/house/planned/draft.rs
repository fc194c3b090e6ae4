//! A rearrangement of people while it is being worked out: moves one after another, from everyone's last position.
//!
//! Each move keeps clear of where all the others stand at that point of the draft. So the moves can always be booked in
//! their order, and the reservation table then lets those that do not meet happen at the same time.

use super::route::{Route, RouteQuery};
use crate::actor::house::crowd::Crowd;
use crate::actor::house::record::PlanReason;
use crate::floor::house::{ExitId, PERSON_WIDTH, Rect, TILE, tile_at, tile_centre};
use crate::geometry::Point;
use crate::route::house::{GoalArea, RectGrid, TileMove, TileSearch};

/// The pixels that a person would sooner walk than have someone move out of its way.
const DISTURBANCE_COST: i32 = 8 * TILE;
/// Searches over tiles are charged this many times over, for looking up the people on each.
const LOOK_UP_WORK_FACTOR: usize = 4;

#[derive(Clone)]
pub(super) struct DraftMove {
    pub person: usize,
    pub route: Route,
}

#[derive(Clone)]
pub(super) struct Draft {
    /// Where each person stands after the moves so far.
    pub positions: Vec<Point>,
    pub moves: Vec<DraftMove>,
    /// The person whom the others are to let by.
    passer: usize,
    /// Indices into `positions`, by every place where each has stood.
    grid: RectGrid,
}

impl Draft {
    pub fn new(crowd: &Crowd, passer: usize) -> Self {
        let positions = crowd.last_positions();
        let mut grid = RectGrid::new(crowd.layout().house.lot().scaled(TILE));
        for (person, &at) in positions.iter().enumerate() {
            grid.insert(Rect::at(at), person);
        }
        Self { positions, moves: vec![], passer, grid }
    }

    /// Of the people other than `me` whom a person anywhere on `rect` would touch, the nearest to the point `to`.
    pub fn nearest_on(&self, rect: Rect, me: usize, to: Point) -> Option<usize> {
        let reach = rect.inflated(PERSON_WIDTH);
        let rank = |person: usize| (self.positions[person].distance_squared(to), person);
        let mut nearest = None;
        self.grid.visit(reach, |person| {
            let is_on = person != me && reach.overlaps(Rect::at(self.positions[person]));
            if is_on && nearest.is_none_or(|nearest| rank(person) < rank(nearest)) {
                nearest = Some(person);
            }
        });
        nearest
    }

    /// Adds a move through `exits` to a point, and says whether the others left a way for it.
    pub fn add_move(&mut self, crowd: &mut Crowd, person: usize, exits: &[ExitId], to: Point) -> bool {
        let goal = GoalArea::point(to);
        let reason = if person == self.passer { PlanReason::Reroute } else { PlanReason::Aside };
        let query = RouteQuery { me: person, positions: &self.positions, exits, goal, goto: None, reason };
        let Some(route) = crowd.find_route(&query) else { return false };
        self.positions[person] = to;
        self.grid.insert(Rect::at(to), person);
        match self.moves.last_mut() {
            Some(last) if last.person == person => {
                last.route.pieces.extend(route.pieces);
                last.route.goal = route.goal;
            }
            _ => self.moves.push(DraftMove { person, route }),
        }
        true
    }

    /// What a move between tiles costs `me`, with the people that it would disturb.
    pub fn cost_of(&self, crowd: &Crowd, me: usize, next: &TileMove) -> Option<i32> {
        if next.exit.is_some_and(|exit| crowd.is_locked(exit)) {
            return None;
        }
        let layout = crowd.layout();
        let portal_cost = next.exit.map_or(0, |exit| layout.house.portals[layout.exit(exit).portal].cost);
        let penalty = i32::from(portal_cost) + i32::from(layout.tile(next.to).penalty);
        let centre = tile_centre(next.to);
        let is_occupied = self.nearest_on(Rect::at(centre), me, centre).is_some();
        Some(next.length() + penalty * TILE + if is_occupied { DISTURBANCE_COST } else { 0 })
    }

    /// The moves from tile to tile by which `me` gets to one that `is_goal`, disturbing few people. All of those tiles
    /// lie under `goal`.
    pub fn find_tiles(
        &self,
        crowd: &mut Crowd,
        me: usize,
        goal: Rect,
        is_goal: &dyn Fn(Point) -> bool,
    ) -> Option<Vec<TileMove>> {
        let goal_tiles = Rect::between(tile_at(goal.top_left()), tile_at(goal.bottom_right()));
        let estimate = |tile| {
            let offset: Point = goal_tiles.nearest(tile) - tile;
            (offset.x.abs() + offset.y.abs()) * TILE
        };
        self.search(crowd, me, &|crowd, next| self.cost_of(crowd, me, next), &estimate, is_goal)
    }

    /// Runs a search over tiles from where `me` stands, and charges it to the crowd.
    pub fn search(
        &self,
        crowd: &mut Crowd,
        me: usize,
        cost_of: &dyn Fn(&Crowd, &TileMove) -> Option<i32>,
        estimate: &dyn Fn(Point) -> i32,
        is_goal: &dyn Fn(Point) -> bool,
    ) -> Option<Vec<TileMove>> {
        let mut search = TileSearch::without_diagonals(crowd.layout());
        let found = search.find(tile_at(self.positions[me]), i32::MAX, &|next| cost_of(crowd, next), estimate, is_goal);
        let work = search.work * LOOK_UP_WORK_FACTOR;
        crowd.budget.spend(work);
        found.map(|(_, moves)| moves)
    }
}

/// The line that a person's centre follows in a move between tiles.
pub(super) fn line_of(tile_move: &TileMove) -> Rect {
    Rect::between(tile_centre(tile_move.from), tile_centre(tile_move.to))
}

pub(super) fn exits_of(moves: &[TileMove]) -> Vec<ExitId> {
    moves.iter().filter_map(|it| it.exit).collect()
}
