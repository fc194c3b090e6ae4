//! What a game holds, and what of it could not be read.

use std::cell::Cell;
use std::fmt;

use serde::Serialize;

use crate::error::Result;
use crate::scumm::{Game, RoomId};

/// Rooms and costumes can all share the same few bytes, so the file's size does not bound the work of reading them.
const MAX_PIXELS: usize = 512 << 20;
/// Following a costume's records can cost as much as this many pixels, even if they lead to none.
const LEAST_A_COSTUME: usize = 128 << 10;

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
        let mut unreadable = Vec::new();
        let mut note = |outcome: Result<()>| unreadable.extend(outcome.err().map(|error| error.to_string()));
        let (mut rooms, mut costumes) = (Vec::new(), Vec::new());
        let pixels = Cell::new(0);
        let within_limit = || pixels.get() <= MAX_PIXELS;
        for id in self.rooms().take_while(|_| within_limit()) {
            note(self.room(id).and_then(|room| {
                pixels.update(|sum| sum + room.pixel_count());
                let (name, boxes, objects) = (self.room_name(id).into(), room.boxes.list.len(), room.objects.len());
                rooms.push(RoomLine {
                    id,
                    name,
                    width: room.size.x,
                    height: room.size.y,
                    boxes,
                    objects,
                    planes: room.planes,
                });
                room.verify()
            }));
        }
        for id in self.costumes().take_while(|_| within_limit()) {
            note(self.costume(id).and_then(|costume| {
                pixels.update(|sum| sum + costume.pixels_attempted.max(LEAST_A_COSTUME));
                let defined =
                    costume.records.chunks(4).enumerate().filter(|(_, ways)| ways.iter().any(|way| !way.is_empty()));
                let chores = defined.map(|(chore, _)| chore).collect();
                costumes.push(CostumeLine { id, format: costume.format, colours: costume.palette.len(), chores });
                costume.fault.map_or(Ok(()), Err)
            }));
        }
        if !within_limit() {
            unreadable.push(format!("the game has more than {MAX_PIXELS} pixels of pictures, so the list ends there."));
        }
        let (name, version, fingerprint) = (self.name().into(), self.version(), self.fingerprint());
        Summary { name, version, fingerprint, rooms, costumes, unreadable }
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
        unreadable.iter().try_for_each(|fault| write!(out, "\n  {fault}"))
    }
}

/// Rising numbers, as in `1–5, 8`.
pub(super) fn ranges(numbers: &[usize]) -> String {
    let range = |run: &[usize]| match run {
        [first, _, .., last] => format!("{first}–{last}"),
        _ => Vec::from_iter(run.iter().map(usize::to_string)).join(", "),
    };
    Vec::from_iter(numbers.chunk_by(|a, b| a + 1 == *b).map(range)).join(", ")
}
