//! Timing, counting allocations, and reporting.

use std::alloc::System;

use stats_alloc::{INSTRUMENTED_SYSTEM, Region, Stats, StatsAlloc};

use crate::host;

#[global_allocator]
static HEAP: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

/// Long enough for a JavaScript engine to finish optimising the wasm.
const MILLISECONDS_A_CONTEST: f64 = 1500.0;
const FEWEST_ROUNDS: usize = 5;

/// The milliseconds that one call takes.
pub fn time(job: impl FnOnce()) -> f64 {
    let start = host::milliseconds();
    job();
    host::milliseconds() - start
}

/// The best time of each job, in milliseconds. They take turns, so that all meet the same load on the machine.
pub fn contest<const N: usize>(mut jobs: [&mut dyn FnMut(); N]) -> [f64; N] {
    let (mut best, mut rounds, end) = ([f64::INFINITY; N], 0, host::milliseconds() + MILLISECONDS_A_CONTEST);
    while rounds < FEWEST_ROUNDS || host::milliseconds() < end {
        best.iter_mut().zip(&mut jobs).for_each(|(best, job)| *best = best.min(time(job)));
        rounds += 1;
    }
    best
}

/// What `job` does to the heap.
pub fn heap_use(job: impl FnOnce()) -> Stats {
    let region = Region::new(HEAP);
    job();
    region.change()
}

/// One line of the report: what was measured, the figure, and its unit with any remark.
pub fn report(what: &str, figure: f64, unit: &str) {
    let places = if figure >= 100.0 || figure.fract() == 0.0 { 0 } else { 2 };
    host::print(&format!("{what:<58}{figure:>9.places$} {unit}"));
}
