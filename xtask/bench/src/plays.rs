//! The cost of running a game's scripts, on the demo game's walkthrough.

use std::hint::black_box;

use walkbox::{Game, Scenario, Screen, Stage};

use crate::drawing::yardstick;
use crate::measure::{contest, heap_use, report, time};
use crate::scenes;

const WALKTHROUGH: &str = include_str!("../../../tests/scripts/walkthrough.json");
/// The demo game runs at ten ticks a second.
const TICKS_AN_HOUR: u32 = 36_000;

pub fn run() {
    let game = scenes::demo();
    ticks(&Scenario::parse(WALKTHROUGH).unwrap(), &game);
    ten_hours(&game);
}

/// The mean over the whole play, with its changes of room.
fn ticks(play: &Scenario, game: &Game) {
    let start = Stage::new(play, Some(game)).unwrap();
    let (mut screen, mut rgba, mut yardstick) = (Screen::default(), Vec::new(), yardstick());
    let mut show = || {
        let mut stage = start.clone();
        while stage.step() {
            screen.draw(&stage).unwrap().write_rgba(black_box(&mut rgba));
        }
    };
    let mut seek = || start.clone().seek(u32::MAX);
    let [shown, sought, yardsticks] =
        contest([&mut show, &mut seek, &mut || (0..play.ticks()).for_each(|_| yardstick())]);
    report("tick of a play, to RGBA", shown / yardsticks, "yardsticks (target 4)");
    report("tick of a play, while seeking past it", sought / yardsticks, "yardsticks (target 1)");
}

fn ten_hours(game: &Game) {
    let ticks = 10 * TICKS_AN_HOUR;
    // Clicks all over the screen, so that the actor walks, talks and changes room.
    let click = |tick: u32| format!(r#"{{"tick": {tick}, "op": "click", "x": {}, "y": {}}}"#, tick % 317, tick % 199);
    let clicks = Vec::from_iter((6..ticks).step_by(40).map(click)).join(",");
    let play = Scenario::parse(format!(r#"{{"walkbox": 1, "play": {{}}, "ticks": {ticks}, "commands": [{clicks}]}}"#));
    let mut stage = Stage::new(&play.unwrap(), Some(game)).unwrap();
    let mut milliseconds = 0.0;
    let heap = heap_use(|| milliseconds = time(|| stage.seek(ticks)));
    assert_eq!(stage.tick(), ticks - 1);
    report("replaying an hour of play", milliseconds / 10.0, "ms");
    report(
        "checkpoints for ten hours",
        (heap.bytes_allocated - heap.bytes_deallocated) as f64 / 1e6,
        "MB (target 200)",
    );
}
