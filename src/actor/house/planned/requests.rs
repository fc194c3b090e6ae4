//! Which of the people who want to go somewhere books next, when the others try again, and when they give up.

use super::booking::Routing;
use crate::actor::house::crowd::Crowd;
use crate::actor::house::request::Request;
use crate::actor::house::reservations::{TICK, Time};
use crate::actor::house::task::{Goto, TaskOutcome};
use crate::actor::house::waiting::{WaitCause, Waiting};
use crate::route::house::Parameter;

/// No more requests are taken up in a tick once this much work has been done in it, about ten milliseconds' worth.
const TICK_WORK: u64 = 2_000_000;
/// Ticks before a request that failed is tried again.
const RETRY_INTERVAL: u32 = 8;
/// A booking is put off if its delay is this much over that of the next in line, and at most so many times.
const DELAY_TOLERANCE: Time = 20 * TICK;
const MAX_DEFERRALS: u8 = 2;
/// A person lets others come through a door first if at least so many have booked it, for at most so many ticks.
const ONCOMING_BATCH: i32 = 2;
const LONGEST_DOOR_WAIT: u32 = 60;

impl Crowd {
    /// Books as many requests as this tick has time for, the least delayed first. That order sends people who are going
    /// the same way through a narrow place together, since following costs little and meeting costs much.
    pub(super) fn serve_requests(&mut self) {
        let work_limit = self.budget.total_spent() + TICK_WORK;
        let mut due: Vec<_> = (0..self.people.len()).filter(|&me| self.is_due(me)).collect();
        while self.budget.has_some_left() && self.budget.total_spent() < work_limit {
            self.budget.spend(due.len() * 4);
            let Some(me) = due.iter().copied().min_by_key(|&me| self.place_in_line(me)) else { return };
            let others = due.iter().filter(|&&other| other != me).filter_map(|&other| self.people[other].request);
            let next_delay = others.filter(|it| !it.is_obstructed).map(|it| it.known_delay).min();
            let before = self.people[me].request;
            self.serve(me, next_delay);
            // A request that was left as it was would stay first in line, and hold up the whole house.
            if self.people[me].request == before {
                self.note_failure(me, Waiting { other: None, cause: WaitCause::NoRoom });
            }
            due.retain(|&me| self.is_due(me));
        }
    }

    fn is_due(&self, me: usize) -> bool {
        let person = &self.people[me];
        let Some(request) = person.request else { return false };
        request.due <= self.clock && (!request.is_continuation || person.itinerary.first_uncleared().is_none())
    }

    /// Has a person wait at a door through which people are coming the other way, so that it is used in batches. Says
    /// whether the person waits.
    fn wait_for_oncoming(&mut self, me: usize) -> bool {
        let person = &mut self.people[me];
        let next_exit = person.goto().and_then(|goto| goto.listed_exits().next());
        let (Some(exit), Some(request)) = (next_exit, &mut person.request) else { return false };
        let lane = self.lanes[exit.lane()];
        if !request.is_continuation
            || lane.direction == exit.direction()
            || lane.bookings < ONCOMING_BATCH
            || request.ticks_at_door > LONGEST_DOOR_WAIT
        {
            return false;
        }
        request.ticks_at_door += 1;
        request.due = self.clock + 1;
        let portal = self.planner.layout.exit(exit).portal;
        request.trouble = Some(Waiting::on(lane.last_booker, WaitCause::Door { portal }));
        true
    }

    /// The least goes first. Those who need others to move come last, since the others may be about to leave anyway.
    fn place_in_line(&self, me: usize) -> Option<(u32, bool, Time, i64)> {
        let person = &self.people[me];
        let request = person.request?;
        let distance = person.goto().map_or(0, |goto| goto.goal.rect.nearest(person.at).distance_squared(person.at));
        Some((request.due, request.is_obstructed, request.known_delay, distance))
    }

    /// Tries to book one request. `next_delay` is the least delay known of those who are waiting to book after it.
    fn serve(&mut self, me: usize, next_delay: Option<Time>) {
        if self.wait_for_oncoming(me) {
            return;
        }
        let Some(mut request) = self.people[me].request else { return };
        let next_delay = next_delay.filter(|_| !request.is_continuation);
        let trouble = match self.route_request(me) {
            Routing::NoWay => return self.abandon_request(me, TaskOutcome::NoWay),
            Routing::Found(route, milestone) => match self.schedule(me, &route, 0) {
                Some(schedule) => {
                    let is_late = next_delay.is_some_and(|next| schedule.delay > next + DELAY_TOLERANCE);
                    if !is_late || request.deferrals == MAX_DEFERRALS {
                        return self.book_own(me, schedule, milestone);
                    }
                    request.deferrals += 1;
                    request.known_delay = schedule.delay;
                    self.people[me].request = Some(request);
                    return;
                }
                None => Waiting { other: None, cause: WaitCause::RightOfWay },
            },
            Routing::FixedRouteBlocked(other) => Waiting::on(self.people[other].number, WaitCause::InTheWay),
            Routing::Obstructed(_) if !request.is_obstructed && next_delay.is_some() => {
                request.is_obstructed = true;
                self.people[me].request = Some(request);
                return;
            }
            Routing::Obstructed(goto) => match self.serve_obstructed(me, &goto, request) {
                Ok(()) => return,
                Err(trouble) => trouble,
            },
        };
        self.note_failure(me, trouble);
    }

    /// Takes the mildest step that gets a person on when others are in its way, or says why it must wait.
    fn serve_obstructed(&mut self, me: usize, goto: &Goto, request: Request) -> Result<(), Waiting> {
        let may_approach = request.failures == 0 && !request.has_approached && self.people[me].task.is_some();
        if may_approach && self.book_approach(me, goto) {
            return Ok(());
        }
        let person = &mut self.people[me];
        if person.path.is_none() {
            return self.book_past_others(me, goto, request);
        }
        // By the time that the person has walked what it has booked, the way may be open.
        let ticks_left = (person.cleared_steps() / person.speed.max(1)) as u32;
        let wait = if person.itinerary.first_uncleared().is_some() { RETRY_INTERVAL } else { ticks_left + 2 };
        person.request = Some(Request { due: self.clock + wait, ..request });
        Ok(())
    }

    fn note_failure(&mut self, me: usize, trouble: Waiting) {
        let person = &mut self.people[me];
        let Some(request) = &mut person.request else { return };
        request.trouble = Some(trouble);
        request.due = self.clock + RETRY_INTERVAL;
        if person.path.is_none() {
            request.failures += 1;
        }
        if request.failures * RETRY_INTERVAL > self.tuning[Parameter::Patience] as u32 {
            self.abandon_request(me, TaskOutcome::Blocked);
        }
    }

    /// Ends a task that cannot be done. Someone who cannot get back after making way stays where it is.
    fn abandon_request(&mut self, me: usize, outcome: TaskOutcome) {
        let person = &mut self.people[me];
        person.request = None;
        person.displacement = None;
        if person.task.is_some() {
            person.end_task(outcome);
        }
    }
}
