//! The people of a house. They share doors and get in each other's way, so they are simulated together.

mod budget;
mod corners;
mod courtesy;
mod errands;
mod following;
mod goto;
mod heading;
mod person;
mod planning;
mod preview;
mod queues;
pub(crate) mod replay;
#[cfg(test)]
mod tests;
mod trail;
mod walker;

use std::sync::Arc;

pub(crate) use goto::{DEFAULT_TRIES, Side};
pub(crate) use heading::Heading;
pub use person::Tally;
pub(crate) use person::{Activity, MAX_SPEED, Outcome, Person, Task};
pub(crate) use planning::{Planned, Reason};

use crate::floor::house::{Area, Layout, PERSON_REACH, TILE};
use crate::geometry::Point;
use crate::route::house::{Rooms, Shelf, Tuning};

/// All that changes in a house as it runs. A clone is a snapshot, door scores included.
#[derive(Clone, Debug)]
pub(crate) struct Crowd {
    pub rooms: Arc<Rooms>,
    pub tuning: Tuning,
    /// For each portal.
    pub locked: Vec<bool>,
    /// By number. No two bodies overlap.
    pub people: Vec<Person>,
    /// The latest planner calls, for the route tester.
    #[cfg(feature = "inspector")]
    pub log: Vec<Arc<Planned>>,
    clock: u32,
    budget: budget::Budget,
    /// For each lane of each portal.
    flows: Vec<queues::Flow>,
    /// Finds people by their place in `people`.
    shelf: Shelf,
}

impl Crowd {
    pub fn new(layout: Layout) -> Self {
        Self {
            tuning: Tuning::default(),
            locked: layout.house.portals.iter().map(|portal| portal.locked).collect(),
            people: vec![],
            #[cfg(feature = "inspector")]
            log: vec![],
            clock: 0,
            budget: budget::Budget::default(),
            flows: vec![queues::Flow::default(); layout.ways.len() / 2],
            shelf: Shelf::new(layout.house.lot().scaled(TILE)),
            rooms: Arc::new(Rooms::new(layout)),
        }
    }

    pub fn layout(&self) -> &Layout {
        &self.rooms.layout
    }

    pub fn person(&self, number: u16) -> Option<&Person> {
        self.place_of(number).ok().map(|index| &self.people[index])
    }

    pub fn person_mut(&mut self, number: u16) -> Option<&mut Person> {
        self.place_of(number).ok().map(|index| &mut self.people[index])
    }

    /// Stands a person on the nearest free spot. In a house with none, the person is left out.
    pub fn place(&mut self, number: u16, wanted: Point) {
        self.remove(number);
        let is_free = |spot| self.someone_in(Area::at(spot).grown(PERSON_REACH), usize::MAX).is_none();
        if let (Some(spot), Err(index)) = (self.layout().nearest_standing_room(wanted, &is_free), self.place_of(number))
        {
            self.people.insert(index, Person::new(number, spot));
        }
    }

    pub fn remove(&mut self, number: u16) {
        self.people.retain(|person| person.number != number);
        self.shelve_people();
    }

    /// Replaces what a person is doing, errands included. One who is in a portal gets to its far end first.
    pub fn order(&mut self, number: u16, task: Option<Task>) {
        if let Ok(index) = self.place_of(number) {
            self.people[index].errands = None;
            self.people[index].begin(task, self.clock);
        }
    }

    /// One tick: each person in turn decides, then steps.
    pub fn tick(&mut self) {
        self.shelve_people();
        self.take_turns();
        for me in 0..self.people.len() {
            let may_plan = self.budget.allows(me);
            if may_plan {
                self.decide(me);
            }
            self.follow(me, may_plan);
        }
        self.budget.top_up(self.people.len());
        self.clock += 1;
    }

    fn decide(&mut self, me: usize) {
        if self.people[me].is_crossing() {
            return;
        }
        if self.people[me].aside.is_some() {
            self.keep_aside(me);
        } else {
            self.run_errands(me);
            self.pursue(me);
        }
    }

    fn place_of(&self, number: u16) -> Result<usize, usize> {
        self.people.binary_search_by_key(&number, |person| person.number)
    }

    fn shelve_people(&mut self) {
        self.shelf.clear();
        for (index, person) in self.people.iter().enumerate() {
            self.shelf.insert(person.body().grown(MAX_SPEED + 1), index);
        }
    }

    /// Everyone but `me` whose body overlaps `area`, by number.
    fn people_in(&self, area: Area, me: usize) -> Vec<usize> {
        let mut found = vec![];
        self.shelf.visit(area, &mut |index| {
            if index != me
                && self.people[index].body().overlaps(area)
                && let Err(place) = found.binary_search(&index)
            {
                found.insert(place, index);
            }
        });
        found
    }

    fn someone_in(&self, area: Area, me: usize) -> Option<usize> {
        let mut first = usize::MAX;
        self.shelf.visit(area, &mut |index| {
            if index < first && index != me && self.people[index].body().overlaps(area) {
                first = index;
            }
        });
        (first < usize::MAX).then_some(first)
    }
}
