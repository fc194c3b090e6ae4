//! Houses that are built to be slow, each run for as long as the limit on work allows.

use walkbox::{Scenario, Stage};

use crate::errands;
use crate::measure::{report, time};

/// Just under the limit, which commands share.
const PERSON_TICKS: u32 = 1_100_000;

fn list(items: impl Iterator<Item = String>) -> String {
    Vec::from_iter(items).join(",")
}

fn object(kind: &str, [x, y]: [u32; 2], rest: &str) -> String {
    format!(r#"{{"kind":"{kind}","at":[{x},{y}]{rest}}}"#)
}

fn scenario(house: &str, ticks: u32, commands: String) -> String {
    format!(r#"{{"walkbox":1,"ticks":{ticks},"floor":{{"house":{{{house}}}}},"commands":[{commands}]}}"#)
}

/// People who all start near one point, with the tuning at its dearest.
fn on_errands(house: &str, people: u32, at: u32) -> String {
    let tuning = [("max-side", 12), ("greed", 0), ("look-ahead", 48), ("perturbation", 64), ("patience", 3000)];
    let tuning = tuning.map(|(name, value)| format!(r#"{{"tick":0,"op":"tune","name":"{name}","value":{value}}}"#));
    let cast = (1..=people).flat_map(|actor| {
        [format!(r#""put","x":{at},"y":{at}"#), r#""speed","x":12,"y":12"#.into(), r#""errands""#.into()]
            .map(|op| format!(r#"{{"tick":0,"actor":{actor},"op":{op}}}"#))
    });
    scenario(house, ((PERSON_TICKS - 150 * people) / people).min(1_000_000), list(tuning.into_iter().chain(cast)))
}

fn cases() -> [(&'static str, String); 5] {
    let ends = [[0, 159], [159, 159]].map(|at| object("crate", at, "")).join(",");
    let walls = list((1..160).map(|x| format!("[{x},{},{x},{}]", x % 2, 159 + x % 2)));
    let maze = format!(r#""size":[160,160],"walls":[{walls}],"objects":[{ends}]"#);

    let targets = [[0, 0], [47, 23]].map(|at| object("crate", at, "")).join(",");
    let hall = format!(
        r#""size":[48,24],"walls":[[24,0,24,24]],"portals":[{{"from":[23,9],"to":[24,9]}}],"objects":[{targets}]"#
    );

    let door = |n: u32| {
        format!(r#"{{"from":[{0},{1}],"to":[{2},{1}],"width":4}}"#, 2 + n % 32 * 4, 5 + n / 32 * 6, 3 + n % 32 * 4)
    };
    let (doors, closet) = (list((0..511).map(door)), r#"{"from":[1,0],"to":[2,0]}"#);
    let targets = [[0, 0], [4, 0]].map(|at| object("crate", at, "")).join(",");
    let doors = format!(r#""size":[160,160],"walls":[[0,0,2,1]],"portals":[{doors},{closet}],"objects":[{targets}]"#);

    let pond =
        |n: u32| object("water", [n % 5, n % 7], &format!(r#","size":[3,4],"walkable":true,"penalty":{}"#, 1 + n % 99));
    let crates = (0..1000).map(|n| object("crate", [n % 2 * 11, n % 2 * 11], ""));
    let ponds = format!(r#""size":[12,12],"objects":[{}]"#, list((0..3000).map(pond).chain(crates)));

    let put = |n: u32| format!(r#"{{"tick":0,"op":"put","actor":{},"x":1900,"y":1900}}"#, 1 + n % 1000);
    [
        ("a maze of the largest size", on_errands(&maze, 8, 960)),
        ("a thousand people and one door", on_errands(&hall, 1000, 280)),
        ("2,000 lanes in one room", on_errands(&doors, 1, 40)),
        ("3,000 ponds on top of each other", on_errands(&ponds, 8, 100)),
        ("24,000 people put on one spot", scenario(r#""size":[160,160]"#, 1, list((0..24_000).map(put)))),
    ]
}

pub fn run() {
    let to_end = |mut stage: Stage| stage.seek(u32::MAX);
    let ordinary = time(|| to_end(errands::stage([5, 4, 50], "local", PERSON_TICKS / 50, 1)));
    report("the longest run of an ordinary house", ordinary / 1000.0, "s");
    for (title, json) in cases() {
        for crowd in errands::CROWDS {
            let json = json.replace(r#""house":{"#, &format!(r#""house":{{"crowd":"{crowd}","#));
            let taken = time(|| to_end(Stage::new(&Scenario::parse(&json).unwrap(), None).unwrap()));
            report(&format!("  {title}, {crowd}"), taken / ordinary, "times that");
        }
    }
}
