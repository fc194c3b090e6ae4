//! Reading scenarios, and what a refusal says.

use walkbox::{ErrorKind, Rules, Scenario, Stage};

use crate::scene::*;

const FLOOR: &str = r#""floor": {"boxes": {"list": [{"corners": [[0, 0], [9, 0], [9, 9], [0, 9]]}]}}"#;

fn refusal(json: &str) -> walkbox::Error {
    Scenario::parse(json).and_then(|scenario| Stage::new(&scenario, None)).unwrap_err()
}

#[test]
fn a_refusal_of_a_document_names_its_cause() {
    for (json, cause) in [
        ("", "empty"),
        ("{}", "no `\"walkbox\": 1`"),
        (r#"{"walkbox": 2}"#, "format 2"),
        (r#"{"walkbox": 1, "room""#, "cut short"),
        (r#"{"walkbox": 1}"#, "needs a `room` or a `floor`"),
        (r#"{"walkbox": 1, "room": 3}"#, "room 3 needs its game"),
        (r#"{"walkbox": 1, "tick": 3}"#, "unknown field `tick`"),
        (r#"{"walkbox": 1, "room": 1, "room": 2}"#, "`room` is given twice"),
        (r#"{"walkbox": 1, "rules": "sci"}"#, "`sci`"),
        (r#"{"walkbox": 1, "ticks": 0}"#, "at least 1"),
        ("{\"walkbox\": 1,\n\"ticks\": 1.5}", "line 2"),
    ] {
        assert!(refusal(json).to_string().contains(cause), "{json}: {}", refusal(json));
    }
}

#[test]
fn a_refusal_of_a_command_names_its_cause() {
    for (fields, cause) in [
        (r#""op": "run""#, "`run`: unknown op"),
        (r#""op": "walk", "actor": 1, "x": 1"#, "`y` is missing"),
        (r#""op": "walk", "actor": 1, "x": 1, "z": 1"#, "unknown field `z`"),
        (r#""op": "walk", "actor": 1, "x": 1, "y": 40000"#, "-32768 to 32767"),
        (r#""op": "scale", "actor": 1, "scale": 0"#, "from 1 to 255"),
        (r#""op": "box-flags", "box": 2, "flags": 0"#, "no box 2"),
        (r#""op": "walk-to-object", "actor": 1, "object": 5"#, "no object 5"),
        (r#""op": "walk-to-actor", "actor": 1, "target": 5"#, "no actor 5"),
    ] {
        let refusal = refusal(&format!(r#"{{"walkbox": 1, {FLOOR}, "commands": [{{"tick": 0, {fields}}}]}}"#));
        assert!(refusal.to_string().contains(cause), "{fields}: {refusal}");
        assert_eq!(refusal.kind(), ErrorKind::Invalid);
    }
}

#[test]
fn a_run_that_would_take_too_long_is_refused_before_it_starts() {
    assert_eq!(refusal(&format!(r#"{{"walkbox": 1, {FLOOR}, "ticks": 1000001}}"#)).kind(), ErrorKind::TooLarge);
    let cast = Vec::from_iter((1..=11).map(|actor| format!(r#"{{"tick": 0, "op": "init", "actor": {actor}}}"#)));
    let crowded = format!(r#"{{"walkbox": 1, {FLOOR}, "ticks": 1000000, "commands": [{}]}}"#, cast.join(","));
    assert_eq!(refusal(&crowded).kind(), ErrorKind::TooLarge);
}

#[test]
fn commands_run_by_tick_and_then_as_written() {
    assert_eq!(
        Scene::field().grogvm("2 put 3 3; 2 put 4 4; 0 put 1 1").0[..3].iter().map(at).collect::<Vec<_>>(),
        [(1, 1), (1, 1), (4, 4)]
    );
}

#[test]
fn a_trace_has_a_row_for_each_actor_by_number() {
    let trace = Scene::field().stage(Rules::GrogVm, "0 put 7 7 actor=9; 0 ignore-boxes; 0 put 1 2").trace();
    assert!(trace.starts_with(
        "tick\tactor\tx\ty\tbox\tscale\tfacing\tmoving\n0\t1\t1\t2\t-\t255\tS\t0\n0\t9\t7\t7\t1\t255\tS\t0\n1\t1\t"
    ));
}

#[test]
fn a_scenario_reads_back_from_what_it_writes() {
    let script = "0 put 7 7; 1 chores walk=9; 2 camera 5 y=6; 3 box-flags 2 128; 4 remap index=1; 5 rebuild-matrix";
    let scenario = Scene::ring().slot([1, 2, 3, 4]).scenario(Rules::ScummVm, script);
    assert_eq!(Scenario::parse(scenario.to_json()).unwrap(), scenario);
}

#[test]
fn a_revision_that_is_refused_leaves_the_stage_as_it_was() {
    let mut stage = Scene::field().stage(Rules::GrogVm, "0 put 7 7; 1 walk 99 9");
    stage.seek(4);
    let trace = stage.trace();
    assert!(stage.revise(&Scene::field().scenario(Rules::GrogVm, "0 box-flags 9 0")).is_err());
    assert_eq!((stage.tick(), stage.trace()), (4, trace));
}

#[test]
fn a_whole_number_may_be_written_with_a_point() {
    assert_eq!(Scenario::parse(r#"{"walkbox": 1.0, "ticks": 120.0}"#).unwrap().ticks(), 120);
}
