//! The whole of a walk, room by room, without walking it.

use super::budget::PlanningBudget;
use super::crowd::Crowd;
use super::itinerary::Itinerary;
use super::path::Path;
use super::person::Person;
use super::task::{DEFAULT_TRIES, TaskOutcome};
use crate::floor::house::{Exit, Rect, TILE};
use crate::geometry::{Point, Segment};
use crate::route::PlannedRoute;

impl Crowd {
    /// The way that `person` would go with the house to itself.
    pub fn preview(&self, mut person: Person, to: Point) -> PlannedRoute {
        let mut route = PlannedRoute { points: vec![person.at], ..PlannedRoute::default() };
        if person.is_crossing() {
            person.path = person.path.as_ref().map(Path::cut_after_current);
        }
        person.itinerary = Itinerary::new(person.number, person.at);
        person.begin(Some(self.goto_point(to, DEFAULT_TRIES)), self.clock);
        let mut alone = self.clone();
        alone.people = vec![person];
        alone.budget = PlanningBudget::default();
        alone.search_budget = PlanningBudget::default();
        alone.rebuild_grid();
        while alone.people[0].task.is_some() && alone.budget.has_some_left() {
            alone.continue_task(0);
            let person = &mut alone.people[0];
            let Some(path) = &person.path else { continue };
            route.points.extend(path.points_ahead());
            person.at = path.end();
            if let Some(exit) = person.exit() {
                route.gates.push(self.threshold(self.layout().exit(exit)));
            }
            alone.end_path(0);
        }
        route.reached = alone.people[0].outcome == Some(TaskOutcome::Arrived);
        route
    }

    /// The piece of a portal's threshold over which an exit's lane ends.
    fn threshold(&self, exit: &Exit) -> Segment {
        let passage = self.layout().house.portals[exit.portal].passage().scaled(TILE);
        let edge = passage.intersection(Rect::around(exit.end, TILE / 2)).unwrap_or(passage);
        Segment::new(edge.top_left(), edge.bottom_right())
    }
}
