//! All that changes in a house as it runs, and the commands that change it between ticks.

use std::sync::Arc;

use super::budget::PlanningBudget;
use super::lane::LaneState;
use super::person::{MAX_SPEED, Person};
#[cfg(feature = "inspector")]
use super::record::PlanRecord;
use super::task::Task;
use crate::floor::house::{ExitId, HouseLayout, PERSON_RADIUS, Rect, TILE};
use crate::geometry::Point;
use crate::route::house::{RectGrid, RoomPlanner, Tuning};

/// The people of a house, with its locks and its tuning. A clone is a snapshot, door scores included.
#[derive(Clone, Debug)]
pub(crate) struct Crowd {
    pub planner: Arc<RoomPlanner>,
    pub tuning: Tuning,
    /// Everyone in the house, in order of their numbers. No two bodies overlap.
    pub people: Vec<Person>,
    /// The latest planner calls, for the route tester.
    #[cfg(feature = "inspector")]
    pub log: Vec<Arc<PlanRecord>>,
    /// Whether each portal is locked.
    locked: Vec<bool>,
    /// The ticks that have been run in this house.
    pub(super) clock: u32,
    pub(super) budget: PlanningBudget,
    /// The budget for checking routes for shortcuts. It is apart from the other, so that a check holds nobody up.
    pub(super) shortcut_budget: PlanningBudget,
    /// The state of each lane of each portal.
    pub(super) lanes: Vec<LaneState>,
    /// Indices into `people`, by where each can get to in this tick.
    pub(super) grid: RectGrid,
}

impl Crowd {
    pub fn new(layout: HouseLayout) -> Self {
        Self {
            tuning: Tuning::default(),
            people: vec![],
            #[cfg(feature = "inspector")]
            log: vec![],
            locked: layout.house.portals.iter().map(|portal| portal.locked).collect(),
            clock: 0,
            budget: PlanningBudget::default(),
            shortcut_budget: PlanningBudget::default(),
            lanes: vec![LaneState::default(); layout.lane_count()],
            grid: RectGrid::new(layout.house.lot().scaled(TILE)),
            planner: Arc::new(RoomPlanner::new(layout)),
        }
    }

    pub fn layout(&self) -> &HouseLayout {
        &self.planner.layout
    }

    pub fn person(&self, number: u16) -> Option<&Person> {
        self.index_of(number).map(|index| &self.people[index])
    }

    pub fn person_mut(&mut self, number: u16) -> Option<&mut Person> {
        self.index_of(number).map(|index| &mut self.people[index])
    }

    /// Whether each portal is locked.
    pub fn locked(&self) -> &[bool] {
        &self.locked
    }

    pub fn set_locked(&mut self, portal: usize, locked: bool) {
        self.locked[portal] = locked;
    }

    /// Whether someone is in a lane, or about to be.
    pub fn is_lane_in_use(&self, lane: usize) -> bool {
        self.lanes[lane].is_in_use
    }

    /// Stands a person at the nearest free position. In a house with none, the person is left out.
    pub fn place(&mut self, number: u16, wanted: Point) {
        self.remove(number);
        let is_free = |position| self.first_overlapping(Rect::around(position, PERSON_RADIUS), usize::MAX).is_none();
        if let Some(position) = self.layout().nearest_standing_position(wanted, is_free) {
            let index = self.people.partition_point(|person| person.number < number);
            self.people.insert(index, Person::new(number, position));
        }
    }

    pub fn remove(&mut self, number: u16) {
        self.people.retain(|person| person.number != number);
        self.rebuild_grid();
    }

    /// Replaces what a person is doing, errands included.
    pub fn order(&mut self, number: u16, task: Option<Task>) {
        if let Some(index) = self.index_of(number) {
            self.people[index].errands = None;
            self.people[index].begin(task, self.clock);
        }
    }

    pub(super) fn index_of(&self, number: u16) -> Option<usize> {
        self.people.binary_search_by_key(&number, |person| person.number).ok()
    }

    pub(super) fn is_locked(&self, exit: ExitId) -> bool {
        self.locked[self.layout().exit(exit).portal]
    }

    pub(super) fn rebuild_grid(&mut self) {
        self.grid.clear();
        for (index, person) in self.people.iter().enumerate() {
            self.grid.insert(person.body().inflated(MAX_SPEED + 1), index);
        }
    }

    /// Everyone but `me` whose body overlaps `rect`, in order.
    pub(super) fn all_overlapping(&self, rect: Rect, me: usize) -> Vec<usize> {
        let mut found = vec![];
        self.grid.visit(rect, |other| {
            if other != me && self.people[other].body().overlaps(rect) {
                found.push(other);
            }
        });
        found.sort_unstable();
        found.dedup();
        found
    }

    /// The first person other than `me` whose body overlaps `rect`.
    pub(super) fn first_overlapping(&self, rect: Rect, me: usize) -> Option<usize> {
        let mut first = None;
        self.grid.visit(rect, |other| {
            let is_earlier = first.is_none_or(|first| other < first);
            if is_earlier && other != me && self.people[other].body().overlaps(rect) {
                first = Some(other);
            }
        });
        first
    }
}
