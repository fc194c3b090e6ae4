//! Stepping out of someone's way, and waiting for them to go by.

use crate::actor::house::crowd::Crowd;
use crate::actor::house::path::Path;
use crate::actor::house::person::{Activity, PortalPhase, Priority, Sidestep, Urgency};
use crate::actor::house::record::PlanReason;
use crate::actor::house::task::Task;
use crate::floor::house::{PERSON_RADIUS, PERSON_WIDTH, Rect, TILE};
use crate::geometry::Point;
use crate::route::house::{GoalArea, Obstacle, Parameter, PlannerCall, cheapest_position};

/// The most ticks that someone who has stepped aside stands waiting for the passer.
const LONGEST_STAND: i32 = 24;
/// The pixels that a person would sooner walk than step aside into a doorway, and into someone else's place.
const DOORWAY_SURCHARGE: i32 = TILE;
const OCCUPIED_SURCHARGE: i32 = 2 * TILE;
/// The work of trying a position, besides that of looking at each doorway and each leg of the passer's path.
const POSITION_WORK: usize = 48;

impl Crowd {
    pub(super) fn priority(&self, me: usize) -> Priority {
        let person = &self.people[me];
        let urgency = if person.task.is_none() || person.is_queueing() {
            Urgency::Standing
        } else if person.portal_phase() == Some(PortalPhase::Admitted) {
            Urgency::Admitted { task_began: person.task_began }
        } else {
            Urgency::Walking { task_began: person.task_began }
        };
        let own = Priority { urgency, number: person.number };
        person.sidestep.map_or(own, |sidestep| sidestep.priority.min(own))
    }

    /// Sends `me` to the nearest position off the path of `other`, and says whether there is one.
    pub(super) fn start_sidestep(&mut self, me: usize, other: usize) -> bool {
        let person = &self.people[me];
        if person.is_crossing() || matches!(person.task, Some(Task::FollowPath(_))) {
            return false;
        }
        let start = person.at;
        let passer = &self.people[other];
        let sidestep = Sidestep {
            passer: passer.number,
            originator: match passer.sidestep {
                Some(theirs) if passer.task.is_none() => theirs.originator,
                _ => passer.number,
            },
            priority: self.priority(other).min(self.priority(me)),
            closest_approach: i64::MAX,
            ticks_stood: 0,
        };
        let only_passer = vec![Obstacle::solid(passer.body())];
        for obstacles in [self.people_as_obstacles(me), only_passer] {
            let Some(position) = self.position_aside(me, other, &obstacles) else { continue };
            let call = PlannerCall { start, goal: GoalArea::point(position), obstacles };
            let Some(points) = self.plan(me, call, PlanReason::Aside, None) else { continue };
            let person = &mut self.people[me];
            person.sidestep = Some(sidestep);
            person.path = Some(Path::through(&points));
            person.delays.ticks_stalled = 0;
            return true;
        }
        false
    }

    /// Ends a sidestep once the passer has gone by, or is not going to.
    pub(super) fn continue_sidestep(&mut self, me: usize) {
        let Some(mut sidestep) = self.people[me].sidestep else { return };
        let passer = self.person(sidestep.passer).filter(|passer| passer.activity() != Activity::Idle);
        let distance = passer.map(|passer| passer.at.distance_squared(self.people[me].at));
        let has_gone_by = distance.is_none_or(|now| now - i64::from(PERSON_WIDTH.pow(2)) > sidestep.closest_approach);
        let is_needless = self.person(sidestep.originator).is_none_or(|originator| originator.task.is_none());

        let person = &mut self.people[me];
        let is_standing = person.path.is_none();
        let is_stalled = person.delays.ticks_stalled > 0;
        if is_standing {
            sidestep.closest_approach = sidestep.closest_approach.min(distance.unwrap_or(0));
        }
        if is_standing || is_stalled {
            sidestep.ticks_stood += 1;
        }
        // A stalled tick has been counted as lost already.
        if person.task.is_some() && !is_stalled {
            person.delays.ticks_lost += 1;
        }
        person.sidestep = Some(sidestep);

        let has_nothing_to_resume = person.task.is_none() || person.is_queueing();
        let is_complete = is_standing && (has_gone_by || has_nothing_to_resume);
        let is_out_of_patience = person.task.is_some() && person.delays.ticks_lost > self.tuning[Parameter::Patience];
        if is_complete || is_needless || is_out_of_patience || sidestep.ticks_stood > LONGEST_STAND {
            person.sidestep = None;
            person.path = None;
        }
    }

    /// The best position to which `me` can step, to be clear of the path of `other`.
    fn position_aside(&mut self, me: usize, other: usize, obstacles: &[Obstacle]) -> Option<Point> {
        let start = self.people[me].at;
        let passer = &self.people[other];
        let path = passer.path.as_ref()?;
        let layout = self.layout();
        let exits = layout.exits_from(layout.zone_at(start)?);
        let surcharge = |position| {
            let clearance = Rect::around(position, PERSON_WIDTH + 1);
            if path.cuts(passer.at, clearance) {
                return None;
            }
            let mut surcharge = 0;
            if exits.iter().any(|&exit| clearance.overlaps(Rect::at(layout.exit(exit).start))) {
                surcharge += DOORWAY_SURCHARGE;
            }
            if self.first_overlapping(Rect::around(position, PERSON_RADIUS), me).is_some() {
                surcharge += OCCUPIED_SURCHARGE;
            }
            Some(surcharge)
        };
        let mut cover = self.planner.cover(start, obstacles);
        let surcharge_work = POSITION_WORK + exits.len() + path.stretches_ahead().len();
        let position = cheapest_position(&mut cover, start, surcharge, surcharge_work);
        self.budget.spend(cover.work());
        position
    }
}
