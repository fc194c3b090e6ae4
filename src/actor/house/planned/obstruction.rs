//! What a person does when others stand in its way: wait for them, come nearer, or have them move.

use super::draft::{Draft, exits_of, line_of};
use super::holding::{is_place_to_wait, touch};
use super::{push, puzzle};
use crate::actor::house::crowd::Crowd;
use crate::actor::house::itinerary::Milestone;
use crate::actor::house::person::Person;
use crate::actor::house::request::Request;
use crate::actor::house::task::{Goto, TaskOutcome};
use crate::actor::house::waiting::{WaitCause, Waiting};
use crate::floor::house::{PERSON_WIDTH, Rect, tile_at, tile_centre};
use crate::geometry::Point;
use crate::route::house::TileMove;

/// How often a person tries again for someone who is on its way elsewhere, before it has that person move.
const RETRIES_FOR_WALKERS: u32 = 2;
/// After this many failures, or as many times of being sent back through a door, a person has all its way cleared and
/// not just the next room. Two could otherwise take turns at sending each other back for ever.
const SETBACKS_BEFORE_WHOLE_WAY: u32 = 3;
/// Most jams clear by themselves, so the first attempt at pushing may take only this much work. That grows until the
/// person has failed so many times, and from then on the search over joint positions is tried too.
const FIRST_PUSH_WORK: u64 = 200_000;
const HARDEST_TRY: u32 = 3;
/// The work of looking at one person, for all the lists that an attempt makes.
const PERSON_WORK: usize = 8;

/// Where an obstructed person is to get to next.
struct Leg {
    way: Vec<TileMove>,
    end: Point,
    /// Whether the end is the person's goal, and not a place to wait in a room on the way.
    is_last: bool,
}

impl Crowd {
    /// Books a goto that people are in the way of, with the moves that let it by, or says why it must wait.
    pub(super) fn book_past_others(&mut self, me: usize, goto: &Goto, request: Request) -> Result<(), Waiting> {
        self.budget.spend(self.people.len() * PERSON_WORK);
        let start = Draft::new(self, me);
        let homes: Vec<_> = self.people.iter().map(home_of).collect();
        let setbacks = request.failures.saturating_sub(RETRIES_FOR_WALKERS).max(self.people[me].delays.reroutes.into());
        let mut leg = None;
        if self.people[me].task.is_some() && setbacks < SETBACKS_BEFORE_WHOLE_WAY {
            leg = self.leg_to_next_room(&start, me, goto);
        }
        let Leg { way, end, is_last } = match leg {
            Some(leg) => leg,
            None => self.leg_to_goal(&start, me, goto, &homes)?,
        };

        let blocker = way.iter().find_map(|it| start.nearest_on(line_of(it), me, tile_centre(it.from)));
        let waiting = |cause| Waiting { other: blocker.map(|it| self.people[it].number), cause };
        let no_room = waiting(WaitCause::NoRoom);
        // It is no use waiting for someone who is held up by others too.
        let is_leaving = |other: usize| self.people[other].request.is_some_and(|it| it.failures == 0);
        if blocker.is_some_and(is_leaving) && request.failures < RETRIES_FOR_WALKERS {
            return Err(waiting(WaitCause::InTheWay));
        }
        // Rearranging people is dear, so it is tried ever less often.
        if request.is_short_of_room() && !(request.failures + 1).is_power_of_two() {
            return Err(no_room);
        }
        // Someone who has made way already is not where it wants to be, and may be moved on without coming back.
        let settled: Vec<_> =
            homes.iter().zip(&start.positions).map(|(home, &at)| home.filter(|&it| it == at)).collect();
        let max_work = FIRST_PUSH_WORK * u64::from(1 + request.failures.min(HARDEST_TRY)).pow(2);
        let mut draft = push::push_through(self, &start, me, end, &settled, max_work);
        if draft.is_none() && request.failures >= HARDEST_TRY {
            draft = puzzle::solve(self, &start, me, end, &settled);
        }
        let draft = draft.ok_or(no_room)?;
        let has_task = self.people[me].task.is_some();
        let milestone = if has_task { Milestone::TaskEnds(TaskOutcome::Arrived) } else { Milestone::Returned };
        self.book_draft(me, draft, &settled, is_last.then_some(milestone)).ok_or(no_room)
    }

    /// Someone other than `me` who has made way, and means to come back to a place that touches `point`.
    pub(super) fn home_at(&self, point: Point, me: usize) -> Option<usize> {
        let has_home_there = |other: usize| self.people[other].displacement.is_some_and(|it| touch(it.home, point));
        (0..self.people.len()).find(|&other| has_home_there(other) && other != me)
    }

