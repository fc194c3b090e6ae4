//! Finds what makes actors stick or jump in a room of boxes, and what is odd about a game's files.

mod hop_table;
mod matrix;
mod oddities;
mod shapes;

use std::fmt;

use serde::{Serialize, Serializer};

use super::budget::PixelBudget;
use super::start;
use crate::error::Error;
use crate::floor::BoxId;
use crate::geometry::Point;
use crate::route::boxes::LiveBoxes;
use crate::scenario::{Scenario, Timed};
use crate::scumm::{Game, RoomId};
use crate::stage::Stage;
use crate::world::{ActorCommand, Command};

/// The most faults of one kind that are listed for a room. More than that have one cause, and would bury the rest.
const MAX_OF_A_KIND: usize = 12;
/// The most work in checking a game, where a room costs the cube of its boxes. This is twice what 255 rooms of 64 boxes take.
const MAX_WORK: usize = 1 << 27;
const DEMO_TICKS: u32 = 200;
/// The room of a finding that is about no room in particular.
const WHOLE_GAME: RoomId = 0;

/// One fault in a room. It displays as a line of a report, and serializes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Finding {
    room: RoomId,
    severity: Severity,
    kind: &'static str,
    message: String,
    boxes: Vec<BoxId>,
    point: Option<Point>,
    /// A walk that shows the fault.
    #[serde(serialize_with = "as_json")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "object | null"))]
    pub(crate) demo: Option<Scenario>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
enum Severity {
    /// The fault breaks a walk.
    Error,
    /// It looks wrong, but a game may mean it.
    Warning,
}

/// What one test of a floor finds. [`Finding`] adds the room, the kind and the demo.
struct Fault {
    message: String,
    boxes: Vec<BoxId>,
    /// Two boxes such that walking from the middle of the first to the middle of the second shows the fault.
    walk: Option<[BoxId; 2]>,
}

/// The room that is being checked.
struct CheckedRoom<'a> {
    /// Its boxes, as they are on entry.
    boxes: &'a LiveBoxes,
    /// How many z-planes it has, if its art is there.
    planes: Option<usize>,
}

type Test = fn(&CheckedRoom<'_>) -> Vec<Fault>;

const TESTS: [(&str, Severity, Test); 13] = [
    ("loop", Severity::Error, matrix::loops),
    ("missing-box", Severity::Error, matrix::missing_boxes),
    ("gap", Severity::Error, matrix::gaps),
    ("twisted", Severity::Error, shapes::twisted),
    ("no-doorway", Severity::Warning, matrix::missing_doorways),
    ("concave", Severity::Warning, shapes::concave),
    ("unreachable", Severity::Warning, matrix::unreachable),
    ("stale-matrix", Severity::Warning, matrix::stale),
    ("empty-slot", Severity::Warning, shapes::empty_slots),
    ("missing-plane", Severity::Warning, shapes::missing_planes),
    ("scale-jump", Severity::Warning, shapes::scale_jumps),
    ("zero-scale", Severity::Warning, shapes::zero_scales),
    ("kept-scale", Severity::Warning, shapes::kept_scales),
];

/// The faults of the present room, as the file has it.
pub(crate) fn find(stage: &Stage) -> Vec<Finding> {
    let costume = stage.world().actors.iter().find_map(|actor| actor.costume.number);
    find_for(stage, costume, &mut PixelBudget::default())
}

/// The faults of the present room, with demos in which the actor wears `costume`.
fn find_for(stage: &Stage, costume: Option<u16>, budget: &mut PixelBudget) -> Vec<Finding> {
    let loaded = &stage.world().room;
    let Some(boxes) = loaded.walker.boxes() else { return Vec::new() };
    let room = CheckedRoom { boxes, planes: loaded.art.as_ref().map(|art| art.planes) };
    let mut findings = Vec::new();
    for (kind, severity, test) in TESTS {
        let mut faults = test(&room);
        if faults.len() > MAX_OF_A_KIND {
            let more = faults.split_off(MAX_OF_A_KIND).len();
            faults[MAX_OF_A_KIND - 1].message += &and_more(more);
        }
        for Fault { message, boxes, walk } in faults {
            let point = boxes.first().and_then(|&id| room.middle(id));
            let demo = match walk.map(|ends| ends.map(|id| room.middle(id))) {
                Some([Some(from), Some(to)]) => Some(demo(stage, costume, from, to)),
                _ => None,
            };
            findings.push(Finding { room: loaded.id, severity, kind, message, boxes, point, demo });
        }
    }
    if let Some(art) = &loaded.art {
        findings.extend(oddities::of_room(art, budget));
    }
    findings
}

/// The end of the last message of a kind, when there are more than are listed.
fn and_more(count: usize) -> String {
    format!(" There are {count} more of this kind.")
}

impl CheckedRoom<'_> {
    fn middle(&self, id: BoxId) -> Option<Point> {
        self.boxes.quad(id).map(|quad| quad.nearest(quad.centre()))
    }
}

