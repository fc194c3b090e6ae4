//! Each instruction of both versions, in the small scripts of `probes/`.
//!
//! `NAME.scumm` runs in both versions, and `NAME.v5.scumm` or `NAME.v6.scumm` in one. A probe says what it expects with
//! `expect`. All else that it shows must be as in `answers/`, which ScummVM 2.9.0 wrote. A comment `input:` gives the
//! play a command, and `unrecorded:` says why ScummVM has no answer.

use std::path::{Path, PathBuf};
use std::{env, fs};

use gamekit::asm::{self, Assembler, Usage};
use gamekit::{File, Game, Version};

use crate::record::{self, Record};
use crate::{fixture, scummvm};

const VERSIONS: [(Version, &str); 2] = [(Version::V5, "v5"), (Version::V6, "v6")];
const MOST_TICKS: u32 = 400;
/// Each choice of which of a v5 instruction's three operands are variables.
const VARIABLE_BITS: [u8; 8] = [0x00, 0x20, 0x40, 0x60, 0x80, 0xA0, 0xC0, 0xE0];

/// They gain the same in every tick, so they would only fill an answer up.
const TIMERS: [i64; 4] = [11, 12, 13, 47];
// Variables of the prelude.
const FINISHED: u16 = 130;
const FAILED_LINE: u16 = 131;

pub struct Probe {
    /// With its version, as `values.v5`. One that runs in both is `values-both.v5`.
    pub name: String,
    version: Version,
    source: String,
}

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/scripts").join(name)
}

pub fn probes() -> Vec<Probe> {
    let mut probes = Vec::new();
    for file in fs::read_dir(folder("probes")).unwrap() {
        let path = file.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        for (version, suffix) in VERSIONS {
            let name = match stem.split_once('.') {
                None => format!("{stem}-both.{suffix}"),
                Some((_, own)) if own == suffix => stem.into(),
                Some(_) => continue,
            };
            probes.push(Probe { name, version, source: fs::read_to_string(&path).unwrap() });
        }
    }
    probes.sort_by(|a, b| a.name.cmp(&b.name));
    probes
}

impl Probe {
    fn variable_bits(&self) -> &'static [u8] {
        if self.version == Version::V5 { &VARIABLE_BITS } else { &[0] }
    }

    fn game(&self, assembler: &mut Assembler, variable_bits: u8) -> Game {
        assembler.variable_bits = variable_bits;
        fixture::game(assembler, self.version, &self.name, &self.source)
    }

    pub fn files(&self, variable_bits: u8) -> Vec<File> {
        fixture::files(&self.game(&mut Assembler::default(), variable_bits))
    }

    pub fn scenario(&self) -> String {
        let commands = Vec::from_iter(self.source.lines().filter_map(|line| line.strip_prefix("// input: "))).join(",");
        let play = r#"{"sound": "frozen", "debug": true}"#;
        format!(r#"{{"walkbox": 1, "play": {play}, "ticks": {MOST_TICKS}, "commands": [{commands}]}}"#)
    }

    fn answer_file(&self) -> Option<PathBuf> {
        (!self.source.contains("// unrecorded: ")).then(|| folder("answers").join(format!("{}.txt", self.name)))
    }

    /// Whether it ran to its end, with all as it expected.
    fn judge(&self, record: &Record) -> Result<(), String> {
        let quote =
            |&line: &i64| format!("\n  line {line}: {}", self.source.lines().nth(line as usize - 1).unwrap().trim());
        let failed = String::from_iter(record.values_of(FAILED_LINE).iter().filter(|&&line| line > 0).map(quote));
        match (failed.is_empty(), record.values_of(FINISHED).is_empty()) {
            (false, _) => Err(format!("{failed}\n  The values seen were {:?}.", record.values_of(FAILED_LINE + 1))),
            (true, true) => Err("it did not finish".into()),
            (true, false) => Ok(()),
        }
    }
}

/// Reports every probe that fails, not only the first.
/// With `PROBE` set, only those whose names have it.
fn check_each(check: impl Fn(&Probe) -> Result<(), String>) {
    let wanted = env::var("PROBE").unwrap_or_default();
    let failure = |probe: &Probe| check(probe).err().map(|why| format!("{}: {why}\n", probe.name));
    let failures = String::from_iter(probes().iter().filter(|probe| probe.name.contains(&wanted)).filter_map(failure));
    assert!(failures.is_empty(), "\n{failures}");
}

/// What all of a version's probes are assembled from.
pub fn usage(version: Version) -> Usage {
    let mut assembler = Assembler::default();
    for probe in probes().iter().filter(|probe| probe.version == version) {
        for &bits in probe.variable_bits() {
            probe.game(&mut assembler, bits);
        }
    }
    assembler.usage
}

#[test]
fn the_probes_hold_every_instruction_and_opcode() {
    for (version, opcodes) in [(Version::V5, 244), (Version::V6, 160)] {
        let usage = usage(version);
        let names = asm::forms(version).iter().map(|form| form.name);
        let missing = Vec::from_iter(names.filter(|name| !usage.forms.contains(name)));
        assert!(missing.is_empty(), "no probe of {version:?} has {missing:?}");
        assert_eq!(usage.opcodes.len(), opcodes, "{version:?}");
    }
}

#[test]
fn each_probe_plays_as_it_does_in_scummvm() {
    check_each(|probe| {
        let answer = probe.answer_file().map(fs::read_to_string).transpose().map_err(|_| "it has no answer yet")?;
        for &bits in probe.variable_bits() {
            let record = Record::of_walkbox(probe.files(bits), &probe.scenario())?;
            probe.judge(&record)?;
            let difference =
                answer.as_ref().and_then(|answer| record::first_difference(&record.changes(&TIMERS), answer));
            difference.map_or(Ok(()), |difference| Err(format!("with the operand bits {bits:#04X}{difference}")))?;
        }
        Ok(())
    });
}

#[test]
#[ignore = "needs ../shared, and rewrites answers/: cargo test --test scripts -- --ignored answers"]
fn write_the_answers_of_scummvm() {
    check_each(|probe| {
        let Some(file) = probe.answer_file() else { return Ok(()) };
        let answer = scummvm::play(&probe.name, &probe.files(0), &probe.scenario())?;
        fs::write(file, answer.changes(&TIMERS)).unwrap();
        probe.judge(&answer)
    });
}
