//! Layers that show a polygon floor: as it was drawn, as it is clipped for an actor, and the graph over that.

use super::{Colour, LayerInput, Shape, colour_of};
use crate::floor::polygons::PolygonKind;
use crate::geometry::{FinePoint, Point};
use crate::route::polygon::WalkableFloor;

const AVOID: Colour = Colour(0xFBBF24);
const GRAPH: Colour = Colour(0xB79BFF);

/// A layer is drawn again for every frame, so one of a huge floor shows only so many shapes.
const MAX_SHAPES: usize = 4000;

/// Dashed while it is off.
pub(super) fn as_drawn(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    for polygon in input.world.walker.polygons().iter().flat_map(|walker| &*walker.floor.list).take(MAX_SHAPES) {
        let (colour, fill) = match polygon.kind {
            PolygonKind::Allowed => (Colour::OPEN, 0.1),
            PolygonKind::Barred => (Colour::SHUT, 0.25),
            PolygonKind::Avoid => (AVOID, 0.25),
        };
        out.push(Shape::polygon(&*polygon.points, colour, if polygon.off { 0.0 } else { fill }).dashed_if(polygon.off));
        if !polygon.name.is_empty() {
            out.push(Shape::label(polygon.middle(), colour, polygon.name.clone()));
        }
    }
}

/// The edge of where the middle of the actor's footprint may go.
pub(super) fn walls(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    with_floor(input, &mut |floor| out.extend(lines(&floor.walls(), Colour::WHITE, 1.5)));
}

pub(super) fn graph(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    with_floor(input, &mut |floor| {
        out.extend(lines(&floor.links(MAX_SHAPES), GRAPH, 1.0));
        out.push(Shape::dots(Vec::from_iter(floor.corners().take(MAX_SHAPES).map(FinePoint::round)), GRAPH, 5.0));
    });
}

pub(super) fn footprints(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    for actor in input.world.present().filter(|_| input.world.walker.polygons().is_some()) {
        let [x, y] = [actor.footprint.width, actor.footprint.depth].map(|side| i32::from(side / 2));
        let corners = [(-x, -y), (x, -y), (x, y), (-x, y)].map(|(x, y)| actor.at + Point::new(x, y));
        out.push(Shape::polygon(corners, colour_of(actor.id), 0.35));
    }
}

/// The floor of the actor who stands out, or else the first, for the walk that it is on.
fn with_floor(input: &LayerInput<'_>, draw: &mut dyn FnMut(&mut WalkableFloor<'_>)) {
    let Some(walker) = input.world.walker.polygons() else { return };
    let actor = input.selected.and_then(|id| input.world.actor(id)).or(input.world.present().next());
    let (footprint, ends) = actor.map(|actor| (actor.footprint, walker.ends_of_route(actor))).unwrap_or_default();
    // A floor that is past the limits has nothing to show.
    let _ = walker.floor.with_router(footprint, |router| draw(&mut router.floor_for(&ends)));
}

fn lines(lines: &[[FinePoint; 2]], colour: Colour, width: f32) -> impl Iterator<Item = Shape> {
    lines.iter().take(MAX_SHAPES).map(move |ends| Shape::line(ends.map(FinePoint::round), colour, width))
}
