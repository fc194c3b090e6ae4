//! What happens when people stand in a person's way: who moves, and when they go back.

use super::draft::{Draft, DraftMove, exits_of, line_of};
use super::{push, puzzle};
use crate::actor::house::crowd::Crowd;
use crate::actor::house::itinerary::Milestone;
use crate::actor::house::path::Stretch;
use crate::actor::house::person::{Displacement, Person, Request};
use crate::actor::house::task::{Goto, TaskOutcome};
use crate::actor::house::waiting::{WaitCause, Waiting};
use crate::floor::house::{PERSON_WIDTH, Rect, tile_at, tile_centre};
use crate::geometry::Point;
use crate::route::house::TileMove;

/// People start to make way about this many ticks before they need to.
const NOTICE: i32 = 12;
/// The most ticks that someone who has stepped aside lets further people by, before it books its return.
const LONGEST_STAND: u32 = 200;

impl Crowd {
    /// Books a goto that people are in the way of, with the moves that let it by, or says why it must wait.
    pub(super) fn book_past_others(&mut self, me: usize, goto: &Goto, may_rearrange: bool) -> Result<(), Waiting> {
        let start = Draft::new(self, me);
        let planner = self.planner.clone();
        let goal_in = |tile| {
            let point = goto.goal.rect.nearest(tile_centre(tile));
            let is_in_zone = planner.layout.tile(tile).zone.is_some_and(|zone| goto.zones.contains(&zone));
            (tile_at(point) == tile && is_in_zone && planner.layout.can_stand_at(point)).then_some(point)
        };
        let homes: Vec<_> = self.people.iter().map(home_of).collect();
        let near_goal = goto.goal.rect.inflated(PERSON_WIDTH);
        let is_near_goal =
            |other: usize| other != me && homes[other].is_some_and(|home| near_goal.contains_point(home));
        let rivals: Vec<_> = (0..homes.len()).filter(|&other| is_near_goal(other)).collect();
        let rival_at =
            |point| rivals.iter().copied().find(|&other| homes[other].is_some_and(|home| touch(home, point)));
        let last_tile = |way: &[TileMove]| way.last().map_or(tile_at(start.positions[me]), |last| last.to);

        let is_free_goal = |tile| goal_in(tile).is_some_and(|point| rival_at(point).is_none());
        let goal_tiles =
            Rect::unit(tile_at(goto.goal.rect.top_left())).union(Rect::unit(tile_at(goto.goal.rect.bottom_right())));
        let has_free_goal = goal_tiles.cells().any(is_free_goal);
        let is_goal = |tile| if has_free_goal { is_free_goal(tile) } else { goal_in(tile).is_some() };
        let unexplained = Waiting { other: None, cause: WaitCause::NoRoom };
        let way = start.find_tiles(self, me, goto.goal.rect, &is_goal).ok_or(unexplained)?;
        let goal = goal_in(last_tile(&way)).ok_or(unexplained)?;
        if let Some(rival) = rival_at(goal) {
            self.walk_up(me, &start, &way);
            return Err(Waiting::on(self.people[rival].number, WaitCause::GoalTaken));
        }

        let blocker = way.iter().find_map(|it| start.nearest_on(line_of(it), me, tile_centre(it.from)));
        let no_room = Waiting { other: blocker.map(|it| self.people[it].number), cause: WaitCause::NoRoom };
        if !may_rearrange {
            return Err(no_room);
        }
        // Someone who has made way already is not where it wants to be, and may be moved on without coming back.
        let settled: Vec<_> =
            homes.iter().zip(&start.positions).map(|(home, &at)| home.filter(|&it| it == at)).collect();
        let draft = push::push_through(self, &start, me, goal, &settled)
            .or_else(|| puzzle::solve(self, &start, me, goal, &settled))
            .ok_or(no_room)?;
        self.book_draft(me, draft, &settled).ok_or(no_room)
    }

    /// Someone other than `me` who has made way, and means to come back to a place that touches `point`.
    pub(super) fn home_at(&self, point: Point, me: usize) -> Option<usize> {
        let has_home_there = |other: usize| self.people[other].displacement.is_some_and(|it| touch(it.home, point));
        (0..self.people.len()).find(|&other| has_home_there(other) && other != me)
    }

    /// Has someone who has made way ask to go back, once nobody is booked through its place and it is its turn.
    pub(super) fn consider_returning(&mut self, me: usize) {
        let person = &self.people[me];
        let (Some(displacement), Some(table)) = (person.displacement, &self.reservations) else { return };
        if displacement.is_return_booked || person.request.is_some() || person.task.is_some() || person.path.is_some() {
            return;
        }
        let mut is_place_needed = false;
        let home = Stretch::new(displacement.home, displacement.home);
        table.visit_conflicts(person.number, &home, 0, |_, _| is_place_needed = true);
        let is_after_another = displacement
            .returns_after
            .and_then(|number| self.person(number)?.displacement)
            .is_some_and(|theirs| !theirs.is_return_booked);
        if (!is_place_needed && !is_after_another) || self.clock > displacement.since + LONGEST_STAND {
            self.people[me].request = Some(Request::new(self.clock));
        }
    }

