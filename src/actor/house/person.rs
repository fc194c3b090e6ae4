//! One person's state. A task is interrupted by a portal action, and either of those by a sidestep.

use std::sync::Arc;

use super::errands::Errands;
use super::heading::Heading;
use super::itinerary::Itinerary;
use super::path::Path;
use super::record::PlanRecord;
use super::request::{Displacement, Request};
use super::task::{DoorRoute, Goto, Tally, Task, TaskOutcome};
use super::waiting::Waiting;
use crate::floor::house::{ExitId, PERSON_RADIUS, Rect};
use crate::geometry::{Facing, Point};

/// The highest speed, in pixels a tick.
pub(super) const MAX_SPEED: i32 = 12;
const DEFAULT_SPEED: i32 = 2;

#[derive(Clone, Debug)]
pub(crate) struct Person {
    /// The number of the actor that mirrors this person.
    pub number: u16,
    pub at: Point,
    pub heading: Heading,
    /// The heading that the person is turning towards.
    pub wanted_heading: Heading,
    /// The person's full speed, in pixels a tick.
    pub speed: i32,
    /// Pixels walked so far, which drive the animation of the legs.
    pub steps_walked: u32,
    pub path: Option<Path>,
    /// How the last task ended; `None` while there is a task.
    pub outcome: Option<TaskOutcome>,
    pub tally: Tally,
    /// The portal that last failed during this task.
    pub failed_portal: Option<usize>,
    pub last_plan: Option<Arc<PlanRecord>>,
    /// What the person waited for in the latest tick.
    pub waiting: Option<Waiting>,
    pub(super) task: Option<Task>,
    /// The tick at which the task began.
    pub(super) task_began: u32,
    pub(super) portal_action: Option<PortalAction>,
    pub(super) sidestep: Option<Sidestep>,
    pub(super) errands: Option<Errands>,
    pub(super) delays: Delays,
    /// The present speed, in subpixels a tick.
    pub(super) pace: i64,
    /// Subpixels that the person may still walk: what the pace has added and whole steps have not used.
    pub(super) allowance: i64,
    /// The rest is used only in a planned crowd.
    pub(super) itinerary: Itinerary,
    pub(super) request: Option<Request>,
    pub(super) displacement: Option<Displacement>,
    /// Ticks for which the person does not set off yet, since whoever it makes way for is still far away.
    pub(super) ticks_held: u32,
    /// Whether the person has been stopped or put down since the last tick, perhaps where others have booked to pass.
    pub(super) is_interrupted: bool,
}

/// Getting through one exit.
#[derive(Clone, Copy, Debug)]
pub(super) struct PortalAction {
    pub exit: ExitId,
    pub phase: PortalPhase,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PortalPhase {
    /// Walking towards the portal.
    Approaching,
    /// Standing near the portal until admitted.
    Queueing,
    /// Walking to the start of the lane, to wait there until all of it is free.
    Admitted,
    /// Moving straight to the other end of the lane.
    Crossing,
}

/// A step out of someone's way, and the wait that follows it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sidestep {
    /// The number of the person who is being let by.
    pub passer: u16,
    /// The number of the person whose task began this chain of sidesteps. The sidestep ends with that task, or else
    /// people in a closet would make way for each other for ever.
    pub originator: u16,
    /// The priority inherited from the passer, so that others in turn make way for this person.
    pub priority: Priority,
    /// The least squared distance to the passer since this person came to a stand.
    pub closest_approach: i64,
    pub ticks_stood: i32,
}

/// Right of way between two people who block each other. The lesser goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Priority {
    pub urgency: Urgency,
    pub number: u16,
}

/// The first part of a priority. Within a class, the task that began at the earlier tick goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Urgency {
    Admitted {
        task_began: u32,
    },
    Walking {
        task_began: u32,
    },
    /// Idle, or in a queue.
    Standing,
}

/// What has held a person up in the present room.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Delays {
    /// Ticks lost in all.
    pub ticks_lost: i32,
    /// Ticks for which the person has been blocked since its last step.
    pub ticks_stalled: i32,
    pub reroutes: u16,
    /// The number of the person who was last met head-on.
    pub last_met: Option<u16>,
}

/// What a person is doing, as an onlooker would put it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    Idle,
    Walking,
    Waiting,
    Queueing,
    Crossing,
    MakingWay,
}

impl Person {
    pub fn new(number: u16, at: Point) -> Self {
        Self {
            number,
            at,
            heading: Facing::South.into(),
            wanted_heading: Facing::South.into(),
            speed: DEFAULT_SPEED,
            steps_walked: 0,
            path: None,
            outcome: None,
            tally: Tally::default(),
            failed_portal: None,
            last_plan: None,
            waiting: None,
            task: None,
            task_began: 0,
            portal_action: None,
            sidestep: None,
            errands: None,
            delays: Delays::default(),
            pace: 0,
            allowance: 0,
            itinerary: Itinerary::new(number, at),
            request: None,
            displacement: None,
            ticks_held: 0,
            is_interrupted: false,
        }
    }

