//! The data file: `LECF`, its table of rooms, and an `LFLF` for each.

use super::block::{HEADER, block, long, narrow};
use super::{charset, costume, room, sound};
use crate::{Charset, Game};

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
    let scripts = game.scripts.iter().map(|(&number, code)| ("DSCR", number.into(), block("SCRP", code)));
    let sounds = game.sounds.iter().map(|(&number, &it)| ("DSOU", number.into(), sound::write(it)));
    let charsets = game.charsets.iter().map(|(&number, it)| ("DCHR", number.into(), charset::write(it)));
    let mut resources = Vec::from_iter(costumes.chain(scripts).chain(sounds).chain(charsets));
    if game.charsets.is_empty() && !game.scripts.is_empty() {
        resources.push(("DCHR", 1, charset::write(&Charset::default())));
    }
    resources
}
