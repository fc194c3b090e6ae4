//! The crate to wasm and JavaScript bindings in `pkg/`, as `wasm-pack.toml` says.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Deserialize;
use wasm_bindgen_cli_support::Bindgen;

use crate::toolchain::{TARGET_DIR, Toolchain};
use crate::{shell, stamp};

const SETTINGS: &str = "wasm-pack.toml";
const INPUTS: [&str; 5] = ["src", "Cargo.toml", "Cargo.lock", SETTINGS, "xtask/src/wasm.rs"];

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct Settings {
    target: String,
    out_name: String,
    quick_profile: String,
    app: Variant,
    player: Variant,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct Variant {
    out_dir: PathBuf,
    profile: String,
    features: Vec<String>,
    #[serde(default)]
    rustc: Vec<String>,
    wasm_opt: Vec<String>,
}

impl Variant {
    fn feature_flags(&self) -> [String; 2] {
        ["--no-default-features".to_owned(), format!("--features={}", self.features.join(","))]
    }
}

impl Settings {
    fn read() -> Result<Self> {
        toml::from_str(&fs::read_to_string(SETTINGS)?).context(SETTINGS)
    }

    /// Compiles a variant, and writes it with its bindings to each of `folders`.
    fn compile(&self, variant: &Variant, profile: &str, folders: &[&Path]) -> Result<()> {
        let flags = [&variant.feature_flags()[..], &["--".into()], &variant.rustc].concat();
        let module = self.module("walkbox", profile, &flags)?;
        let mut bindgen = Bindgen::new();
        bindgen.input_path(module).out_name(&self.out_name).web(true)?.typescript(true).omit_default_module_path(false);
        // Lets the page start the wasm afresh after a panic.
        bindgen.reset_state_function(true);
        let mut output = bindgen.generate_output()?;
        folders.iter().try_for_each(|folder| output.emit(folder))
    }

    fn module(&self, package: &str, profile: &str, flags: &[String]) -> Result<PathBuf> {
        let mut cargo = Toolchain::find(&self.target)?.compiler(&self.target);
        // Cargo leaves LTO out when it is asked for an rlib as well.
        shell::run(cargo.args(["--package", package, "--crate-type", "cdylib", "--profile", profile]).args(flags))?;
        Ok(Path::new(TARGET_DIR).join(&self.target).join(profile).join(package).with_extension("wasm"))
    }

    fn shrink(&self, variant: &Variant, folder: &Path) -> Result<()> {
        let module = folder.join(format!("{}_bg.wasm", self.out_name));
        shell::run(shell::node_tool("wasm-opt").args(&variant.wasm_opt).arg(&module).arg("-o").arg(&module))
    }
}

pub fn build(quick: bool) -> Result<()> {
    let settings = Settings::read()?;
    let Settings { app, player, .. } = &settings;
    stamp::unless_fresh(&app.out_dir.join(".stamp"), &INPUTS, if quick { "quick" } else { "full" }, || {
        if quick {
            return settings.compile(app, &settings.quick_profile, &[&app.out_dir, &player.out_dir]);
        }
        [player, app].into_iter().try_for_each(|variant| {
            settings.compile(variant, &variant.profile, &[&variant.out_dir])?;
            settings.shrink(variant, &variant.out_dir)
        })
    })
}

/// Builds one of the workspace's tools with the app's settings. Returns the script that loads it in Node.
pub fn build_for_node(package: &str) -> Result<PathBuf> {
    let (settings, folder) = (Settings::read()?, Path::new(TARGET_DIR).join(package));
    let module = settings.module(package, &settings.app.profile, &[])?;
    Bindgen::new().input_path(module).out_name(&settings.out_name).nodejs(true)?.generate(&folder)?;
    // The project's own package.json would make Node take the bindings for an ES module.
    fs::write(folder.join("package.json"), "{}")?;
    settings.shrink(&settings.app, &folder)?;
    Ok(folder.join(&settings.out_name).with_extension("js"))
}

/// Clippy on both variants, which covers the code that only wasm compiles.
pub fn lint() -> Result<()> {
    let settings = Settings::read()?;
    let toolchain = Toolchain::find(&settings.target)?;
    [&settings.app, &settings.player].into_iter().try_for_each(|variant| {
        let mut clippy = toolchain.linter(&settings.target)?;
        clippy.args(["--profile", &variant.profile]).args(variant.feature_flags());
        shell::run(clippy.args(["--", "-D", "warnings"]))
    })
}
