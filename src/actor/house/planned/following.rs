//! One tick along an itinerary: have the stretches ahead cleared, steer, step, and release those that have been walked.

use crate::actor::house::crowd::Crowd;
use crate::actor::house::itinerary::{Booking, Milestone};
use crate::actor::house::path::Path;
use crate::actor::house::person::{PortalAction, PortalPhase};
use crate::actor::house::reservations::Reservation;
use crate::actor::house::waiting::{WaitCause, Waiting};
use crate::route::house::Parameter;

/// Someone who waits within this many stretches of a portal is said to wait for the portal.
const NEAR_PORTAL: usize = 4;

impl Crowd {
    pub(super) fn follow_itinerary(&mut self, me: usize) {
        let (free_steps, ahead_of_us) = self.clear_ahead(me);
        let direction = self.people[me].path_direction().filter(|_| !self.people[me].is_held());
        self.people[me].steer(direction, free_steps, self.tuning);
        for _ in 0..free_steps.min(self.people[me].max_steps()) {
            if !self.take_booked_step(me) {
                break;
            }
        }

        let person = &mut self.people[me];
        for exit in person.itinerary.cleared().iter().filter_map(|booking| booking.exit) {
            self.lanes[exit.lane()].is_in_use = true;
        }
        person.ticks_held = person.ticks_held.saturating_sub(1);
        let ahead_of_us = ahead_of_us.filter(|_| free_steps == 0);
        let trouble = person.request.and_then(|request| request.trouble).filter(|_| person.path.is_none());
        if ahead_of_us.is_some() || trouble.is_some() {
            person.delays.ticks_stalled += 1;
            person.delays.ticks_lost += 1;
        } else {
            person.delays.ticks_stalled = 0;
        }
        let making_way = person.displacement.filter(|_| person.task.is_none() && !person.is_held());
        let making_way =
            making_way.filter(|it| !it.is_return_booked).map(|it| Waiting::on(it.passer, WaitCause::MakingWay));
        self.people[me].waiting = ahead_of_us.map(|other| self.wait_for(me, &other)).or(trouble).or(making_way);
    }

    /// Clears as many stretches as the person needs to keep its pace. Returns the steps that it may take, and the
    /// reservation that keeps it from having more.
    fn clear_ahead(&mut self, me: usize) -> (i32, Option<Reservation>) {
        let person = &mut self.people[me];
        let Some(table) = &mut self.reservations else { return (0, None) };
        if person.is_held() {
            return (0, None);
        }
        let stopping_distance = person.speed * (self.tuning[Parameter::Ramp] + 1) / 2;
        let mut free_steps = person.cleared_steps();
        while free_steps <= stopping_distance + person.max_steps()
            && let Some(&Booking { stretch, .. }) = person.itinerary.first_uncleared()
        {
            if let Err(other) = person.itinerary.clear_next(table) {
                return (free_steps, Some(other));
            }
            free_steps += stretch.step_count();
        }
        (free_steps, None)
    }

    /// Takes one step if the person's pace allows it, and says whether it may take another in this tick.
    fn take_booked_step(&mut self, me: usize) -> bool {
        let person = &mut self.people[me];
        let Some(table) = &mut self.reservations else { return false };
        if !person.take_step() {
            return false;
        }
        if person.path.as_ref().is_some_and(|path| path.steps_taken() > 0) {
            let exit = person.itinerary.ahead()[0].exit;
            person.portal_action = exit.map(|exit| PortalAction { exit, phase: PortalPhase::Crossing });
            return true;
        }
        let booking = person.itinerary.release_present(table);
        if let Some(exit) = booking.exit {
            self.lanes[exit.lane()].bookings -= 1;
        }
        person.portal_action = None;
        person.path.take_if(|path| Path::is_done(path));
        if let Some(milestone) = booking.milestone {
            self.pass_milestone(me, milestone);
        }
        booking.milestone.is_none()
    }

    pub(super) fn pass_milestone(&mut self, me: usize, milestone: Milestone) {
        let person = &mut self.people[me];
        match milestone {
            Milestone::TaskEnds(outcome) => {
                person.end_task(outcome);
                if let Some(displacement) = &mut person.displacement {
                    displacement.heading = person.wanted_heading;
                }
            }
            Milestone::Returned => {
                if let Some(displacement) = person.displacement.filter(|it| it.is_return_booked) {
                    person.wanted_heading = displacement.heading;
                    person.displacement.take_if(|_| person.path.is_none());
                }
            }
        }
    }

    /// Why `me` stands still while the reservation `theirs` is ahead of it.
    fn wait_for(&self, me: usize, theirs: &Reservation) -> Waiting {
        let ahead = self.people[me].itinerary.ahead();
        let cause = match ahead.iter().take(NEAR_PORTAL).find_map(|booking| booking.exit) {
            Some(exit) => WaitCause::Door { portal: self.layout().exit(exit).portal },
            None if theirs.depart == 0 => WaitCause::InTheWay,
            None => WaitCause::RightOfWay,
        };
        Waiting::on(theirs.person, cause)
    }
}
