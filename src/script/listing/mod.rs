//! Scripts as text that a person can read.

mod folding;
mod words;

use std::collections::BTreeSet;
use std::fmt;

use folding::Folder;

use super::ScriptId;
use super::bytecode::op::{BoxOp, Op};
use super::bytecode::{Code, Instruction, Outcome};
use super::library::{FIRST_LOCAL_SCRIPT, Library};
use crate::error::{Error, Result};
use crate::scumm::{Game, RoomId};
use crate::world::play::Source;

/// One statement: an instruction, with those before it that only work out its operands.
#[derive(Clone, Debug, Default)]
pub(crate) struct Line {
    /// The offset of its first instruction.
    pub offset: usize,
    /// Its names: one for the jumps that lead here, and one for each verb that starts here.
    pub labels: Vec<String>,
    pub text: String,
    /// Whether it changes boxes' flags, takes other boxes or rebuilds the matrix.
    pub changes_routes: bool,
    /// The scripts that it starts, where their numbers are plain to see.
    pub starts: Vec<u8>,
}

/// The listing of one script.
#[derive(Clone, Debug)]
pub(crate) struct ScriptListing {
    pub script: ScriptId,
    /// Such as `object 31 of room 2: "brass key"`.
    pub title: String,
    pub lines: Vec<Line>,
    /// Why the lines stop before the script's end, if they do.
    pub fault: Option<Error>,
}

/// Every script of a game, as text. It displays as the listing itself.
#[derive(Clone, Debug)]
pub struct Listing {
    scripts: Vec<ScriptListing>,
    /// The rooms whose scripts could not be found.
    unread_rooms: Vec<Error>,
}

impl Game {
    /// Lists all of the game's scripts. This fails only if the game has no index, or a damaged one.
    pub fn scripts(&self) -> Result<Listing> {
        let library = Library::new(self)?;
        let unread_rooms = self.rooms().filter_map(|room| library.room(room).err()).collect();
        Ok(Listing {
            scripts: library.scripts().into_iter().map(|script| library.list(script)).collect(),
            unread_rooms,
        })
    }
}

impl Listing {
    /// One error for each script that cannot be decoded to its end, and for each room that cannot be read.
    pub fn faults(&self) -> impl Iterator<Item = &Error> {
        self.unread_rooms.iter().chain(self.scripts.iter().filter_map(|script| script.fault.as_ref()))
    }
}

impl fmt::Display for Listing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for script in &self.scripts {
            writeln!(out, "== {}", script.title)?;
            for line in &script.lines {
                for label in &line.labels {
                    writeln!(out, "{label}:")?;
                }
                writeln!(out, "  {:04x}  {}", line.offset, line.text)?;
            }
            if let Some(fault) = &script.fault {
                writeln!(out, "!! {fault}")?;
            }
            writeln!(out)?;
        }
        Ok(())
    }
}

impl Library {
    /// The global scripts, and then each room's.
    pub fn scripts(&self) -> Vec<ScriptId> {
        let globals = self.index.global_scripts(&self.game).map(ScriptId::Global);
        globals.chain(self.game.rooms().flat_map(|room| self.scripts_of_room(room))).collect()
    }

    /// Leaves out the objects that have no verbs. A room that cannot be read has none.
    pub fn scripts_of_room(&self, id: RoomId) -> Vec<ScriptId> {
        let Ok(room) = self.room(id) else { return Vec::new() };
        let mut scripts = Vec::new();
        scripts.extend(room.entry.as_ref().map(|_| ScriptId::Entry(id)));
        scripts.extend(room.exit.as_ref().map(|_| ScriptId::Exit(id)));
        scripts.extend(room.locals.iter().map(|&(number, _)| ScriptId::Local(id, number)));
        for ((object, code), index) in room.data.room.objects.iter().zip(&room.objects).zip(0..=u8::MAX) {
            if !code.verbs.is_empty() {
                scripts.push(ScriptId::Object(Source { room: id, index }, object.id));
            }
        }
        scripts
    }

    /// The lines that change how a room is routed: in its own scripts, and in the global ones that those start.
    pub fn route_changes(&self, room: RoomId) -> Vec<(ScriptId, Line)> {
        let mut listings = Vec::from_iter(self.scripts_of_room(room).into_iter().map(|script| self.list(script)));
        let started = listings.iter().flat_map(|listing| &listing.lines).flat_map(|line| line.starts.iter().copied());
        let globals = BTreeSet::from_iter(started.filter(|&number| number < FIRST_LOCAL_SCRIPT));
        listings.extend(globals.into_iter().map(|number| self.list(ScriptId::Global(number))));

        let mut changes = Vec::new();
        for ScriptListing { script, lines, .. } in listings {
            changes.extend(lines.into_iter().filter(|line| line.changes_routes).map(|line| (script, line)));
        }
        changes
    }

    pub fn title(&self, script: ScriptId) -> String {
        if let ScriptId::Object(source, _) = script
            && let Ok((home, index)) = self.home_of(source)
        {
            return format!("{script}: {:?}", home.room.objects[index].name);
        }
        script.to_string()
    }

    pub fn list(&self, script: ScriptId) -> ScriptListing {
        let mut listing = ScriptListing { script, title: self.title(script), lines: Vec::new(), fault: None };
        let verbs = match script {
            ScriptId::Object(source, _) => self.verb_code(source).map_or(&[][..], |code| &code.verbs),
            _ => &[],
        };
        let mut instructions = Vec::new();
        listing.fault = self.code(script).and_then(|code| decode_all(code, script, &mut instructions)).err();

        let mut folder = Folder::new(self.game.script_version());
        let targets = jump_targets(&instructions);
        for (offset, instruction) in &instructions {
            let starting_verbs = verbs.iter().filter(|(_, start)| start == offset);
            let mut labels = Vec::from_iter(starting_verbs.map(|&(verb, _)| words::verb_label(verb)));
            labels.extend(targets.contains(&(*offset as i32)).then(|| words::label(*offset as i32)));
            folder.add(*offset, instruction, labels);
        }
        listing.lines = folder.finish();
        listing
    }
}

/// Adds each instruction with its offset, up to the first that cannot be decoded.
fn decode_all(code: &Code, script: ScriptId, instructions: &mut Vec<(usize, Instruction)>) -> Result<()> {
    let mut offset = 0;
    while offset < code.size() {
        let instruction = code.decode(offset).map_err(|error| error.within(super::Place { script, offset }))?;
        let end = instruction.end;
        instructions.push((offset, instruction));
        offset = end;
    }
    Ok(())
}

fn jump_targets(instructions: &[(usize, Instruction)]) -> BTreeSet<i32> {
    let steps = instructions.iter().flat_map(|(_, instruction)| &instruction.steps);
    let target = |outcome| match outcome {
        Outcome::Jump(target) | Outcome::JumpIf(target) | Outcome::JumpUnless(target) => Some(target),
        // A wait goes back to the start of its own line.
        Outcome::RetryAt(_) | Outcome::Unused | Outcome::Push | Outcome::Store(_) => None,
    };
    steps.filter_map(|step| target(step.outcome)).collect()
}

fn changes_routes(op: Op) -> bool {
    matches!(op, Op::Boxes(BoxOp::SetFlags | BoxOp::SetFlagsOfAll | BoxOp::RebuildMatrix | BoxOp::UseSet))
}
