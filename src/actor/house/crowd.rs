//! All that changes in a house as it runs, and the commands that change it between ticks.

use std::sync::Arc;

use super::budget::PlanningBudget;
use super::lane::LaneState;
use super::occupancy::Occupancy;
use super::person::{MAX_SPEED, Person};
#[cfg(feature = "inspector")]
use super::record::PlanRecord;
use super::reservations::ReservationTable;
use super::task::Task;
use crate::floor::house::{CrowdKind, ExitId, HouseLayout, Rect, TILE};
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
    /// The budget for searches that a person can do without. It is apart from the other, so that they hold nobody up.
    pub(super) search_budget: PlanningBudget,
    /// The state of each lane of each portal.
    pub(super) lanes: Vec<LaneState>,
    /// Who will be where, if the crowd is a planned one.
    pub(super) reservations: Option<ReservationTable>,
    /// Indices into `people`, by where each can get to in this tick.
    pub(super) grid: RectGrid,
}

impl Crowd {
    pub fn new(layout: HouseLayout) -> Self {
        let lot = layout.house.lot().scaled(TILE);
        Self {
            tuning: Tuning::default(),
            people: vec![],
            #[cfg(feature = "inspector")]
            log: vec![],
            locked: layout.house.portals.iter().map(|portal| portal.locked).collect(),
            clock: 0,
            budget: PlanningBudget::default(),
            search_budget: PlanningBudget::default(),
            lanes: vec![LaneState::default(); layout.lane_count()],
            reservations: (layout.house.crowd == CrowdKind::Planned).then(|| ReservationTable::new(lot)),
            grid: RectGrid::new(lot),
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
        if locked {
            self.cancel_bookings_through(portal);
        }
    }

    /// Whether someone is in a lane, or about to be.
    pub fn is_lane_in_use(&self, lane: usize) -> bool {
        self.lanes[lane].is_in_use
    }

    /// Stands a person at the nearest free position. In a house with none, the person is left out.
    pub fn place(&mut self, number: u16, wanted: Point) {
        let old_index = self.index_of(number);
        let others = self.people.iter().filter(|person| person.number != number);
        let occupancy = Occupancy::around(wanted, self.layout(), others);
        let Some(position) = self.layout().nearest_standing_position(wanted, |at| occupancy.is_free(at)) else {
            return self.remove(number);
        };
        let mut person = Person::new(number, position);
        if let Some(me) = old_index {
            self.withdraw_bookings(me);
        }
        if let Some(table) = &mut self.reservations {
            person.itinerary.enter_into(table);
            person.is_interrupted = true;
        }
        match old_index {
            Some(me) => self.people[me] = person,
            None => self.people.insert(self.people.partition_point(|other| other.number < number), person),
        }
    }

    pub fn remove(&mut self, number: u16) {
        if let Some(me) = self.index_of(number) {
            self.withdraw_bookings(me);
            self.people.remove(me);
        }
    }

    /// Replaces what a person is doing, errands included.
    pub fn order(&mut self, number: u16, task: Option<Task>) {
        let Some(me) = self.index_of(number) else { return };
        let person = &mut self.people[me];
        person.errands = None;
        person.displacement = None;
        person.begin(task, self.clock);
        self.cancel_bookings(me);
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
