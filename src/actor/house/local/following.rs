//! One tick along a path: look ahead, deal with whoever is there, steer and step.

use crate::actor::house::crowd::Crowd;
use crate::actor::house::path::Path;
use crate::actor::house::person::PortalPhase;
use crate::actor::house::task::TaskOutcome;
use crate::actor::house::waiting::{WaitCause, Waiting};
use crate::floor::house::{PERSON_RADIUS, Rect};
use crate::route::house::Parameter;

/// Someone on the path ahead.
#[derive(Clone, Copy)]
pub(super) struct Blockage {
    pub blocker: usize,
    /// Steps that can be taken before touching the blocker.
    pub free_steps: i32,
}

impl Crowd {
    pub(super) fn follow_path(&mut self, me: usize, may_plan: bool) {
        let mut blockage = self.look_ahead(me);
        if may_plan && let Some(Blockage { blocker, .. }) = blockage {
            self.avoid(me, blocker);
            blockage = self.look_ahead(me);
        }
        // Stopping short of a blocker leaves both people room to get round.
        let gap = self.tuning[Parameter::LookAhead] / 4;
        let free_steps = blockage.map_or(i32::MAX, |blockage| (blockage.free_steps - gap).max(0));
        let direction = self.people[me].path_direction();
        self.people[me].steer(direction, free_steps, self.tuning);

        let steps_before = self.people[me].steps_walked;
        let has_left_portal = self.take_steps(me, free_steps);
        // Planning the next room at once saves a halt in every doorway.
        if has_left_portal && may_plan {
            self.continue_task(me);
        }

        let person = &mut self.people[me];
        if person.steps_walked == steps_before && blockage.is_some() {
            person.delays.ticks_stalled += 1;
            person.delays.ticks_lost += 1;
        } else {
            person.delays.ticks_stalled = 0;
        }
        self.people[me].waiting = self.cause_of_waiting(me, blockage);
    }

    fn cause_of_waiting(&self, me: usize, blockage: Option<Blockage>) -> Option<Waiting> {
        let person = &self.people[me];
        if let Some(blockage) = blockage.filter(|_| person.delays.ticks_stalled > 0) {
            return Some(Waiting::on(self.people[blockage.blocker].number, WaitCause::InTheWay));
        }
        if let Some(sidestep) = person.sidestep {
            return Some(Waiting::on(sidestep.passer, WaitCause::MakingWay));
        }
        let exit = person.exit().filter(|_| person.is_queueing())?;
        Some(Waiting { other: None, cause: WaitCause::Door { portal: self.layout().exit(exit).portal } })
    }

    /// The first person whom `me` would walk into, within the look-ahead distance.
    pub(super) fn look_ahead(&self, me: usize) -> Option<Blockage> {
        let person = &self.people[me];
        let path = person.path.as_ref().filter(|_| !person.is_crossing())?;
        if let Some(blocker) = self.lane_ahead(me).and_then(|lane| self.first_overlapping(lane, me)) {
            return Some(Blockage { blocker, free_steps: 0 });
        }
        let distance = self.tuning[Parameter::LookAhead].max(person.max_steps());
        let nearby = self.all_overlapping(person.body().inflated(distance), me);
        if nearby.is_empty() {
            return None;
        }
        for (free_steps, pixel) in (0..distance).zip(path.pixels_ahead()) {
            let body = Rect::around(pixel, PERSON_RADIUS);
            if let Some(&blocker) = nearby.iter().find(|&&other| self.people[other].body().overlaps(body)) {
                return Some(Blockage { blocker, free_steps });
            }
        }
        None
    }

    /// The floor that a person must claim before its next step, when that step is into a portal.
    fn lane_ahead(&self, me: usize) -> Option<Rect> {
        let person = &self.people[me];
        let path = person.path.as_ref().filter(|path| path.is_before_last_stretch())?;
        let is_entering = person.portal_action.is_some() && person.sidestep.is_none() && !person.is_crossing();
        is_entering.then(|| Rect::between(person.at, path.end()).inflated(PERSON_RADIUS))
    }

    /// Takes this tick's steps, and says whether they brought the person to the far end of a portal.
    fn take_steps(&mut self, me: usize, free_steps: i32) -> bool {
        for _ in 0..free_steps.min(self.people[me].max_steps()) {
            if !self.claim_lane_ahead(me) || !self.people[me].take_step() {
                break;
            }
            if self.people[me].path.as_ref().is_some_and(Path::is_done) {
                let was_crossing = self.people[me].is_crossing();
                self.end_path(me);
                return was_crossing;
            }
        }
        false
    }

    /// Claims the lane if the next step is into a portal, and says whether the next step may be taken.
    fn claim_lane_ahead(&mut self, me: usize) -> bool {
        let (Some(lane), Some(action)) = (self.lane_ahead(me), self.people[me].portal_action) else { return true };
        if self.is_locked(action.exit) {
            self.give_up(me, TaskOutcome::NoWay);
            return false;
        }
        if action.phase != PortalPhase::Admitted || self.first_overlapping(lane, me).is_some() {
            return false;
        }
        self.people[me].set_portal_phase(PortalPhase::Crossing);
        self.grid.insert(lane, me);
        true
    }
}
