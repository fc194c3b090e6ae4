//! One person's state. A task is interrupted by the portal action, and either of those by stepping aside.

use std::sync::Arc;

use super::courtesy::Aside;
use super::errands::Errands;
use super::goto::{Goto, PortalAction, Route, Step};
use super::trail::Trail;
use super::{Heading, Planned};
use crate::floor::house::{Area, PERSON_REACH};
use crate::geometry::{Facing, Point};
use crate::route::house::{Goal, Obstacle};

/// Pixels a tick.
pub(crate) const MAX_SPEED: i32 = 12;
const DEFAULT_SPEED: i32 = 2;

/// A primitive.
#[derive(Clone, Debug)]
pub(crate) enum Task {
    Goto(Goto),
    /// This many pixels straight ahead, with no planning.
    DeltaMove(u8),
    /// One planner call with just these obstacles besides the room's own, as the route tester saves it.
    Plan(Goal, Arc<[Obstacle]>),
    /// What the last two become once they have their points. The outcome is what waits at the end of them.
    Follow(Outcome),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Arrived,
    /// Walls, furniture or locks leave no way.
    NoWay,
    /// People were in the way until the tries or the patience ran out.
    Blocked,
}

/// How many of one person's walks in a house have ended in each way. One that a later order replaced is not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// It got there.
    pub arrived: u32,
    /// Walls, furniture or locks left no way.
    pub no_way: u32,
    /// People were in the way until its tries or its patience ran out.
    pub blocked: u32,
}

impl Tally {
    /// All that have ended.
    pub fn total(self) -> u32 {
        self.arrived + self.no_way + self.blocked
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    Idle,
    Walking,
    Waiting,
    Queueing,
    Crossing,
    MakingWay,
}

#[derive(Clone, Debug)]
pub(crate) struct Person {
    pub number: u16,
    pub at: Point,
    pub heading: Heading,
    /// Where to turn once standing still.
    pub wanted_heading: Heading,
    /// Pixels a tick, once up to speed.
    pub speed: i32,
    /// Pixels walked so far, which drive the legs.
    pub stride: u32,
    pub trail: Option<Trail>,
    /// How the last task ended; None while there is one.
    pub outcome: Option<Outcome>,
    pub tally: Tally,
    /// The portal whose action last failed during this task.
    pub failed_portal: Option<usize>,
    pub last_plan: Option<Arc<Planned>>,
    pub(super) task: Option<Task>,
    pub(super) portal: Option<PortalAction>,
    pub(super) aside: Option<Aside>,
    pub(super) errands: Option<Errands>,
    pub(super) delays: Delays,
    /// The tick at which the task began.
    pub(super) since: u32,
    /// The present speed, and what is left over of it after whole steps, both in `FINE` units.
    pub(super) pace: i64,
    pub(super) credit: i64,
}

/// What has held a person up in the present room.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Delays {
    /// Ticks lost in all.
    pub held: i32,
    /// Ticks since the last step.
    pub stalled: i32,
    pub reroutes: u16,
    /// Who was last met head-on.
    pub met: Option<u16>,
}

impl Person {
    pub fn new(number: u16, at: Point) -> Self {
        Self {
            number,
            at,
            heading: Facing::South.into(),
            wanted_heading: Facing::South.into(),
            speed: DEFAULT_SPEED,
            stride: 0,
            trail: None,
            outcome: None,
            tally: Tally::default(),
            failed_portal: None,
            last_plan: None,
            task: None,
            portal: None,
            aside: None,
            errands: None,
            delays: Delays::default(),
            since: 0,
            pace: 0,
            credit: 0,
        }
    }

    /// The floor that nobody else may step on. In a portal that is all of the lane ahead, so a crossing always ends.
    pub fn body(&self) -> Area {
        let end = self.trail.as_ref().filter(|_| self.is_crossing()).map_or(self.at, Trail::end);
        Area::between(self.at, end).grown(PERSON_REACH)
    }

    pub fn activity(&self) -> Activity {
        match self {
            Self { portal: Some(PortalAction { step: Step::Cross, .. }), .. } => Activity::Crossing,
            Self { aside: Some(_), .. } => Activity::MakingWay,
            Self { portal: Some(PortalAction { step: Step::Queue, .. }), .. } => Activity::Queueing,
            Self { task: None, .. } => Activity::Idle,
            Self { delays: Delays { stalled: 0, .. }, .. } => Activity::Walking,
            _ => Activity::Waiting,
        }
    }

    pub fn is_crossing(&self) -> bool {
        self.activity() == Activity::Crossing
    }

    pub fn goto(&self) -> Option<&Goto> {
        if let Some(Task::Goto(goto)) = &self.task { Some(goto) } else { None }
    }

    pub fn route(&self) -> Option<&Route> {
        self.goto()?.route.as_ref()
    }

    /// A house is seen from above, so one speed serves for every direction: the lesser of an actor's two.
    pub(super) fn set_speed(&mut self, speed: Point) {
        self.speed = speed.x.min(speed.y).min(MAX_SPEED);
    }

    pub fn is_stepping(&self) -> bool {
        self.pace > 0
    }

    /// The way through a portal that the person is making for, or is in.
    pub fn way(&self) -> Option<usize> {
        self.portal.map(|action| action.way)
    }

    pub(super) fn begin(&mut self, task: Option<Task>, clock: u32) {
        if !self.is_crossing() {
            (self.trail, self.portal, self.aside) = (None, None, None);
        }
        (self.task, self.outcome, self.failed_portal) = (task, None, None);
        (self.delays, self.since) = (Delays::default(), clock);
    }

    pub(super) fn finish(&mut self, outcome: Outcome) {
        (self.task, self.trail, self.portal, self.outcome) = (None, None, None, Some(outcome));
        self.delays = Delays::default();
        match outcome {
            Outcome::Arrived => self.tally.arrived += 1,
            Outcome::NoWay => self.tally.no_way += 1,
            Outcome::Blocked => self.tally.blocked += 1,
        }
    }
}
