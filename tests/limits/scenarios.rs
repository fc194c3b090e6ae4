//! Scenarios, their floors, links and exports.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use crate::{Limit, words};

const BOX: &str = r#"{"corners": [[0, 0], [300, 0], [300, 190], [0, 190]]}"#;

pub const LIMITS: &[Limit] = &[
    Limit {
        most: 64 << 20,
        words: "limited to 64 MB",
        write: |folder, size| {
            let mut text = walking(1, "", 1, 1).into_bytes();
            text.resize(size, b' ');
            trace(folder, text)
        },
    },
    Limit {
        most: 1_000_000,
        words: "ticks, but the limit is 1000000",
        write: |folder, ticks| trace(folder, walking(ticks, "", 1, 2)),
    },
    Limit {
        most: 500_000,
        words: "commands, but the limit is 500000",
        write: |folder, count| trace(folder, walking(1, "", 1, count)),
    },
    Limit {
        most: 1024,
        words: "actors, but the limit is 1024",
        write: |folder, count| trace(folder, walking(100, "", count, 2 * count)),
    },
    Limit {
        // A command is as much work as eight ticks.
        most: 100_000 - 16,
        words: "ticks of one actor, but the limit is 10000000",
        write: |folder, ticks| trace(folder, walking(ticks, "", 100, 200)),
    },
    Limit {
        most: 16 << 10,
        words: "bytes of note, but the limit is 16384",
        write: |folder, size| trace(folder, walking(1, &"a".repeat(size), 1, 1)),
    },
    Limit {
        most: 32767,
        words: "32768",
        write: |folder, x| trace(folder, on(&boxes(BOX).replace("300", &x.to_string()))),
    },
    Limit {
        most: 254,
        words: "boxes, but the limit is 254",
        write: |folder, count| trace(folder, on(&boxes(&list(count, |_| BOX.into())))),
    },
    Limit {
        most: 250_000,
        words: "points, and the limit is 250000",
        write: |folder, count| {
            let square = |at: usize| {
                let corners = [(0, 0), (40, 0), (40, 40), (0, 40), (0, 20)];
                let corner = |which: usize| (at % 250 * 100 + corners[which].0, at / 250 * 100 + corners[which].1);
                let points = list(if at == 0 { 4 + count % 4 } else { 4 }, |which| pair(corner(which)));
                // Nobody could walk among so many obstacles, for the limit on lines of sight.
                format!(r#"{{"kind": "allowed", "points": [{points}]}}"#)
            };
            trace(folder, on(&format!(r#"{{"polygons": [{}]}}"#, list(count / 4, square))))
        },
    },
    Limit {
        most: 32767,
        words: "side is from 0 to 32767 cells",
        write: |folder, side| {
            trace(folder, format!("type octile\nheight 1\nwidth {side}\nmap\n{}", ".".repeat(side)));
            words("polygons run")
        },
    },
    Limit { most: 4096, words: "takes up to 16777216", write: |folder, side| route(folder, side, "--router grid") },
    Limit {
        most: 1024,
        words: "footprint is limited to 1024",
        write: |folder, width| route(folder, 2000, &format!("--width {width}")),
    },
    Limit {
        most: 160,
        words: "tiles a side; the limit is 160",
        write: |folder, side| trace(folder, on(&format!(r#"{{"house": {{"size": [{side}, {side}]}}}}"#))),
    },
    Limit {
        most: 4096,
        words: "walls; the limit is 4096",
        write: |folder, count| house(folder, "walls", count, |x, y| format!("[{x}, {y}, {}, {y}]", x + 1)),
    },
    Limit {
        most: 512,
        words: "portals; the limit is 512",
        write: |folder, count| {
            house(folder, "portals", count, |x, y| format!(r#"{{"from": [{x}, {y}], "to": [{x}, {}]}}"#, y + 1))
        },
    },
    Limit {
        most: 4096,
        words: "objects; the limit is 4096",
        write: |folder, count| {
            house(folder, "objects", count, |x, y| format!(r#"{{"kind": "lamp", "at": [{x}, {y}]}}"#))
        },
    },
    Limit {
        most: 48,
        words: "the limit is 50000",
        write: |folder, count| {
            house(folder, "objects", count, |x, y| {
                format!(r#"{{"kind": "rug", "at": [{x}, {y}], "size": [32, 32], "walkable": true}}"#)
            })
        },
    },
    Limit {
        most: 2048,
        words: "a picture is limited to 33554432 pixels",
        write: |folder, height| {
            trace(folder, format!(r#"{{"walkbox": 1, "size": [4096, {height}], "floor": {}}}"#, boxes(BOX)));
            words("render run -o run.png --whole-room --zoom 2")
        },
    },
    Limit {
        most: 1048,
        words: "limited to 1048 ticks",
        write: |folder, ticks| {
            trace(folder, walking(ticks, "", 1, 2));
            words("render run -o run.gif --zoom 4")
        },
    },
    Limit {
        most: 3000,
        words: "limited to 3000 ticks",
        write: |folder, ticks| {
            trace(folder, walking(ticks, "", 1, 2));
            words("render run -o run.gif")
        },
    },
    Limit {
        most: 16,
        words: "zoom is from 1 to 16",
        write: |folder, zoom| {
            trace(folder, walking(1, "", 1, 1));
            words(&format!("render run -o run.png --zoom {zoom}"))
        },
    },
];

fn trace(folder: &Path, text: impl AsRef<[u8]>) -> Vec<String> {
    fs::write(folder.join("run"), text).unwrap();
    words("trace run")
}

fn list(count: usize, item: impl Fn(usize) -> String) -> String {
    Vec::from_iter((0..count).map(item)).join(",")
}

fn pair((x, y): (usize, usize)) -> String {
    format!("[{x}, {y}]")
}

fn boxes(list: &str) -> String {
    format!(r#"{{"boxes": {{"list": [{list}]}}}}"#)
}

/// A put for each actor, and then walks to places that do not repeat.
fn commands(actors: usize, count: usize) -> String {
    list(count, |at| {
        let mut dice = DefaultHasher::new();
        at.hash(&mut dice);
        let (op, actor) = (if at < actors { "put" } else { "walk" }, 1 + at % actors);
        let (x, y) = (dice.finish() % 997, dice.finish() % 991);
        format!(r#"{{"tick": 0, "op": "{op}", "actor": {actor}, "x": {x}, "y": {y}}}"#)
    })
}

fn walking(ticks: usize, note: &str, actors: usize, count: usize) -> String {
    let (floor, commands) = (boxes(BOX), commands(actors, count));
    format!(r#"{{"walkbox": 1, "ticks": {ticks}, "note": "{note}", "floor": {floor}, "commands": [{commands}]}}"#)
}

/// One walk across a floor.
fn on(floor: &str) -> String {
    format!(r#"{{"walkbox": 1, "ticks": 20, "floor": {floor}, "commands": [{}]}}"#, commands(1, 2))
}

/// Across an open square.
fn route(folder: &Path, side: usize, options: &str) -> Vec<String> {
    let corners = format!("[0, 0], [{0}, 0], [{0}, {0}], [0, {0}]", side - 1);
    trace(folder, on(&format!(r#"{{"polygons": [{{"kind": "allowed", "points": [{corners}]}}]}}"#)));
    fs::write(folder.join("queries"), "600 600 1400 900").unwrap();
    words(&format!("route run --queries queries {options}"))
}

/// The largest lot, with something on every other tile of every other row.
fn house(folder: &Path, field: &str, count: usize, item: fn(usize, usize) -> String) -> Vec<String> {
    let items = list(count, |at| item(at % 78 * 2 + 1, at / 78 * 2 + 1));
    trace(folder, on(&format!(r#"{{"house": {{"size": [160, 160], "{field}": [{items}]}}}}"#)))
}

fn assert_too_tangled(name: &str, points: &str) {
    let (folder, floor) =
        (crate::folder(name), format!(r#"{{"polygons": [{{"kind": "allowed", "points": [{points}]}}]}}"#));
    let (status, said) = crate::run(&folder, &trace(&folder, on(&floor)), crate::TO_REFUSE);
    assert!(status == Some(2) && said.contains("too tangled"), "{status:?}, {said}");
}

#[test]
fn a_polygon_that_crosses_itself_everywhere_is_refused() {
    assert_too_tangled("scribble", &list(3000, |at| pair((at * 7919 % 30011, at * at % 30013))));
}

#[test]
#[ignore = "needs an optimised build"]
fn a_polygon_that_is_all_slivers_is_refused() {
    assert_too_tangled("slivers", &list(250_000, |at| pair((at % 500 * 60, at / 500 * 60 + at % 2))));
}

#[test]
fn a_scenario_that_is_too_long_for_a_link_is_refused() {
    let folder = crate::folder("link");
    for (commands, message) in [(30_000, "at most 60000"), (40_000, "over 2 MB of JSON")] {
        trace(&folder, walking(1, "", 1, commands));
        let (status, said) = crate::run(&folder, &words("link run"), crate::TO_REFUSE);
        assert!(status == Some(2) && said.contains(message), "{status:?}, {said}");
    }
}

#[test]
fn a_link_that_inflates_without_end_is_refused() {
    let folder = crate::folder("link-bomb");
    let payload = miniz_oxide::deflate::compress_to_vec(&vec![b' '; 16 << 20], 6);
    let (status, said) = crate::run(&folder, &trace(&folder, crate::wrap::link(&payload)), crate::TO_REFUSE);
    assert!(status == Some(2) && said.contains("2 MB"), "{status:?}, {said}");
}
