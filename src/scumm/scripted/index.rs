//! What the index says for scripts: the engine's limits, the directories, objects' owners and classes, and arrays.

use super::{Charset, Sound, read_code};
use crate::error::{Error, Result};
use crate::scumm::block::{Block, HEADER};
use crate::scumm::index::Directory;
use crate::scumm::{Game, Version};

/// `MAXS`: how many of each thing the engine makes room for.
#[derive(Clone, Copy, Default)]
pub(crate) struct Limits {
    pub variables: usize,
    pub bits: usize,
    pub room_objects: usize,
    /// Arrays in v6, and strings in v5.
    pub arrays: usize,
    pub verbs: usize,
    pub inventory: usize,
}

/// `AARY`: an array that exists from the start.
#[derive(Clone, Copy)]
pub(crate) struct ArrayDeclaration {
    pub variable: u16,
    pub last_row: u16,
    pub last_column: u16,
}

#[derive(Default)]
pub(crate) struct ScriptIndex {
    pub limits: Limits,
    /// For each object, its state in the high four bits and its owner in the low.
    pub states_and_owners: Vec<u8>,
    /// For each object, a bit for each class that it has.
    pub classes: Vec<u32>,
    pub arrays: Vec<ArrayDeclaration>,
    scripts: Directory,
    sounds: Directory,
    charsets: Directory,
}

impl ScriptIndex {
    pub fn read(game: &Game) -> Result<Self> {
        let name = game.name();
        let missing = || Error::invalid(format!("scripts are found through the game's index. Add {name}.000."));
        let file = game.index_file().ok_or_else(missing)?;
        Self::from_blocks(&file.bytes, game.script_version()).map_err(|error| error.within(&file.name))
    }

    fn from_blocks(file: &[u8], version: Version) -> Result<Self> {
        let mut index = Self::default();
        for block in Block::sequence(file, 0) {
            let block = block?;
            match &block.tag {
                b"MAXS" => index.limits = read_limits(block, version)?,
                b"DSCR" => index.scripts = Directory::read(block)?,
                b"DSOU" => index.sounds = Directory::read(block)?,
                b"DCHR" => index.charsets = Directory::read(block)?,
                b"DOBJ" => index.read_objects(block)?,
                b"AARY" => index.arrays = read_arrays(block)?,
                _ => {}
            }
        }
        Ok(index)
    }

    fn read_objects(&mut self, dobj: Block<'_>) -> Result<()> {
        let mut reader = dobj.reader();
        let count = reader.u16()?;
        self.states_and_owners = reader.bytes(count.into())?.to_vec();
        self.classes = (0..count).map(|_| reader.u32()).collect::<Result<_>>()?;
        Ok(())
    }

    /// The numbers of the global scripts that are in the files, rising.
    #[cfg(feature = "inspector")]
    pub fn global_scripts<'a>(&'a self, game: &'a Game) -> impl Iterator<Item = u8> {
        game.resources(&self.scripts).filter_map(|(number, _)| u8::try_from(number).ok())
    }

    pub fn global_script(&self, game: &Game, number: u8) -> Result<Vec<u8>> {
        game.read_resource("script", number.into(), &self.scripts, |block, _| read_code(block.expect(b"SCRP")?, HEADER))
    }

    pub fn charset(&self, game: &Game, number: u8) -> Result<Charset> {
        game.read_resource("charset", number.into(), &self.charsets, |block, _| Charset::read(block))
    }

    /// `None` for a sound that is not in the files, as many are not in a demo.
    pub fn sound(&self, game: &Game, number: u16) -> Option<Sound> {
        game.read_resource("sound", number, &self.sounds, |block, _| Ok(Sound::read(block))).ok()
    }
}

fn read_limits(maxs: Block<'_>, version: Version) -> Result<Limits> {
    let mut reader = maxs.reader();
    let mut fields = [0; 9];
    for field in &mut fields {
        *field = usize::from(reader.u16()?);
    }
    let [variables, _, bits, room_objects, arrays, _, verbs, _, inventory] = fields;
    Ok(match version {
        Version::V5 => Limits { variables, bits, room_objects, arrays: 50, verbs: 100, inventory },
        Version::V6 => Limits { variables, bits, room_objects, arrays, verbs, inventory },
    })
}

fn read_arrays(aary: Block<'_>) -> Result<Vec<ArrayDeclaration>> {
    let mut reader = aary.reader();
    let mut arrays = Vec::new();
    while let Ok(variable @ 1..) = reader.u16() {
        arrays.push(ArrayDeclaration { variable, last_row: reader.u16()?, last_column: reader.u16()? });
        // The type follows, but every one of these arrays holds words.
        reader.u16()?;
    }
    Ok(arrays)
}
