//! How cost grows with the size of a run.

use std::hint::black_box;

use walkbox::{Scenario, Stage};

use crate::measure::{contest, heap_use, report};
use crate::scenes::{self, BOTH_RULES};

const LONG_RUN: u32 = 100_000;

pub fn seek() {
    let game = scenes::demo();
    for rules in BOTH_RULES {
        let start = Stage::new(&scenes::pacing(4, LONG_RUN, 40).with_rules(rules), Some(&game)).unwrap();
        let mut stage = start.clone();
        let heap = heap_use(|| stage.seek(LONG_RUN));
        let mut thousand_ticks = || {
            let mut stage = start.clone();
            (0..1000).for_each(|_| _ = black_box(stage.step()));
        };
        // One short of a power of two is as far from a checkpoint as a tick can be.
        let mut there_and_back = || [(1 << 16) - 1, (1 << 12) - 1].into_iter().for_each(|tick| stage.seek(tick));
        let mut first_time = || start.clone().seek(LONG_RUN);
        let [thousand, two_seeks, first] = contest([&mut thousand_ticks, &mut there_and_back, &mut first_time]);
        let tick = thousand / 1000.0;
        report(
            &format!("worst seek in 100,000 ticks, {rules}"),
            two_seeks / 2.0 / tick,
            "undrawn ticks (target 1,000)",
        );
        report("  the first seek to the end, which runs them all", first, "ms");
        let kept = heap.bytes_allocated - heap.bytes_deallocated;
        report("  kept for seeking", kept as f64 / 1e6, "MB");
    }
}

/// Each run is parsed, checked and traced.
pub fn tenfold() {
    let game = scenes::demo();
    let runs = [
        ("actors", scenes::pacing(10, 400, 40), scenes::pacing(100, 400, 40)),
        ("commands", scenes::pacing(4, 2000, 10), scenes::pacing(4, 2000, 1)),
        ("ticks and commands", scenes::pacing(4, 1000, 40), scenes::pacing(4, 10_000, 40)),
    ];
    for (what, small, large) in runs {
        let [mut small, mut large] = [small, large].map(|scenario| {
            let (json, game) = (scenario.to_json(), &game);
            move || drop(black_box(Stage::new(&Scenario::parse(&json).unwrap(), Some(game)).unwrap().trace()))
        });
        let [small, large] = contest([&mut small, &mut large]);
        report(&format!("ten times the {what}"), large / small, "times the cost (target about 10)");
    }
}
