//! Compiles the crate to wasm, with JavaScript bindings, in `pkg/`.

use std::path::{Path, PathBuf};
use std::{fs, thread};

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use crate::settings::{self, APP_FOLDER, Build, Settings};
use crate::shell;
use crate::stamp::Stamp;
use crate::toolchain::{TARGET_DIR, Toolchain};

/// A change to any of these makes `pkg/` out of date.
const INPUTS: [&str; 6] =
    ["src", "Cargo.toml", "Cargo.lock", settings::FILE, "xtask/src/settings.rs", "xtask/src/wasm.rs"];

#[derive(Clone, Copy, PartialEq)]
pub enum Speed {
    /// Builds what is shipped.
    Full,
    /// Builds only the app's wasm, with no LTO or wasm-opt, and gives each embed a copy.
    Quick,
}

fn stamp(speed: Speed) -> Result<Stamp> {
    let settings = if speed == Speed::Quick { "quick" } else { "full" };
    Stamp::new(Path::new(APP_FOLDER).join(".stamp"), &INPUTS, settings)
}

/// Brings `pkg/` up to date. A full build also serves as a quick one.
pub fn build(speed: Speed) -> Result<()> {
    if stamp(Speed::Full)?.is_fresh() {
        return Ok(());
    }
    let settings = Settings::read()?;
    stamp(speed)?.run_unless_fresh(|| match speed {
        Speed::Full => build_full(&settings),
        Speed::Quick => build_quick(&settings),
    })
}

fn build_quick(settings: &Settings) -> Result<()> {
    let module = compile(settings, "walkbox", &settings.quick_profile, &settings.app_build().flags)?;
    let mut output = web_bindings(settings, &module)?.generate_output()?;
    for build in settings.builds() {
        output.emit(build.folder)?;
    }
    Ok(())
}

/// Both LTO and wasm-opt keep only one core busy, so each wasm is optimised while the next is compiled.
fn build_full(settings: &Settings) -> Result<()> {
    thread::scope(|scope| {
        let mut optimisers = Vec::new();
        for build in settings.builds() {
            let module = compile(settings, "walkbox", &build.profile, &build.flags)?;
            web_bindings(settings, &module)?.generate(&build.folder)?;
            optimisers.push(scope.spawn(move || optimise(settings, &build)));
        }
        optimisers.into_iter().try_for_each(|optimiser| optimiser.join().expect("running wasm-opt does not panic"))
    })
}

/// Returns the path of the compiled module.
fn compile(settings: &Settings, package: &str, profile: &str, flags: &[String]) -> Result<PathBuf> {
    let mut cargo = Toolchain::find(&settings.target)?.compiler(&settings.target);
    // Cargo leaves LTO out when it is asked for an rlib as well.
    shell::run(cargo.args(["--package", package, "--crate-type", "cdylib", "--profile", profile]).args(flags))?;
    Ok(Path::new(TARGET_DIR).join(&settings.target).join(profile).join(package).with_extension("wasm"))
}

fn web_bindings(settings: &Settings, module: &Path) -> Result<Bindgen> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name(&settings.out_name);
    bindgen.web(true)?.typescript(true).omit_default_module_path(true);
    // Lets the page start the wasm afresh after a panic.
    bindgen.reset_state_function(true);
    Ok(bindgen)
}

fn optimise(settings: &Settings, build: &Build) -> Result<()> {
    let module = build.folder.join(format!("{}_bg.wasm", settings.out_name));
    shell::run(shell::node_tool("wasm-opt").args(&build.wasm_opt).arg(&module).arg("-o").arg(&module))
}

/// Builds one of the workspace's tools with the app's settings. Returns the script that loads it in Node.
pub fn build_for_node(package: &str) -> Result<PathBuf> {
    let settings = Settings::read()?;
    let build = Build { folder: Path::new(TARGET_DIR).join(package), ..settings.app_build() };
    let module = compile(&settings, package, &settings.profile, &[])?;
    Bindgen::new().input_path(module).out_name(&settings.out_name).nodejs(true)?.generate(&build.folder)?;
    // The project's own package.json would make Node take the bindings for an ES module.
    fs::write(build.folder.join("package.json"), "{}")?;
    optimise(&settings, &build)?;
    Ok(build.folder.join(&settings.out_name).with_extension("js"))
}

/// Runs clippy on every build, which covers the code that only wasm compiles.
pub fn lint() -> Result<()> {
    let settings = Settings::read()?;
    let toolchain = Toolchain::find(&settings.target)?;
    for build in settings.builds() {
        let mut clippy = toolchain.linter(&settings.target)?;
        // The build's own profile, so that the two share their compiled macros.
        clippy.args(["--profile", &build.profile]).args(build.flags);
        shell::run(clippy.args(["-D", "warnings"]))?;
    }
    Ok(())
}
