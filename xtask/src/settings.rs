//! The wasm builds that `wasm-pack.toml` describes.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Deserialize;

pub const FILE: &str = "wasm-pack.toml";
/// Where the app's wasm and bindings go. Each embed's go in a folder below.
pub const APP_FOLDER: &str = "pkg";

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct Settings {
    pub target: String,
    pub out_name: String,
    pub profile: String,
    pub quick_profile: String,
    app: App,
    every_embed: Optimisation,
    #[serde(rename = "embed")]
    pub embeds: Vec<Embed>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct App {
    features: Vec<String>,
    wasm_opt: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct Optimisation {
    profile: String,
    wasm_opt: Vec<String>,
}

/// A build of the element, shipped as `dist/walkbox-NAME.js` and `.wasm`.
#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct Embed {
    pub name: String,
    #[serde(default)]
    features: Vec<String>,
    /// Passed to rustc as `--cfg`.
    #[serde(default)]
    cfg: Vec<String>,
    /// The limit on the two files together.
    pub max_gzipped_bytes: usize,
}

/// All that it takes to build one wasm.
pub struct Build {
    pub folder: PathBuf,
    pub profile: String,
    /// The flags for cargo, ending with `--` and those for rustc.
    pub flags: Vec<String>,
    pub wasm_opt: Vec<String>,
}

fn cargo_flags(features: &[String]) -> Vec<String> {
    vec!["--no-default-features".into(), format!("--features={}", features.join(",")), "--".into()]
}

impl Settings {
    pub fn read() -> Result<Self> {
        toml::from_str(&fs::read_to_string(FILE)?).context(FILE)
    }

    pub fn app_build(&self) -> Build {
        Build {
            folder: APP_FOLDER.into(),
            profile: self.profile.clone(),
            flags: cargo_flags(&self.app.features),
            wasm_opt: self.app.wasm_opt.clone(),
        }
    }

    pub fn embed_builds(&self) -> impl Iterator<Item = Build> {
        self.embeds.iter().map(|embed| {
            let mut flags = cargo_flags(&embed.features);
            flags.extend(embed.cfg.iter().map(|name| format!("--cfg={name}")));
            let folder = Path::new(APP_FOLDER).join(&embed.name);
            Build {
                folder,
                profile: self.every_embed.profile.clone(),
                flags,
                wasm_opt: self.every_embed.wasm_opt.clone(),
            }
        })
    }

    /// The app's build, which is the slowest, and then each embed's.
    pub fn builds(&self) -> impl Iterator<Item = Build> {
        std::iter::once(self.app_build()).chain(self.embed_builds())
    }
}
