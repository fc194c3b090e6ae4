//! What the house editor and the route tester ask of a stage.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::actor::house::replay::{DoorRank, Replay, door_ranks};
use crate::actor::house::{Crowd, PlanReason, PlanRecord};
use crate::floor::house::Rect;
use crate::geometry::Point;
use crate::render::overlay::{Shape, house};
use crate::route::house::{GoalArea, Obstacle, Parameter, PlannerCall, Tuning};
use crate::web::{Outcome, RawSession, to_js};

#[derive(Serialize)]
struct HouseFacts<'a> {
    rooms: usize,
    locked: &'a [bool],
    tuning: [Setting; Parameter::ALL.len()],
}

#[derive(Serialize)]
struct Setting {
    name: Parameter,
    value: i32,
    default: u16,
    min: u16,
    max: u16,
}

#[derive(Serialize)]
struct CallSummary {
    actor: u16,
    tick: u32,
    reason: PlanReason,
    reached: bool,
    portal: Option<usize>,
}

/// All that it takes to make a call again in the same house.
#[derive(Serialize, Deserialize)]
struct Call {
    start: Point,
    goal: Rect,
    near: bool,
    obstacles: Vec<Obstacle>,
    tuning: Vec<(Parameter, i32)>,
    #[serde(skip_deserializing)]
    doors: Vec<DoorRank>,
    #[serde(skip_deserializing)]
    destination: Option<Rect>,
}

#[derive(Serialize)]
struct ReplayStep {
    expansions: usize,
    passes: Option<usize>,
    obstacles: usize,
    nodes: usize,
    chain: usize,
    points: Vec<Point>,
    perturbation: Option<i32>,
    shapes: Vec<Shape>,
}

impl RawSession {
    fn crowd(&self) -> Outcome<&Crowd> {
        self.stage.state.mover.crowd().ok_or_else(|| JsError::new("this floor is not a house."))
    }
}

#[wasm_bindgen]
impl RawSession {
    /// Nothing, on another kind of floor.
    #[wasm_bindgen(js_name = houseFacts)]
    pub fn house_facts(&self) -> Outcome<JsValue> {
        to_js(&self.stage.state.mover.crowd().map(|crowd| {
            let tuning = Parameter::ALL.map(|name| {
                let (default, range) = name.settings();
                Setting { name, value: crowd.tuning[name], default, min: *range.start(), max: *range.end() }
            });
            HouseFacts { rooms: crowd.layout().rooms.len(), locked: crowd.locked(), tuning }
        }))
    }

    #[wasm_bindgen(js_name = roomOfTile)]
    pub fn room_of_tile(&self, x: i16, y: i16) -> Option<u16> {
        self.stage.state.mover.crowd()?.layout().tile([x, y].into()).room
    }

    /// The latest calls up to this tick, oldest first.
    #[wasm_bindgen(js_name = plannerCalls)]
    pub fn planner_calls(&self) -> Outcome<JsValue> {
        let crowd = self.crowd()?;
        to_js(&Vec::from_iter(crowd.log.iter().map(|record| {
            let &PlanRecord { person, reason, reached, ref door, .. } = &**record;
            let portal = door.as_ref().map(|door| crowd.layout().exit(door.exit).portal);
            CallSummary { actor: person, tick: self.stage.tick() - crowd.age(record), reason, reached, portal }
        })))
    }

    /// The call at that place in `plannerCalls`.
    #[wasm_bindgen(js_name = plannerCall)]
    pub fn planner_call(&self, place: usize) -> Outcome<JsValue> {
        let crowd = self.crowd()?;
        to_js(&crowd.log.get(place).map(|record| {
            let PlannerCall { start, goal, obstacles } = record.call.clone();
            let tuning = Parameter::ALL.map(|parameter| (parameter, record.tuning[parameter])).into();
            let doors = record.door.as_ref().map_or(vec![], |door| door_ranks(crowd.layout(), &door.scores, start));
            let destination = record.door.as_ref().map(|door| door.destination);
            Call { start, goal: goal.rect, near: goal.near, obstacles, tuning, doors, destination }
        }))
    }

    /// `call` is the JSON of one from `plannerCall`.
    #[wasm_bindgen(js_name = replayCall)]
    pub fn replay_call(&self, call: &str, step: usize) -> Outcome<JsValue> {
        let (call, mut tuning): (Call, _) = (serde_json::from_str(call)?, Tuning::default());
        call.tuning.iter().for_each(|&(parameter, value)| tuning.set_nearest(parameter, value));
        let call = PlannerCall {
            start: call.start,
            goal: GoalArea { rect: call.goal, near: call.near },
            obstacles: call.obstacles,
        };
        let Replay { expansions, passes, search, chain, points, perturbation } =
            Replay::new(&self.crowd()?.planner, &call, tuning, step);
        let mut shapes = vec![];
        house::search_so_far(&search, &chain, &mut shapes);
        let (obstacles, nodes) = (search.cover.obstacles().len(), search.cover.nodes().len());
        to_js(&ReplayStep { expansions, passes, obstacles, nodes, chain: chain.len(), points, perturbation, shapes })
    }
}
