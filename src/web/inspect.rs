//! The exports that only the app has. Each hands over what a function of `crate::inspect` gives.

use js_sys::Uint8Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::files::RawGame;
use super::{Outcome, RawSession, put_pixels, to_js};
use crate::actor::ActorId;
use crate::floor::polygons::Polygon;
use crate::floor::shp::ShpSyntax;
use crate::geometry::Facing;
use crate::inspect::costume_preview::CostumePreview;
use crate::inspect::{actor, game, house, polygons, room};
use crate::scumm::RoomId;

#[derive(Serialize)]
struct PlainFile<'a> {
    name: &'a str,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: Uint8Array,
}

#[wasm_bindgen]
impl RawGame {
    pub fn info(&self) -> Outcome<JsValue> {
        to_js(&game::info(&self.game))
    }

    #[wasm_bindgen(js_name = roomEntries)]
    pub fn room_entries(&self) -> Outcome<JsValue> {
        to_js(&game::room_entries(&self.game))
    }

    /// Draws the room, and says how many boxes it has or why it cannot be read.
    pub fn thumbnail(&self, id: RoomId, context: &CanvasRenderingContext2d) -> Result<JsValue, JsValue> {
        let (frame, survey) = game::thumbnail(&self.game, id);
        if let Some(frame) = frame {
            let mut rgba = Vec::new();
            frame.write_rgba(&mut rgba);
            put_pixels(context, &rgba, &frame)?;
        }
        Ok(to_js(&survey)?)
    }

    pub fn opening(&self, room: Option<RoomId>, costume: Option<u16>) -> Outcome<JsValue> {
        to_js(&game::start(&self.game, room, costume)?)
    }

    pub fn files(&self) -> Outcome<JsValue> {
        to_js(&Vec::from_iter(game::files(&self.game).map(|(name, bytes)| PlainFile { name, bytes: bytes.into() })))
    }

    pub fn rehearse(&self, id: u16, chore: Option<u8>, room: Option<RoomId>, rules: &str) -> Outcome<RawRehearsal> {
        Ok(RawRehearsal(CostumePreview::new(&self.game, id, chore, room, rules.parse()?)?))
    }
}

#[wasm_bindgen]
pub struct RawRehearsal(CostumePreview);

#[wasm_bindgen]
impl RawRehearsal {
    pub fn facts(&self) -> Outcome<JsValue> {
        to_js(&self.0.facts())
    }

    pub fn advance(&mut self) {
        self.0.advance();
    }

    pub fn limbs(&self, facing: u8) -> Outcome<JsValue> {
        to_js(&self.0.limbs(Facing::from_bits(facing)))
    }

    #[wasm_bindgen(js_name = bestSide)]
    pub fn best_side(&self) -> u8 {
        self.0.best_facing() as u8
    }

    pub fn draw(&mut self, context: &CanvasRenderingContext2d, facing: u8, limb: Option<usize>) -> Result<(), JsValue> {
        let mut rgba = Vec::new();
        let frame = self.0.draw(Facing::from_bits(facing), limb, &mut rgba);
        put_pixels(context, &rgba, frame)
    }
}

/// A `.shp` or `.map` file, as JSON.
#[wasm_bindgen(js_name = readPolygons)]
pub fn read_polygons(bytes: &[u8]) -> Outcome<String> {
    Ok(serde_json::to_string(&polygons::read_file(bytes)?)?)
}

#[wasm_bindgen(js_name = writeShp)]
pub fn write_shp(json: &str, picture: u16, is_studio: bool) -> Outcome<String> {
    let list: Vec<Polygon> = serde_json::from_str(json)?;
    let syntax = if is_studio { ShpSyntax::Studio } else { ShpSyntax::Sierra };
    Ok(polygons::write_shp(&list, picture, syntax)?)
}

#[wasm_bindgen]
impl RawSession {
    #[wasm_bindgen(js_name = layCheckpoint)]
    pub fn lay_checkpoint(&mut self) -> bool {
        self.stage.lay_checkpoint()
    }

