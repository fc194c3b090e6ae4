//! A game's files as bytes, and the XOR that hides them.

use super::Oddity;
use super::block::Tag;
use crate::error::{Error, Result};

/// What most games' files are XORed with, byte by byte.
pub(crate) const XOR_KEY: u8 = 0x69;

/// The files that make one game.
pub(crate) struct GameFiles {
    /// The `.001`.
    pub data: GameFile,
    /// The `.002` and any after it.
    pub later_disks: Vec<GameFile>,
    /// The `.000`.
    pub index: Option<GameFile>,
    /// Programs to look for the index in, if there is no `.000`.
    pub executables: Vec<GameFile>,
    /// What was unusual about the way that the files were packed.
    pub oddities: Vec<Oddity>,
}

pub(crate) struct GameFile {
    /// The file's name, after those of its folders and containers.
    pub name: String,
    pub bytes: Vec<u8>,
}

impl GameFile {
    /// The file's name without its folders, split into its stem and its extension.
    pub(super) fn stem_and_extension(&self) -> (&str, &str) {
        let name = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        name.rsplit_once('.').unwrap_or((name, ""))
    }

    /// Undoes the XOR, if the file's first tag shows that there is one. `kind` names the file in an error.
    pub(super) fn decrypt(mut self, first_tags: &[Tag], kind: &str) -> Result<Self> {
        let start = self.bytes.first_chunk::<4>().copied().unwrap_or_default();
        if first_tags.contains(&start.map(|byte| byte ^ XOR_KEY)) {
            xor(&mut self.bytes);
        } else if !first_tags.contains(&start) {
            return Err(Error::unsupported(format!("{}: this is not the {kind} of a SCUMM v5 or v6 game.", self.name)));
        }
        Ok(self)
    }
}

fn xor(bytes: &mut [u8]) {
    // Eight bytes at a time, since the wasm build does not vectorise a loop over single bytes.
    let (words, rest) = bytes.as_chunks_mut::<8>();
    for word in words {
        *word = (u64::from_ne_bytes(*word) ^ u64::from_ne_bytes([XOR_KEY; 8])).to_ne_bytes();
    }
    for byte in rest {
        *byte ^= XOR_KEY;
    }
}
