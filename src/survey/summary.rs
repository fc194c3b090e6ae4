//! What a game holds, and what of it could not be read.

use std::fmt;

use serde::Serialize;

use super::budget::{MAX_PIXELS, PixelBudget};
use crate::error::Result;
use crate::scumm::{Game, RoomId};

/// A game's rooms and costumes, each decoded once to see that it can be. It displays as a table, and serializes.
#[derive(Clone, Debug, Serialize)]
pub struct Summary {
    name: String,
    version: u8,
    fingerprint: String,
    rooms: Vec<RoomLine>,
    costumes: Vec<CostumeLine>,
    unreadable: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
struct RoomLine {
    id: RoomId,
    name: String,
    width: i32,
    height: i32,
    boxes: usize,
    objects: usize,
    planes: usize,
}

#[derive(Clone, Debug, Serialize)]
struct CostumeLine {
    id: u16,
    format: u8,
    colours: usize,
    chores: Vec<usize>,
}

impl Game {
    /// Reads all of the game, and says what is there.
    pub fn summary(&self) -> Summary {
        let mut summary = Summary {
            name: self.name().into(),
            version: self.version(),
            fingerprint: self.fingerprint(),
            rooms: Vec::new(),
            costumes: Vec::new(),
            unreadable: Vec::new(),
        };
        let mut budget = PixelBudget::default();
        for id in self.rooms() {
            if !budget.is_spent()
                && let Err(error) = summary.add_room(self, id, &mut budget)
            {
                summary.unreadable.push(error.to_string());
            }
        }
        for id in self.costumes() {
            if !budget.is_spent()
                && let Err(error) = summary.add_costume(self, id, &mut budget)
            {
                summary.unreadable.push(error.to_string());
            }
        }
        if budget.is_spent() {
            let why = format!("the game has more than {MAX_PIXELS} pixels of pictures, so the list ends there.");
            summary.unreadable.push(why);
        }
        summary
    }
}

impl Summary {
    /// Lists a room. A room that has a damaged picture is listed, and is an error too.
    fn add_room(&mut self, game: &Game, id: RoomId, budget: &mut PixelBudget) -> Result<()> {
        let room = game.room(id)?;
        budget.count_room(&room);
        self.rooms.push(RoomLine {
            id,
            name: game.room_name(id).into(),
            width: room.size.x,
            height: room.size.y,
            boxes: room.boxes.list.len(),
            objects: room.objects.len(),
            planes: room.planes,
        });
        room.verify(&mut Vec::new())
    }

    /// Lists a costume. One that is partly damaged is listed, and is an error too.
    fn add_costume(&mut self, game: &Game, id: u16, budget: &mut PixelBudget) -> Result<()> {
        let costume = game.costume(id)?;
        budget.count_costume(&costume);
        let mut chores = Vec::new();
        // A chore has a record for each facing.
        for (chore, records) in costume.records.chunks(4).enumerate() {
            if records.iter().any(|record| !record.is_empty()) {
                chores.push(chore);
            }
        }
        self.costumes.push(CostumeLine { id, format: costume.format, colours: costume.palette.len(), chores });
        costume.fault.map_or(Ok(()), Err)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, version, fingerprint, rooms, costumes, unreadable } = self;
        write!(
            out,
            "{name}: SCUMM v{version}, {} rooms, {} costumes, fingerprint {fingerprint}",
            rooms.len(),
            costumes.len()
        )?;
        write!(out, "\n\nroom         size  boxes  objects  planes  name")?;
        for RoomLine { id, name, width, height, boxes, objects, planes } in rooms {
            let line = format!("{id:4}  {width:4} × {height:4}  {boxes:5}  {objects:7}  {planes:6}  {name}");
            write!(out, "\n{}", line.trim_end())?;
        }
        write!(out, "\n\ncostume  format  colours  chores")?;
        for CostumeLine { id, format, colours, chores } in costumes {
            write!(out, "\n{id:7}  {format:#6x}  {colours:7}  {}", ranges(chores))?;
        }
        if !unreadable.is_empty() {
            write!(out, "\n\nCould not be read:")?;
        }
        for error in unreadable {
            write!(out, "\n  {error}")?;
        }
        Ok(())
    }
}

/// Writes rising numbers with their runs shortened, as in `1–5, 8`.
pub(super) fn ranges(numbers: &[usize]) -> String {
    let range = |run: &[usize]| match run {
        [first, _, .., last] => format!("{first}–{last}"),
        _ => Vec::from_iter(run.iter().map(usize::to_string)).join(", "),
    };
    Vec::from_iter(numbers.chunk_by(|a, b| a + 1 == *b).map(range)).join(", ")
}
