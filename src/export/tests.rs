use std::io::Cursor;

use crate::{ErrorKind, Game, Look, Scenario, Screen, Stage};

const MARKUP: &str = "</text></desc><script>alert(1)</script> &amp; ```` [x](y) @someone\u{1}";

fn door(change: impl FnOnce(&mut gamekit::Game)) -> (Scenario, Game) {
    let mut demo = gamekit::demo::game();
    change(&mut demo);
    (Scenario::parse(include_str!("../../www/demo/door.json")).unwrap(), Game::from_files(demo.files("<b>")).unwrap())
}

fn stage_at(tick: u32) -> Stage {
    let (scenario, game) = door(|_| {});
    let mut stage = Stage::new(&scenario, Some(&game)).unwrap();
    stage.seek(tick);
    stage
}

fn rgba(stage: &Stage) -> Vec<u8> {
    let mut rgba = Vec::new();
    Screen::default().draw(stage).unwrap().write_rgba(&mut rgba);
    rgba
}

fn read_png(file: Vec<u8>) -> (u32, Vec<u8>) {
    let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    (reader.next_frame(&mut pixels).unwrap().width, pixels)
}

fn look(overlays: &[&str], zoom: u8) -> Look {
    Look { overlays: overlays.iter().map(|&name| name.into()).collect(), zoom: Some(zoom), ..Look::default() }
}

#[test]
fn a_png_is_the_frame_exactly_at_any_zoom() {
    let stage = stage_at(10);
    assert!(read_png(stage.to_png(&Look::default()).unwrap()) == (320, rgba(&stage)));
    let (frame, (width, large)) = (rgba(&stage), read_png(stage.to_png(&look(&[], 3)).unwrap()));
    assert_eq!(width, 960);
    assert!((0..960 * 600).all(|at| large[at * 4..][..4] == frame[(at / 960 / 3 * 320 + at % 960 / 3) * 4..][..4]));
}

#[test]
fn an_overlay_tints_its_box_and_leaves_the_rest() {
    let stage = stage_at(10);
    let (plain, (_, overlaid)) = (rgba(&stage), read_png(stage.to_png(&look(&["boxes"], 1)).unwrap()));
    let is_changed = |x: usize, y: usize| plain[(y * 320 + x) * 4..][..4] != overlaid[(y * 320 + x) * 4..][..4];
    assert_eq!([is_changed(60, 185), is_changed(60, 40)], [true, false]);
}

#[test]
fn a_gif_plays_back_as_the_frames_of_its_ticks() {
    let (mut stage, mut options) = (stage_at(0), gif::DecodeOptions::new());
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(Cursor::new(stage.to_gif(&Look::default(), 76..=92).unwrap())).unwrap();
    let mut shown = vec![0; 320 * 200 * 4];
    for tick in 76..=92 {
        let frame = decoder.read_next_frame().unwrap().unwrap();
        let [left, top, width] = [frame.left, frame.top, frame.width].map(usize::from);
        for (at, pixel) in frame.buffer.chunks(4).enumerate().filter(|(_, pixel)| pixel[3] != 0) {
            shown[((top + at / width) * 320 + left + at % width) * 4..][..4].copy_from_slice(pixel);
        }
        stage.seek(tick);
        assert!(frame.delay == 10 && shown == rgba(&stage), "tick {tick}");
    }
    assert!(decoder.read_next_frame().unwrap().is_none());
}

#[test]
fn what_is_too_much_is_refused_before_it_is_drawn() {
    let floor = r#"{"walkbox": 1, "ticks": 9000,
        "floor": {"boxes": {"list": [{"corners": [[0, 0], [4000, 0], [4000, 4000], [0, 4000]]}]}}}"#;
    let stage = Stage::new(&Scenario::parse(floor).unwrap(), None).unwrap();
    assert_eq!(stage.to_gif(&Look::default(), 0..=u32::MAX).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(stage.to_png(&Look { whole: true, ..look(&[], 16) }).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(stage.to_png(&look(&[], 0)).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn a_diagram_has_every_box_and_the_whole_walk() {
    let svg = stage_at(0).to_svg(&look(&[], 1)).unwrap();
    assert_eq!(svg.matches("<polygon").count(), 6);
    assert!(svg.lines().any(|line| line.starts_with("<polyline points=\"214.5,164.5") && line.contains("245.5,120.5")));
}

#[test]
fn markup_in_a_note_or_a_name_stays_text() {
    let (mut scenario, game) = door(|demo| demo.rooms[3].objects[0].name = "<a href=\"x\">&".into());
    scenario.note = Some(MARKUP.into());
    let svg = Stage::new(&scenario, Some(&game)).unwrap().to_svg(&look(&["objects"], 1)).unwrap();
    assert!(svg.contains("&lt;a href=\"x\"&gt;&amp;</text>") && svg.contains("&lt;script&gt;alert(1)"));
    assert!(!svg.contains("<a ") && !svg.contains("<script") && !svg.contains('\u{1}'));

    let report = scenario.carrying(&game).unwrap().to_bug_report("https://example.org/").unwrap();
    assert!(report.contains(&format!("\n`````text\n{MARKUP}\n`````\n")));
    assert!(report.split("```text\n").any(|block| block.split("\n```").next().unwrap().contains("Game     <b> (")));
}

#[test]
fn a_report_has_the_link_the_versions_and_the_rows_around_its_tick() {
    let stage = stage_at(20);
    let scenario = stage.snapshot().to_scenario().carrying(&door(|_| {}).1).unwrap();
    let report = scenario.to_bug_report("https://example.org/").unwrap();
    assert_eq!(Scenario::parse(&report).unwrap(), scenario);
    assert!(report.contains(concat!("Walkbox  ", env!("CARGO_PKG_VERSION"))) && report.contains("SCUMM v5"));
    let rows = Vec::from_iter(stage.trace().lines().skip(1 + 15).take(11).map(str::to_owned)).join("\n");
    assert!(report.ends_with(&format!("moving\n{rows}\n```\n")));
}

#[test]
fn a_report_too_long_for_a_link_asks_for_the_file() {
    let noise = |seed: u32| crate::checksum::crc32(&[&seed.to_le_bytes()]) % 30_000;
    let put = |index| serde_json::json!({"tick": 0, "op": "put", "actor": 1, "x": noise(index), "y": noise(!index)});
    let commands = Vec::from_iter((0..20_000).map(put));
    let json = serde_json::json!({"walkbox": 1, "floor": {"boxes": {"list": []}}, "commands": commands});
    let report = Scenario::parse(json.to_string()).unwrap().to_bug_report("").unwrap();
    assert!(report.contains("Attach its file") && !report.contains("#w1-"));
}
