//! Local avoidance: each person plans one room at a time, and deals with other people when it meets them.

mod avoidance;
mod following;
mod queues;
mod routing;
mod sidestep;
mod tasks;

use super::crowd::Crowd;

impl Crowd {
    /// Each person in turn decides what to do, then steps.
    pub(super) fn tick_local(&mut self) {
        self.rebuild_grid();
        self.update_queues();
        for me in 0..self.people.len() {
            let may_plan = self.budget.request(me);
            if may_plan {
                self.decide(me);
            }
            self.follow_path(me, may_plan);
        }
    }

    fn decide(&mut self, me: usize) {
        if self.people[me].is_crossing() {
            return;
        }
        if self.people[me].sidestep.is_some() {
            self.continue_sidestep(me);
        } else {
            self.continue_errands(me);
            self.continue_task(me);
        }
    }
}
