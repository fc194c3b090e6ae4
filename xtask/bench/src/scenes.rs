//! Runs in the demo game for the benchmarks to time.

use walkbox::{Game, Rules, Scenario};

pub const BOTH_RULES: [Rules; 2] = [Rules::GrogVm, Rules::ScummVm];

pub fn demo() -> Game {
    Game::from_files(gamekit::demo::files()).expect("the demo game opens")
}

pub fn scenario(room: u8, ticks: u32, commands: &[String]) -> Scenario {
    let commands = commands.join(",");
    let json = format!(r#"{{"walkbox": 1, "room": {room}, "ticks": {ticks}, "commands": [{commands}]}}"#);
    Scenario::parse(json).expect("the scenario is valid")
}

/// Actors who pace the back of the harbour, where they are scaled, masked and in view. Each turns every `pace` ticks.
pub fn pacing(actors: u32, ticks: u32, pace: u32) -> Scenario {
    let mut commands = vec![r#"{"tick": 0, "op": "camera", "x": 430}"#.to_owned()];
    for actor in 1..=actors {
        let order = |tick, rest: String| format!(r#"{{"tick": {tick}, "actor": {actor}, {rest}}}"#);
        let end = |turn: u32| {
            let x = if (turn + actor).is_multiple_of(2) { 290 + actor % 4 * 8 } else { 570 - actor % 4 * 8 };
            format!(r#""x": {x}, "y": {}"#, 148 + actor % 4 * 3)
        };
        commands.push(order(0, format!(r#""op": "costume", "costume": {}"#, 1 + actor % 2)));
        commands.push(order(0, format!(r#""op": "put", {}"#, end(1))));
        let walk = |turn| order(turn * pace, format!(r#""op": "walk", {}"#, end(turn)));
        commands.extend((0..ticks.div_ceil(pace)).map(walk));
    }
    scenario(1, ticks, &commands)
}
