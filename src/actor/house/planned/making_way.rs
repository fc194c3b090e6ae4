//! Books the moves by which people let someone by, and sends them back afterwards.

use super::draft::{Draft, DraftMove};
use super::route::Route;
use crate::actor::house::crowd::Crowd;
use crate::actor::house::itinerary::Milestone;
use crate::actor::house::path::Stretch;
use crate::actor::house::request::{Displacement, Request};
use crate::actor::house::reservations::FOREVER;
use crate::geometry::Point;

/// People start to make way about this many ticks before they need to.
const NOTICE: i32 = 12;
/// The most ticks that someone who has stepped aside lets further people by, before it books its return.
const LONGEST_STAND: u32 = 200;

impl Crowd {
    /// Has someone who has made way ask to go back, once nobody is booked through its place and it is its turn.
    pub(super) fn consider_returning(&mut self, me: usize) {
        let person = &self.people[me];
        let (Some(displacement), Some(table)) = (person.displacement, &self.reservations) else { return };
        if displacement.is_return_booked || person.request.is_some() || person.task.is_some() || person.path.is_some() {
            return;
        }
        let mut is_place_needed = false;
        let home = Stretch::new(displacement.home, displacement.home);
        table.visit_conflicts(person.number, &home, 0..FOREVER, |_, _| is_place_needed = true);
        let is_after_another = displacement
            .returns_after
            .and_then(|number| self.person(number)?.displacement)
            .is_some_and(|theirs| !theirs.is_return_booked);
        if (!is_place_needed && !is_after_another) || self.clock > displacement.since + LONGEST_STAND {
            self.people[me].request = Some(Request::new(self.clock));
        }
    }

    /// Books the moves of a draft in their order. If the schedule of one cannot be found, those before it still stand.
    /// `own_milestone` is what `me` will have done at the end of its last move.
    pub(super) fn book_draft(
        &mut self,
        me: usize,
        draft: Draft,
        homes: &[Option<Point>],
        own_milestone: Option<Milestone>,
    ) -> Option<()> {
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
                own_milestone
            } else {
                is_return(index).then_some(Milestone::Returned)
            };
            let mover = &mut self.people[person];
            if wait > 0 {
                mover.ticks_held = wait;
            }
            if person != me && route.pieces.iter().any(|piece| piece.exit.is_some()) {
                mover.delays.reroutes = mover.delays.reroutes.saturating_add(1);
            }
            if mover.is_in_transit() && is_last_move(index) {
                mover.request = Some(Request::continuation(self.clock));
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
        let distance_to =
            |route: &Route| walk.route.start.distance(route.start).min(walk.route.start.distance(route.end()));
        let approach = sidesteps.iter().map(|it| ticks_for(me, distance_to(&it.route) as i32)).min().unwrap_or(0);
        let longest = sidesteps.iter().map(|it| ticks_for(it.person, it.route.step_count())).max().unwrap_or(0);
        (approach - longest - NOTICE).max(0) as u32
    }
}
