//! What each fuzz target does with its input. `tests/fuzz.rs` runs the same code on a few seeded mutations.

pub mod feed;
#[path = "../../tests/scripts/fixture.rs"]
mod fixture;
mod mutate;
mod plays;
mod run;
mod seeds;
mod wrap;

pub use mutate::mutate;

pub struct Target {
    pub name: &'static str,
    /// Refusing the input is fine. A panic, a hang or a large allocation is a fault.
    pub feed: fn(&[u8]) -> Result<(), walkbox::Error>,
    /// Inputs that are accepted.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

macro_rules! targets {
    ($($name:ident)*) => {
        pub const TARGETS: &[Target] = &[$(Target { name: stringify!($name), feed: feed::$name, seeds: seeds::$name }),*];
    };
}

targets!(
    containers blocks strips z_planes costumes bytecode charsets saves
    scenarios links shp map godot svg tiled masks box_files tables
);

/// A libFuzzer target that takes turns between libFuzzer's mutations and ours.
#[macro_export]
macro_rules! target {
    ($name:ident) => {
        libfuzzer_sys::fuzz_target!(|input: &[u8]| drop($crate::feed::$name(input)));
        libfuzzer_sys::fuzz_mutator!(|input: &mut [u8], size: usize, most: usize, seed: u32| {
            if seed % 2 == 0 {
                return libfuzzer_sys::fuzzer_mutate(input, size, most);
            }
            let mutant = $crate::mutate(&input[..size], seed.into());
            let size = mutant.len().min(most);
            input[..size].copy_from_slice(&mutant[..size]);
            size
        });
    };
}
