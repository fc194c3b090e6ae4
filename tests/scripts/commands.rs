//! A scenario's commands in a play, and the tools that work on any run.

use gamekit::Version::{self, V5, V6};
use gamekit::asm::Assembler;
use walkbox::{Game, Look, Point, Rules, Scenario, Stage};

use crate::fixture;

const A: usize = 136;
const B: usize = 137;
const C: usize = 138;

const SOURCE: &str = "
    script probe { dress(1, 50, 100) loop { b = item_count(1) c = 0 if flag { c = 1 } yield } }
    script add(amount) { a += amount }
    script move_lamp { draw_object_at(LAMP, 5, 2) }
    room 1 { exit { a = a * 10 + 1 } }
    room 2 { entry { a = a * 10 + 2 } }";

fn play(version: Version, rules: Rules, commands: &str) -> Stage {
    let game = fixture::game(&mut Assembler::default(), version, "commands", SOURCE);
    let json = format!(r#"{{"walkbox": 1, "play": {{}}, "ticks": 80, "commands": [{commands}]}}"#);
    let scenario = Scenario::parse(json).unwrap().with_rules(rules);
    let mut stage = Stage::new(&scenario, Some(&Game::from_files(fixture::files(&game)).unwrap())).unwrap();
    stage.seek(u32::MAX);
    stage
}

#[test]
fn any_state_can_be_reached() {
    let commands = r#"{"tick": 5, "op": "variable", "variable": 136, "value": 40},
        {"tick": 6, "op": "script", "script": 3, "arguments": [2]},
        {"tick": 7, "op": "give", "object": 202},
        {"tick": 8, "op": "bit", "bit": 0, "on": true}"#;
    for version in [V5, V6] {
        let stage = play(version, Rules::ScummVm, commands);
        assert_eq!([A, B, C].map(|variable| stage.variables()[variable]), [42, 1, 1]);
    }
}

#[test]
fn changing_room_runs_the_exit_and_entry_scripts() {
    for version in [V5, V6] {
        let stage =
            play(version, Rules::ScummVm, r#"{"tick": 5, "op": "room", "room": 2, "ego": 1, "x": 400, "y": 99}"#);
        assert_eq!(stage.variables()[A], 12);
        assert_eq!(stage.actors().next().unwrap().at, Point::new(400, 99));
    }
}

#[test]
fn a_command_that_cannot_be_carried_out_halts_and_is_named() {
    let stage = play(V5, Rules::ScummVm, r#"{"tick": 5, "op": "script", "script": 77}"#);
    let why = stage.halt().unwrap().to_string();
    assert!(stage.tick() == 4 && why.contains("tick 5") && why.contains("script 77"), "{why}");
}

#[test]
fn a_play_runs_under_either_rules_and_has_overlays() {
    let walk = r#"{"tick": 5, "op": "walk", "actor": 1, "x": 290, "y": 133}"#;
    let [mut scummvm, grogvm] = [Rules::ScummVm, Rules::GrogVm].map(|rules| play(V6, rules, walk));
    for stage in [&scummvm, &grogvm] {
        assert_eq!(stage.actors().next().unwrap().at, Point::new(290, 133));
    }
    assert_ne!(scummvm.trace(), grogvm.trace());

    scummvm.seek(10);
    let plain = scummvm.to_svg(&Look::default()).unwrap();
    let mut look = Look::default();
    look.overlays = ["boxes", "route", "trail"].map(String::from).into();
    look.ghost = true;
    assert_ne!(scummvm.to_svg(&look).unwrap(), plain);
}

#[test]
fn the_objects_overlay_follows_an_object_that_a_script_moves() {
    let mut stage = play(V5, Rules::ScummVm, r#"{"tick": 5, "op": "script", "script": 4}"#);
    let mut look = Look::default();
    look.overlays = vec!["objects".into()];
    look.zoom = Some(1);
    let mut label_at = |tick| {
        stage.seek(tick);
        let svg = stage.to_svg(&look).unwrap();
        let (before, _) = svg.split_once("101 lamp").unwrap();
        let (_, label) = before.rsplit_once("<text").unwrap();
        let number = |name| label.split(name).nth(1).unwrap().split('"').next().unwrap().parse::<f64>().unwrap();
        [number(" x=\""), number(" y=\"")]
    };
    let [before, after] = [label_at(4), label_at(6)];
    // From 64, 40 to 40, 16: the instruction counts in eights.
    assert_eq!([after[0] - before[0], after[1] - before[1]], [-24.0, -24.0]);
}
