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

pub const CROWDS: [&str; 2] = ["local", "planned"];

pub fn stage(size: [u32; 3], crowd: &str, ticks: u32, seed: u32) -> Stage {
    Stage::new(&Scenario::parse(gamekit::mansion::scenario(size, crowd, ticks, seed)).unwrap(), None).unwrap()
}

pub fn run() {
    let mut costs = vec![];
    for (title, size, ticks, seeds) in
        [("50 people in 20 rooms", HOUSE, LONG_TICKS, SEEDS), ("500 people in 208 rooms", TENFOLD, TICKS, 1)]
    {
        let [local, planned] = CROWDS.map(|crowd| outcomes(title, size, crowd, ticks, seeds));
        report("errands that arrive, planned against local", planned / local, "times as many (target 1)");
        let [local, planned] = mean_ticks(size);
        report("a tick, local", local, "µs");
        report("a tick, planned", planned, "µs");
        report("  planned against local", planned / local, "times the cost (target 2)");
        costs.push([local, planned]);
    }
    for (index, crowd) in CROWDS.iter().enumerate() {
        let growth = costs[1][index] / costs[0][index];
        report(&format!("ten times the house, {crowd}"), growth, "times the cost (target about 10)");
    }
}

/// For each kind of crowd, in microseconds. Each tick counts at its best over several runs, which leaves out whatever
/// else the machine is doing.
fn mean_ticks(size: [u32; 3]) -> [f64; 2] {
    let mut best = CROWDS.map(|_| vec![f64::INFINITY; TICKS as usize - 1]);
    for _ in 0..ROUNDS {
        for (crowd, best) in CROWDS.iter().zip(&mut best) {
            let mut stage = stage(size, crowd, TICKS, 1);
            for best in best {
                *best = best.min(time(|| _ = black_box(stage.step())));
            }
        }
    }
    best.map(|best| 1000.0 * best.iter().sum::<f64>() / best.len() as f64)
}

/// Reports how the errands end, and returns how many arrive.
/// An errand that never ended would be in no tally, so the longest is reported too, whether it has ended or not.
fn outcomes(title: &str, size: [u32; 3], crowd: &str, ticks: u32, seeds: u32) -> f64 {
    let (mut arrived, mut ended, mut longest, mut walking) = (0, 0, 0, 0);
    for seed in 1..=seeds {
        let (mut stage, mut last_ends) = (stage(size, crowd, ticks, seed), vec![(0, 0); size[2] as usize]);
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
    report(&format!("{crowd}: errands that arrive, {title}"), share, &format!("% ({arrived} of {ended}; target 99)"));
    report("  ticks of walking for each", (walking / ended).into(), "ticks");
    report("  longest that anyone goes without ending one", longest.into(), &format!("ticks of {ticks}"));
    arrived.into()
}
