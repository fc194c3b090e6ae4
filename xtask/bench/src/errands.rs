//! People on errands in a house: how many get there, and what a tick costs.

use std::hint::black_box;

use walkbox::{Scenario, Stage};

use crate::measure::{report, time};

/// The large house gets as many ticks as the limit on work allows it.
const TICKS: u32 = 2000;
const LONG_TICKS: u32 = 20_000;
const SEEDS: u32 = 5;
const ROUNDS: usize = 7;

/// Columns and rows of rooms, and people. Every room is joined to the rest, so every errand can be done.
const HOUSE: [u32; 3] = [5, 4, 50];
const TENFOLD: [u32; 3] = [16, 13, 500];

pub fn stage([columns, rows, people]: [u32; 3], ticks: u32, seed: u32) -> Stage {
    Stage::new(&Scenario::parse(gamekit::mansion::scenario(columns, rows, people, ticks, seed)).unwrap(), None).unwrap()
}

pub fn run() {
    outcomes("50 people in 20 rooms", HOUSE, LONG_TICKS, SEEDS);
    outcomes("500 people in 208 rooms", TENFOLD, TICKS, 1);
    let [small, large] = [HOUSE, TENFOLD].map(mean_tick);
    report("a tick of 50 people in 20 rooms", small, "µs");
    report("a tick of 500 people in 208 rooms", large, "µs");
    report("  ten times the house", large / small, "times the cost (target about 10)");
}

/// In microseconds. Each tick counts at its best over several runs, which leaves out whatever else the machine is doing.
fn mean_tick(size: [u32; 3]) -> f64 {
    let mut best = vec![f64::INFINITY; TICKS as usize - 1];
    for _ in 0..ROUNDS {
        let mut stage = stage(size, TICKS, 1);
        best.iter_mut().for_each(|best| *best = best.min(time(|| _ = black_box(stage.step()))));
    }
    1000.0 * best.iter().sum::<f64>() / best.len() as f64
}

/// An errand that never ended would be in no tally, so the longest is reported too, whether it has ended or not.
fn outcomes(title: &str, size: [u32; 3], ticks: u32, seeds: u32) {
    let (mut arrived, mut ended, mut longest, mut walking) = (0, 0, 0, 0);
    for seed in 1..=seeds {
        let (mut stage, mut last_ends) = (stage(size, ticks, seed), vec![(0, 0); size[2] as usize]);
        while stage.step() {
            for (pose, (count, tick)) in stage.actors().zip(&mut last_ends) {
                let total = stage.tally(pose.actor).unwrap().total();
                (longest, walking) = (longest.max(pose.tick - *tick), walking + u32::from(pose.is_moving));
                if total > *count {
                    (*count, *tick) = (total, pose.tick);
                }
            }
        }
        for tally in stage.actors().filter_map(|pose| stage.tally(pose.actor)) {
            (arrived, ended) = (arrived + tally.arrived, ended + tally.total());
        }
    }
    let share = 100.0 * f64::from(arrived) / f64::from(ended);
    report(&format!("errands that arrive, {title}"), share, &format!("% ({arrived} of {ended}; target 99)"));
    report("  ticks of walking for each", (walking / ended).into(), "ticks");
    report("  longest that anyone goes without ending one", longest.into(), &format!("ticks of {ticks}"));
}
