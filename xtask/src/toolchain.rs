//! Finding, or installing, a Rust toolchain that can compile to wasm.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::{install, shell};

const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CLIPPY: &str = "/usr/bin/cargo-clippy";
const DEBIAN_LINKER: &str = "/usr/bin/wasm-ld-22";
const DEBIAN_STD_SOURCE: &str = "/usr/lib/rustlib/src/rust/library";
const DEBIAN_PACKAGES: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/// Separate from the native build's folder, because the compiler may be another one.
pub const TARGET_DIR: &str = "target/wasm";

#[derive(Clone, Copy)]
pub enum Toolchain {
    /// The active toolchain, which has the target.
    Active,
    /// Debian's toolchain, which has no wasm standard library but can build one from source.
    Debian,
}

impl Toolchain {
    pub fn find(target: &str) -> Result<Self> {
        let libraries = shell::output(Command::new("rustc").args(["--print", "target-libdir", "--target", target]));
        if libraries.is_some_and(|folder| Path::new(&folder).is_dir()) {
            return Ok(Self::Active);
        }
        if [DEBIAN_CARGO, DEBIAN_RUSTC, DEBIAN_LINKER, DEBIAN_STD_SOURCE].iter().all(|path| Path::new(path).exists()) {
            return Ok(Self::Debian);
        }
        if shell::run(Command::new("rustup").args(["target", "add", target])).is_ok() {
            return Ok(Self::Active);
        }
        eprintln!("rustup could not add {target}; trying Debian's Rust instead.");
        install::debian_packages(&DEBIAN_PACKAGES).with_context(|| format!("no Rust toolchain here has {target}"))?;
        Ok(Self::Debian)
    }

    /// `cargo rustc` for the library.
    pub fn compiler(self, target: &str) -> Command {
        self.command(DEBIAN_CARGO, "rustc", target)
    }

    /// `cargo clippy` for the library.
    pub fn linter(self, target: &str) -> Result<Command> {
        if matches!(self, Self::Debian) && !Path::new(DEBIAN_CLIPPY).exists() {
            install::debian_packages(&["rust-web-clippy"])?;
        }
        // Clippy is run by its path: asked for `clippy`, Debian's cargo would find rustup's first.
        Ok(self.command(DEBIAN_CLIPPY, "clippy", target))
    }

    fn command(self, debian_program: &str, subcommand: &str, target: &str) -> Command {
        let mut command = match self {
            Self::Active => shell::cargo(),
            Self::Debian => Command::new(debian_program),
        };
        command.args([subcommand, "--lib", "--target", target, "--target-dir", TARGET_DIR]);
        if matches!(self, Self::Debian) {
            command
                .arg("-Zbuild-std=std,panic_abort")
                .env("CARGO", DEBIAN_CARGO)
                .env("RUSTC", DEBIAN_RUSTC)
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", DEBIAN_LINKER)
                // These would lead Debian's tools back to rustup's libraries.
                .env_remove("LD_LIBRARY_PATH")
                .env_remove("RUSTUP_HOME")
                .env_remove("RUSTUP_TOOLCHAIN");
        }
        command
    }
}
