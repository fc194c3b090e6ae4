//! The cost of pictures, against the yardstick: a plain palette look-up of 64,000 pixels to RGBA.

use std::hint::black_box;

use walkbox::{Game, Screen, Stage};

use crate::measure::{contest, heap_use, report};
use crate::scenes::{self, BOTH_RULES};

const SCREEN_PIXELS: usize = 64_000;
/// One crossing of the harbour, which nobody finishes in this time.
const TICKS: u32 = 24;

pub fn yardstick() -> impl FnMut() {
    let stage = Stage::new(&scenes::pacing(4, 1, 1), Some(&scenes::demo())).unwrap();
    let pixels = Screen::default().draw(&stage).unwrap().pixels().to_vec();
    let (palette, mut rgba): ([u32; 256], _) = (std::array::from_fn(|index| index as u32), vec![0; SCREEN_PIXELS]);
    move || {
        let palette = black_box(&palette);
        for (out, &index) in rgba.iter_mut().zip(black_box(&pixels)) {
            *out = palette[usize::from(index)];
        }
        black_box(&mut rgba);
    }
}

pub fn tick() {
    let (game, mut yardstick) = (scenes::demo(), yardstick());
    for rules in BOTH_RULES {
        let start = Stage::new(&scenes::pacing(4, TICKS + 1, TICKS + 1).with_rules(rules), Some(&game)).unwrap();
        let (mut screen, mut rgba) = (Screen::default(), Vec::new());
        let mut play = |stage: &mut Stage| {
            while stage.step() {
                screen.draw(stage).unwrap().write_rgba(black_box(&mut rgba));
            }
        };
        let [ticks, yardsticks] =
            contest([&mut || play(&mut start.clone()), &mut || (0..TICKS).for_each(|_| yardstick())]);
        let mut stage = start.clone();
        let heap = heap_use(|| play(&mut stage));
        assert!(stage.actors().all(|pose| pose.is_moving && pose.scale < 255));
        let microseconds = yardsticks * 1e3 / f64::from(TICKS);
        let unit = format!("yardsticks of {microseconds:.0} µs (target 2)");
        report(&format!("tick with four actors, to RGBA, {rules}"), ticks / yardsticks, &unit);
        report(
            &format!("  in {TICKS} ticks"),
            (heap.allocations + heap.reallocations) as f64,
            "allocations (target 0)",
        );
    }
}

/// From the file's bytes to an indexed frame: blocks, boxes, background, z-planes and objects.
pub fn decode() {
    let (game, mut yardstick) = (scenes::demo(), yardstick());
    for room in gamekit::demo::game().rooms {
        let scenario = scenes::scenario(room.number, 1, &[]);
        let [decoding, yardstick] = contest([&mut || first_frame(&scenario, &game), &mut yardstick]);
        let screens = room.background.pixels.pixels.len() as f64 / SCREEN_PIXELS as f64;
        let what = format!("decoding room {}, per 64,000 pixels", room.number);
        report(&what, decoding / yardstick / screens, "yardsticks (target 8)");
    }
}

/// From two files in memory to the first frame with an actor in it.
pub fn open() {
    let scenario = scenes::pacing(1, 1, 1);
    let [mut few, mut many] = [1, 10].map(|times| {
        let (files, scenario) = (gamekit::demo::game().with_rooms_repeated(times).files("DEMO"), &scenario);
        // The copy stands for the one that a browser makes into the wasm's memory.
        move || first_frame(scenario, &Game::from_files(files.clone()).unwrap())
    });
    let [few, many] = contest([&mut few, &mut many]);
    report("files to first frame, at ten times the rooms", many / few, &format!("times {few:.2} ms (target 2)"));
}

fn first_frame(scenario: &walkbox::Scenario, game: &Game) {
    black_box(Screen::default().draw(&Stage::new(scenario, Some(game)).unwrap()).unwrap());
}
