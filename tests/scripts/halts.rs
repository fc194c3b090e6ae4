//! Bad scripts: the run halts, keeps its last good tick, and names the script, the offset and the cause.

use gamekit::Version::{self, V5, V6};
use gamekit::asm::Assembler;
use walkbox::{Game, Scenario, Screen, Stage};

use crate::fixture;

const LAST_GOOD_TICK: u32 = 2;
const VARIABLE_A: usize = 136;

/// A play in which script 3 starts in the tick after [`LAST_GOOD_TICK`], and is `body`.
fn play(version: Version, body: &str) -> Stage {
    let source = format!(
        "script probe {{ dress(1, 50, 100) a = 1 yield yield a = 2 start(bad) }}
         script bad {{ {body} }}
         script waits {{ loop {{ yield }} }}"
    );
    let game = fixture::game(&mut Assembler::default(), version, "bad", &source);
    let scenario = Scenario::parse(r#"{"walkbox": 1, "play": {}, "ticks": 300}"#).unwrap();
    Stage::new(&scenario, Some(&Game::from_files(fixture::files(&game)).unwrap())).unwrap()
}

/// Why it halts, having checked that it is left just as it was at the tick before.
fn halt(version: Version, body: &str) -> String {
    let mut stage = play(version, body);
    let picture = |stage: &Stage| Screen::default().draw(stage).unwrap().pixels().to_vec();
    stage.seek(LAST_GOOD_TICK);
    let before = (stage.variables().to_vec(), Vec::from_iter(stage.actors()), picture(&stage));
    assert!(!stage.step(), "`{body}` does not halt");
    assert_eq!((stage.tick(), stage.variables()[VARIABLE_A]), (LAST_GOOD_TICK, 1), "{body}");
    assert!(before == (stage.variables().to_vec(), Vec::from_iter(stage.actors()), picture(&stage)), "{body}");
    let why = stage.halt().unwrap().to_string();
    stage.seek(0);
    stage.seek(100);
    assert_eq!((stage.tick(), stage.halt().unwrap().to_string()), (LAST_GOOD_TICK, why.clone()), "{body}");
    why
}

fn assert_causes(versions: &[Version], cases: &[(&str, &str)]) {
    for &version in versions {
        for (body, cause) in cases {
            let why = halt(version, body);
            assert!(why.contains("script 3") && why.contains(cause), "{version:?}, `{body}`: {why}");
        }
    }
}

#[test]
fn a_halt_names_the_offset_of_the_instruction() {
    assert_eq!(halt(V5, "nothing nothing a /= b"), "script 3, offset 0x0002: it divides 2 by 0.");
    assert_eq!(halt(V6, "nothing nothing a /= b"), "script 3, offset 0x0006: it divides 2 by 0.");
}

#[test]
fn an_endless_loop_halts_whatever_it_does() {
    let bodies = [
        "",
        "go_to_room(LONG_ROOM)",
        "fill(0, 0, 319, 199, 5)",
        "walk(1, 300, 130) walk(1, 10, 90)",
        "rebuild_matrix",
        "ego_says(\"Again\")",
        "verb(1) { new image(LAMP) on }",
        "shadow_table(100, 100, 100, 0, 255)",
        "start_sound(TUNE) sound_command([-1])",
    ];
    for body in bodies {
        assert_causes(&[V5, V6], &[(&format!("loop {{ {body} }}"), "endless loop")]);
    }
}

#[test]
fn a_bad_number_halts() {
    let in_both = [
        ("a /= b", "divides"),
        ("walk(13, 1, 1)", "no actor 13"),
        ("start(77)", "script 77"),
        ("start(222)", "script 222"),
        ("go_to_room(9)", "room 9"),
        ("a = state(9000)", "object 9000"),
        ("charset(9) print { text(\"a\") }", "charset 9"),
        ("end_cutscene", "none is open"),
    ];
    assert_causes(&[V5, V6], &in_both);
    assert_causes(&[V5], &[("far[600] = 1", "variable 900"), ("a = char_at(5, 0)", "no string 5")]);
    let in_v6 = [
        ("a = b[0]", "no array 0"),
        ("make_words(3, b) a = b[4]", "outside an array"),
        ("a = pop()", "empty stack"),
        ("a = choose(5, [1, 2])", "item 5"),
        ("special([999])", "call 999"),
    ];
    assert_causes(&[V6], &in_v6);
}

#[test]
fn a_jump_into_data_or_out_of_the_script_halts() {
    // Each jumps past the opcode of the next instruction, to its text.
    assert_causes(&[V5], &[("bytes(0x18, 2, 0) ego_says(\"/\")", "0x2F is no opcode")]);
    assert_causes(&[V6], &[("bytes(0x73, 1, 0) ego_says(\"/\")", "0x2F is no opcode")]);
    assert_causes(&[V5], &[("bytes(0x18, 0, 0x70)", "past the end"), ("bytes(0x18, 0, 0x90)", "script")]);
    assert_causes(&[V6], &[("bytes(0x73, 0, 0x70)", "past the end"), ("bytes(0x73, 0, 0x90)", "script")]);
    // The script's own end is taken for an operand.
    assert_causes(&[V5, V6], &[("bytes(0x01)", "past the end")]);
}

#[test]
fn every_byte_that_is_no_opcode_halts() {
    for version in [V5, V6] {
        let opcodes = crate::probes::usage(version).opcodes;
        for byte in (0..=u8::MAX).filter(|byte| !opcodes.contains(byte)) {
            assert_causes(&[version], &[(&format!("bytes({byte})"), &format!("{byte:#04X} is no opcode"))]);
        }
    }
}

#[test]
fn runaway_recursion_or_allocation_halts() {
    let in_both = [
        ("start_recursive(bad)", "15 deep"),
        ("chain_plainly(bad)", "deep"),
        ("loop { start_recursive(waits) }", "79 slots"),
        ("loop { begin_cutscene }", "4 deep"),
        ("loop { queue(1, LAMP, 0) }", "endless loop"),
    ];
    assert_causes(&[V5, V6], &in_both);
    let in_v5 = [
        ("store_string(1, \"{string 1}\") print { text(\"{string 1}\") }", "deep"),
        ("loop { pick_up(COIN, LONG_ROOM) }", "inventory"),
    ];
    assert_causes(&[V5], &in_v5);
    let in_v6 = [
        ("loop { b = 0 make_words(9, b) }", "arrays are in use"),
        ("make_word_table(30000, 30000, b)", "cells"),
        ("loop { push(1) }", "endless loop"),
    ];
    assert_causes(&[V6], &in_v6);
}

#[test]
fn a_script_that_ends_inside_its_cutscene_is_let_off() {
    for version in [V5, V6] {
        let mut stage = play(version, "begin_cutscene a = 3");
        stage.seek(20);
        assert_eq!((stage.tick(), stage.variables()[VARIABLE_A]), (20, 3));
    }
}
