//! Turns "go to that point, object or person" into a task with a goal area.

use serde::{Deserialize, Serialize};

use super::crowd::Crowd;
use super::errands::Errands;
use super::heading::{Heading, QUARTER_TURN};
use super::request::Request;
use super::task::{DEFAULT_TRIES, Goto, Task};
use crate::floor::house::{HouseObject, PERSON_WIDTH, Rect, TILE, tile_at};
use crate::geometry::Point;
use crate::route::house::GoalArea;

/// The work of finding where an object can be reached from, for each tile on and round it.
const TILE_WORK: i32 = 32;

/// A side of an object, as the object itself faces. The sides are in clockwise order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ObjectSide {
    Front,
    Right,
    Back,
    Left,
}

impl Crowd {
    /// The task of going to a point, or to the nearest on its side of the walls at which a person fits.
    pub fn goto_point(&self, point: Point, tries: u16) -> Task {
        let point = self.layout().walk_target(point);
        let zones = self.layout().zone_at(point).into_iter().collect();
        Task::Goto(Goto::new(GoalArea::point(point), zones, None, tries))
    }

    /// The task of going to one side of an object, or anywhere near it. One in a container is reached at the container.
    pub fn goto_object(&self, number: usize, side: Option<ObjectSide>, tries: u16) -> Task {
        let objects = &self.layout().house.objects;
        let mut outermost = &objects[number];
        while let Some(container) = outermost.container {
            outermost = &objects[usize::from(container)];
        }
        let goal = match side {
            None => GoalArea { rect: outermost.tiles().scaled(TILE).inflated(TILE / 2), near: true },
            Some(side) => GoalArea { rect: line_beside(outermost, side), near: false },
        };
        let zones = self.layout().zones_touching(goal.rect, Some(outermost.tiles()));
        let subject = objects[number].tiles().scaled(TILE);
        Task::Goto(Goto::new(goal, zones, Some(subject), tries))
    }

    /// The task of going to within `distance` of a person who now stands `at` a point.
    pub fn goto_person(&self, at: Point, distance: i32) -> Task {
        let goal = GoalArea { rect: Rect::around(at, distance.max(PERSON_WIDTH + 1)), near: true };
        let is_in_a_room = self.layout().room_at(at).is_some();
        let zones = self.layout().zones_touching(goal.rect, is_in_a_room.then(|| Rect::unit(tile_at(at))));
        Task::Goto(Goto::new(goal, zones, Some(Rect::at(at)), DEFAULT_TRIES))
    }

    /// Has a person run errands until its next order.
    pub fn start_errands(&mut self, number: u16, seed: u16) {
        if let Some(person) = self.person_mut(number) {
            person.errands = Some(Errands::new(seed, number));
        }
    }

    /// Gives a person who runs errands the next one, once it has rested from the last.
    pub(super) fn continue_errands(&mut self, me: usize) {
        let person = &mut self.people[me];
        let (Some(errands), None) = (&mut person.errands, &person.task) else { return };
        let Some(object) = errands.next_object(&self.planner.layout.house.objects) else { return };
        let task = self.goto_object(object, None, DEFAULT_TRIES);
        if let Task::Goto(goto) = &task {
            self.budget.spend((goto.goal.rect.area() / TILE.pow(2) * TILE_WORK) as usize);
        }
        let person = &mut self.people[me];
        if self.reservations.is_some() {
            // Any making way that is booked is walked first, and the errand goes on from there.
            person.set_task(Some(task), self.clock);
            person.displacement = None;
            person.request = Some(Request::new(self.clock));
        } else {
            person.begin(Some(task), self.clock);
        }
    }
}

/// The line through the centres of the tiles that lie along one side of an object.
fn line_beside(object: &HouseObject, side: ObjectSide) -> Rect {
    let outline = object.tiles().scaled(TILE);
    let own_centres = outline.inflated(-TILE / 2);
    let outer_centres = outline.inflated(TILE / 2);
    let far_outward = Heading::from(object.facing).turned(side as i32 * QUARTER_TURN).offset(i16::MAX.into());
    let project = |corner| outer_centres.nearest(corner + far_outward);
    Rect::between(project(own_centres.top_left()), project(own_centres.bottom_right()))
}