    #[wasm_bindgen(js_name = actorFacts)]
    pub fn actor_facts(&self, actor: ActorId) -> Outcome<JsValue> {
        to_js(&actor::facts(self.stage.world(), actor))
    }

    #[wasm_bindgen(js_name = actorAt)]
    pub fn actor_at(&self, x: i16, y: i16) -> Option<ActorId> {
        actor::at(self.stage.world(), [x, y].into())
    }

    #[wasm_bindgen(js_name = roomFacts)]
    pub fn room_facts(&self) -> Outcome<JsValue> {
        to_js(&room::facts(self.stage.world()))
    }

    #[wasm_bindgen(js_name = boxFacts)]
    pub fn box_facts(&self) -> Outcome<JsValue> {
        to_js(&room::boxes(self.stage.world()))
    }

    #[wasm_bindgen(js_name = objectFacts)]
    pub fn object_facts(&self) -> Outcome<JsValue> {
        to_js(&room::objects(self.stage.world()))
    }

    pub fn probe(&self, x: i16, y: i16) -> Outcome<JsValue> {
        to_js(&room::probe(self.stage.world(), [x, y].into()))
    }

    /// The distance that a script would be told, from an actor to a point.
    pub fn distance(&self, actor: ActorId, x: i16, y: i16) -> Option<u32> {
        self.stage.distance(actor, [x, y].into())
    }

    /// As JSON.
    pub fn faults(&self) -> Outcome<String> {
        Ok(serde_json::to_string(&room::faults(&self.stage))?)
    }

    #[wasm_bindgen(js_name = firstDifference)]
    pub fn first_difference(&self) -> Outcome<JsValue> {
        to_js(&room::first_difference(&self.stage)?)
    }

    /// As JSON.
    #[wasm_bindgen(js_name = boxesAsPolygons)]
    pub fn boxes_as_polygons(&self) -> Outcome<String> {
        Ok(serde_json::to_string(&polygons::from_boxes(self.stage.world()))?)
    }

    #[wasm_bindgen(js_name = polygonSwitches)]
    pub fn polygon_switches(&self) -> Outcome<JsValue> {
        to_js(&polygons::switches(self.stage.world()))
    }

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
        let ends = [[sx, sy].into(), [gx, gy].into()];
        to_js(&polygons::route_by(self.stage.world(), router.parse()?, ends, actor)?)
    }

    /// Draws the last frame again with its bare floor left clear, to go over a picture.
    #[wasm_bindgen(js_name = drawCast)]
    pub fn draw_cast(&mut self, context: &CanvasRenderingContext2d) -> Result<(), JsValue> {
        polygons::clear_floor(self.screen.frame(), &mut self.rgba);
        put_pixels(context, &self.rgba, self.screen.frame())
    }

    #[wasm_bindgen(js_name = houseFacts)]
    pub fn house_facts(&self) -> Outcome<JsValue> {
        to_js(&house::facts(self.stage.world()))
    }

    #[wasm_bindgen(js_name = roomOfTile)]
    pub fn room_of_tile(&self, x: i16, y: i16) -> Option<u16> {
        house::room_of_tile(self.stage.world(), [x, y].into())
    }

    #[wasm_bindgen(js_name = plannerCalls)]
    pub fn planner_calls(&self) -> Outcome<JsValue> {
        to_js(&house::planner_calls(&self.stage)?)
    }

    #[wasm_bindgen(js_name = plannerCall)]
    pub fn planner_call(&self, index: usize) -> Outcome<JsValue> {
        to_js(&house::planner_call(self.stage.world(), index)?)
    }

    /// `call` is the JSON of one from `plannerCall`.
    #[wasm_bindgen(js_name = replayCall)]
    pub fn replay_call(&self, call: &str, step: usize) -> Outcome<JsValue> {
        to_js(&house::replay(self.stage.world(), serde_json::from_str(call)?, step)?)
    }
}
