//! The `walkbox` command, run as a user would run it on the demo game.
//!
//! Each folder in `cases/` holds a scenario with its trace and its last frame. After a change that is meant to alter
//! them, run this with `UPDATE_CASES=1`, and look at what changed.

use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use serde_json::Value;

const STAIR: &str = "tests/cases/stair-scummvm";

static DEMO: LazyLock<String> = LazyLock::new(|| write_game("demo", &gamekit::demo::game()));

fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("command-line");
    fs::create_dir_all(&folder).unwrap();
    folder.join(name)
}

fn write_game(name: &str, game: &gamekit::Game) -> String {
    let folder = scratch(name);
    fs::create_dir_all(&folder).unwrap();
    game.files("DEMO").into_iter().for_each(|(name, bytes)| fs::write(folder.join(name), bytes).unwrap());
    folder.display().to_string()
}

struct Answer {
    status: i32,
    bytes: Vec<u8>,
    text: String,
    errors: String,
}

fn walkbox(args: &[&str], input: &str) -> Answer {
    let mut command = Command::new(env!("CARGO_BIN_EXE_walkbox"));
    let mut child =
        command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let [text, errors] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
    Answer { status: output.status.code().unwrap(), bytes: output.stdout, text, errors }
}

fn run_case(subcommand: &str, case: &str, more: &[&str]) -> Answer {
    walkbox(&[&[subcommand, &format!("{case}/scenario.json"), "--game", &DEMO], more].concat(), "")
}

/// Its width, and three bytes a pixel.
fn decode(path: &Path) -> (u32, Vec<u8>) {
    let mut decoder = png::Decoder::new(Cursor::new(fs::read(path).unwrap()));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut pixels).unwrap();
    (info.width, pixels.chunks(info.color_type.samples()).flat_map(|pixel| &pixel[..3]).copied().collect())
}

#[test]
fn each_case_gives_its_trace_and_its_picture() {
    let cases = Vec::from_iter(fs::read_dir("tests/cases").unwrap().map(|entry| entry.unwrap().path()));
    assert!(!cases.is_empty());
    for case in cases {
        let (name, picture) = (case.to_str().unwrap(), scratch("case.png"));
        let trace = run_case("trace", name, &[]).text;
        assert_eq!(run_case("render", name, &["-o", picture.to_str().unwrap()]).errors, "");
        if std::env::var_os("UPDATE_CASES").is_some() {
            fs::write(case.join("trace.tsv"), &trace).unwrap();
            fs::copy(&picture, case.join("picture.png")).unwrap();
        }
        assert_eq!(trace, fs::read_to_string(case.join("trace.tsv")).unwrap(), "{name}");
        assert!(decode(&picture) == decode(&case.join("picture.png")), "{name} now looks like {}", picture.display());
    }
}

#[test]
fn raw_frames_are_the_indices_of_every_tick() {
    let (raw, picture) = (run_case("render", STAIR, &["--raw"]).bytes, scratch("tick-7.png"));
    assert_eq!(raw.len(), 48 * 64_000);
    run_case("render", STAIR, &["--tick", "7", "-o", picture.to_str().unwrap()]);
    let (palette, (width, colours)) = (&gamekit::demo::game().rooms[1].palettes[0], decode(&picture));
    let same =
        raw[7 * 64_000..].iter().zip(colours.chunks(3)).filter(|(index, rgb)| palette[usize::from(**index)] == **rgb);
    // The rest is water, whose colours cycle.
    assert!(width == 320 && same.count() > 56_000);
}

#[test]
fn info_lists_rooms_and_costumes() {
    assert!(walkbox(&["info", &DEMO], "").text.starts_with("DEMO: SCUMM v5, 4 rooms, 3 costumes"));
    let info: Value = serde_json::from_str(&walkbox(&["info", &DEMO, "--json"], "").text).unwrap();
    assert_eq!((&info["rooms"][0]["width"], &info["rooms"][0]["boxes"]), (&640.into(), &8.into()));
    assert_eq!(info["unreadable"], Value::Array(Vec::new()));
}

#[test]
fn check_exits_1_for_an_error_but_not_for_a_warning() {
    let check = |name, change: fn(&mut gamekit::WalkBox)| {
        let mut game = gamekit::demo::game();
        change(&mut game.rooms[1].boxes[1]);
        let answer = walkbox(&["check", &write_game(name, &game)], "");
        (answer.status, answer.text.lines().last().unwrap().to_owned())
    };
    assert_eq!(check("healthy", |_| {}), (0, "4 rooms checked: 0 errors, 0 warnings".into()));
    assert_eq!(check("masked", |walk_box| walk_box.mask = 7), (0, "4 rooms checked: 0 errors, 1 warning".into()));
    assert_eq!(check("twisted", |walk_box| walk_box.corners.reverse()).0, 1);
}

