//! `cargo xtask test`: every check that needs nothing from outside the project.

use anyhow::Result;
use clap::ValueEnum;

use crate::{install, shell, site, wasm};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Part {
    /// rustfmt, and clippy for native and wasm.
    Clippy,
    /// ESLint and tsc.
    Eslint,
    /// The Rust tests.
    Rust,
    /// The tests in Chromium and Firefox.
    Browser,
    /// The embed's size. A quick build has no size to speak of, and skips it.
    Size,
}

/// Runs the given parts, or all of them if none is given.
pub fn run(parts: &[Part], quick: bool) -> Result<()> {
    let wanted = |part| (parts.is_empty() || parts.contains(&part)) && !(quick && part == Part::Size);
    if wanted(Part::Clippy) {
        install::rust_linters()?;
        shell::run(shell::cargo().args(["fmt", "--all", "--check"]))?;
        shell::run(shell::cargo().args(["clippy", "--workspace", "--all-targets", "--", "-D", "warnings"]))?;
        wasm::lint()?;
    }
    if wanted(Part::Rust) {
        shell::run(shell::cargo().args(["test", "--workspace"]))?;
    }
    // The type check reads the generated bindings, so it needs a build too.
    if wanted(Part::Eslint) || wanted(Part::Browser) || wanted(Part::Size) {
        site::build(quick)?;
    }
    if wanted(Part::Eslint) {
        shell::run(shell::npm().args(["run", "--silent", "types"]))?;
        shell::run(shell::npm().args(["run", "--silent", "lint"]))?;
    }
    if wanted(Part::Browser) {
        install::browsers()?;
        // The browser tests hold the page against the command, on games that gamekit writes.
        shell::run(shell::cargo().args([
            "build",
            "--workspace",
            "--bin=walkbox",
            "--bin=gamekit",
            "--target-dir=target",
        ]))?;
        shell::run(shell::npm().args(["run", "--silent", "test:browser"]))?;
    }
    if wanted(Part::Size) {
        site::check_embed_size()?;
    }
    let passed = Part::value_variants().iter().filter(|&&part| wanted(part)).filter_map(Part::to_possible_value);
    println!("All checks passed: {}.", Vec::from_iter(passed.map(|part| part.get_name().to_owned())).join(", "));
    Ok(())
}
