//! A stage, with the buffers that drawing it uses again from tick to tick.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::{Outcome, list_to_js, option_to_js, put_pixels};
use crate::actor::ActorId;
use crate::geometry::{Facing, Point};
use crate::render::overlay::Shape;
use crate::render::{FloorPainters, Screen};
use crate::route::PlannedRoute;
use crate::scenario::{FloorReader, Scenario};
use crate::scumm::Game;
use crate::stage::{Ghost, Pose, Stage};
use crate::world::FloorKinds;

/// The kinds of floor that this wasm takes. The linker drops the code of any other.
#[cfg(not(walkbox_boxes_only))]
const FLOORS: (&FloorKinds, &FloorPainters, &FloorReader) = (&FloorKinds::ALL, &FloorPainters::ALL, &FloorReader::ALL);
#[cfg(walkbox_boxes_only)]
const FLOORS: (&FloorKinds, &FloorPainters, &FloorReader) =
    (&FloorKinds::BOXES, &FloorPainters::BOXES, &FloorReader::BOXES);

pub(super) fn new_screen() -> Screen {
    Screen::with_painters(FLOORS.1)
}

pub(super) fn read_scenario(json: &str) -> Outcome<Scenario> {
    Ok(Scenario::from_json_with(json, FLOORS.2)?)
}

#[wasm_bindgen]
pub(crate) struct RawSession {
    pub(super) stage: Stage,
    pub(super) ghost: Ghost,
    pub(super) screen: Screen,
    pub(super) rgba: Vec<u8>,
}

/// An actor as the trace reports it.
#[derive(Serialize, Tsify)]
pub(crate) struct Actor {
    id: ActorId,
    x: i32,
    y: i32,
    /// Missing while the actor ignores boxes.
    #[tsify(optional)]
    r#box: Option<i16>,
    scale: u8,
    facing: Facing,
    moving: bool,
}

#[derive(Serialize, Tsify)]
pub(crate) struct Route {
    points: Vec<Point>,
    boxes: Vec<u16>,
    gates: Vec<[Point; 2]>,
    /// False when the route ends short of the target.
    reached: bool,
}

impl RawSession {
    pub(super) fn start(json: &str, game: Option<&Game>) -> Outcome<Self> {
        let stage = Stage::with_floor_kinds(&read_scenario(json)?, game, FLOORS.0)?;
        Ok(Self { stage, ghost: Ghost::default(), screen: new_screen(), rgba: Vec::new() })
    }
}

#[wasm_bindgen]
impl RawSession {
    /// Starts a scenario with no game.
    #[wasm_bindgen(constructor)]
    pub fn new(json: &str) -> Outcome<RawSession> {
        Self::start(json, None)
    }

    pub fn ticks(&self) -> u32 {
        self.stage.scenario().ticks()
    }

    pub fn tick(&self) -> u32 {
        self.stage.tick()
    }

    pub fn seek(&mut self, tick: u32) {
        self.stage.seek(tick);
    }

    /// One tick's worth of a seek, for the stage and perhaps its ghost. True once it is over.
    pub fn approach(&mut self, tick: u32, ghost: bool) -> Outcome<bool> {
        let is_ghost_there = !ghost || self.ghost.of(&self.stage)?.approach(tick);
        Ok(self.stage.approach(tick) && is_ghost_there)
    }

    /// Runs another scenario, from whichever tick is at hand. With `keeps_floor`, `json` leaves out the floor,
    /// which can be megabytes.
    pub fn replace(&mut self, json: &str, keeps_floor: bool) -> Outcome<()> {
        let mut scenario = read_scenario(json)?;
        if keeps_floor {
            scenario.floor = self.stage.scenario().floor.clone();
        }
        self.stage.replace(&scenario)?;
        self.ghost.revise(&self.stage);
        Ok(())
    }

    /// Draws this tick on a canvas, which is resized to fit it.
    pub fn draw(
        &mut self,
        context: &CanvasRenderingContext2d,
        whole: bool,
        ghost: bool,
        actor: Option<ActorId>,
    ) -> Result<(), JsValue> {
        let ghost = self.ghost.beside(&self.stage, ghost).map_err(JsError::from)?;
        let frame = self.screen.compose(self.stage.scene(ghost).selecting(actor), whole).map_err(JsError::from)?;
        frame.write_rgba(&mut self.rgba);
        put_pixels(context, &self.rgba, frame)
    }

    /// The room column at the left of what was drawn last.
    pub fn left(&self) -> i32 {
        self.screen.frame().corner.x
    }

    /// The room row at the top of what was drawn last.
    pub fn top(&self) -> i32 {
        self.screen.frame().corner.y
    }

    /// `layers` has spaces between the names.
    pub fn shapes(&mut self, layers: &str, actor: Option<ActorId>, ghost: bool) -> Outcome<Vec<Ts<Shape>>> {
        let ghost = self.ghost.beside(&self.stage, ghost)?;
        list_to_js(self.screen.shapes(
            self.stage.scene(ghost),
            actor,
            &Vec::from_iter(layers.split_ascii_whitespace()),
        )?)
    }

    pub fn actors(&self) -> Outcome<Vec<Ts<Actor>>> {
        let actor = |Pose { actor, at, walk_box, scale, facing, is_moving, .. }| Actor {
            id: actor,
            x: at.x,
            y: at.y,
            r#box: walk_box,
            scale,
            facing,
            moving: is_moving,
        };
        list_to_js(self.stage.actors().map(actor))
    }

    pub fn route(&self, actor: ActorId, x: i16, y: i16) -> Outcome<Option<Ts<Route>>> {
        let world = self.stage.world();
        let Some(actor) = world.actor(actor) else { return Ok(None) };
        let PlannedRoute { points, reached, boxes, gates } = world.walker.route(actor, [x, y].into());
        let gates = gates.iter().map(|gate| [gate.from, gate.to]).collect();
        option_to_js(Some(Route { points, boxes: boxes.into_iter().map(u16::from).collect(), gates, reached }))
    }

    pub fn trace(&self) -> String {
        self.stage.trace()
    }

    pub fn differences(&self) -> Vec<String> {
        self.stage.world().resources.game().map(|game| self.stage.scenario().differences(game)).unwrap_or_default()
    }
}
