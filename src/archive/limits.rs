//! Limits on the files of a drop. Each is several times what any real game needs.

use crate::error::{Error, Result};

const MIB: u64 = 1 << 20;

/// The most bytes in one file of a game. The largest real `.001` is under 16 MiB.
pub const GAME_FILE: u64 = 64 * MIB;
/// The most bytes in a container's list of members.
pub const TABLE: u64 = 16 * MIB;
/// The most bytes read or inflated in one search. Members can overlap, so a container's size is no bound.
pub const BYTES_READ: u64 = 256 * MIB;
/// The most files in a drop and all its containers together.
pub const FILES: usize = 100_000;
/// The most files whose names suggest no game that are looked into, when the others hold none.
pub const UNLIKELY_FILES: usize = 20_000;
/// The most programs that are searched for the index of a game that has no `.000`.
pub const PROGRAMS: usize = 8;
/// The largest such program, in bytes.
pub const PROGRAM: u64 = 16 * MIB;
/// The most games in a drop.
pub const GAMES: usize = 256;
/// How deep containers may lie within containers.
pub const NESTING: usize = 3;

/// Refuses the file `name` if `what` in it has more bytes than `limit`.
pub fn check(name: &str, what: &str, size: u64, limit: u64) -> Result<()> {
    if size <= limit {
        return Ok(());
    }
    let size = size.div_ceil(MIB);
    let limit = limit / MIB;
    Err(Error::too_large(format!("{name}: {what} is limited to {limit} MiB, and this is {size} MiB.")))
}

pub fn too_many_files() -> Error {
    Error::too_large(format!("there are more than {FILES} files here. Open just the game's own folder."))
}

pub fn too_many_unlikely_files() -> Error {
    Error::too_large(format!(
        "there is no game in the {UNLIKELY_FILES} largest files here. Open just the game's folder."
    ))
}

pub fn too_much_unpacking() -> Error {
    Error::too_large(format!("this takes more than {} MiB of unpacking. Unpack it first.", BYTES_READ / MIB))
}
