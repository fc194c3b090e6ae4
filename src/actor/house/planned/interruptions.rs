//! What becomes of the bookings when a command stops someone, puts someone down or locks a portal. In a local crowd
//! there are none, and nothing here has any effect.

use super::booking::Routing;
use crate::actor::house::crowd::Crowd;
use crate::actor::house::path::{Path, Stretch};
use crate::actor::house::request::Request;
use crate::actor::house::reservations::FOREVER;

impl Crowd {
    /// Stops a person of a planned crowd where it is, or at the end of the portal that it is in, to book its task anew.
    pub(in crate::actor::house) fn cancel_bookings(&mut self, me: usize) {
        let is_crossing = self.people[me].is_crossing();
        self.forget_booked_lanes(me, usize::from(is_crossing));
        let person = &mut self.people[me];
        let Some(table) = &mut self.reservations else { return };
        person.itinerary.cancel(person.at, is_crossing, table);
        person.path = person.path.as_ref().filter(|_| is_crossing).map(Path::cut_after_current);
        person.request = person.task.as_ref().map(|_| Request::new(self.clock));
        person.displacement.take_if(|_| person.task.is_some());
        if let Some(displacement) = &mut person.displacement {
            displacement.is_return_booked = false;
        }
        person.ticks_held = 0;
        person.is_interrupted = true;
    }

    /// Takes all of a person's reservations out of the table, even that for the place where it stands.
    pub(in crate::actor::house) fn withdraw_bookings(&mut self, me: usize) {
        self.forget_booked_lanes(me, 0);
        if let Some(table) = &mut self.reservations {
            self.people[me].itinerary.withdraw_from(table);
        }
    }

    /// Takes a person's bookings, but for the first so many, off the lanes' counts.
    fn forget_booked_lanes(&mut self, me: usize, kept: usize) {
        for exit in self.people[me].itinerary.ahead().iter().skip(kept).filter_map(|booking| booking.exit) {
            self.lanes[exit.lane()].bookings -= 1;
        }
    }

    /// Stops everyone who has booked a portal.
    pub(in crate::actor::house) fn cancel_bookings_through(&mut self, portal: usize) {
        let Some(table) = &self.reservations else { return };
        let mut bookers = vec![];
        for exit in self.layout().exits.iter().filter(|exit| exit.portal == portal) {
            bookers.extend(table.bookers_of(Stretch::new(exit.start, exit.end)));
        }
        bookers.sort_unstable();
        for bookings in bookers.chunk_by(|a, b| a == b) {
            let Some(me) = self.index_of(bookings[0]) else { continue };
            // Someone who is in the portal goes on through it.
            let crossing = self.people[me].portal_action.filter(|it| self.layout().exit(it.exit).portal == portal);
            if bookings.len() > usize::from(crossing.is_some()) {
                self.cancel_bookings(me);
            }
        }
    }

    /// Restores the table's rule that conflicting reservations never overlap in time, after people have been stopped or
    /// put down. Each of them books a way on if it can; if not, it stays, and those who were to pass there stop too.
    pub(super) fn settle_interruptions(&mut self) {
        while let Some(me) = self.people.iter().position(|person| person.is_interrupted) {
            self.people[me].is_interrupted = false;
            if self.booked_through_last_position(me).is_empty() {
                continue;
            }
            if self.people[me].request.is_some()
                && self.budget.has_some_left()
                && let Routing::Found(route, milestone) = self.route_request(me)
                && let Some(schedule) = self.schedule(me, &route, 0)
            {
                self.book_own(me, schedule, milestone);
                continue;
            }
            for number in self.booked_through_last_position(me) {
                if let Some(other) = self.index_of(number) {
                    self.cancel_bookings(other);
                }
            }
        }
    }

    /// The numbers of those who have booked the place where `me` will stay, for a time when it will be there.
    fn booked_through_last_position(&self, me: usize) -> Vec<u16> {
        let person = &self.people[me];
        let place = Stretch::new(person.itinerary.end(), person.itinerary.end());
        let mut numbers = vec![];
        if let Some(table) = &self.reservations {
            table.visit_conflicts(person.number, &place, 0..FOREVER, |other, _| numbers.push(other.person));
        }
        numbers
    }
}