    /// The way to the first place to wait in, in any room that lies between here and the goal's.
    fn leg_to_next_room(&mut self, start: &Draft, me: usize, goto: &Goto) -> Option<Leg> {
        let planner = self.planner.clone();
        let layout = &planner.layout;
        // A door can lead back into the room that it leaves. To wait there again would be no progress.
        let here = layout.zone_at(start.positions[me])?;
        let exits = goto.listed_exits().skip(1).map(|exit| layout.exit(exit));
        let onward: Vec<_> = exits.filter(|exit| exit.from_zone != here).collect();
        let next_door = Rect::at(onward.first()?.start);
        let vacated: Vec<_> = self.people.iter().filter_map(|person| Some(person.displacement?.home)).collect();
        let is_taken = |at| start.nearest_on(Rect::at(at), me, at).is_some() || vacated.iter().any(|&it| touch(it, at));
        let is_end = |tile| {
            onward.iter().any(|exit| Some(exit.from_zone) == layout.tile(tile).zone)
                && is_place_to_wait(layout, tile_centre(tile), &is_taken)
        };
        let way = start.find_tiles(self, me, next_door, &is_end)?;
        Some(Leg { end: tile_centre(way.last()?.to), way, is_last: false })
    }

    /// The way to a point of the goal that is nobody's home. If there is none, the person walks up to wait near it.
    fn leg_to_goal(&mut self, start: &Draft, me: usize, goto: &Goto, homes: &[Option<Point>]) -> Result<Leg, Waiting> {
        let planner = self.planner.clone();
        let goal = goto.goal.rect;
        let goal_in = |tile| {
            let point = goal.nearest(tile_centre(tile));
            let is_in_zone = planner.layout.tile(tile).zone.is_some_and(|zone| goto.zones.contains(&zone));
            (tile_at(point) == tile && is_in_zone && planner.layout.can_stand_at(point)).then_some(point)
        };
        let is_rival =
            |other: usize| other != me && homes[other].is_some_and(|it| goal.inflated(PERSON_WIDTH).contains_point(it));
        let rivals: Vec<usize> = (0..homes.len()).filter(|&other| is_rival(other)).collect();
        let rival_at = |point| rivals.iter().copied().find(|&other| homes[other].is_some_and(|it| touch(it, point)));

        let goal_tiles = Rect::unit(tile_at(goal.top_left())).union(Rect::unit(tile_at(goal.bottom_right())));
        self.budget.spend(goal_tiles.area() as usize * (1 + rivals.len()));
        let is_free_goal = |tile| goal_in(tile).is_some_and(|point| rival_at(point).is_none());
        let has_free_goal = goal_tiles.cells().any(is_free_goal);
        let is_end = |tile| if has_free_goal { is_free_goal(tile) } else { goal_in(tile).is_some() };
        let unexplained = Waiting { other: None, cause: WaitCause::NoRoom };
        let way = start.find_tiles(self, me, goal, &is_end).ok_or(unexplained)?;
        let end = goal_in(way.last().map_or(tile_at(start.positions[me]), |last| last.to)).ok_or(unexplained)?;
        if let Some(rival) = rival_at(end) {
            self.walk_up(me, start, goto, &way);
            return Err(Waiting::on(self.people[rival].number, WaitCause::GoalTaken));
        }
        Ok(Leg { way, end, is_last: true })
    }

    /// Books as much of a way as nobody stands on, to end in a room that the goto's doors lead through. From any other
    /// room the person would choose doors anew and set off again, perhaps for ever.
    fn walk_up(&mut self, me: usize, start: &Draft, goto: &Goto, way: &[TileMove]) {
        if self.people[me].request.is_none_or(|request| request.has_walked_up) {
            return;
        }
        let is_free = |it: &&TileMove| {
            let end = tile_centre(it.to);
            start.nearest_on(line_of(it), me, end).is_none() && self.home_at(end, me).is_none()
        };
        let free = &way[..way.iter().take_while(is_free).count()];
        self.budget.spend(free.len() * self.people.len());
        let layout = self.layout();
        let is_on_route =
            |zone| goto.zones.contains(&zone) || goto.listed_exits().any(|exit| layout.exit(exit).from_zone == zone);
        let last_on_route = free.iter().rposition(|it| layout.tile(it.to).zone.is_some_and(is_on_route));
        let free = &free[..last_on_route.map_or(0, |last| last + 1)];
        let mut draft = start.clone();
        if let Some(last) = free.last()
            && draft.add_move(self, me, &exits_of(free), tile_centre(last.to))
            && let Some(schedule) = self.schedule(me, &draft.moves[0].route, 0)
        {
            self.book(me, schedule, None);
            if let Some(request) = &mut self.people[me].request {
                request.has_walked_up = true;
            }
        }
    }
}

/// Where a person means to stay. One whose task is not booked to its end is going elsewhere, and has no such place.
fn home_of(person: &Person) -> Option<Point> {
    if person.is_in_transit() {
        return None;
    }
    Some(person.displacement.map_or(person.itinerary.end(), |displacement| displacement.home))
}
