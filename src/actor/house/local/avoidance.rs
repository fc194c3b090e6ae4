//! What a person does about someone in its way: wait, go round, pass on the right, or have one of the two step aside.

use crate::actor::house::crowd::Crowd;
use crate::actor::house::heading::QUARTER_TURN;
use crate::actor::house::person::{Activity, PortalPhase};
use crate::actor::house::task::TaskOutcome;
use crate::floor::house::{PERSON_RADIUS, PERSON_WIDTH, Rect};
use crate::route::house::{Obstacle, Parameter};

/// Ticks between two attempts to clear the same blockage.
const RETRY_INTERVAL: i32 = 3;
/// Two people meet head-on when their headings differ by at least this many sixteenths of a circle.
const HEAD_ON_ANGLE: i32 = 6;

impl Crowd {
    /// Deals with `other`, who is on the path ahead of `me`.
    pub(super) fn avoid(&mut self, me: usize, other: usize) {
        let person = &self.people[me];
        let blocker = &self.people[other];
        let is_retry_due = person.delays.ticks_stalled % RETRY_INTERVAL == 0;
        let has_waited = person.delays.ticks_stalled > self.tuning[Parameter::Wait];
        let has_reached_queue = person.portal_phase() == Some(PortalPhase::Approaching)
            && person.sidestep.is_none()
            && blocker.is_queueing()
            && blocker.exit() == person.exit();

        if has_reached_queue {
            self.people[me].set_portal_phase(PortalPhase::Queueing);
        } else if matches!(blocker.activity(), Activity::Idle | Activity::Queueing) {
            if is_retry_due && !self.start_sidestep(other, me) {
                self.reroute(me, None);
            }
        } else if self.is_head_on(me, other) {
            self.pass_on_right(me, other);
            self.pass_on_right(other, me);
        } else if has_waited && is_retry_due && !blocker.is_stepping() {
            self.break_deadlock(me, other);
        }
    }

    fn is_blocked_by(&self, me: usize, other: usize) -> bool {
        self.look_ahead(me).is_some_and(|blockage| blockage.blocker == other)
    }

    /// Whether two people are walking at each other, and have not yet tried to pass.
    fn is_head_on(&self, me: usize, other: usize) -> bool {
        let person = &self.people[me];
        let blocker = &self.people[other];
        person.delays.last_met != Some(blocker.number)
            && person.wanted_heading.turn_to(blocker.wanted_heading).abs() >= HEAD_ON_ANGLE
            && self.is_blocked_by(other, me)
    }

    /// Re-routes with the space to the left of `other` barred. When both people do so, they choose opposite sides.
    fn pass_on_right(&mut self, me: usize, other: usize) {
        self.people[me].delays.last_met = Some(self.people[other].number);
        let to_left = self.people[me].wanted_heading.turned(-QUARTER_TURN).offset(PERSON_WIDTH);
        let barred = Rect::around(self.people[other].at + to_left, PERSON_RADIUS);
        let is_standing_there = barred.overlaps(self.people[me].body());
        self.reroute(me, (!is_standing_there).then_some(barred));
    }

    /// Spends a try on a route round everybody, or gives up if none is left. Says whether the person did either.
    fn reroute(&mut self, me: usize, barred: Option<Rect>) -> bool {
        let person = &self.people[me];
        let (Some(goto), Some(goal)) = (person.goto(), self.goal_in_room(me)) else { return false };
        if person.sidestep.is_some() || self.is_blocked_in_portal(me) {
            return false;
        }
        if person.delays.reroutes >= goto.tries {
            self.give_up(me, TaskOutcome::Blocked);
            return true;
        }
        let mut obstacles = self.people_as_obstacles(me);
        obstacles.extend(barred.map(Obstacle::solid));
        let is_found = self.route(me, goal, obstacles);
        if is_found {
            self.people[me].delays.reroutes += 1;
        }
        is_found
    }

    /// Whether the blocker is in the lane that `me` is making for, where no route within the room can avoid them.
    fn is_blocked_in_portal(&self, me: usize) -> bool {
        let (Some(exit), Some(blockage)) = (self.people[me].exit(), self.look_ahead(me)) else { return false };
        let exit = self.layout().exit(exit);
        let lane = Rect::between(exit.start, exit.end).inflated(PERSON_RADIUS);
        lane.overlaps(self.people[blockage.blocker].body())
    }

    /// Gets two people moving who both stand still. With no way round, the one who has the right of way has the other
    /// step aside, or steps aside itself if only it can.
    fn break_deadlock(&mut self, me: usize, other: usize) {
        let blocker = &self.people[other];
        let is_blocker_standing_aside = blocker.sidestep.is_some() && blocker.path.is_none();
        let is_mutual = self.is_blocked_by(other, me);
        let has_right_of_way = self.priority(me) <= self.priority(other);
        if (is_mutual && !has_right_of_way) || self.reroute(me, None) {
            return;
        }
        let is_letting_blocker_by = self.people[me].sidestep.is_some_and(|it| it.passer == self.people[other].number);
        let may_push = (has_right_of_way || is_blocker_standing_aside) && !is_letting_blocker_by;
        if may_push && self.start_sidestep(other, me) {
            return;
        }
        if is_mutual || is_letting_blocker_by {
            self.start_sidestep(me, other);
        }
    }
}
