//! The static site in `dist/`: the app, the embed, the guide and the demo game.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::{install, shell, wasm};

const EMBED_FILES: [&str; 2] = ["dist/walkbox-player.js", "dist/walkbox-player.wasm"];
const EMBED_MAX_GZIPPED_BYTES: usize = 200_000;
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
    check_embed_size()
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

fn check_embed_size() -> Result<()> {
    let mut total = 0;
    for file in EMBED_FILES {
        let size = miniz_oxide::deflate::compress_to_vec(&fs::read(file)?, GZIP_LEVEL).len() + GZIP_WRAPPER_BYTES;
        println!("{file}: {size} bytes gzipped");
        total += size;
    }
    println!("The embed: {total} bytes gzipped, of {EMBED_MAX_GZIPPED_BYTES} allowed");
    ensure!(
        total <= EMBED_MAX_GZIPPED_BYTES,
        "the embed is too large. Move what only the app needs behind the `inspector` feature."
    );
    Ok(())
}
