//! What the floor editor and the comparison of routers ask.

use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use crate::actor::{ActorId, Mover};
use crate::error::Result;
use crate::floor::polygons::{self, Polygon};
use crate::floor::shp::{self, ShpSyntax};
use crate::floor::{BoxFloor, Floor};
use crate::geometry::Point;
use crate::query::{PolygonFile, Route, Router, RouterKind};
use crate::route::polygon::from_boxes;
use crate::web::{Outcome, RawSession, put_pixels, to_js};

const MAX_SWITCHES: usize = 200;

#[derive(Serialize)]
struct Measured {
    length: f64,
    points: Vec<[f64; 2]>,
    reached: bool,
}

/// A `.shp` or `.map` file, as JSON.
#[wasm_bindgen(js_name = readPolygons)]
pub fn read_polygons(bytes: &[u8]) -> Outcome<String> {
    let unknown = || JsError::new("this is neither an SCI Companion .shp file nor a Moving AI .map grid.");
    Ok(serde_json::to_string(&PolygonFile::parse(bytes)?.ok_or_else(unknown)?)?)
}

#[wasm_bindgen(js_name = writeShp)]
pub fn write_shp(json: &str, picture: u16, is_studio: bool) -> Outcome<String> {
    let list: Vec<Polygon> = serde_json::from_str(json)?;
    polygons::validate(&list)?;
    Ok(shp::write(&list, picture, if is_studio { ShpSyntax::Studio } else { ShpSyntax::Sierra }))
}

#[wasm_bindgen]
impl RawSession {
    /// JSON.
    #[wasm_bindgen(js_name = boxesAsPolygons)]
    pub fn boxes_as_polygons(&self) -> Outcome<String> {
        let boxes = self.live_boxes().unwrap_or_default();
        Ok(serde_json::to_string(&from_boxes::joined(from_boxes::polygons(&boxes)))?)
    }

    /// Each name once, and whether its first polygon is on.
    #[wasm_bindgen(js_name = polygonSwitches)]
    pub fn polygon_switches(&self) -> Outcome<JsValue> {
        let mut switches: Vec<(&str, bool)> = Vec::new();
        for polygon in self.stage.state.mover.polygons().iter().flat_map(|walker| &*walker.floor.list) {
            let is_new = || switches.iter().all(|&(name, _)| name != polygon.name);
            if !polygon.name.is_empty() && switches.len() < MAX_SWITCHES && is_new() {
                switches.push((&polygon.name, !polygon.off));
            }
        }
        to_js(&switches)
    }

    /// Over the floor as it is now, for the footprint of `actor` or for a point.
    #[wasm_bindgen(js_name = routeBy)]
    pub fn route_by(
        &self,
        router: &str,
        sx: i16,
        sy: i16,
        gx: i16,
        gy: i16,
        actor: Option<ActorId>,
    ) -> Outcome<JsValue> {
        let route = self.trial(router.parse()?, [sx, sy].into(), [gx, gy].into(), actor)?;
        to_js(&route.map(|route| Measured { length: route.length(), points: route.points, reached: route.reached }))
    }

    /// What was drawn last, with the bare floor left clear, to go over a picture.
    #[wasm_bindgen(js_name = drawCast)]
    pub fn draw_cast(&mut self, context: &CanvasRenderingContext2d) -> std::result::Result<(), JsValue> {
        let frame = self.screen.frame();
        for (colour, &index) in self.rgba.chunks_exact_mut(4).zip(frame.pixels()) {
            colour[3] = if crate::render::is_bare_floor(index) { 0 } else { u8::MAX };
        }
        put_pixels(context, &self.rgba, frame)
    }
}

impl RawSession {
    /// With the flags and the matrix that commands have given them.
    fn live_boxes(&self) -> Option<BoxFloor> {
        let live = self.stage.state.mover.boxes()?;
        let mut boxes = BoxFloor { matrix: Some(live.matrix().clone()), ..BoxFloor::clone(&live.floor) };
        boxes.list.iter_mut().zip(live.iter()).for_each(|(walk_box, (_, _, flags))| walk_box.flags = flags);
        Some(boxes).filter(|boxes| !boxes.list.is_empty())
    }

    fn trial(&self, kind: RouterKind, start: Point, goal: Point, actor: Option<ActorId>) -> Result<Option<Route>> {
        let (state, rules) = (&self.stage.state, self.stage.scenario().rules);
        let footprint = actor.and_then(|id| state.actor(id)).map(|actor| actor.footprint).unwrap_or_default();
        let floor = match (&state.mover, kind) {
            // The walker's own router is built already.
            (Mover::Polygons(walker), RouterKind::Polygon) => {
                let route = walker.floor.with_router(footprint, |router| router.route(start.into(), goal.into()))?;
                return Ok(Some(Route::new(route.reached, route.points)));
            }
            (Mover::Polygons(walker), RouterKind::Grid) => Some(Floor::Polygons(walker.floor.list.clone())),
            (Mover::Polygons(_), _) => {
                let of_room = state.set.art.as_ref().map(|art| art.boxes.clone());
                of_room.filter(|boxes| !boxes.list.is_empty()).map(Floor::Boxes)
            }
            _ => self.live_boxes().map(|boxes| Floor::Boxes(boxes.into())),
        };
        floor.map(|floor| Router::over(&floor, rules, kind, footprint)?.route(start, goal)).transpose()
    }
}
