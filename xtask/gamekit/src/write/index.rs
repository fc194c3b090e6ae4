//! The index file: room names, limits, directories and the objects' first states.

use super::block::{block, long, narrow, words};
use super::data::Place;
use crate::{Game, VARIABLES, Version};

const OWNED_BY_ROOM: u8 = 0x0F;
const NAME_LENGTH: usize = 9;
/// Actors have classes too, under the lowest numbers.
const ACTORS: usize = 13;
const WORD_ARRAY: u16 = 5;

pub fn write(game: &Game, places: &[Place]) -> Vec<u8> {
    // A room's entry names its disk, where the others name their room.
    let on_disk_1 = |number: u8| Place { directory: "DROO", number: number.into(), room: 1, offset: 0 };
    let rooms: Vec<_> = game.rooms.iter().map(|room| on_disk_1(room.number)).collect();
    let directories = ["DROO", "DSCR", "DSOU", "DCOS", "DCHR"].map(|tag| {
        let listed: Vec<_> = rooms.iter().chain(places).filter(|place| place.directory == tag).collect();
        directory(tag, &listed)
    });
    let (states, classes) = object_table(game);
    let [rooms, scripts, sounds, costumes, charsets] = directories.each_ref().map(|(count, _)| *count);
    let objects = narrow(states.len());
    let limits = match game.version {
        Version::V5 => words(&[VARIABLES, 16, 2048, 200, 50, charsets, 100, 50, 80]),
        Version::V6 => {
            words(&[VARIABLES, 16, 2048, 200, 50, 0, 100, 50, 80, rooms, scripts, sounds, charsets, costumes, objects])
        }
    };
    let classes = classes.into_iter().flat_map(u32::to_le_bytes).collect();
    let mut index = [block("RNAM", &names(game)), block("MAXS", &limits)].concat();
    index.extend(directories.into_iter().flat_map(|(_, bytes)| bytes));
    index.extend(block("DOBJ", &[words(&[objects]), states, classes].concat()));
    if game.version == Version::V6 {
        index.extend(block("AARY", &arrays(game)));
    }
    index
}

fn names(game: &Game) -> Vec<u8> {
    let mut bytes = Vec::new();
    for room in game.rooms.iter().filter(|room| !room.name.is_empty()) {
        assert!(room.name.len() <= NAME_LENGTH, "the room name {} is too long", room.name);
        bytes.push(room.number);
        bytes.extend(room.name.bytes().chain([0; NAME_LENGTH]).take(NAME_LENGTH).map(|byte| !byte));
    }
    bytes.push(0);
    bytes
}

/// The number of entries, and the block.
fn directory(tag: &str, places: &[&Place]) -> (u16, Vec<u8>) {
    let count = places.iter().map(|place| place.number + 1).max().unwrap_or(1);
    let (mut rooms, mut offsets) = (vec![0; count], vec![[0; 4]; count]);
    for place in places {
        rooms[place.number] = place.room;
        offsets[place.number] = long(place.offset);
    }
    (narrow(count), block(tag, &[words(&[narrow(count)]), rooms, offsets.concat()].concat()))
}

/// Each object's owner and state, in one byte, and its classes.
fn object_table(game: &Game) -> (Vec<u8>, Vec<u32>) {
    let objects = || game.rooms.iter().flat_map(|room| &room.objects);
    let count = objects().map(|object| usize::from(object.id) + 1).fold(ACTORS, usize::max);
    let (mut states, mut classes) = (vec![OWNED_BY_ROOM; count], vec![0; count]);
    for object in objects() {
        states[usize::from(object.id)] = object.state << 4 | object.owner.unwrap_or(OWNED_BY_ROOM);
        classes[usize::from(object.id)] = object.classes.iter().fold(0, |mask, class| mask | 1 << (class - 1));
    }
    (states, classes)
}

fn arrays(game: &Game) -> Vec<u8> {
    let entries = game.arrays.iter().flat_map(|it| [it.variable, it.last_row, it.last_column, WORD_ARRAY]);
    words(&Vec::from_iter(entries.chain([0])))
}
