//! `cargo xtask bench`: the `bench` crate, run natively and then as wasm built the way that the app's is.

use std::process::Command;

use anyhow::Result;

use crate::{install, shell, wasm};

pub fn run(filter: &str) -> Result<()> {
    install::node_packages()?;
    let script = wasm::build_for_node("bench")?;
    println!("Native");
    shell::run(shell::cargo().args(["run", "--quiet", "--release", "--package", "bench", "--", filter]))?;
    println!("Wasm");
    let call = "require(process.argv[1]).run(process.argv[2])";
    shell::run(Command::new("node").args(["--eval", call]).arg(script.canonicalize()?).arg(filter))
}
