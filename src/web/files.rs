//! A browser's files, and the games in them.

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

#[cfg(not(feature = "inspector"))]
use super::pair as archive;
use super::{Outcome, RawSession};
#[cfg(feature = "inspector")]
use crate::archive;
use crate::archive::{Entry, Source};
use crate::error::{Error, Result};
use crate::scumm::Game;

#[wasm_bindgen]
pub(crate) struct RawFiles {
    entries: Vec<Entry>,
    read: Function,
}

impl Source for RawFiles {
    fn entries(&self) -> &[Entry] {
        &self.entries
    }

    fn read(&self, file: usize, offset: u64, length: usize) -> Result<Vec<u8>> {
        let [place, offset, length] = [file as f64, offset as f64, length as f64].map(JsValue::from);
        match self.read.call3(&JsValue::NULL, &place, &offset, &length) {
            Ok(bytes) if !bytes.is_undefined() => Ok(bytes.unchecked_into::<Uint8Array>().to_vec()),
            _ => Err(Error::damaged(format!("{} is cut short.", self.entries[file].name))),
        }
    }
}

#[wasm_bindgen]
impl RawFiles {
    /// `read(file, offset, length)` gives those bytes, or nothing if they have yet to be fetched.
    #[wasm_bindgen(constructor)]
    pub fn new(names: Vec<String>, sizes: &[f64], read: Function) -> Self {
        let entries = names.into_iter().zip(sizes).map(|(name, &size)| Entry { name, size: size as u64 }).collect();
        Self { entries, read }
    }

    /// The label of each game.
    pub fn find(&self) -> Outcome<Vec<String>> {
        Ok(archive::find(self)?.into_iter().map(|found| found.label).collect())
    }

    /// The game at that place in the list from `find`.
    pub fn load(&self, place: usize) -> Outcome<RawGame> {
        let games = archive::find(self)?;
        let found = games.get(place).ok_or_else(|| JsError::new("that game is no longer among the files."))?;
        Ok(RawGame { game: archive::load(self, found)? })
    }
}

#[wasm_bindgen]
pub(crate) struct RawGame {
    pub(super) game: Game,
}

#[wasm_bindgen]
impl RawGame {
    /// Starts a scenario in this game.
    pub fn run(&self, json: &str) -> Outcome<RawSession> {
        RawSession::start(json, Some(&self.game))
    }
}