#[test]
fn diff_exits_1_when_the_runs_differ() {
    let answer = run_case("diff", STAIR, &[]);
    assert!(answer.status == 1 && answer.text.starts_with("First difference: tick 5, actor 1"), "{}", answer.text);
    let trace = format!("{STAIR}/trace.tsv");
    let answer = run_case("diff", STAIR, &[&trace]);
    assert_eq!((answer.status, answer.text.as_str()), (0, "No difference in 48 ticks.\n"));
    assert_eq!(run_case("diff", STAIR, &[&trace, "--rules", "grogvm"]).status, 1);
}

#[test]
fn a_scenario_can_come_on_standard_input() {
    let case = |file| fs::read_to_string(format!("tests/cases/bare-floor/{file}")).unwrap();
    assert_eq!(walkbox(&["trace", "-"], &case("scenario.json")).text, case("trace.tsv"));
}

#[test]
fn a_refusal_goes_to_standard_error_with_status_2() {
    let stair = format!("{STAIR}/scenario.json");
    for (args, input, cause) in [
        (&["trace", "nowhere.json"][..], "", "nowhere.json"),
        (&["trace", &stair], "", "room 2 needs its game"),
        (&["trace", "-", "--game", &DEMO], r#"{"walkbox": 1, "room": 9}"#, "has no room 9"),
        (&["trace", "-"], r#"{"walkbox": 1, "\u001b[2J": 9}"#, "unknown field `\u{FFFD}[2J`"),
        (&["info", "Cargo.toml"], "", "Cargo.toml"),
        (&["render", &stair, "--game", &DEMO, "--tick", "48", "-o", "late.png"], "", "no tick 48"),
    ] {
        let answer = walkbox(args, input);
        assert_eq!((answer.status, answer.text.as_str()), (2, ""), "{args:?}");
        assert!(answer.errors.contains(cause), "{args:?}: {}", answer.errors);
    }
}

#[test]
fn a_floor_works_wherever_a_scenario_does_and_its_notes_go_to_standard_error() {
    let picture = scratch("floor.png").display().to_string();
    for command in [&["trace"][..], &["link"], &["diff"], &["polygons"], &["render", "-o", &picture]] {
        let answer = walkbox(&[command, &["fuzz/seeds/hall.svg"]].concat(), "");
        assert_eq!(answer.status, 0, "{}", answer.errors);
        assert!(answer.errors.contains("hall.svg: Skipped pictures and texts: 1."), "{}", answer.errors);
    }
    let routes = walkbox(&["route", "fuzz/seeds/indexed.png", "--queries", "fuzz/seeds/queries.scen"], "");
    assert_eq!(routes.text, "reached\tlength\tpoints\n1\t92.1110\t20,60 50,80 70,80 100,60\n");
}

#[test]
fn a_play_is_cut_saved_and_linked() {
    let of_play = |args: &[&str]| walkbox(&[args, &["tests/scripts/walkthrough.json", "--game", &DEMO]].concat(), "");
    let rows_at = |trace: &str, tick: u32| -> Vec<String> {
        trace.lines().filter_map(|row| Some(row.strip_prefix(&format!("{tick}\t"))?.to_owned())).collect()
    };
    let at_701 = rows_at(&of_play(&["trace"]).text, 701);
    assert!(!at_701.is_empty());

    let save = of_play(&["save", "--tick", "700"]).text;
    assert_eq!(rows_at(&walkbox(&["trace", "-", "--game", &DEMO], &save).text, 0), at_701);

    let cut = of_play(&["cut", "--tick", "701"]).text;
    let tick = serde_json::from_str::<Value>(&cut).unwrap()["view"]["tick"].as_u64().unwrap();
    assert_eq!(rows_at(&walkbox(&["trace", "-"], &cut).text, tick as u32), at_701);

    assert!(of_play(&["link"]).errors.contains("needs its game. `walkbox cut`"));
}

#[test]
fn a_play_that_halts_prints_what_it_has_and_exits_2() {
    let source = "var count = 130 script boot { count = 7 yield yield yield bytes(0x2F) }";
    let game = write_game("halting", &gamekit::demo::scenery().with_sources(&[("halting", source)]));
    let answer = walkbox(&["trace", "-", "--game", &game, "--vars"], r#"{"walkbox": 1, "play": {}, "ticks": 9}"#);
    assert_eq!(answer.status, 2);
    assert!(answer.text.contains("0\t130\t7\n"));
    assert!(answer.errors.contains("script 1, offset 0x0008: 0x2F is no opcode"), "{}", answer.errors);
    assert_eq!(walkbox(&["scripts", &game], "").status, 1);
}
