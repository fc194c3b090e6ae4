//! The parts of a game that only its scripts use: bytecode, charsets, overlay pictures and sounds.

mod bomp;
mod charset;
mod index;
mod room;
mod sound;

pub(crate) use bomp::Bomp;
pub(crate) use charset::{Charset, Glyph};
pub(crate) use index::ScriptIndex;
pub(crate) use room::ScriptedRoom;
pub(crate) use sound::Sound;

use super::block::Block;
use crate::error::{Result, check_count};

/// A jump reaches 32 KB, and the longest scripts of shipped games are well under that.
const MAX_SCRIPT_BYTES: usize = 128 << 10;

/// The bytecode that fills a block from `start`, which counts from the block's header.
fn read_code(block: Block<'_>, start: usize) -> Result<Vec<u8>> {
    let code = block.reader_at(start).rest();
    check_count(code.len(), MAX_SCRIPT_BYTES, "bytes of script").map_err(|error| block.locate(error))?;
    Ok(code.to_vec())
}
