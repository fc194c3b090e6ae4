//! Layers that show where actors are, where they have been and where they are going.

use super::{Colour, Scene, Shape};
use crate::actor::{Actor, ActorId};
use crate::geometry::Point;
use crate::render::ink::{SHIRTS, shirt_of};
use crate::route::Course;
use crate::stage::State;

pub(crate) fn colour_of(actor: ActorId) -> Colour {
    Colour(SHIRTS[shirt_of(actor)])
}

impl<'a> Scene<'a> {
    /// Ghosts first, and in white.
    fn cast(&self) -> impl Iterator<Item = (&'a State, &'a Actor, Colour, bool)> {
        let ghosts =
            self.ghost.into_iter().flat_map(|run| run.present().map(move |actor| (run, actor, Colour::WHITE, true)));
        let state = self.state;
        ghosts.chain(state.present().map(move |actor| (state, actor, colour_of(actor.id), false)))
    }

    fn stands_out(&self, actor: &Actor) -> bool {
        self.selected.is_none_or(|selected| selected == actor.id)
    }
}

pub(super) fn routes(scene: &Scene<'_>, out: &mut Vec<Shape>) {
    for (state, actor, colour, is_ghost) in scene.cast() {
        let Some(remaining) = state.mover.remaining(actor) else { continue };
        if is_ghost || !scene.stands_out(actor) {
            out.push(Shape::line(remaining.points, colour, 1.25).dashed_if(is_ghost));
        } else {
            course(state, &remaining, colour, out);
        }
    }
}

/// A route in full: the chain of boxes, the gates, the line and its waypoints. One that ends short ends in red.
pub(crate) fn course(state: &State, course: &Course, colour: Colour, out: &mut Vec<Shape>) {
    let chain = course.boxes.iter().filter_map(|&id| state.mover.boxes()?.quad(id));
    out.extend(chain.map(|quad| Shape { width: 0.0, ..Shape::polygon(quad.0, colour, 0.14) }));
    out.extend(course.gates.iter().map(|gate| Shape::line([gate.from, gate.to], Colour::WHITE, 3.0)));
    out.push(Shape::line(course.points.clone(), colour, 2.0));
    if let [_, waypoints @ .., end] = &course.points[..] {
        out.push(Shape::dots(waypoints, colour, 6.0));
        out.push(Shape::dots([*end], if course.reached { colour } else { Colour::SHUT }, 9.0));
    }
}

pub(super) fn trails(scene: &Scene<'_>, out: &mut Vec<Shape>) {
    for (_, actor, colour, _) in scene.cast() {
        out.push(Shape::dots(
            Vec::from_iter(actor.trail.points()),
            colour,
            if scene.stands_out(actor) { 3.5 } else { 2.5 },
        ));
    }
}

pub(super) fn markers(scene: &Scene<'_>, out: &mut Vec<Shape>) {
    for (_, actor, colour, is_ghost) in scene.cast() {
        out.push(Shape::dots([actor.at], colour, if scene.stands_out(actor) { 7.0 } else { 5.0 }));
        if !is_ghost {
            out.push(Shape::label(actor.at + Point::new(0, 7), colour, actor.id.to_string()));
        }
    }
}
