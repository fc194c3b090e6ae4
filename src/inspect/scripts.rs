//! A game's scripts apart from any run: their listings, and searching them.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::error::{Error, Result};
use crate::script::listing::ScriptListing;
use crate::script::{FIRST_LOCAL_SCRIPT, Library, Place, ScriptId, var};
use crate::scumm::{Game, ObjectId, RoomId};
use crate::world::play::Source;

/// An instruction. `script` is a key, which means nothing to the page.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ScriptPlace {
    script: String,
    offset: usize,
}

impl From<Place> for ScriptPlace {
    fn from(Place { script, offset }: Place) -> Self {
        Self { script: key_of(script), offset }
    }
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ScriptEntry {
    script: String,
    title: String,
    /// A global script has a number, and any other a room.
    global: Option<u8>,
    room: Option<RoomId>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ScriptText {
    title: String,
    lines: Vec<ScriptLine>,
    /// Why the lines stop before the script's end, if they do.
    fault: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ScriptLine {
    offset: usize,
    labels: Vec<String>,
    text: String,
    /// The key of the script that it starts, where that is plain to see.
    starts: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct GameObject {
    id: ObjectId,
    name: String,
    room: RoomId,
    /// The key of its script, if it has any verbs.
    script: Option<String>,
}

/// Lists each script when it is first asked for.
pub(crate) struct Scripts {
    library: Library,
    listings: BTreeMap<ScriptId, ScriptListing>,
}

impl Scripts {
    pub fn new(game: &Game) -> Result<Self> {
        Ok(Self { library: Library::new(game)?, listings: BTreeMap::new() })
    }

    pub fn entries(&self) -> Vec<ScriptEntry> {
        let entry = |script| ScriptEntry {
            script: key_of(script),
            title: self.library.title(script),
            global: if let ScriptId::Global(number) = script { Some(number) } else { None },
            room: room_of(script),
        };
        self.library.scripts().into_iter().map(entry).collect()
    }

    pub fn text(&mut self, key: &str) -> Result<ScriptText> {
        let ScriptListing { script, title, lines, fault } = self.listing(key)?;
        let started = |&number: &u8| match number {
            0 => None,
            1..FIRST_LOCAL_SCRIPT => Some(ScriptId::Global(number)),
            _ => Some(ScriptId::Local(room_of(*script)?, number)),
        };
        let lines = lines.iter().map(|line| ScriptLine {
            offset: line.offset,
            labels: line.labels.clone(),
            text: line.text.clone(),
            starts: line.starts.first().and_then(started).map(key_of),
        });
        Ok(ScriptText { title: title.clone(), lines: lines.collect(), fault: fault.as_ref().map(Error::to_string) })
    }

    /// The offsets of a script's lines that hold `wanted`.
    pub fn search(&mut self, key: &str, wanted: &str) -> Result<Vec<usize>> {
        let lines = self.listing(key)?.lines.iter();
        Ok(lines.filter(|line| holds(&line.text, wanted)).map(|line| line.offset).collect())
    }

    /// The lines that lock a room's boxes or rebuild its matrix.
    pub fn route_changes(&self, room: RoomId) -> Vec<ScriptPlace> {
        let changes = self.library.route_changes(room).into_iter();
        changes.map(|(script, line)| Place { script, offset: line.offset }.into()).collect()
    }

    /// Those of every room that can be read.
    pub fn objects(&self) -> Vec<GameObject> {
        let mut objects = Vec::new();
        for room in self.library.game.rooms() {
            let Ok(read) = self.library.room(room) else { continue };
            for ((object, code), index) in read.data.room.objects.iter().zip(&read.objects).zip(0..=u8::MAX) {
                let script = ScriptId::Object(Source { room, index }, object.id);
                let script = (!code.verbs.is_empty()).then(|| key_of(script));
                objects.push(GameObject { id: object.id, name: object.name.clone(), room, script });
            }
        }
        objects
    }

    /// The engine's names for the first variables. One that it does not use has an empty name.
    pub fn variable_names(&self) -> Vec<String> {
        let version = self.library.game.script_version();
        (0..var::COUNT).map(|number| var::name(number, version).unwrap_or_default().into()).collect()
    }

    fn listing(&mut self, key: &str) -> Result<&ScriptListing> {
        let script = serde_json::from_str(key).map_err(|_| Error::invalid(format!("`{key}` names no script.")))?;
        Ok(self.listings.entry(script).or_insert_with(|| self.library.list(script)))
    }
}

fn key_of(script: ScriptId) -> String {
    serde_json::to_string(&script).unwrap_or_default()
}

fn room_of(script: ScriptId) -> Option<RoomId> {
    match script {
        ScriptId::Global(_) => None,
        ScriptId::Entry(room) | ScriptId::Exit(room) | ScriptId::Local(room, _) => Some(room),
        ScriptId::Object(source, _) => Some(source.room),
    }
}

/// Case does not count, and a number matches only whole: `var12` is not in `var120`.
fn holds(text: &str, wanted: &str) -> bool {
    let (text, wanted) = (text.to_ascii_lowercase(), wanted.to_ascii_lowercase());
    let is_digit = |letter: char| letter.is_ascii_digit();
    let splits_a_number = |before: &str, after: &str| before.ends_with(is_digit) && after.starts_with(is_digit);
    let is_whole = |at| !splits_a_number(&text[..at], &wanted) && !splits_a_number(&wanted, &text[at + wanted.len()..]);
    text.match_indices(&wanted).any(|(at, _)| is_whole(at))
}

#[cfg(test)]
mod tests {
    use super::holds;

    #[test]
    fn a_search_ignores_case_and_takes_numbers_whole() {
        assert!(holds("VAR_EGO = var12", "var_ego"));
        assert!(holds("var120 = var12", "var12"));
        assert!(!holds("var120 = 412", "var12"));
        assert!(!holds("var120 = 412", "12"));
    }
}
