//! The demo game can be won, cannot be broken, and plays the same in ScummVM.

use gamekit::demo::{self, WON};
use serde_json::{Value, json};
use walkbox::{Game, Scenario, Stage};

use crate::record::{self, Record};
use crate::scummvm;

pub const WALKTHROUGH: &str = include_str!("walkthrough.json");
const RANDOM_TICKS: u64 = 1500;
/// While the screen shakes, ScummVM moves these two variables with it, by the wall clock.
const MOUSE_ROWS: [i64; 2] = [21, 45];

/// The walkthrough up to a random click, and then random clicks, moves and keys.
pub fn random_play(seed: u64) -> Value {
    let mut state = seed;
    let mut below = |limit: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) % limit
    };
    let mut scenario: Value = serde_json::from_str(WALKTHROUGH).unwrap();
    let commands = scenario["commands"].as_array_mut().unwrap();
    commands.truncate(1 + below(commands.len() as u64) as usize);
    let mut tick = commands.last().unwrap()["tick"].as_u64().unwrap();
    let ticks = tick + RANDOM_TICKS;
    while tick + 30 < ticks {
        tick += [1, 1, 2, 5, 15, 30][below(6) as usize];
        // A third of them are on the bar of verbs and items.
        let (x, y) = (below(320), if below(3) == 0 { 12 } else { below(200) });
        commands.push(match below(12) {
            0 => json!({"tick": tick, "op": "key", "key": "Escape"}),
            1 => json!({"tick": tick, "op": "key", "key": "."}),
            2 | 3 => json!({"tick": tick, "op": "point", "x": x, "y": y}),
            4 => json!({"tick": tick, "op": "click", "x": x, "y": y, "button": "right"}),
            _ => json!({"tick": tick, "op": "click", "x": x, "y": y}),
        });
    }
    scenario["ticks"] = ticks.into();
    scenario
}

fn played_through(scenario: &str) -> Stage {
    let game = Game::from_files(demo::files()).unwrap();
    let mut stage = Stage::new(&Scenario::parse(scenario).unwrap(), Some(&game)).unwrap();
    stage.seek(u32::MAX);
    assert_eq!(stage.halt().map(ToString::to_string), None);
    stage
}

#[test]
fn the_walkthrough_wins() {
    let mut stage = played_through(WALKTHROUGH);
    assert_eq!(stage.variables()[usize::from(WON)], 1);
    stage.seek(stage.tick() - 100);
    assert_eq!(stage.variables()[usize::from(WON)], 0);
}

#[test]
fn the_walkthrough_wins_with_each_click_later() {
    let mut scenario: Value = serde_json::from_str(WALKTHROUGH).unwrap();
    let mut delay = 0;
    for command in scenario["commands"].as_array_mut().unwrap() {
        delay += 37;
        command["tick"] = (command["tick"].as_u64().unwrap() + delay).into();
    }
    scenario["ticks"] = (scenario["ticks"].as_u64().unwrap() + delay).into();
    assert_eq!(played_through(&scenario.to_string()).variables()[usize::from(WON)], 1);
}

#[test]
fn random_input_never_halts_it() {
    for seed in 1..=12 {
        played_through(&random_play(seed).to_string());
    }
}

#[test]
#[ignore = "needs ../shared: cargo test --test scripts -- --ignored scummvm_plays"]
fn scummvm_plays_it_the_same() {
    let walkthrough = serde_json::from_str(WALKTHROUGH).unwrap();
    let mut differences = String::new();
    for (mut scenario, number) in [walkthrough].into_iter().chain((1..=20).map(random_play)).zip(0..) {
        scenario["play"] = json!({"sound": "frozen", "debug": true});
        let scenario = scenario.to_string();
        let theirs = scummvm::play(&format!("demo-{number}"), &demo::files(), &scenario).unwrap();
        let ours = Record::of_walkbox(demo::files(), &scenario).unwrap();
        if let Some(difference) = record::first_difference(&ours.changes(&MOUSE_ROWS), &theirs.changes(&MOUSE_ROWS)) {
            differences += &format!("\nplay {number}:{difference}");
        }
    }
    assert!(differences.is_empty(), "{differences}");
}
