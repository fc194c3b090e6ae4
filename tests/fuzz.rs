//! The fuzz targets, on the same few hundred mutations of their seeds every time. `fuzz/README.md` has the long runs.

use std::panic::catch_unwind;

#[path = "../fuzz/src/lib.rs"]
mod harness;

const MUTANTS: u64 = 300;

#[test]
fn no_parser_panics_on_mutations_of_sound_input() {
    for target in harness::TARGETS {
        let seeds = (target.seeds)();
        for (number, seed) in seeds.iter().enumerate() {
            assert_eq!((target.feed)(seed), Ok(()), "{}, seed {number}", target.name);
        }
        let mut accepted = 0;
        for (number, seed) in (0..MUTANTS).zip(seeds.iter().cycle()) {
            let mut input = (0..=number % 4).fold(seed.clone(), |it, round| harness::mutate(&it, number * 4 + round));
            if number % 10 == 9 {
                input.truncate(input.len() * number as usize / MUTANTS as usize);
            }
            let outcome = catch_unwind(|| (target.feed)(&input));
            let outcome = outcome.unwrap_or_else(|_| panic!("{} on b\"{}\"", target.name, input.escape_ascii()));
            accepted += u64::from(outcome.is_ok());
        }
        // Any bytes at all are a z-plane, if perhaps a short one.
        let tests_both_sides = accepted > 0 && (accepted < MUTANTS || target.name == "z_planes");
        assert!(tests_both_sides, "{} accepted {accepted}, so it tests only one side", target.name);
    }
}
