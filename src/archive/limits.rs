//! How much a drop may ask of us. Each limit is several times what any real game needs.

use crate::error::{Error, Result};

const MIB: u64 = 1 << 20;

/// The largest real `.001` is under 16 MiB.
pub const GAME_FILE: u64 = 64 * MIB;
/// A container's list of members.
pub const TABLE: u64 = 16 * MIB;
/// Everything read or inflated in one search. Members can overlap, so a container's size does not bound this.
pub const WORK: u64 = 256 * MIB;
/// In a drop and all its containers together.
pub const FILES: usize = 100_000;
pub const GAMES: usize = 256;
/// Containers within containers.
pub const NESTING: usize = 3;

pub fn check(name: &str, what: &str, size: u64, limit: u64) -> Result<()> {
    if size <= limit {
        return Ok(());
    }
    let (size, limit) = (size.div_ceil(MIB), limit / MIB);
    Err(Error::too_large(format!("{name}: {what} is limited to {limit} MiB, and this is {size} MiB.")))
}

pub fn too_many_files() -> Error {
    Error::too_large(format!("there are more than {FILES} files here. Open just the game's own folder."))
}

pub fn too_much_work() -> Error {
    Error::too_large(format!("this takes more than {} MiB of unpacking. Unpack it first.", WORK / MIB))
}
