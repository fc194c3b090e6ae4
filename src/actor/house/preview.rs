//! The whole of a walk, room by room, without walking it.

use super::budget::Budget;
use super::{Crowd, DEFAULT_TRIES, Outcome, Person};
use crate::floor::house::{Area, TILE};
use crate::geometry::{Point, Segment};
use crate::route::Course;

impl Crowd {
    /// The way that `person` would go with the house to itself.
    pub fn preview(&self, mut person: Person, to: Point) -> Course {
        let mut course = Course { points: vec![person.at], ..Course::default() };
        person.begin(Some(self.goto_point(to, DEFAULT_TRIES)), self.clock);
        let mut alone = Self { people: vec![person], budget: Budget::default(), ..self.clone() };
        alone.shelve_people();
        while alone.people[0].task.is_some() && alone.budget.has_some_left() {
            alone.pursue(0);
            let person = &mut alone.people[0];
            let Some(trail) = &person.trail else { continue };
            course.points.extend(trail.sub_goals());
            person.at = trail.end();
            if let Some(way) = person.way() {
                let threshold = self.layout().house.portals[self.layout().ways[way].portal].passage().scaled(TILE);
                let gate = threshold.meet(Area::at(person.at).grown(TILE / 2)).unwrap_or(threshold);
                course.gates.push(Segment::new(gate.first_corner(), gate.last_corner()));
            }
            alone.arrive(0);
        }
        Course { reached: alone.people[0].outcome == Some(Outcome::Arrived), ..course }
    }
}
