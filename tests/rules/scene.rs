//! Scenarios in a few words, and what came of them.

use serde_json::{Value, json};
use walkbox::{Frame, Game, Pose, Rules, Scenario, Screen, Stage};

pub const BOTH: [Rules; 2] = [Rules::GrogVm, Rules::ScummVm];
pub type At = (i32, i32);

pub fn quad(corners: [At; 4]) -> Value {
    json!({ "corners": corners })
}

pub fn rect(left: i32, top: i32, right: i32, bottom: i32) -> Value {
    quad([(left, top), (right, top), (right, bottom), (left, bottom)])
}

pub fn line(from: At, to: At) -> Value {
    quad([from, to, to, from])
}

pub fn with(mut walk_box: Value, field: &str, value: u32) -> Value {
    walk_box[field] = value.into();
    walk_box
}

/// A room of one colour, 7, with the sentinel before its boxes.
pub fn room(number: u8, boxes: &[gamekit::WalkBox]) -> gamekit::Room {
    let background = gamekit::Image { pixels: gamekit::Bitmap::filled(320, 200, 7), ..Default::default() };
    let boxes = [&[gamekit::WalkBox::SENTINEL], boxes].concat();
    gamekit::Room { number, background, boxes, ..Default::default() }
}

pub fn open(game: &gamekit::Game) -> Game {
    Game::from_files(game.files("TEST")).unwrap()
}

#[derive(Clone)]
pub struct Scene {
    json: Value,
    game: Option<Game>,
}

impl Scene {
    pub fn boxes(list: &[Value]) -> Self {
        Self { json: json!({ "walkbox": 1, "floor": { "boxes": { "list": list } } }), game: None }
    }

    /// One box that fills the screen.
    pub fn field() -> Self {
        Self::boxes(&[rect(0, 0, 319, 199)])
    }

    /// Two halls, boxes 1 and 4, joined by an upper corridor, 2, and a lower one, 3.
    pub fn ring() -> Self {
        Self::boxes(&[rect(0, 0, 100, 60), rect(100, 0, 140, 20), rect(100, 40, 140, 60), rect(140, 0, 240, 60)])
    }

    /// Starts in room 1.
    pub fn game(game: &gamekit::Game) -> Self {
        Self { json: json!({ "walkbox": 1, "room": 1 }), game: Some(open(game)) }
    }

    pub fn rooms(rooms: impl Into<Vec<gamekit::Room>>) -> Self {
        Self::game(&gamekit::Game { rooms: rooms.into(), ..Default::default() })
    }

    pub fn matrix(mut self, rows: Value) -> Self {
        self.json["floor"]["boxes"]["matrix"] = rows;
        self
    }

    pub fn slot(mut self, stops: [u16; 4]) -> Self {
        self.json["floor"]["boxes"]["slots"] = json!([stops]);
        self
    }

    pub fn scenario(&self, rules: Rules, script: &str) -> Scenario {
        let mut json = self.json.clone();
        json["commands"] = script.split(';').filter(|words| !words.trim().is_empty()).map(command).collect();
        Scenario::parse(json.to_string()).unwrap().with_rules(rules)
    }

    pub fn stage(&self, rules: Rules, script: &str) -> Stage {
        Stage::new(&self.scenario(rules, script), self.game.as_ref()).unwrap()
    }

    pub fn run(&self, rules: Rules, script: &str) -> Run {
        Run::of(self.stage(rules, script))
    }

    pub fn grogvm(&self, script: &str) -> Run {
        self.run(Rules::GrogVm, script)
    }

    pub fn scummvm(&self, script: &str) -> Run {
        self.run(Rules::ScummVm, script)
    }

    /// Where `put` leaves an actor, and in which box.
    pub fn put(&self, rules: Rules, (x, y): At) -> (At, i16) {
        let pose = self.stage(rules, &format!("0 put {x} {y}")).actors().next().unwrap();
        (at(&pose), pose.walk_box.unwrap())
    }

    pub fn frame(&self, rules: Rules, script: &str, tick: u32) -> Frame {
        let mut stage = self.stage(rules, script);
        stage.seek(tick);
        Screen::default().draw(&stage).unwrap().clone()
    }
}

/// `TICK OP VALUE… NAME=VALUE…`. The actor is 1 unless it is named.
fn command(text: &str) -> Value {
    let [tick, op, values @ ..] = &Vec::from_iter(text.split_whitespace())[..] else { panic!("`{text}` is too short") };
    let (has_actor, names): (_, &[_]) = match *op {
        "box-flags" => (false, &["box", "flags"]),
        "object-state" => (false, &["object", "state"]),
        "room" | "camera" | "rebuild-matrix" => (false, &[if *op == "room" { "room" } else { "x" }]),
        "animate" => (true, &["chore"]),
        "z-clip" => (true, &["plane"]),
        "costume" | "scale" | "elevation" => (true, &[op]),
        _ => (true, &["x", "y"]),
    };
    let mut command = json!({ "tick": tick.parse::<u32>().unwrap(), "op": op, "actor": has_actor.then_some(1) });
    command.as_object_mut().unwrap().retain(|_, value| !value.is_null());
    for (place, word) in values.iter().enumerate() {
        let (name, value) = word.split_once('=').unwrap_or_else(|| (names[place], word));
        command[name] = value.parse::<i32>().unwrap().into();
    }
    command
}

pub fn at(pose: &Pose) -> At {
    (pose.at.x, pose.at.y)
}

/// Actor 1 at each tick that it is in the room.
#[derive(Debug, PartialEq)]
pub struct Run(pub Vec<Pose>);

impl Run {
    pub fn of(mut stage: Stage) -> Self {
        let mut poses = Vec::new();
        loop {
            poses.extend(stage.actors().filter(|pose| pose.actor == 1));
            if !stage.step() {
                return Self(poses);
            }
        }
    }

    pub fn last(&self) -> Pose {
        *self.0.last().unwrap()
    }

    /// Where it has come to rest.
    pub fn end(&self) -> At {
        assert!(!self.last().is_moving, "still moving: {}", self.last());
        at(&self.last())
    }

    /// Every tick up to the one in which it stops for good.
    pub fn active(&self) -> &[Pose] {
        &self.0[..self.0.iter().rposition(|pose| pose.is_moving).map_or(1, |last| last + 2).min(self.0.len())]
    }

    pub fn path(&self) -> Vec<At> {
        self.active().iter().map(at).collect()
    }

    pub fn xs(&self) -> Vec<i32> {
        self.active().iter().map(|pose| pose.at.x).collect()
    }

    pub fn facings(&self) -> String {
        self.active().iter().map(|pose| pose.to_string().split('\t').nth(6).unwrap().to_owned()).collect()
    }

    /// The boxes that it goes through.
    pub fn boxes(&self) -> Vec<i16> {
        let mut boxes = Vec::from_iter(self.0.iter().filter_map(|pose| pose.walk_box));
        boxes.dedup();
        boxes
    }

    pub fn stands_on(&self, point: At) -> bool {
        self.path().contains(&point)
    }
}
