//! One person's side of the reservation table: the stretches that it has booked, and how far through them it is.

use std::sync::Arc;

use super::path::Stretch;
use super::reservations::{FOREVER, Reservation, ReservationTable, Time};
use super::task::TaskOutcome;
use crate::floor::house::ExitId;
use crate::geometry::Point;

/// A stretch of a route, with the times for which it is reserved.
#[derive(Clone, Copy, Debug)]
pub(super) struct Booking {
    pub stretch: Stretch,
    /// The exit that the stretch goes through, from end to end.
    pub exit: Option<ExitId>,
    pub depart: Time,
    pub arrive: Time,
    /// What the person has done on getting to the end of the stretch.
    pub milestone: Option<Milestone>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Milestone {
    TaskEnds(TaskOutcome),
    /// The person is back where it stood before it made way.
    Returned,
}

/// The bookings match the stretches of the person's path one for one. The person holds a reservation at all times: for
/// the place where it stands, or for the stretches that it has been cleared to walk.
#[derive(Clone, Debug)]
pub(super) struct Itinerary {
    person: u16,
    bookings: Arc<Vec<Booking>>,
    /// How many of the bookings have been walked.
    walked: usize,
    /// How many of them have been cleared: everyone who was to go first there has gone.
    cleared: usize,
    /// Where the person stands, while it has no cleared stretch to walk.
    standing_at: Option<Point>,
    /// Where the person will stand when it has walked them all.
    end: Point,
    /// The reservation that kept the first uncleared booking from being cleared. It does so until it is released.
    awaited: Option<Reservation>,
}

impl Itinerary {
    /// The itinerary of someone who stays `at` a point. It is not in any table yet.
    pub fn new(person: u16, at: Point) -> Self {
        Self { person, bookings: Arc::default(), walked: 0, cleared: 0, standing_at: Some(at), end: at, awaited: None }
    }

    /// The bookings that are still to be walked, the present one included.
    pub fn ahead(&self) -> &[Booking] {
        &self.bookings[self.walked..]
    }

    /// Those of them that have been cleared.
    pub fn cleared(&self) -> &[Booking] {
        &self.bookings[self.walked..self.cleared]
    }

    pub fn first_uncleared(&self) -> Option<&Booking> {
        self.bookings.get(self.cleared)
    }

    pub fn end(&self) -> Point {
        self.end
    }

    /// The planned time at which the person gets to the end, unless it no longer has to wait for anybody.
    pub fn end_time(&self) -> Option<Time> {
        self.bookings[self.cleared..].last().map(|last| last.arrive)
    }

    pub fn enter_into(&self, table: &mut ReservationTable) {
        for reservation in self.reservations() {
            table.insert(reservation);
        }
    }

    pub fn withdraw_from(&self, table: &mut ReservationTable) {
        for reservation in self.reservations() {
            table.remove(&reservation);
        }
    }

    /// Adds bookings that start at the end of the present ones.
    pub fn append(&mut self, more: &[Booking], table: &mut ReservationTable) {
        let (Some(first), Some(last)) = (more.first(), more.last()) else { return };
        let old_last = match self.ahead().len() {
            0 => Reservation::standing(self.person, self.end, FOREVER),
            _ => self.reservation(self.bookings.len() - 1),
        };
        table.change(&old_last, |it, time| it.leave = time, first.depart);
        self.bookings = Arc::new([self.ahead(), more].concat());
        self.cleared -= self.walked;
        self.walked = 0;
        self.end = last.stretch.end;
        for index in self.bookings.len() - more.len()..self.bookings.len() {
            table.insert(self.reservation(index));
        }
    }

    /// Puts a milestone at the end of the last booking, and says whether there is one.
    pub fn set_last_milestone(&mut self, milestone: Milestone) -> bool {
        if self.ahead().is_empty() {
            return false;
        }
        let last = self.bookings.len() - 1;
        Arc::make_mut(&mut self.bookings)[last].milestone = Some(milestone);
        true
    }

    /// Cancels all bookings of a person who is `at` a point, except the present one if `keeps_present`.
    pub fn cancel(&mut self, at: Point, keeps_present: bool, table: &mut ReservationTable) {
        self.withdraw_from(table);
        let kept = self.ahead().first().copied().filter(|_| keeps_present);
        *self = Self::new(self.person, at);
        if let Some(booking) = kept {
            self.bookings = Arc::new(vec![Booking { milestone: None, ..booking }]);
            self.cleared = 1;
            self.standing_at = None;
            self.end = booking.stretch.end;
        }
        self.enter_into(table);
    }

    /// Clears the first uncleared booking, or returns the reservation that is the last to go before it.
    pub fn clear_next(&mut self, table: &mut ReservationTable) -> Result<(), Reservation> {
        if let Some(other) = self.awaited.filter(|other| table.contains(other)) {
            return Err(other);
        }
        let booking = self.bookings[self.cleared];
        let mut ahead_of_us: Option<Reservation> = None;
        table.visit_conflicts(self.person, &booking.stretch, 0..booking.arrive, |other, _| {
            if ahead_of_us.is_none_or(|last| other.arrive > last.arrive) {
                ahead_of_us = Some(*other);
            }
        });
        self.awaited = ahead_of_us;
        if let Some(other) = ahead_of_us {
            return Err(other);
        }
        table.change(&self.reservation(self.cleared), |it, time| it.depart = time, 0);
        self.cleared += 1;
        if let Some(at) = self.standing_at.take() {
            table.remove(&Reservation::standing(self.person, at, FOREVER));
        }
        Ok(())
    }

    /// Releases the present booking, which has been walked to its end, and returns it.
    pub fn release_present(&mut self, table: &mut ReservationTable) -> Booking {
        let booking = self.bookings[self.walked];
        let reservation = self.reservation(self.walked);
        table.remove(&reservation);
        self.walked += 1;
        if self.walked == self.cleared {
            self.standing_at = Some(booking.stretch.end);
            table.insert(Reservation::standing(self.person, booking.stretch.end, reservation.leave));
        }
        booking
    }

    fn departure(&self, index: usize) -> Time {
        self.bookings.get(index).map_or(FOREVER, |booking| booking.depart)
    }

    fn reservation(&self, index: usize) -> Reservation {
        let Booking { stretch, depart, arrive, .. } = self.bookings[index];
        let depart = if index < self.cleared { 0 } else { depart };
        Reservation { person: self.person, stretch, depart, arrive, leave: self.departure(index + 1) }
    }

    fn reservations(&self) -> impl Iterator<Item = Reservation> {
        let standing = self.standing_at.map(|at| Reservation::standing(self.person, at, self.departure(self.walked)));
        standing.into_iter().chain((self.walked..self.bookings.len()).map(|index| self.reservation(index)))
    }
}
