//! Layers that show how a house is routed: its rooms, and one person's door scores and latest planner call.

use super::{Colour, LayerInput, Shape};
use crate::actor::house::{Crowd, Person};
use crate::floor::house::{Rect, TILE, tile_centre};
use crate::geometry::Point;
use crate::route::house::{CoverSearch, DoorScores};

const SOLID: Colour = Colour(0x12151F);
const TERRAIN: Colour = Colour(0x60A5FA);
const CHAIN: Colour = Colour(0xFFC857);

/// How many zones get a colour of their own before the colours repeat.
const ZONE_COLOURS: usize = 8;

/// The selected person, or else the first.
fn subject<'a>(input: &LayerInput<'a>) -> Option<(&'a Crowd, &'a Person)> {
    let crowd = input.world.walker.crowd()?;
    let selected = input.selected.and_then(|number| crowd.person(number));
    Some((crowd, selected.or(crowd.people.first())?))
}

fn rectangle(rect: Rect, colour: Colour, fill: f32) -> Shape {
    Shape::polygon(rect.corners(), colour, fill)
}

/// Tints the free floor by zone, so that a room split by furniture shows in two colours, and numbers the rooms.
pub(super) fn rooms(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    let Some(layout) = input.world.walker.crowd().map(Crowd::layout) else { return };
    let mut corners_by_colour: [Vec<Point>; ZONE_COLOURS] = Default::default();
    let mut is_labelled = vec![false; layout.rooms.len()];
    for at in layout.house.lot().cells() {
        let (Some(room), Some(zone)) = (layout.tile(at).room, layout.tile(at).zone) else { continue };
        let tile = Rect::unit(at).scaled(TILE);
        let last_pixel = tile.bottom_right() - Point::new(1, 1);
        corners_by_colour[usize::from(zone) % ZONE_COLOURS].extend([tile.top_left(), last_pixel]);
        if !is_labelled[usize::from(room)] {
            is_labelled[usize::from(room)] = true;
            out.push(Shape::label(tile_centre(at), Colour::WHITE, room.to_string()));
        }
    }
    for (colour, corners) in (0..).zip(corners_by_colour) {
        out.push(Shape::pixels(corners, Colour::numbered(colour), 0.45));
    }
}

/// Labels each portal with its score, counted down from 0 at the goal. The one being made for stands out.
pub(super) fn door_scores(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    let Some((crowd, person)) = subject(input) else { return };
    let Some(route) = person.door_route() else { return };
    let layout = crowd.layout();
    let chosen = person.exit().map(|exit| layout.exit(exit).portal);
    for (portal, score) in route.scores.of_portals(layout).into_iter().enumerate() {
        let at = layout.house.portals[portal].passage().scaled(TILE).centre();
        if score == 0 {
            out.push(Shape::label(at, Colour::SHUT, "×".into()));
        } else {
            let colour = if chosen == Some(portal) { CHAIN } else { Colour::WHITE };
            out.push(Shape::label(at, colour, (score - DoorScores::BEST).to_string()));
        }
    }
}

/// Draws the finished search of a person's latest planner call.
pub(super) fn cover(input: &LayerInput<'_>, out: &mut Vec<Shape>) {
    let Some((crowd, person)) = subject(input) else { return };
    let Some(record) = &person.last_plan else { return };
    let mut search = crowd.planner.search(&record.call, record.tuning);
    search.finish();
    search_so_far(&search, &search.chain(), out);
}

/// Draws a search: its inflated obstacles, terrain, the rectangles grown between them, and one chain of those.
pub(crate) fn search_so_far(search: &CoverSearch, chain: &[usize], out: &mut Vec<Shape>) {
    for obstacle in search.cover.obstacles() {
        let (colour, fill) = if obstacle.is_solid() { (SOLID, 0.5) } else { (TERRAIN, 0.35) };
        out.push(Shape { width: 0.0, ..rectangle(obstacle.rect, colour, fill) });
    }
    for (index, node) in search.cover.nodes().iter().enumerate() {
        let is_open = !search.is_closed(index);
        out.push(rectangle(node.rect, Colour::OPEN, if is_open { 0.1 } else { 0.3 }).dashed_if(is_open));
    }
    out.extend(chain.iter().map(|&node| rectangle(search.cover.nodes()[node].rect, CHAIN, 0.4)));
}
