//! Finds what makes actors stick or jump in a room of boxes.

mod matrix;
mod shapes;

use std::fmt;

use serde::{Serialize, Serializer};

use super::opening;
use crate::error::Error;
use crate::floor::BoxId;
use crate::geometry::Point;
use crate::route::boxes::LiveBoxes;
use crate::scumm::{Game, RoomId};
use crate::stage::{Command, Scenario, Stage, Timed};

/// More of one kind than this in one room have one cause, and would only bury the rest.
const MOST_OF_A_KIND: usize = 12;
/// Checking a room costs the cube of its boxes. This is twice what 255 rooms of 64 boxes take.
const MAX_WORK: usize = 1 << 27;
const DEMO_TICKS: u32 = 200;

/// One fault in a room. It displays as a line of a report, and serializes.
#[derive(Clone, Debug, Serialize)]
pub struct Finding {
    room: RoomId,
    severity: Severity,
    kind: &'static str,
    message: String,
    boxes: Vec<BoxId>,
    point: Option<Point>,
    /// A walk that shows it.
    #[serde(serialize_with = "as_json")]
    pub(crate) demo: Option<Scenario>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Severity {
    /// Breaks a walk.
    Error,
    /// Looks wrong, but a game may mean it.
    Warning,
}

/// What one test of a floor comes up with.
struct Fault {
    message: String,
    boxes: Vec<BoxId>,
    /// From the middle of one box to the middle of another.
    walk: Option<[BoxId; 2]>,
}

/// The room as it is on entry, and the number of its z-planes if its art is there.
struct Subject<'a> {
    boxes: &'a LiveBoxes,
    planes: Option<usize>,
}

type Test = fn(&Subject<'_>) -> Vec<Fault>;

const TESTS: [(&str, Severity, Test); 11] = [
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
];

/// The faults of the room that is on stage, as the file has it.
pub(crate) fn find(stage: &Stage) -> Vec<Finding> {
    find_for(stage, stage.state.actors.iter().find_map(|actor| actor.outfit.number))
}

/// `costume` is what the actor in each demo wears.
fn find_for(stage: &Stage, costume: Option<u16>) -> Vec<Finding> {
    let set = &stage.state.set;
    let Some(boxes) = set.mover.boxes() else { return Vec::new() };
    let subject = Subject { boxes, planes: set.art.as_ref().map(|art| art.planes) };
    let mut findings = Vec::new();
    for (kind, severity, test) in TESTS {
        let mut faults = test(&subject);
        if faults.len() > MOST_OF_A_KIND {
            let more = faults.split_off(MOST_OF_A_KIND).len();
            faults[MOST_OF_A_KIND - 1].message += &format!(" There are {more} more of this kind.");
        }
        findings.extend(faults.into_iter().map(|fault| {
            let point = fault.boxes.first().and_then(|&id| subject.middle(id));
            let demo = fault
                .walk
                .and_then(|[from, to]| Some(demo(stage, costume, subject.middle(from)?, subject.middle(to)?)));
            Finding { room: set.room, severity, kind, message: fault.message, boxes: fault.boxes, point, demo }
        }));
    }
    findings
}

impl Subject<'_> {
    fn middle(&self, id: BoxId) -> Option<Point> {
        self.boxes.quad(id).map(|quad| quad.nearest(quad.centre()))
    }
}

fn demo(stage: &Stage, costume: Option<u16>, from: Point, to: Point) -> Scenario {
    let (now, actor) = (stage.scenario(), 1);
    let room = Some(stage.state.set.room).filter(|&room| room != 0 || now.room.is_some());
    let commands = [
        costume.map(|costume| (0, Command::Costume { actor, costume })),
        Some((0, Command::Put { actor, x: from.x as i16, y: from.y as i16, room: None })),
        Some((0, Command::CameraFollow { actor })),
        Some((5, Command::Walk { actor, x: to.x as i16, y: to.y as i16 })),
    ];
    Scenario {
        room,
        rules: now.rules,
        ticks: DEMO_TICKS,
        commands: commands.into_iter().flatten().map(|(tick, command)| Timed { tick, command }).collect(),
        floor: now.floor.clone().filter(|_| room == now.room),
        rooms: now.rooms.iter().filter(|plan| Some(plan.room) == room).cloned().collect(),
        game: now.game.clone(),
        ..Scenario::default()
    }
}

fn as_json<S: Serializer>(demo: &Option<Scenario>, out: S) -> Result<S::Ok, S::Error> {
    let value = demo.as_ref().map(|demo| serde_json::from_str::<serde_json::Value>(&demo.to_json())).transpose();
    value.map_err(serde::ser::Error::custom)?.serialize(out)
}

impl Game {
    /// The faults in every room's walk geometry. A room that cannot be read is an error among them.
    pub fn check(&self) -> Vec<Finding> {
        // An actor with no costume is invisible in a real room, and the demos are for looking at.
        let costume = opening::best_costume(self);
        let mut work_left = MAX_WORK;
        let mut afford = |stage: Stage| {
            let boxes = stage.state.set.mover.boxes().map_or(0, |boxes| boxes.floor.list.len());
            let why = "it was not checked: the game's rooms have too many boxes between them.";
            work_left = work_left.checked_sub(boxes.pow(3)).ok_or_else(|| Error::too_large(why))?;
            Ok(stage)
        };
        let of_room = |room| {
            let scenario = Scenario { room: Some(room), ticks: 1, ..Scenario::default() };
            Stage::new(&scenario, Some(self))
                .and_then(&mut afford)
                .map_or_else(|error| vec![unreadable(room, &error)], |stage| find_for(&stage, costume))
        };
        self.rooms().flat_map(of_room).collect()
    }
}

fn unreadable(room: RoomId, error: &Error) -> Finding {
    let (severity, message) = (Severity::Error, error.to_string());
    Finding { room, severity, kind: "unreadable", message, boxes: Vec::new(), point: None, demo: None }
}

impl Finding {
    /// Whether it breaks a walk. Otherwise it is a warning: it looks wrong, but a game may mean it.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let severity = if self.is_error() { "error" } else { "warning" };
        write!(out, "room {}: {severity} [{}]: {}", self.room, self.kind, self.message)
    }
}

/// `box 3`, or `boxes 3–5, 9`.
fn named(boxes: &[BoxId]) -> String {
    let numbers = super::summary::ranges(&Vec::from_iter(boxes.iter().map(|&id| usize::from(id))));
    format!("{} {numbers}", if boxes.len() == 1 { "box" } else { "boxes" })
}