/// A scenario in which an actor walks from `from` to `to` over the floor that is on stage.
fn demo(stage: &Stage, costume: Option<u16>, from: Point, to: Point) -> Scenario {
    let now = stage.scenario();
    let actor = 1;
    let room = Some(stage.world().room.id).filter(|&room| room != 0 || now.room.is_some());
    let commands = [
        costume.map(|costume| (0, ActorCommand::Costume { costume })),
        Some((0, ActorCommand::Put { x: from.x as i16, y: from.y as i16, room: None })),
        Some((0, ActorCommand::CameraFollow)),
        Some((5, ActorCommand::Walk { x: to.x as i16, y: to.y as i16, facing: None })),
    ];
    Scenario {
        room,
        rules: now.rules,
        ticks: DEMO_TICKS,
        commands: commands
            .into_iter()
            .flatten()
            .map(|(tick, command)| Timed::new(tick, Command::Actor(actor, command)))
            .collect(),
        floor: now.floor.clone().filter(|_| room == now.room),
        rooms: now.rooms.iter().filter(|carried| Some(carried.room) == room).cloned().collect(),
        game: now.game.clone(),
        ..Scenario::default()
    }
}

fn as_json<S: Serializer>(demo: &Option<Scenario>, out: S) -> Result<S::Ok, S::Error> {
    let Some(demo) = demo else { return out.serialize_none() };
    let value: serde_json::Value = serde_json::from_str(&demo.to_json()).map_err(serde::ser::Error::custom)?;
    out.serialize_some(&value)
}

impl Game {
    /// The faults in every room's walk geometry, and what is odd about the game's files.
    ///
    /// A room that cannot be read is an error among them.
    pub fn check(&self) -> Vec<Finding> {
        // An actor with no costume is invisible in a real room, and the demos are for looking at.
        let costume = start::best_costume(self);
        let mut work_left = MAX_WORK;
        let budget = &mut PixelBudget::default();
        let mut findings = oddities::of_game(self, budget);
        for room in self.rooms() {
            match self.stage_to_check(room, &mut work_left) {
                Ok(stage) => findings.extend(find_for(&stage, costume, budget)),
                Err(error) => findings.push(Finding::unplaced(room, Severity::Error, "unreadable", error.to_string())),
            }
        }
        findings
    }

    /// An empty stage in `room`. The cost of checking that room is taken off `work_left`.
    fn stage_to_check(&self, room: RoomId, work_left: &mut usize) -> Result<Stage, Error> {
        let scenario = Scenario { room: Some(room), ticks: 1, ..Scenario::default() };
        let stage = Stage::new(&scenario, Some(self))?;
        let boxes = stage.world().room.walker.boxes().map_or(0, |boxes| boxes.floor.list.len());
        let why = "it was not checked: the game's rooms have too many boxes between them.";
        *work_left = work_left.checked_sub(boxes.pow(3)).ok_or_else(|| Error::too_large(why))?;
        Ok(stage)
    }
}

impl Finding {
    /// A finding that has no boxes, no point and no demo.
    fn unplaced(room: RoomId, severity: Severity, kind: &'static str, message: String) -> Self {
        Self { room, severity, kind, message, boxes: Vec::new(), point: None, demo: None }
    }

    /// Whether the fault breaks a walk. Otherwise it is a warning: it looks wrong, but a game may mean it.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let severity = if self.is_error() { "error" } else { "warning" };
        let place = if self.room == WHOLE_GAME { "game".into() } else { format!("room {}", self.room) };
        write!(out, "{place}: {severity} [{}]: {}", self.kind, self.message)
    }
}

/// Names boxes in a message: `box 3`, or `boxes 3–5, 9`.
fn named(boxes: &[BoxId]) -> String {
    let numbers = super::summary::ranges(&Vec::from_iter(boxes.iter().map(|&id| usize::from(id))));
    format!("{} {numbers}", if boxes.len() == 1 { "box" } else { "boxes" })
}
