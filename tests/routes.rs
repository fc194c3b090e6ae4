//! `walkbox route` and `walkbox polygons`, on every kind of floor and file.

use std::fs;
use std::path::Path;
use std::process::Command;

const ELL: &str = r#"{"walkbox": 1, "floor": {"boxes": {"list": [
    {"corners": [[0, 0], [10, 0], [10, 40], [0, 40]]}, {"corners": [[0, 40], [50, 40], [50, 50], [0, 50]]}]}}}"#;
const SHP: &str = ";;; 7.shp\n(local\n\t[P_Default7 11] = [1 PContainedAccess 4 0 0 0 50 50 50 50 0]\n\
    \t[Crate 11] = [1 PBarredAccess 4 20 -5 30 -5 30 40 20 40]\n)\n";
const MAP: &str = "type octile\nheight 3\nwidth 3\nmap\n.@.\n.@.\n...\n";

/// Standard output, or else standard error. `name` keeps the files of tests that run at once apart.
fn walkbox(name: &str, floor: impl AsRef<[u8]>, query: Option<&str>, more: &[&str]) -> Result<String, String> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("routes-{name}"));
    fs::write(&path, floor).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_walkbox"));
    command.arg(if query.is_some() { "route" } else { "polygons" }).arg(&path).args(more);
    if let Some(query) = query {
        fs::write(path.with_extension("tsv"), format!("sx sy gx gy\n{query}\n").replace(' ', "\t")).unwrap();
        command.arg("--queries").arg(path.with_extension("tsv"));
    }
    let output = command.output().unwrap();
    let [text, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() { Ok(text) } else { Err(errors) }
}

fn route(name: &str, floor: impl AsRef<[u8]>, query: &str, more: &[&str]) -> String {
    let table = walkbox(name, floor, Some(query), more).unwrap();
    table.strip_prefix("reached\tlength\tpoints\n").unwrap().trim_end().replace('\t', " | ")
}

#[test]
fn every_router_takes_a_floor_of_boxes() {
    let by = |router, query| route("ell", ELL, query, &["--router", router]);
    for router in ["boxes", "polygon", "cover"] {
        assert_eq!(by(router, "1 0 50 49"), "1 | 82.0000 | 1,0 10,40 50,49", "{router}");
    }
    assert!(by("grid", "1 0 50 49").starts_with("1 | 86.8701 | 1,0 "));
    for router in ["boxes", "polygon", "grid"] {
        assert_eq!(by(router, "-3 5 14 5"), "0 | 13.0000 | -3,5 0,5 10,5", "{router}");
    }
}

#[test]
fn a_walker_with_a_size_keeps_clear() {
    let wide = route("wide", ELL, "5 5 45 45", &["--width", "6", "--depth", "2"]);
    assert!(wide.ends_with("5,5 7.0004,40.9996 45,45"), "{wide}");
}

#[test]
fn a_house_is_routed_by_its_cover() {
    let house = include_str!("../www/demo/house.json");
    let error = walkbox("house", house, Some("0 0 9 9"), &[]).unwrap_err();
    assert!(error.contains("only the cover router"), "{error}");
    let row = route("house", house, "40 40 280 160", &["--router", "cover"]);
    assert!(row.contains("| 40,40 ") && row.matches(',').count() > 2, "{row}");
}

#[test]
fn shp_and_map_files_read_the_same_however_they_are_saved() {
    for (text, query, more, expected) in [
        (SHP, "5 20 45 20", &[][..], "1 | 40.0000 | 5,20 45,20"),
        (SHP, "5 20 45 20", &["--with", "Crate"], "1 | 60.0000 | 5,20 20,40 30,40 45,20"),
        (MAP, "1 0 2 0", &[], "1 | 5.0000 | 1,0 1,2 2,2 2,0"),
    ] {
        let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.into(), windows.into_bytes(), utf16] {
            assert_eq!(route("saved", bytes, query, more), expected);
        }
    }
}

#[test]
fn a_shp_file_survives_both_syntaxes_and_a_scenario() {
    let convert = |floor: &str, more: &[&str]| walkbox("convert", floor, None, more).unwrap();
    let studio = convert(&convert(SHP, &[]), &["--shp", "studio", "--picture", "7"]);
    assert!(studio.contains("Crate[11] = (1 PBarredAccess 4 20 -5 30 -5 30 40 20 40)"), "{studio}");
    let after_comment = |text: &str| text[text.find("(local").unwrap()..].to_owned();
    assert_eq!(after_comment(&convert(&studio, &["--shp", "sierra"])), after_comment(SHP));
}

#[test]
fn what_cannot_be_routed_is_refused_by_name() {
    let far = r#"{"walkbox": 1, "floor": {"polygons": [{"kind": "barred", "points": [[0, 0], [40000, 0], [0, 9]]}]}}"#;
    for (floor, query, more, reason) in [
        (SHP, "0 0 1 1", &["--router", "boxes"][..], "this floor has no boxes"),
        (SHP, "0 0 1 1", &["--router", "mesh"], "the routers are boxes, polygon, cover and grid"),
        (SHP, "0 0 1 1", &["--with", "crate"], "no polygon is named `crate`. Try Crate."),
        (SHP, "0 0 1 1", &["--width", "5000"], "limited to 1024"),
        (SHP, "0 0 1 x", &[], ".tsv: line 2: `gy`"),
        (&SHP[..60], "0 0 1 1", &[], "cut short"),
        (far, "0 0 1 1", &[], "-32768 to 32767"),
        (r#"{"walkbox": 1, "room": 3}"#, "0 0 1 1", &[], "needs its game"),
    ] {
        let error = walkbox("refused", floor, Some(query), more).unwrap_err();
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn a_router_can_be_used_on_another_thread_and_inside_catch_unwind() {
    use walkbox::{Footprint, Point, Router, RouterKind, Scenario};

    let floor = Scenario::parse(ELL).unwrap();
    let mut router = Router::new(&floor, None, RouterKind::Boxes, Footprint::default()).unwrap();
    let route = move || router.route(Point::new(5, 5), Point::new(5, 35)).unwrap();
    let caught = std::thread::spawn(|| std::panic::catch_unwind(route)).join().unwrap();
    assert_eq!(caught.unwrap().length(), 30.0);
}
