//! The layer that shows who in a house is waiting for whom, and why.

use super::{Colour, LayerInput, Shape};
use crate::actor::house::{Crowd, TaskOutcome, WaitCause, Waiting};
use crate::floor::house::{PERSON_RADIUS, Rect, TILE};
use crate::geometry::Point;

const TURN: Colour = Colour(0xFFC857);
/// Pixels along each barb of an arrow, and to its side.
const BARB_LENGTH: f64 = 3.5;
const BARB_SPREAD: f64 = 2.0;
/// From a person's centre to its label.
const LABEL_OFFSET: Point = Point::new(0, -9);
/// A label is left out if it would be within this many pixels, across and down, of another.
const LABEL_CLEARANCE: [i32; 2] = [26, 8];

/// Draws an arrow from each person who waits to whoever it waits for, and labels it with the cause. Someone whose
/// last walk failed is labelled too.
pub(super) fn waits(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    let Some(crowd) = input.world.walker.crowd() else { return };
    let selected = input.selected.and_then(|number| crowd.person(number));
    let others = crowd.people.iter().filter(|person| Some(person.number) != input.selected);
    let mut labelled: Vec<Point> = vec![];
    for person in selected.into_iter().chain(others) {
        let (words, colour) = match (person.waiting, person.outcome) {
            (Some(waiting), _) => look_of(waiting.cause),
            (None, Some(TaskOutcome::NoWay)) => ("no way", Colour::SHUT),
            (None, Some(TaskOutcome::Blocked)) => ("blocked", Colour::SHUT),
            (None, Some(TaskOutcome::Arrived) | None) => continue,
        };
        let awaited = person.waiting.and_then(|waiting| awaited_position(crowd, waiting));
        out.push(Shape::dots([person.at], colour, 5.0));
        out.extend(awaited.map(|awaited| arrow(person.at, awaited, colour)));
        let clearance = Rect::at(person.at).inflated_by(LABEL_CLEARANCE);
        if !labelled.iter().any(|&at| clearance.contains_point(at)) {
            labelled.push(person.at);
            out.push(Shape::label(person.at + LABEL_OFFSET, colour, words.into()));
        }
    }
}

/// Where the person who is waited for stands, or else the portal.
fn awaited_position(crowd: &Crowd, waiting: Waiting) -> Option<Point> {
    match (waiting.other, waiting.cause) {
        (Some(number), _) => Some(crowd.person(number)?.at),
        (None, WaitCause::Door { portal }) => {
            Some(crowd.layout().house.portals[portal].passage().scaled(TILE).centre())
        }
        (None, _) => None,
    }
}

/// Yellow is a turn that will come, green is making way, and red is a wait that may never end.
fn look_of(cause: WaitCause) -> (&'static str, Colour) {
    match cause {
        WaitCause::InTheWay => ("behind", TURN),
        WaitCause::RightOfWay => ("yields", TURN),
        WaitCause::Door { .. } => ("door", TURN),
        WaitCause::MakingWay => ("makes way", Colour::OPEN),
        WaitCause::GoalTaken => ("goal taken", Colour::SHUT),
        WaitCause::NoRoom => ("no room", Colour::SHUT),
    }
}

/// An arrow that ends at the edge of a person who stands at `to`.
fn arrow(from: Point, to: Point, colour: Colour) -> Shape {
    let length = from.distance(to).max(1.0);
    let along = [f64::from(to.x - from.x) / length, f64::from(to.y - from.y) / length];
    let before_end = |back: f64, right: f64| {
        let x = -along[0] * back - along[1] * right;
        let y = -along[1] * back + along[0] * right;
        to + Point::new(x.round() as i32, y.round() as i32)
    };
    let gap = f64::from(PERSON_RADIUS);
    let tip = before_end(gap, 0.0);
    let [left, right] = [-BARB_SPREAD, BARB_SPREAD].map(|side| before_end(gap + BARB_LENGTH, side));
    Shape::line([from, tip, left, tip, right], colour, 1.5)
}
