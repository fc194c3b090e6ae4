//! Clears a way that people stand in, as in Push and Swap: each steps off it, pushing others on if need be, and the
//! walker itself backs off if they can only leave past it. Those who were where they wanted to be then go back.

use super::draft::{Draft, exits_of, line_of};
use crate::actor::house::crowd::Crowd;
use crate::floor::house::{PERSON_WIDTH, Rect, TILE, tile_at, tile_centre};
use crate::geometry::Point;
use crate::route::house::TileMove;

/// The most times that one person may have to find its way back. More means that two keep displacing each other.
const MAX_RETURNS: u8 = 3;
/// The pixels that a blocker would sooner walk than have the walker back off.
const BACKING_OFF_COST: i32 = 100 * TILE;

/// The moves that bring `me` to `goal`, and leave everyone who has one of the `homes` there, if they can be
/// found within `max_work`.
pub(super) fn push_through(
    crowd: &mut Crowd,
    start: &Draft,
    me: usize,
    goal: Point,
    homes: &[Option<Point>],
    max_work: u64,
) -> Option<Draft> {
    let work_limit = crowd.budget.total_spent() + max_work;
    let mut draft = start.clone();
    let mut walks = vec![0; homes.len()];
    // The last in the list goes next, so that people go back in the opposite order to that in which they left.
    let mut to_walk = vec![me];
    while let Some(walker) = to_walk.pop() {
        let goal_of = |person: usize| if person == me { Some(goal) } else { homes[person] };
        walks[walker] += 1;
        if walks[walker] > MAX_RETURNS {
            return None;
        }
        // If the last walker is pushed at once, that lengthens its own move instead of adding one.
        let first_new_move = draft.moves.len().saturating_sub(1);
        // Someone who is pushed past the walker's goal may be shut in behind it, so that is tried second.
        draft = [false, true].into_iter().find_map(|may_pass_goal| {
            let mut push = Push { draft: draft.clone(), walker, goal: goal_of(walker)?, may_pass_goal, work_limit };
            push.clear_and_walk(crowd).map(|()| push.draft)
        })?;
        let mut displaced = vec![];
        for person in draft.moves[first_new_move..].iter().map(|it| it.person) {
            let is_away = goal_of(person).is_some_and(|home| home != draft.positions[person]);
            if is_away && !to_walk.contains(&person) && !displaced.contains(&person) {
                displaced.push(person);
            }
        }
        to_walk = [displaced, to_walk].concat();
    }
    Some(draft)
}

/// One walker's attempt to get to its goal.
struct Push {
    draft: Draft,
    walker: usize,
    goal: Point,
    may_pass_goal: bool,
    /// The attempt is abandoned when the crowd has spent this much in all.
    work_limit: u64,
}

impl Push {
    fn clear_and_walk(&mut self, crowd: &mut Crowd) -> Option<()> {
        let mut unreachable_refuges = vec![];
        // The way is found again whenever the walker has backed off.
        loop {
            let start = self.draft.positions[self.walker];
            let goal_tile = tile_at(self.goal);
            let tiles = self.draft.find_tiles(crowd, self.walker, Rect::at(self.goal), &|tile| tile == goal_tile)?;
            let exits = exits_of(&tiles);
            let way = lines_of_way(start, &tiles, self.goal);
            while self.draft.positions[self.walker] == start {
                if crowd.budget.total_spent() > self.work_limit {
                    return None;
                }
                // People are smaller than tiles, so there may be room to get by before the way is quite clear.
                if self.draft.add_move(crowd, self.walker, &exits, self.goal) {
                    return Some(());
                }
                let blocker = way.iter().find_map(|&line| self.draft.nearest_on(line, self.walker, start))?;
                self.push_towards_refuge(crowd, blocker, &way, &mut unreachable_refuges)?;
            }
        }
    }

    /// Finds the blocker's way to a *refuge*, a free tile off the walker's way, and moves the last person on it there.
    /// That is the blocker itself, or someone who thereby frees a tile nearer to the blocker.
    fn push_towards_refuge(
        &mut self,
        crowd: &mut Crowd,
        blocker: usize,
        way: &[Rect],
        unreachable: &mut Vec<Point>,
    ) -> Option<()> {
        let draft = &self.draft;
        let is_refuge = |tile| {
            let centre = tile_centre(tile);
            let clearance = Rect::around(centre, PERSON_WIDTH);
            !way.iter().any(|&line| clearance.overlaps(line))
                && draft.nearest_on(Rect::at(centre), blocker, centre).is_none()
                && !unreachable.contains(&centre)
        };
        let walker_tile = tile_at(draft.positions[self.walker]);
        let cost_of = |crowd: &Crowd, next: &TileMove| {
            if next.to == tile_at(self.goal) && !self.may_pass_goal {
                return None;
            }
            Some(draft.cost_of(crowd, blocker, next)? + if next.to == walker_tile { BACKING_OFF_COST } else { 0 })
        };
        let escape = draft.search(crowd, blocker, &cost_of, &|_| 0, &is_refuge)?;
        let refuge = tile_centre(escape.last().map_or(tile_at(draft.positions[blocker]), |last| last.to));
        let last_on_escape = (0..escape.len())
            .rev()
            .find_map(|index| draft.nearest_on(line_of(&escape[index]), blocker, refuge).map(|person| (person, index)));
        let (mover, first_move) = last_on_escape.unwrap_or((blocker, 0));
        if !self.draft.add_move(crowd, mover, &exits_of(&escape[first_move..]), refuge) {
            unreachable.push(refuge);
        }
        Some(())
    }
}

/// The lines along which a person gets from `start` to `goal` by way of the centres of tiles, as their bounding boxes.
fn lines_of_way(start: Point, tiles: &[TileMove], goal: Point) -> Vec<Rect> {
    let to_centre = |point| Rect::between(point, tile_centre(tile_at(point)));
    let mut lines = vec![to_centre(start)];
    lines.extend(tiles.iter().map(line_of));
    lines.push(to_centre(goal));
    lines
}