    /// The floor that nobody else may step on. In a portal that is all of the lane ahead, so a crossing always ends.
    pub fn body(&self) -> Rect {
        let lane = self.path.as_ref().filter(|_| self.is_crossing()).and_then(Path::current);
        Rect::between(self.at, lane.map_or(self.at, |lane| lane.end)).inflated(PERSON_RADIUS)
    }

    pub fn activity(&self) -> Activity {
        if self.is_crossing() {
            Activity::Crossing
        } else if self.sidestep.is_some() || self.is_making_way() {
            Activity::MakingWay
        } else if self.is_queueing() {
            Activity::Queueing
        } else if self.task.is_none() {
            Activity::Idle
        } else if self.delays.ticks_stalled == 0 {
            Activity::Walking
        } else {
            Activity::Waiting
        }
    }

    pub fn is_crossing(&self) -> bool {
        self.portal_phase() == Some(PortalPhase::Crossing)
    }

    /// Whether a person of a planned crowd is away from its place, with no task of its own.
    fn is_making_way(&self) -> bool {
        self.task.is_none() && self.ticks_held == 0 && (self.displacement.is_some() || self.path.is_some())
    }

    /// The steps that a person of a planned crowd can take without waiting for anybody.
    pub(super) fn cleared_steps(&self) -> i32 {
        let steps: i32 = self.itinerary.cleared().iter().map(|booking| booking.stretch.step_count()).sum();
        steps - self.path.as_ref().map_or(0, Path::steps_taken)
    }

    /// Whether a person of a planned crowd has a task that is not booked to its end.
    pub(super) fn is_in_transit(&self) -> bool {
        self.task.is_some() && self.request.is_some()
    }

    pub(super) fn is_held(&self) -> bool {
        self.ticks_held > 0
    }

    pub fn is_queueing(&self) -> bool {
        self.portal_phase() == Some(PortalPhase::Queueing)
    }

    pub fn is_stepping(&self) -> bool {
        self.pace > 0
    }

    pub fn goto(&self) -> Option<&Goto> {
        if let Some(Task::Goto(goto)) = &self.task { Some(goto) } else { None }
    }

    pub fn door_route(&self) -> Option<&DoorRoute> {
        self.goto()?.door_route.as_ref()
    }

    /// The exit that the person is making for, or is in.
    pub fn exit(&self) -> Option<ExitId> {
        let booked = || self.itinerary.ahead().iter().find_map(|booking| booking.exit);
        self.portal_action.map(|action| action.exit).or_else(booked)
    }

    pub(super) fn portal_phase(&self) -> Option<PortalPhase> {
        self.portal_action.map(|action| action.phase)
    }

    pub(super) fn set_portal_phase(&mut self, phase: PortalPhase) {
        if let Some(action) = &mut self.portal_action {
            action.phase = phase;
        }
        self.delays.ticks_stalled = 0;
    }

    /// Takes the lesser of an actor's two speeds. A house is seen from above, so one serves for every direction.
    pub(super) fn set_speed(&mut self, speed: Point) {
        self.speed = speed.x.min(speed.y).min(MAX_SPEED);
    }

    /// Replaces the task. A person who is in a portal gets to its far end first.
    pub(super) fn begin(&mut self, task: Option<Task>, tick: u32) {
        if !self.is_crossing() {
            self.path = None;
            self.portal_action = None;
            self.sidestep = None;
        }
        self.set_task(task, tick);
    }

    /// Replaces the task, and leaves the path as it is.
    pub(super) fn set_task(&mut self, task: Option<Task>, tick: u32) {
        self.task = task;
        self.task_began = tick;
        self.outcome = None;
        self.failed_portal = None;
        self.delays = Delays::default();
    }

    /// Ends the task and the walk.
    pub(super) fn finish(&mut self, outcome: TaskOutcome) {
        self.path = None;
        self.portal_action = None;
        self.end_task(outcome);
    }

    /// Ends the task, and leaves the path as it is. A person who has arrived at something turns to face it.
    pub(super) fn end_task(&mut self, outcome: TaskOutcome) {
        if let (TaskOutcome::Arrived, Some(subject)) = (outcome, self.goto().and_then(|goto| goto.subject)) {
            self.face(subject.nearest(self.at));
        }
        self.task = None;
        self.delays = Delays::default();
        self.outcome = Some(outcome);
        self.tally.count(outcome);
    }

    fn face(&mut self, point: Point) {
        if point != self.at {
            self.wanted_heading = Heading::along(point - self.at);
        }
    }
}
