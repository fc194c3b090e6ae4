//! What the floor editor and the comparison of routers ask.

use serde::Serialize;

use crate::actor::ActorId;
use crate::error::Result;
use crate::floor::polygons::{self, Polygon};
use crate::floor::shp::{self, ShpSyntax};
use crate::floor::{BoxFloor, Floor};
use crate::geometry::Point;
use crate::query::{Route, Router, RouterKind};
use crate::render::{Frame, is_bare_floor};
use crate::route::polygon::from_boxes;
use crate::world::World;

const MAX_SWITCHES: usize = 200;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct MeasuredRoute {
    length: f64,
    points: Vec<[f64; 2]>,
    reached: bool,
}

/// A name of polygons, and whether they are on.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Switch(String, bool);

pub(crate) fn write_shp(list: &[Polygon], picture: u16, syntax: ShpSyntax) -> Result<String> {
    polygons::validate(list)?;
    Ok(shp::write(list, picture, syntax))
}

/// The room's boxes as they are now, turned into polygons.
pub(crate) fn from_boxes(world: &World) -> Vec<Polygon> {
    from_boxes::joined(from_boxes::polygons(&live_boxes(world).unwrap_or_default()))
}

/// Each polygon name once, and whether its first polygon is on.
pub(crate) fn switches(world: &World) -> Vec<Switch> {
    let mut switches: Vec<Switch> = Vec::new();
    for polygon in world.walker.polygons().iter().flat_map(|walker| &*walker.floor.list) {
        let is_new = || switches.iter().all(|Switch(name, _)| *name != polygon.name);
        if !polygon.name.is_empty() && switches.len() < MAX_SWITCHES && is_new() {
            switches.push(Switch(polygon.name.clone(), !polygon.off));
        }
    }
    switches
}

/// A route over the floor as it is now, for the footprint of `actor` or for a point. `None` if the room has no floor
/// for that router.
pub(crate) fn route_by(
    world: &World,
    kind: RouterKind,
    [start, goal]: [Point; 2],
    actor: Option<ActorId>,
) -> Result<Option<MeasuredRoute>> {
    let footprint = actor.and_then(|id| world.actor(id)).map(|actor| actor.footprint).unwrap_or_default();
    let floor = match (world.walker.polygons(), kind) {
        // The walker's own router is built already.
        (Some(walker), RouterKind::Polygon) => {
            let route = walker.floor.search(footprint, |router| router.route(start.into(), goal.into()))?;
            return Ok(Some(measured(Route::new(route.reached, route.points))));
        }
        (Some(walker), RouterKind::Grid) => Some(Floor::Polygons(walker.floor.list.clone())),
        (Some(_), _) => {
            let of_art = world.room.art.as_ref().map(|art| art.boxes.clone());
            of_art.filter(|boxes| !boxes.list.is_empty()).map(Floor::Boxes)
        }
        (None, _) => live_boxes(world).map(|boxes| Floor::Boxes(boxes.into())),
    };
    let Some(floor) = floor else { return Ok(None) };
    let route = Router::over(&floor, world.resources.rules(), kind, footprint)?.route(start, goal)?;
    Ok(Some(measured(route)))
}

/// Makes the bare floor of a frame clear in its `rgba`, so that the actors can go over a picture.
pub(crate) fn clear_floor(frame: &Frame, rgba: &mut [u8]) {
    for (colour, &index) in rgba.chunks_exact_mut(4).zip(frame.pixels()) {
        colour[3] = if is_bare_floor(index) { 0 } else { u8::MAX };
    }
}

fn measured(route: Route) -> MeasuredRoute {
    MeasuredRoute { length: route.length(), points: route.points, reached: route.reached }
}

/// The boxes with the flags and the matrix that commands have given them.
fn live_boxes(world: &World) -> Option<BoxFloor> {
    let live = world.walker.boxes().filter(|live| live.count() > 0)?;
    let mut boxes = BoxFloor { matrix: Some(live.matrix().clone()), ..BoxFloor::clone(&live.floor) };
    for (walk_box, (_, _, flags)) in boxes.list.iter_mut().zip(live.iter()) {
        walk_box.flags = flags;
    }
    Some(boxes)
}
