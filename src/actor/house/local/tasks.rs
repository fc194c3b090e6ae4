//! Carries a task forward, one room and one portal action at a time.

use crate::actor::house::crowd::Crowd;
use crate::actor::house::path::Path;
use crate::actor::house::person::{Delays, PortalAction, PortalPhase};
use crate::actor::house::record::PlanReason;
use crate::actor::house::task::{DoorPolicy, Goto, Task, TaskOutcome};
use crate::floor::house::ExitId;
use crate::geometry::Point;
use crate::route::house::{Parameter, PlannerCall};

impl Crowd {
    /// Gives a person who has a task, but no path to follow, its next path.
    pub(in crate::actor::house) fn continue_task(&mut self, me: usize) {
        let person = &self.people[me];
        if person.task.is_some() && person.delays.ticks_lost > self.tuning[Parameter::Patience] {
            self.give_up(me, TaskOutcome::Blocked);
            return;
        }
        if person.path.is_some() || person.is_queueing() {
            return;
        }
        let start = person.at;
        match person.task.clone() {
            Some(Task::Goto(goto)) => self.continue_goto(me, goto),
            Some(Task::DeltaMove(distance)) => {
                let (end, outcome) = self.plan_delta_move(me, start, distance);
                self.start_fixed_path(me, vec![start, end], outcome);
            }
            Some(Task::Plan(goal, obstacles)) => {
                let call = PlannerCall { start, goal, obstacles: obstacles.to_vec() };
                match self.plan(me, call, PlanReason::Route, None) {
                    Some(points) => self.start_fixed_path(me, points, TaskOutcome::Arrived),
                    None => self.people[me].finish(TaskOutcome::NoWay),
                }
            }
            Some(Task::FollowPath(_)) | None => {}
        }
    }

    /// Ends whatever a person's path was for, now that it has been walked: a portal action, or the task.
    pub(in crate::actor::house) fn end_path(&mut self, me: usize) {
        let person = &mut self.people[me];
        person.path = None;
        if person.sidestep.is_some() {
            return;
        }
        if let Some(action) = person.portal_action.take() {
            if let Some(Task::Goto(Goto { door_route: Some(route), .. })) = &mut person.task {
                route.last_score = route.scores.of_exit(action.exit);
            }
            person.delays = Delays::default();
            return;
        }
        match person.task {
            Some(Task::Goto(_)) => person.finish(TaskOutcome::Arrived),
            Some(Task::FollowPath(outcome)) => person.finish(outcome),
            Some(Task::DeltaMove(_) | Task::Plan(..)) | None => {}
        }
    }

    /// Fails the portal action, which leaves the goto to try another door. Without a portal action, fails the task.
    pub(super) fn give_up(&mut self, me: usize, outcome: TaskOutcome) {
        let person = &mut self.people[me];
        let (Some(action), Some(Task::Goto(goto))) = (person.portal_action.take(), &mut person.task) else {
            person.finish(outcome);
            return;
        };
        let portal = self.planner.layout.exit(action.exit).portal;
        goto.failed_portals.push(portal);
        goto.was_blocked |= outcome == TaskOutcome::Blocked;
        // The scores of other doors may have come through the failed one, so all are worked out again.
        goto.door_route = None;
        goto.door_policy = DoorPolicy::Undecided;
        person.failed_portal = Some(portal);
        person.path = None;
        person.delays = Delays::default();
    }

    /// Chooses the next door, unless one is chosen or none is needed, and routes through the present room.
    fn continue_goto(&mut self, me: usize, mut goto: Goto) {
        if self.people[me].portal_action.is_none() {
            match self.next_exit(self.people[me].at, &mut goto) {
                Ok(exit) => {
                    let person = &mut self.people[me];
                    person.task = Some(Task::Goto(goto));
                    person.portal_action = exit.map(|exit| PortalAction { exit, phase: PortalPhase::Approaching });
                }
                Err(outcome) => {
                    self.people[me].finish(outcome);
                    return;
                }
            }
        }
        if !self.route_with_fallbacks(me) {
            self.give_up(me, TaskOutcome::NoWay);
        }
    }

    /// The exit to take from the zone `at` a point, or `None` to walk to the goal. With no door left, the goto fails.
    fn next_exit(&mut self, at: Point, goto: &mut Goto) -> Result<Option<ExitId>, TaskOutcome> {
        let is_in_goal_zone = self.layout().zone_at(at).is_some_and(|zone| goto.zones.contains(&zone));
        if !is_in_goal_zone && goto.door_route.is_none() {
            goto.door_route = Some(self.score_doors(goto));
        }
        if matches!(goto.door_policy, DoorPolicy::Undecided) {
            let scored_exits = goto.scored_exits(self.layout(), at);
            let shortcut = scored_exits.and_then(|exits| self.find_shortcut(at, goto, &exits));
            goto.door_policy = shortcut.map_or(DoorPolicy::ByScores, |exits| DoorPolicy::Listed(exits.into()));
        }
        if let DoorPolicy::Listed(exits) = &mut goto.door_policy {
            return Ok(exits.pop_front());
        }
        let Some(route) = goto.door_route.as_ref().filter(|_| !is_in_goal_zone) else { return Ok(None) };
        let failure = if goto.was_blocked { TaskOutcome::Blocked } else { TaskOutcome::NoWay };
        route.scores.best_exit(self.layout(), at, route.last_score).map(Some).ok_or(failure)
    }

    fn start_fixed_path(&mut self, me: usize, points: Vec<Point>, outcome: TaskOutcome) {
        self.people[me].task = Some(Task::FollowPath(outcome));
        self.people[me].path = Some(Path::through(&points));
    }
}
