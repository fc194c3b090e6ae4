//! The data file: `LECF`, its table of rooms, and an `LFLF` for each.

use super::block::{HEADER, block, long, narrow, words};
use super::{costume, room};
use crate::Game;

/// Where the index says a resource is.
pub struct Place {
    pub directory: &'static str,
    pub number: usize,
    pub room: u8,
    /// From the start of that room's `ROOM` block.
    pub offset: usize,
}

pub fn write(game: &Game) -> (Vec<u8>, Vec<Place>) {
    let mut table = vec![narrow(game.rooms.len())];
    let first_room = 2 * HEADER + 1 + 5 * game.rooms.len();
    let mut resources = resources(game);
    let (mut rooms, mut places) = (Vec::new(), Vec::new());
    for room in &game.rooms {
        table.push(room.number);
        table.extend(long(first_room + rooms.len() + HEADER));
        let mut contents = room::write(room, game.version);
        for (directory, number, bytes) in resources.drain(..) {
            places.push(Place { directory, number, room: room.number, offset: contents.len() });
            contents.extend(bytes);
        }
        rooms.extend(block("LFLF", &contents));
    }
    (block("LECF", &[block("LOFF", &table), rooms].concat()), places)
}

/// Each block that is not a room, with its directory and number.
fn resources(game: &Game) -> Vec<(&'static str, usize, Vec<u8>)> {
    let costumes = game.costumes.iter().map(|it| ("DCOS", it.number.into(), costume::write(it, game.version)));
    let boot = game.boot_script.iter().flat_map(|code| [("DSCR", 1, block("SCRP", code)), ("DCHR", 1, charset())]);
    costumes.chain(boot).collect()
}

/// A one-bit font, 8 pixels high, in which no character has a glyph.
fn charset() -> Vec<u8> {
    const CHARACTERS: usize = 256;
    let font = [vec![1, 8], words(&[CHARACTERS as u16]), vec![0; 4 * CHARACTERS]].concat();
    let colours = Vec::from_iter(1..=15);
    block("CHAR", &[long(font.len() + 6).to_vec(), words(&[0x0363]), colours, font].concat())
}
