//! The exports that only the app has. Each hands over what a function of `crate::inspect` gives.

use js_sys::Uint8Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::files::RawGame;
use super::{Outcome, RawSession, list_to_js, option_to_js, put_pixels, to_js};
use crate::actor::ActorId;
use crate::floor::polygons::Polygon;
use crate::floor::shp::ShpSyntax;
use crate::geometry::Facing;
use crate::inspect::costume_preview::{CostumeFacts, CostumePreview};
use crate::inspect::limbs::LimbFacts;
use crate::inspect::{actor, files, game, house, polygons, room};
use crate::scumm::RoomId;
use crate::survey::start::Start;

#[derive(Serialize, Tsify)]
pub(crate) struct PlainFile {
    name: String,
    #[tsify(type = "Uint8Array<ArrayBuffer>")]
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: Uint8Array,
}

#[wasm_bindgen]
impl RawGame {
    pub fn info(&self) -> Outcome<Ts<game::GameInfo>> {
        to_js(game::info(&self.game))
    }

    #[wasm_bindgen(js_name = roomEntries)]
    pub fn room_entries(&self) -> Outcome<Vec<Ts<game::RoomEntry>>> {
        list_to_js(game::room_entries(&self.game))
    }

    /// Draws the room, and says how many boxes it has or why it cannot be read.
    pub fn thumbnail(&self, id: RoomId, context: &CanvasRenderingContext2d) -> Result<Ts<game::RoomSurvey>, JsValue> {
        let (frame, survey) = game::thumbnail(&self.game, id);
        if let Some(frame) = frame {
            let mut rgba = Vec::new();
            frame.write_rgba(&mut rgba);
            put_pixels(context, &rgba, &frame)?;
        }
        Ok(to_js(survey)?)
    }

    #[wasm_bindgen(js_name = startingPoint)]
    pub fn starting_point(&self, room: Option<RoomId>, costume: Option<u16>) -> Outcome<Ts<Start>> {
        to_js(game::start(&self.game, room, costume)?)
    }

    pub fn files(&self) -> Outcome<Vec<Ts<PlainFile>>> {
        list_to_js(game::files(&self.game).map(|(name, bytes)| PlainFile { name: name.into(), bytes: bytes.into() }))
    }

    #[wasm_bindgen(js_name = previewCostume)]
    pub fn preview_costume(
        &self,
        id: u16,
        chore: Option<u8>,
        room: Option<RoomId>,
        rules: &str,
    ) -> Outcome<RawCostumePreview> {
        Ok(RawCostumePreview(CostumePreview::new(&self.game, id, chore, room, rules.parse()?)?))
    }
}

#[wasm_bindgen]
pub(crate) struct RawCostumePreview(CostumePreview);

#[wasm_bindgen]
impl RawCostumePreview {
    pub fn facts(&self) -> Outcome<Ts<CostumeFacts>> {
        to_js(self.0.facts())
    }

    pub fn advance(&mut self) {
        self.0.advance();
    }

    pub fn limbs(&self, facing: u8) -> Outcome<Vec<Ts<LimbFacts>>> {
        list_to_js(self.0.limbs(Facing::from_bits(facing)))
    }

    #[wasm_bindgen(js_name = bestFacing)]
    pub fn best_facing(&self) -> u8 {
        self.0.best_facing() as u8
    }

    pub fn draw(&mut self, context: &CanvasRenderingContext2d, facing: u8, limb: Option<usize>) -> Result<(), JsValue> {
        let mut rgba = Vec::new();
        let frame = self.0.draw(Facing::from_bits(facing), limb, &mut rgba);
        put_pixels(context, &rgba, frame)
    }
}

#[wasm_bindgen(js_name = fileRole)]
pub fn file_role(head: &[u8]) -> Outcome<Ts<files::FileRole>> {
    to_js(files::role(head))
}

#[wasm_bindgen(js_name = importFile)]
pub fn import_file(bytes: &[u8]) -> Outcome<Ts<files::ImportedFile>> {
    to_js(files::import(bytes)?)
}

#[wasm_bindgen(js_name = writeShp)]
pub fn write_shp(json: &str, picture: u16, is_studio: bool) -> Outcome<String> {
    let list: Vec<Polygon> = serde_json::from_str(json)?;
    let syntax = if is_studio { ShpSyntax::Studio } else { ShpSyntax::Sierra };
    Ok(polygons::write_shp(&list, picture, syntax)?)
}

#[wasm_bindgen]
impl RawSession {
    /// One tick's worth of laying checkpoints. False when none is missing.
    #[wasm_bindgen(js_name = layCheckpoint)]
    pub fn lay_checkpoint(&mut self) -> bool {
        self.stage.lay_checkpoint()
    }

