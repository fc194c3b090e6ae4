//! The static site in `dist/`: the app, the embed, the guide and the demo game.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::{install, shell, wasm};

const EMBED_FILES: [&str; 2] = ["dist/walkbox-player.js", "dist/walkbox-player.wasm"];
const EMBED_MAX_GZIPPED_BYTES: usize = 290_000;
/// What gzip puts around a deflate stream, and its default level.
const GZIP_WRAPPER_BYTES: usize = 18;
const GZIP_LEVEL: u8 = 6;

pub fn build(quick: bool) -> Result<()> {
    install::node_packages()?;
    wasm::build(quick)?;
    shell::run(Command::new("node").arg("xtask/bundle.js"))?;
    write_demo(Path::new("dist/demo"))?;
    if quick {
        return Ok(());
    }
    ["player", "headless"].into_iter().try_for_each(declare_types)?;
    let [script, module] = embed_sizes()?;
    let total = script + module;
    println!(
        "The embed: {total} bytes gzipped ({script} of JS, {module} of wasm), of {EMBED_MAX_GZIPPED_BYTES} allowed"
    );
    Ok(())
}

fn declare_types(module: &str) -> Result<()> {
    let flags = ["--silent", "--no-banner", "--no-check", "--inline-declare-global", "--project=tsconfig.json"];
    let files = [format!("--out-file=dist/walkbox-{module}.d.ts"), format!("www/{module}/index.ts")];
    shell::run(shell::node_tool("dts-bundle-generator").args(flags).args(files))
}

fn write_demo(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    for (name, bytes) in gamekit::demo::files() {
        fs::write(folder.join(name), bytes)?;
    }
    Ok(())
}

fn embed_sizes() -> Result<[usize; 2]> {
    let gzipped = |bytes: Vec<u8>| miniz_oxide::deflate::compress_to_vec(&bytes, GZIP_LEVEL).len() + GZIP_WRAPPER_BYTES;
    let [script, module] = EMBED_FILES.map(|file| fs::read(file).map(gzipped));
    Ok([script?, module?])
}

/// Not part of a build: the size depends on the compiler, and a few bytes too many should keep nobody from the app.
pub fn check_embed_size() -> Result<()> {
    ensure!(
        embed_sizes()?.iter().sum::<usize>() <= EMBED_MAX_GZIPPED_BYTES,
        "the embed is too large. Move what only the app needs behind the `inspector` feature."
    );
    Ok(())
}
