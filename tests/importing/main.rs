//! Floors and tables as other programs save them.

mod drawings;
mod godot;
mod masks;
mod sierra;
mod tables;

use std::fs;

use walkbox::{Footprint, Import, Point, Route, Router, RouterKind, Scenario};

/// The way round the table in the hall that the samples in `fuzz/seeds` draw.
const ROUND_THE_TABLE: [[f64; 2]; 4] = [[20.0, 60.0], [50.0, 80.0], [70.0, 80.0], [100.0, 60.0]];

fn sample(name: &str) -> Vec<u8> {
    fs::read(format!("fuzz/seeds/{name}")).unwrap()
}

fn text_sample(name: &str) -> String {
    String::from_utf8(sample(name)).unwrap()
}

fn route_over(scenario: &Scenario, [x, y]: [i32; 2], [to_x, to_y]: [i32; 2]) -> Route {
    let mut router = Router::new(scenario, None, RouterKind::Polygon, Footprint::default()).unwrap();
    router.route(Point::new(x, y), Point::new(to_x, to_y)).unwrap()
}

fn route(file: impl AsRef<[u8]>, start: [i32; 2], goal: [i32; 2]) -> Route {
    route_over(&Import::parse(file).unwrap().scenario, start, goal)
}

fn across_the_hall(file: impl AsRef<[u8]>) -> Vec<[f64; 2]> {
    route(file, [20, 60], [100, 60]).points
}

fn notes(file: impl AsRef<[u8]>) -> String {
    Import::parse(file).unwrap().notes.join("\n")
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, cause: &str) {
    let error = Import::parse(file).unwrap_err().to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn every_kind_of_floor_gives_the_same_route_however_its_text_is_saved() {
    for name in ["indexed.png", "layer.png", "indexed.bmp", "bits.bmp", "hall.box"] {
        assert_eq!(across_the_hall(sample(name)), ROUND_THE_TABLE, "{name}");
    }
    for name in ["godot3.tscn", "godot4.tscn", "hall.svg", "hall.tmx", "hall.tmj"] {
        let text = text_sample(name).replace("hall", "hàll").replace("Things", "Thìngs").replace("Mind", "Mìnd");
        let from_windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let utf16 = from_windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let latin1 = text.chars().map(|letter| letter as u8).collect();
        for bytes in [text.into_bytes(), from_windows.into_bytes(), utf16, latin1] {
            assert_eq!(across_the_hall(bytes), ROUND_THE_TABLE, "{name}");
        }
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for name in ["godot4.tscn", "hall.svg", "hall.tmx", "hall.tmj", "indexed.png", "indexed.bmp", "hall.box"] {
        let bytes = sample(name);
        assert!(Import::parse(&bytes[..bytes.len() * 4 / 9]).is_err(), "{name}");
    }
}

#[test]
fn a_box_file_keeps_its_matrix_and_its_scales() {
    let json: serde_json::Value =
        serde_json::from_str(&Import::parse(sample("hall.box")).unwrap().scenario.to_json()).unwrap();
    let boxes = &json["floor"]["boxes"];
    assert_eq!(boxes["matrix"][0], serde_json::json!([[1, 1, 1], [2, 3, 2]]));
    assert_eq!((&boxes["list"][0]["slot"], &boxes["slots"][0][0]), (&0.into(), &100.into()));
}

#[test]
fn a_scenarios_coordinates_are_rounded_and_nothing_else_is() {
    let json = r#"{"walkbox": 1, "note": "x\" 1.5", "floor": {"polygons": [
        {"kind": "allowed", "points": [[-0.4, 0.5], [9.00, 1e1], [2.51, 7]]}]},
        "commands": [{"op": "put", "actor": 1, "x": 3.25, "y": -1.75, "tick": 2}]}"#;
    let import = Import::parse(json).unwrap();
    for part in ["[[0,1],[9,10],[3,7]]", r#""x": 3, "y": -2"#, "1.5"] {
        assert!(import.scenario.to_json().contains(part), "{part}");
    }
    assert_eq!(import.notes, ["Coordinates with a fraction are rounded to whole pixels: 5 here."]);
    assert_refused(json.replace("\"tick\": 2", "\"tick\": 2.5"), "2.5 is not a whole number");
}

#[test]
fn any_other_file_is_told_what_it_seems_to_be() {
    let game = gamekit::demo::game().files("DEMO");
    for (file, kind) in [
        (&game[0].1[..], "a SCUMM game's index"),
        (&game[1].1, "a SCUMM game's data file"),
        (b"sx,sy,gx,gy\n1,2,3,4\n", "a table"),
        (b"version 1\n0 a.map 1 1 0 0 0 0 0", "a Moving AI .scen"),
        (b"<!DOCTYPE html><!-- <svg> --><html>", "a web page"),
        (b"<?xml version='1.0'?><tileset/>", "a Tiled tileset"),
        (b"# Read me\n\nHello.", "plain text"),
        (b"[General]\nsize=3", "a file of settings"),
        (b"\xFF\xD8\xFF\xE0", "a JPEG picture"),
        (b"\x0A\x05\x01\x08\0\0", "a PCX picture"),
        (b"II*\0\x08\0\0\0", "a TIFF picture"),
        (b"MM\0*\0\0\0\x08", "a TIFF picture"),
        (b"PK\x03\x04 xl/workbook.xml", "a spreadsheet"),
        (b"RSRC\0\0", "a binary Godot resource"),
        (b"\x01\x02\x03", "binary data"),
        (b" \r\n", "this is empty"),
    ] {
        assert_refused(file, kind);
    }
    let error = walkbox::Game::from_files([("a.001x".into(), sample("hall.svg"))]).err().unwrap();
    assert!(error.to_string().contains("seems to be an SVG drawing"), "{error}");
}
