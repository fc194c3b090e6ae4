//! `cargo xtask`: builds, serves and tests Walkbox, installing first whatever the machine lacks.

mod bench;
mod checks;
mod install;
mod rust_tests;
mod settings;
mod shell;
mod site;
mod stamp;
mod toolchain;

mod wasm;

use std::path::Path;
use std::process::{Command, ExitCode};

use anyhow::Result;
use clap::Parser;

use crate::checks::Part;
use crate::wasm::Speed;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Write the static site to dist/. If WALKBOX_PUBLIC_URL is set, its links and embed code use that address.
    Build {
        /// Build fast and large: no LTO, wasm-opt or type declarations.
        #[arg(long)]
        quick: bool,
    },
    /// Build, then serve dist/ on loopback.
    Serve {
        /// Build as `build --quick` does.
        #[arg(long)]
        quick: bool,
        /// The port to listen on. Without it, 8320, or any free one if that is taken.
        #[arg(long)]
        port: Option<u16>,
    },
    /// Run the linters, the type check, the Rust tests and the browser tests.
    Test {
        /// Run only these: `rust`, `lint` (`clippy` and `eslint`), `browser`, `size`, or a .rs or .test.js file.
        parts: Vec<String>,
        /// Build as `build --quick` does.
        #[arg(long)]
        quick: bool,
    },
    /// Measure speed and memory, natively and as wasm.
    Bench {
        /// Run only the parts whose names hold this.
        #[arg(default_value = "")]
        filter: String,
    },
}

fn run(task: Task) -> Result<()> {
    let started_in = std::env::current_dir()?;
    // Every path in xtask is relative to the project's root.
    // Cargo sets the variable on running too, which stays right if the checkout or its target/ has been copied.
    let own_folder = std::env::var("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    std::env::set_current_dir(Path::new(&own_folder).join(".."))?;
    let speed = |quick| if quick { Speed::Quick } else { Speed::Full };
    match task {
        Task::Build { quick } => site::build(speed(quick)),
        Task::Serve { quick, port } => {
            site::build(speed(quick))?;
            let port = port.map(|port| format!("--port={port}"));
            shell::run(Command::new("node").arg("www/serve/cli.js").args(port))
        }
        Task::Test { parts, quick } => {
            let parts: Result<Vec<_>> = parts.iter().map(|word| Part::parse(word, &started_in)).collect();
            checks::run(parts?.concat(), speed(quick))
        }
        Task::Bench { filter } => bench::run(&filter),
    }
}

fn main() -> ExitCode {
    match run(Task::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