    #[wasm_bindgen(js_name = actorFacts)]
    pub fn actor_facts(&self, actor: ActorId) -> Outcome<Option<Ts<actor::ActorFacts>>> {
        option_to_js(actor::facts(self.stage.world(), actor))
    }

    #[wasm_bindgen(js_name = actorAt)]
    pub fn actor_at(&self, x: i16, y: i16) -> Option<ActorId> {
        actor::at(self.stage.world(), [x, y].into())
    }

    #[wasm_bindgen(js_name = roomFacts)]
    pub fn room_facts(&self) -> Outcome<Ts<room::RoomFacts>> {
        to_js(room::facts(self.stage.world()))
    }

    #[wasm_bindgen(js_name = boxFacts)]
    pub fn box_facts(&self) -> Outcome<Vec<Ts<room::BoxFacts>>> {
        list_to_js(room::boxes(self.stage.world()))
    }

    #[wasm_bindgen(js_name = objectFacts)]
    pub fn object_facts(&self) -> Outcome<Vec<Ts<room::ObjectFacts>>> {
        list_to_js(room::objects(&self.stage))
    }

    pub fn probe(&self, x: i16, y: i16) -> Outcome<Ts<room::Probe>> {
        to_js(room::probe(self.stage.world(), [x, y].into()))
    }

    /// The distance that a script would be told, from an actor to a point.
    pub fn distance(&self, actor: ActorId, x: i16, y: i16) -> Option<u32> {
        self.stage.distance(actor, [x, y].into())
    }

    /// A list of `Finding`, as JSON, since each holds a scenario.
    pub fn faults(&self) -> Outcome<String> {
        Ok(serde_json::to_string(&room::faults(&self.stage))?)
    }

    #[wasm_bindgen(js_name = firstDifference)]
    pub fn first_difference(&self) -> Outcome<Option<Ts<room::FirstDifference>>> {
        option_to_js(room::first_difference(&self.stage)?)
    }

    #[wasm_bindgen(js_name = boxesAsPolygons)]
    pub fn boxes_as_polygons(&self) -> Outcome<Vec<Ts<Polygon>>> {
        list_to_js(polygons::from_boxes(self.stage.world()))
    }

    #[wasm_bindgen(js_name = polygonSwitches)]
    pub fn polygon_switches(&self) -> Outcome<Vec<Ts<polygons::Switch>>> {
        list_to_js(polygons::switches(self.stage.world()))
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
    ) -> Outcome<Option<Ts<polygons::MeasuredRoute>>> {
        let ends = [[sx, sy].into(), [gx, gy].into()];
        option_to_js(polygons::route_by(self.stage.world(), router.parse()?, ends, actor)?)
    }

    /// Draws the last frame again with its bare floor left clear, to go over a picture.
    #[wasm_bindgen(js_name = drawActors)]
    pub fn draw_actors(&mut self, context: &CanvasRenderingContext2d) -> Result<(), JsValue> {
        polygons::clear_floor(self.screen.frame(), &mut self.rgba);
        put_pixels(context, &self.rgba, self.screen.frame())
    }

    #[wasm_bindgen(js_name = houseFacts)]
    pub fn house_facts(&self) -> Outcome<Option<Ts<house::HouseFacts>>> {
        option_to_js(house::facts(self.stage.world()))
    }

    pub fn waits(&self) -> Outcome<Vec<Ts<house::Wait>>> {
        list_to_js(house::waits(self.stage.world()))
    }

    #[wasm_bindgen(js_name = roomOfTile)]
    pub fn room_of_tile(&self, x: i16, y: i16) -> Option<u16> {
        house::room_of_tile(self.stage.world(), [x, y].into())
    }

    #[wasm_bindgen(js_name = plannerCalls)]
    pub fn planner_calls(&self) -> Outcome<Vec<Ts<house::CallSummary>>> {
        list_to_js(house::planner_calls(&self.stage)?)
    }

    #[wasm_bindgen(js_name = plannerCall)]
    pub fn planner_call(&self, index: usize) -> Outcome<Option<Ts<house::Call>>> {
        option_to_js(house::planner_call(self.stage.world(), index)?)
    }

    #[wasm_bindgen(js_name = replayCall)]
    pub fn replay_call(&self, call: Ts<house::Call>, step: usize) -> Outcome<Ts<house::ReplayStep>> {
        to_js(house::replay(self.stage.world(), call.to_rust()?, step)?)
    }
}
