//! What the house editor and the route tester ask of a stage.

use serde::{Deserialize, Serialize};

use crate::actor::house::replay::{DoorRank, Replay, door_ranks};
use crate::actor::house::{Crowd, PlanReason, PlanRecord};
use crate::error::{Error, Result};
use crate::floor::house::Rect;
use crate::geometry::Point;
use crate::render::overlay::{Shape, house};
use crate::route::house::{GoalArea, Obstacle, Parameter, PlannerCall, Tuning};
use crate::stage::Stage;
use crate::world::World;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct HouseFacts {
    rooms: usize,
    /// For each portal, whether it is locked at this tick.
    locked: Vec<bool>,
    tuning: [Setting; Parameter::ALL.len()],
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Setting {
    name: Parameter,
    value: i32,
    default: u16,
    min: u16,
    max: u16,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct CallSummary {
    actor: u16,
    tick: u32,
    reason: PlanReason,
    reached: bool,
    /// The portal that the route leads to.
    portal: Option<usize>,
}

/// A person who is waiting, and for whom and why.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Wait {
    actor: u16,
    why: String,
}

/// All that it takes to make a call again in the same house.
#[derive(Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Call {
    start: Point,
    goal: Rect,
    near: bool,
    obstacles: Vec<Obstacle>,
    tuning: Vec<(Parameter, i32)>,
    /// In the order in which they were scored.
    doors: Vec<DoorRank>,
    /// Where the door scores spread from.
    destination: Option<Rect>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ReplayStep {
    expansions: usize,
    /// The passes of smoothing. `None` if the goal cannot be reached.
    passes: Option<usize>,
    obstacles: usize,
    nodes: usize,
    chain: usize,
    points: Vec<Point>,
    perturbation: Option<i32>,
    shapes: Vec<Shape>,
}

/// `None` on another kind of floor.
pub(crate) fn facts(world: &World) -> Option<HouseFacts> {
    let crowd = world.walker.crowd()?;
    let tuning = Parameter::ALL.map(|name| {
        let (default, range) = name.settings();
        Setting { name, value: crowd.tuning[name], default, min: *range.start(), max: *range.end() }
    });
    Some(HouseFacts { rooms: crowd.layout().rooms.len(), locked: crowd.locked().to_vec(), tuning })
}

/// There are none on another kind of floor.
pub(crate) fn waits(world: &World) -> Vec<Wait> {
    let people = world.walker.crowd().map_or(&[][..], |crowd| &crowd.people);
    people.iter().filter_map(|person| Some(Wait { actor: person.number, why: person.waiting?.words() })).collect()
}

pub(crate) fn room_of_tile(world: &World, tile: Point) -> Option<u16> {
    world.walker.crowd()?.layout().tile(tile).room
}

/// The latest planner calls up to this tick, oldest first.
pub(crate) fn planner_calls(stage: &Stage) -> Result<Vec<CallSummary>> {
    let crowd = crowd_of(stage.world())?;
    let summaries = crowd.log.iter().map(|record| {
        let &PlanRecord { person, reason, reached, ref door, .. } = &**record;
        let portal = door.as_ref().map(|door| crowd.layout().exit(door.exit).portal);
        CallSummary { actor: person, tick: stage.tick() - crowd.age(record), reason, reached, portal }
    });
    Ok(summaries.collect())
}

/// The call at `index` in the list from `planner_calls`.
pub(crate) fn planner_call(world: &World, index: usize) -> Result<Option<Call>> {
    let crowd = crowd_of(world)?;
    let Some(record) = crowd.log.get(index) else { return Ok(None) };
    let PlannerCall { start, goal, obstacles } = record.call.clone();
    Ok(Some(Call {
        start,
        goal: goal.rect,
        near: goal.near,
        obstacles,
        tuning: Parameter::ALL.map(|parameter| (parameter, record.tuning[parameter])).into(),
        doors: record.door.as_ref().map_or(Vec::new(), |door| door_ranks(crowd.layout(), &door.scores, start)),
        destination: record.door.as_ref().map(|door| door.destination),
    }))
}

/// Makes a call again, as far as `step`.
pub(crate) fn replay(world: &World, call: Call, step: usize) -> Result<ReplayStep> {
    let mut tuning = Tuning::default();
    for (parameter, value) in call.tuning {
        tuning.set_nearest(parameter, value);
    }
    let goal = GoalArea { rect: call.goal, near: call.near };
    let call = PlannerCall { start: call.start, goal, obstacles: call.obstacles };
    let Replay { expansions, passes, search, chain, points, perturbation } =
        Replay::new(&crowd_of(world)?.planner, &call, tuning, step);
    let mut shapes = Vec::new();
    house::search_so_far(&search, &chain, &mut shapes);
    Ok(ReplayStep {
        expansions,
        passes,
        obstacles: search.cover.obstacles().len(),
        nodes: search.cover.nodes().len(),
        chain: chain.len(),
        points,
        perturbation,
        shapes,
    })
}

fn crowd_of(world: &World) -> Result<&Crowd> {
    world.walker.crowd().ok_or_else(|| Error::invalid("this floor is not a house."))
}
