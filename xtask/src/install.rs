//! Installing npm packages, browsers and Debian packages.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell;
use crate::stamp::Stamp;

pub fn node_packages() -> Result<()> {
    Stamp::new("node_modules/.stamp", &["package-lock.json"], "")?.run_unless_fresh(|| {
        // The package's own install scripts may build the site, which is what is being done already.
        shell::run(shell::npm().args(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]))
    })
}

/// Installs rustfmt and clippy, which a toolchain from rustup's minimal profile lacks.
pub fn rust_linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if shell::output(shell::cargo().args([subcommand, "--version"])).is_none() {
            shell::run(Command::new("rustup").args(["component", "add", component]))?;
        }
    }
    Ok(())
}

/// Installs the browsers that are missing or too old. The tests are asked, because they know where they look.
pub fn browsers() -> Result<()> {
    let missing = shell::output(Command::new("node").arg("tests/browser/support/missing.js"))
        .context("could not ask the browser tests which browsers they miss")?;
    let packages: Vec<_> = missing.split_whitespace().collect();
    if packages.is_empty() {
        return Ok(());
    }
    debian_packages(&packages).context(
        "the tests need Chromium and a Firefox after 140, on PATH or named by WALKBOX_CHROMIUM and WALKBOX_FIREFOX",
    )
}

/// As root, installs the packages. Anyone else is given the command to run.
pub fn debian_packages(packages: &[&str]) -> Result<()> {
    let names = packages.join(" ");
    ensure!(Path::new("/etc/debian_version").exists(), "this is not Debian, so {names} cannot be installed for you");
    let is_root = shell::output(Command::new("id").arg("-u")).is_some_and(|id| id == "0");
    ensure!(is_root, "run this, then try again:\n\n    sudo apt-get install {names}\n");
    shell::run(Command::new("apt-get").args(["update", "-qq"]))?;
    shell::run(
        Command::new("apt-get")
            .args(["install", "-qq", "--yes", "--no-install-recommends"])
            .args(packages)
            .env("DEBIAN_FRONTEND", "noninteractive"),
    )
}
