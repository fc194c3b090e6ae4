//! Layers that show where actors are, where they have been and where they are going.

use super::{Colour, LayerInput, Shape};
use crate::actor::{Actor, ActorId};
use crate::geometry::Point;
use crate::render::ink::{SHIRTS, shirt_of};
use crate::route::PlannedRoute;
use crate::world::World;

pub(crate) fn colour_of(actor: ActorId) -> Colour {
    Colour(SHIRTS[shirt_of(actor)])
}

/// An actor, and how the layers show it.
struct Shown<'a> {
    world: &'a World,
    actor: &'a Actor,
    colour: Colour,
    is_ghost: bool,
    stands_out: bool,
}

/// The actors in the room. Ghosts come first, and are white.
fn shown<'a>(input: &LayerInput<'a>) -> Vec<Shown<'a>> {
    let mut all = Vec::new();
    for (world, is_ghost) in [(input.ghost, true), (Some(input.world), false)] {
        let Some(world) = world else { continue };
        for actor in world.present() {
            let colour = if is_ghost { Colour::WHITE } else { colour_of(actor.id) };
            let stands_out = input.selected.is_none_or(|selected| selected == actor.id);
            all.push(Shown { world, actor, colour, is_ghost, stands_out });
        }
    }
    all
}

pub(super) fn routes(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    for Shown { world, actor, colour, is_ghost, stands_out } in shown(input) {
        let Some(remaining) = world.walker.remaining(actor) else { continue };
        if stands_out && !is_ghost {
            route_in_full(world, &remaining, colour, out);
        } else {
            out.push(Shape::line(remaining.points, colour, 1.25).dashed_if(is_ghost));
        }
    }
}

/// The chain of boxes, the gates, the line and its waypoints. A route that ends short ends in red.
fn route_in_full(world: &World, route: &PlannedRoute, colour: Colour, out: &mut Vec<Shape>) {
    let chain = route.boxes.iter().filter_map(|&id| world.walker.boxes()?.quad(id));
    out.extend(chain.map(|quad| Shape { width: 0.0, ..Shape::polygon(quad.0, colour, 0.14) }));
    out.extend(route.gates.iter().map(|gate| Shape::line([gate.from, gate.to], Colour::WHITE, 3.0)));
    out.push(Shape::line(route.points.clone(), colour, 2.0));
    if let [_, waypoints @ .., end] = &route.points[..] {
        out.push(Shape::dots(waypoints, colour, 6.0));
        out.push(Shape::dots([*end], if route.reached { colour } else { Colour::SHUT }, 9.0));
    }
}

pub(super) fn trails(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    for Shown { actor, colour, stands_out, .. } in shown(input) {
        let diameter = if stands_out { 3.5 } else { 2.5 };
        out.push(Shape::dots(Vec::from_iter(actor.trail.points()), colour, diameter));
    }
}

pub(super) fn markers(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    for Shown { actor, colour, is_ghost, stands_out, .. } in shown(input) {
        let diameter = if stands_out { 7.0 } else { 5.0 };
        out.push(Shape::dots([actor.at], colour, diameter));
        if !is_ghost {
            out.push(Shape::label(actor.at + Point::new(0, 7), colour, actor.id.to_string()));
        }
    }
}
