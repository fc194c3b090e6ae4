//! `cargo run -p gamekit -- FOLDER` writes the demo game in every packing, each to a folder of its own.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use gamekit::{demo, pack};

/// About the size of a real Special Edition.
const LARGE_PAK: usize = 1200 << 20;

fn main() -> io::Result<()> {
    let root = PathBuf::from(env::args_os().nth(1).ok_or_else(|| io::Error::other("name a folder to write to"))?);
    let game = demo::game();
    for (packing, files) in pack::all(&game).into_iter().chain(pack::awkward(&game)) {
        for (name, bytes) in files {
            io::Write::write_all(&mut create(&root.join(packing).join(name))?, &bytes)?;
        }
    }
    pack::write_pak(create(&root.join("large-pak/Demo1.pak"))?, &game.files("classic/en/demo"), LARGE_PAK)
}

fn create(path: &Path) -> io::Result<fs::File> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::File::create(path)
}
