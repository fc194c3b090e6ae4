//! Each limit in `docs/files.md`, tried on the command under a cap on memory and processor time.
#![cfg(target_os = "linux")]

mod containers;
mod games;
mod scenarios;
#[expect(dead_code)]
#[path = "../../fuzz/src/wrap.rs"]
mod wrap;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Address space in MiB, and seconds.
type Cap = (u32, u32);

const TO_REFUSE: Cap = (256, 20);
const TO_RUN: Cap = (1024, 60);

struct Limit {
    /// The most that is taken.
    most: usize,
    /// In the message about anything more.
    words: &'static str,
    /// Writes an input of that size to a folder, and returns the arguments that read it.
    write: fn(&Path, usize) -> Vec<String>,
}

fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("limits").join(name);
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn words(line: &str) -> Vec<String> {
    line.split(' ').map(String::from).collect()
}

/// The exit status, which is none if the cap ended it, and what it printed about its input.
fn run(folder: &Path, arguments: &[String], (memory, seconds): Cap) -> (Option<i32>, String) {
    let capped = format!("ulimit -v {} && ulimit -t {seconds} && exec \"$@\"", memory << 10);
    let mut command = Command::new("sh");
    command.args(["-c", &capped, "sh", env!("CARGO_BIN_EXE_walkbox")]).args(arguments).current_dir(folder);
    let is_report = ["info", "check"].contains(&arguments[0].as_str());
    let output = command.stdout(if is_report { Stdio::piped() } else { Stdio::null() }).output().unwrap();
    (output.status.code(), String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into())
}

/// Tries each limit `excess` past its most, and lists those that do not end as `is_right` wants.
fn failures(excess: usize, cap: Cap, is_right: fn(Option<i32>, bool) -> bool) -> String {
    let failure = |limit: &Limit| {
        let folder = folder(&format!("excess-{excess}"));
        let (status, said) = run(&folder, &(limit.write)(&folder, limit.most + excess), cap);
        let last_line = said.lines().last().unwrap_or_default();
        let is_right = is_right(status, said.contains(limit.words));
        (!is_right).then(|| format!("{} ({}): {status:?}, {last_line}\n", limit.most, limit.words))
    };
    [containers::LIMITS, games::LIMITS, scenarios::LIMITS].into_iter().flatten().filter_map(failure).collect()
}

#[test]
fn one_past_each_limit_is_refused_by_name() {
    // `info` lists the part that it refuses, and goes on with the rest.
    let failures = failures(1, TO_REFUSE, |status, is_named| matches!(status, Some(0 | 2)) && is_named);
    assert!(failures.is_empty(), "{failures}");
}

#[test]
#[ignore = "needs an optimised build: cargo test --release --test limits -- --ignored"]
fn input_at_each_limit_is_taken() {
    let failures = failures(0, TO_RUN, |status, is_named| status == Some(0) && !is_named);
    assert!(failures.is_empty(), "{failures}");
}