    /// Books as much of a way as nobody stands on.
    fn walk_up(&mut self, me: usize, start: &Draft, way: &[TileMove]) {
        let is_free = |it: &&TileMove| {
            let end = tile_centre(it.to);
            start.nearest_on(line_of(it), me, end).is_none() && self.home_at(end, me).is_none()
        };
        let free = &way[..way.iter().take_while(is_free).count()];
        let Some(last) = free.last().filter(|_| self.people[me].request.is_some_and(|it| !it.has_walked_up)) else {
            return;
        };
        let mut draft = start.clone();
        if draft.add_move(self, me, &exits_of(free), tile_centre(last.to))
            && let Some(schedule) = self.schedule(me, &draft.moves[0].route, 0)
        {
            self.book(me, schedule, None);
            if let Some(request) = &mut self.people[me].request {
                request.has_walked_up = true;
            }
        }
    }

    /// Books the moves of a draft in their order. If the schedule of one cannot be found, those before it still stand.
    fn book_draft(&mut self, me: usize, draft: Draft, homes: &[Option<Point>]) -> Option<()> {
        let is_task = self.people[me].task.is_some();
        let passer = self.people[me].number;
        let is_last_move =
            |index: usize| draft.moves[index + 1..].iter().all(|it| it.person != draft.moves[index].person);
        let is_return = |index: usize| {
            let person = draft.moves[index].person;
            person != me && homes[person].is_some() && is_last_move(index)
        };
        // The returns at the end are left for later, so that others who are coming can pass too. Those of people who make
        // way for a return are booked at once, so every return leaves fewer people away from their places.
        let mut booked = draft.moves.len();
        while is_task && booked > 0 && is_return(booked - 1) {
            booked -= 1;
        }
        let wait = self.ticks_before_making_way(me, &draft.moves[..booked]);
        for (index, DraftMove { person, route }) in draft.moves[..booked].iter().enumerate() {
            let person = *person;
            let wait = if person == me || self.people[person].path.is_some() { 0 } else { wait };
            let schedule = self.schedule(person, route, wait)?;
            let milestone = if person == me && is_last_move(index) {
                Some(if is_task { Milestone::TaskEnds(TaskOutcome::Arrived) } else { Milestone::Returned })
            } else {
                is_return(index).then_some(Milestone::Returned)
            };
            let mover = &mut self.people[person];
            if wait > 0 {
                mover.ticks_held = wait;
            }
            if let Some(home) = homes[person].filter(|_| person != me) {
                let heading = mover.displacement.map_or(mover.wanted_heading, |it| it.heading);
                let since = self.clock + wait;
                mover.displacement =
                    Some(Displacement { home, heading, passer, since, returns_after: None, is_return_booked: false });
            }
            self.book(person, schedule, milestone);
        }
        for pair in draft.moves[booked..].windows(2) {
            let earlier = self.people[pair[0].person].number;
            if let Some(displacement) = &mut self.people[pair[1].person].displacement {
                displacement.returns_after = Some(earlier);
            }
        }
        Some(())
    }

    /// How long the others can stay where they are, given how far `me` has to come before it gets to any of them.
    fn ticks_before_making_way(&self, me: usize, moves: &[DraftMove]) -> u32 {
        let Some((walk, sidesteps)) = moves.split_last().filter(|(walk, _)| walk.person == me) else { return 0 };
        if sidesteps.iter().any(|it| it.person == me) {
            return 0;
        }
        let ticks_for = |person: usize, pixels: i32| pixels / self.people[person].speed.max(1);
        let distance_to = |route: &super::route::Route| {
            walk.route.start.distance(route.start).min(walk.route.start.distance(route.end()))
        };
        let approach = sidesteps.iter().map(|it| ticks_for(me, distance_to(&it.route) as i32)).min().unwrap_or(0);
        let longest = sidesteps.iter().map(|it| ticks_for(it.person, it.route.step_count())).max().unwrap_or(0);
        (approach - longest - NOTICE).max(0) as u32
    }
}

/// Where a person means to stay. One whose task is not booked yet is going elsewhere, and has no such place.
fn home_of(person: &Person) -> Option<Point> {
    if person.task.is_some() && person.request.is_some() {
        return None;
    }
    Some(person.displacement.map_or(person.itinerary.end(), |displacement| displacement.home))
}

/// Whether two people who stood at these points would overlap.
fn touch(a: Point, b: Point) -> bool {
    Rect::around(a, PERSON_WIDTH).overlaps(Rect::at(b))
}
