//! `cargo xtask test`: every check that needs nothing from outside the project.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, bail};

use crate::wasm::Speed;
use crate::{install, rust_tests, shell, site, wasm};

/// Something that can be checked by itself.
#[derive(Clone, PartialEq)]
pub enum Part {
    /// rustfmt, and clippy for native and wasm.
    Clippy,
    /// tsc and ESLint.
    Eslint,
    Rust,
    Browser,
    /// The embeds' sizes.
    Size,
    RustFile(PathBuf),
    BrowserFile(PathBuf),
}

/// In the order in which they run: those that need no wasm come first, so that they fail early.
const NAMED_PARTS: [(&str, Part); 5] = [
    ("clippy", Part::Clippy),
    ("rust", Part::Rust),
    ("size", Part::Size),
    ("eslint", Part::Eslint),
    ("browser", Part::Browser),
];

impl Part {
    /// The parts that a word of the command line stands for. A path is relative to `folder`.
    pub fn parse(word: &str, folder: &Path) -> Result<Vec<Part>> {
        if word == "lint" {
            return Ok(vec![Part::Clippy, Part::Eslint]);
        }
        if let Some((_, part)) = NAMED_PARTS.into_iter().find(|(name, _)| *name == word) {
            return Ok(vec![part]);
        }
        let root = Path::new(".").canonicalize()?;
        let file = folder.join(word).canonicalize().ok();
        match file.as_ref().and_then(|file| file.strip_prefix(&root).ok()) {
            Some(file) if word.ends_with(".rs") => Ok(vec![Part::RustFile(file.into())]),
            Some(file) if word.ends_with(".test.js") => Ok(vec![Part::BrowserFile(file.into())]),
            _ => bail!(
                "`{word}` is neither a part (rust, lint, browser, clippy, eslint, size) \
                 nor a .rs or .test.js file of this project."
            ),
        }
    }

    fn name(&self) -> String {
        if let Part::RustFile(file) | Part::BrowserFile(file) = self {
            return file.display().to_string();
        }
        NAMED_PARTS.iter().filter(|(_, part)| part == self).map(|(name, _)| *name).collect()
    }

    fn needs_site(&self) -> bool {
        matches!(self, Part::Browser | Part::BrowserFile(_) | Part::Size)
    }

    fn run(&self) -> Result<()> {
        match self {
            Part::Clippy => lint_rust(),
            Part::Eslint => lint_typescript(),
            Part::Rust => rust_tests::run_all(),
            Part::RustFile(file) => rust_tests::run_file(file),
            Part::Browser => test_in_browsers(None),
            Part::BrowserFile(file) => test_in_browsers(Some(file)),
            Part::Size => site::check_embed_sizes(),
        }
    }
}

/// Runs the given parts, or all of them if none is given.
pub fn run(mut parts: Vec<Part>, speed: Speed) -> Result<()> {
    if parts.is_empty() {
        parts.extend(NAMED_PARTS.map(|(_, part)| part));
    }
    // A quick build is not optimised for size.
    parts.retain(|part| !(speed == Speed::Quick && *part == Part::Size));
    let mut passed = Vec::new();
    let mut is_site_built = false;
    for part in parts {
        let start = Instant::now();
        if part.needs_site() && !is_site_built {
            site::build(speed)?;
            is_site_built = true;
        }
        part.run()?;
        passed.push(format!("{} ({} s)", part.name(), start.elapsed().as_secs()));
    }
    println!("All checks passed: {}.", passed.join(", "));
    Ok(())
}

fn lint_rust() -> Result<()> {
    install::rust_linters()?;
    shell::run(shell::cargo().args(["fmt", "--all", "--check"]))?;
    shell::run(shell::cargo().args(["clippy", "--workspace", "--all-targets", "--", "-D", "warnings"]))?;
    wasm::lint()
}

fn lint_typescript() -> Result<()> {
    install::node_packages()?;
    // Both tools read the generated bindings, which are the same in a quick build.
    wasm::build(Speed::Quick)?;
    shell::run(shell::npm().args(["run", "--silent", "types"]))?;
    shell::run(shell::npm().args(["run", "--silent", "lint"]))
}

fn test_in_browsers(only_file: Option<&PathBuf>) -> Result<()> {
    install::browsers()?;
    rust_tests::build_commands()?;
    shell::run(Command::new("node").arg("tests/browser/run.js").args(only_file))
}
