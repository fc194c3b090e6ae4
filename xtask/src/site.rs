//! The static site in `dist/`: the app, the embeds, the guide and the demo game.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::settings::{Embed, Settings};
use crate::wasm::Speed;
use crate::{install, shell, wasm};

/// What gzip puts around a deflate stream, and its default level.
const GZIP_WRAPPER_BYTES: usize = 18;
const GZIP_LEVEL: u8 = 6;

pub fn build(speed: Speed) -> Result<()> {
    install::node_packages()?;
    wasm::build(speed)?;
    let embeds = Settings::read()?.embeds;
    let names = embeds.iter().map(|embed| &embed.name);
    shell::run(Command::new("node").arg("xtask/bundle.js").args(names.clone()))?;
    write_demo(Path::new("dist/demo"))?;
    if speed == Speed::Quick {
        return Ok(());
    }
    shell::run(Command::new("node").arg("xtask/declarations.js").args(names))?;
    for embed in &embeds {
        let [script, module] = gzipped_sizes(embed)?;
        println!(
            "walkbox-{}: {} bytes gzipped ({script} of JS, {module} of wasm), of {} allowed",
            embed.name,
            script + module,
            embed.max_gzipped_bytes
        );
    }
    Ok(())
}

fn write_demo(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    for (name, bytes) in gamekit::demo::files() {
        fs::write(folder.join(name), bytes)?;
    }
    Ok(())
}

/// The sizes of an embed's script and of its wasm.
fn gzipped_sizes(embed: &Embed) -> Result<[usize; 2]> {
    let size = |extension: &str| -> Result<usize> {
        let bytes = fs::read(format!("dist/walkbox-{}.{extension}", embed.name))?;
        Ok(miniz_oxide::deflate::compress_to_vec(&bytes, GZIP_LEVEL).len() + GZIP_WRAPPER_BYTES)
    };
    Ok([size("js")?, size("wasm")?])
}

/// Not part of a build: the size depends on the compiler, and a few bytes too many should keep nobody from the app.
pub fn check_embed_sizes() -> Result<()> {
    for embed in Settings::read()?.embeds {
        let size: usize = gzipped_sizes(&embed)?.iter().sum();
        ensure!(
            size <= embed.max_gzipped_bytes,
            "walkbox-{} is {size} bytes gzipped, and may be {}. Leave out of it what only a larger build needs.",
            embed.name,
            embed.max_gzipped_bytes
        );
    }
    Ok(())
}
