//! Layers that show how a house is routed: its rooms, and one person's door scores and latest planner call.

use super::{Colour, Scene, Shape};
use crate::actor::house::{Crowd, Person};
use crate::floor::house::{Area, TILE, tile_centre};
use crate::geometry::Point;
use crate::route::house::{DoorScores, Search};

const SOLID: Colour = Colour(0x12151F);
const TERRAIN: Colour = Colour(0x60A5FA);
pub(crate) const CHAIN: Colour = Colour(0xFFC857);

/// The person who stands out, or else the first.
fn subject<'a>(scene: &Scene<'a>) -> Option<(&'a Crowd, &'a Person)> {
    let crowd = scene.state.mover.crowd()?;
    Some((crowd, scene.selected.and_then(|number| crowd.person(number)).or(crowd.people.first())?))
}

pub(crate) fn rectangle(area: Area, colour: Colour, fill: f32) -> Shape {
    let ([left, top], [right, bottom]) = (area.low, area.high);
    Shape::polygon(
        [(left, top), (right, top), (right, bottom), (left, bottom)].map(|(x, y)| Point::new(x, y)),
        colour,
        fill,
    )
}

/// Tints the free floor by zone, so that a room split by furniture shows in two colours, and numbers the rooms.
pub(super) fn rooms(scene: &Scene<'_>, out: &mut Vec<Shape>) {
    let Some(layout) = scene.state.mover.crowd().map(Crowd::layout) else { return };
    let (mut corners, mut labelled): ([Vec<Point>; 8], _) = (Default::default(), vec![false; layout.rooms.len()]);
    for at in layout.house.lot().cells() {
        let (Some(room), Some(zone)) = (layout.tile(at).room, layout.tile(at).zone) else { continue };
        let tile = Area::unit(at).scaled(TILE);
        corners[usize::from(zone) % 8].extend([tile.first_corner(), tile.last_corner() - Point::new(1, 1)]);
        if !std::mem::replace(&mut labelled[usize::from(room)], true) {
            out.push(Shape::label(tile_centre(at), Colour::WHITE, room.to_string()));
        }
    }
    out.extend((0..).zip(corners).map(|(zone, corners)| Shape::pixels(corners, Colour::numbered(zone), 0.45)));
}

/// Each portal's score, counted down from 0 at the goal. The one being made for stands out.
pub(super) fn door_scores(scene: &Scene<'_>, out: &mut Vec<Shape>) {
    let Some((crowd, person)) = subject(scene) else { return };
    let (Some(route), layout) = (person.route(), crowd.layout()) else { return };
    let chosen = person.way().map(|way| layout.ways[way].portal);
    for (number, (portal, score)) in layout.house.portals.iter().zip(route.scores.of_portals(layout)).enumerate() {
        let (colour, text) = match score {
            0 => (Colour::SHUT, "×".into()),
            _ => (if chosen == Some(number) { CHAIN } else { Colour::WHITE }, (score - DoorScores::BEST).to_string()),
        };
        out.push(Shape::label(portal.passage().scaled(TILE).centre(), colour, text));
    }
}

pub(super) fn cover(scene: &Scene<'_>, out: &mut Vec<Shape>) {
    let Some((crowd, planned)) = subject(scene).and_then(|(crowd, person)| Some((crowd, person.last_plan.as_ref()?)))
    else {
        return;
    };
    let mut search = crowd.rooms.search(&planned.call, planned.tuning);
    search.finish();
    search_so_far(&search, &search.chain(), out);
}

/// Inflated obstacles, terrain, the rectangles grown between them, and one chain of those.
pub(crate) fn search_so_far(search: &Search, chain: &[usize], out: &mut Vec<Shape>) {
    for obstacle in search.cover.obstacles() {
        let (colour, fill) = if obstacle.is_solid() { (SOLID, 0.5) } else { (TERRAIN, 0.35) };
        out.push(Shape { width: 0.0, ..rectangle(obstacle.area, colour, fill) });
    }
    for (index, node) in search.cover.nodes().iter().enumerate() {
        let is_open = !search.is_closed(index);
        out.push(rectangle(node.area, Colour::OPEN, if is_open { 0.1 } else { 0.3 }).dashed_if(is_open));
    }
    out.extend(chain.iter().map(|&node| rectangle(search.cover.nodes()[node].area, CHAIN, 0.4)));
}
