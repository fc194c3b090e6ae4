//! People in houses. Every tick that these tests run is checked for people inside things.

mod meetings;
mod planned;
mod planned_properties;
mod primitives;
mod properties;
#[cfg(feature = "inspector")]
mod replays;

use serde_json::Value;

use super::heading::Heading;
use super::person::{Activity, MAX_SPEED};
use super::task::TaskOutcome;
use super::*;
use crate::floor::house::samples::layout;
use crate::floor::house::{HouseLayout, PERSON_RADIUS, Rect, TILE, WALL_RADIUS, tile_centre};
use crate::geometry::Point;
use crate::route::house::Tuning;

fn tile(x: i32, y: i32) -> Point {
    tile_centre(Point::new(x, y))
}

/// A house with a person at each place. They are numbered from 0.
fn crowd(house: Value, places: &[Point]) -> Crowd {
    let mut crowd = Crowd::new(layout(house));
    for (number, &place) in places.iter().enumerate() {
        crowd.place(number as u16, place);
        crowd.people[number].speed = 3;
    }
    crowd
}

fn send(crowd: &mut Crowd, number: u16, to: Point) {
    crowd.order(number, Some(crowd.goto_point(to, DEFAULT_TRIES)));
}

/// Judges by the house as it is stored, not by the obstacle lists that the people use.
fn assert_nobody_is_inside_anything(crowd: &Crowd) {
    let house = &crowd.layout().house;
    let square = |person: &Person| Rect::around(person.at, PERSON_RADIUS);
    for (index, person) in crowd.people.iter().enumerate() {
        let (body, at) = (square(person), person.at);
        assert!(house.lot().scaled(TILE).contains(body), "{at} is off the lot");
        assert!(!crowd.people[..index].iter().any(|other| square(other).overlaps(body)), "{at} is in a person");
        let mut solids = house.objects.iter().filter(|object| object.is_solid());
        assert!(!solids.any(|object| object.tiles().scaled(TILE).overlaps(body)), "{at} is in an object");
        let is_in_portal = house.portals.iter().any(|portal| portal.tiles().scaled(TILE).contains(body));
        let is_in_wall = house
            .walls
            .iter()
            .map(|wall| wall.scaled(TILE))
            .any(|wall| wall.inflated(WALL_RADIUS).overlaps(body) && !wall.inflated(-WALL_RADIUS).contains(body));
        assert!(!is_in_wall || (is_in_portal && person.is_crossing()), "{at} is in a wall");
    }
}

/// Runs until everybody is idle, and returns the crowd after each tick.
fn settle(crowd: &mut Crowd, limit: usize) -> Vec<Crowd> {
    let mut history = vec![];
    while crowd.people.iter().any(|person| person.activity() != Activity::Idle) {
        assert!(history.len() < limit, "still busy after {limit} ticks: {:#?}", crowd.people);
        crowd.tick();
        assert_nobody_is_inside_anything(crowd);
        history.push(crowd.clone());
    }
    history
}

fn track(history: &[Crowd], index: usize) -> Vec<Point> {
    history.iter().map(|crowd| crowd.people[index].at).collect()
}

fn outcomes(crowd: &Crowd) -> Vec<Option<TaskOutcome>> {
    crowd.people.iter().map(|person| person.outcome).collect()
}
