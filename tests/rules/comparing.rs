//! The first difference between two runs.

use walkbox::Rules::GrogVm;

use crate::scene::*;

const WALK: &str = "0 put 10 10; 3 walk 50 10";

#[test]
fn the_rule_sets_part_at_a_named_tick_box_and_leg() {
    let difference = Scene::field().stage(GrogVm, WALK).compare_rules().unwrap().unwrap();
    let report = "First difference: tick 3, actor 1, in x
  grogvm    at (18, 10), box 1, scale 255, facing E, moving, on the leg from (10, 10) to (50, 10)
  scummvm   at (17, 10), box 1, scale 255, facing E, moving, on the leg from (10, 10) to (50, 10)";
    assert_eq!(difference.to_string(), report);
    assert!(Scene::field().stage(GrogVm, "0 put 10 10").compare_rules().unwrap().is_none());
}

#[test]
fn a_trace_matches_itself_whatever_an_editor_did_to_it() {
    let stage = Scene::field().stage(GrogVm, WALK);
    let trace = stage.trace();
    let utf16 = Vec::from_iter(format!("\u{FEFF}{trace}").encode_utf16().flat_map(u16::to_le_bytes));
    for bytes in
        [trace.clone().into_bytes(), trace.replace('\n', "\r\n").into(), trace.replace('\t', "  ").into(), utf16]
    {
        assert!(stage.compare_trace(bytes).unwrap().is_none());
    }
}

#[test]
fn a_changed_a_missing_and_an_extra_row_are_each_found() {
    let stage = Scene::field().stage(GrogVm, WALK);
    let (trace, row) = (stage.trace(), "\n4\t1\t26\t10\t1\t255\tE\t1");
    let first_line =
        |trace: String| stage.compare_trace(trace).unwrap().unwrap().to_string().lines().next().unwrap().to_owned();
    assert_eq!(
        first_line(trace.replace(row, &row.replace("255\tE", "250\tW"))),
        "First difference: tick 4, actor 1, in scale, facing"
    );
    assert_eq!(first_line(trace.replace(row, "")), "First difference: tick 4, actor 1, in presence");
    assert_eq!(first_line(trace + "999 2 0 0 - 255 S 0"), "First difference: tick 999, actor 2, in presence");
}

#[test]
fn a_file_that_is_no_trace_is_refused_by_line() {
    let stage = Scene::field().stage(GrogVm, WALK);
    let refusal = |text: String| stage.compare_trace(text).unwrap_err().to_string();
    assert!(refusal("tick x y".into()).starts_with("a trace starts with the line"));
    assert_eq!(refusal(stage.trace().replacen("\tS\t", "\tSouth\t", 1)), "line 2: `South` is not a value for facing.");
}
