//! The planned crowd: people book their routes in a reservation table, so that they never meet by surprise.
//!
//! A person routes as it would alone, round the places where the others will end up (`route`), and the route is timed to
//! fit between the bookings that are there already (`schedule`). It is booked about a room at a time, up to a place where
//! the person could wait (`holding`). If people stand in the way (`obstruction`), moves are drafted that let it by
//! (`push`, and failing that `puzzle`), and those are booked likewise (`making_way`).
//!
//! Planned times only fix the order in which people use each place: a person walks a stretch as soon as all who were to
//! go before it have gone (`following`). So nobody collides, however late or early. Nobody deadlocks either, since the
//! earliest booking of all has nobody before it.

mod booking;
mod draft;
mod following;
mod gaps;
mod holding;
mod interruptions;
mod making_way;
mod obstruction;
mod push;
mod puzzle;
mod requests;
mod route;
mod schedule;

use super::crowd::Crowd;

impl Crowd {
    /// Books what people have asked for, then lets each take its steps.
    pub(super) fn tick_planned(&mut self) {
        for me in 0..self.people.len() {
            if self.budget.has_some_left() {
                self.continue_errands(me);
            }
            self.consider_returning(me);
        }
        self.settle_interruptions();
        self.serve_requests();
        for lane in &mut self.lanes {
            lane.is_in_use = false;
        }
        for me in 0..self.people.len() {
            self.follow_itinerary(me);
        }
    }
}
