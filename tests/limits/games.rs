//! Rooms, pictures and costumes.

use std::fs;
use std::path::Path;

use gamekit::*;

use crate::{Limit, words};

pub const LIMITS: &[Limit] = &[
    Limit { most: 4096, words: "4096 a side", write: |folder, height| save(folder, one_room(8, height).files("A")) },
    Limit {
        most: 512,
        words: "2097152 in all",
        write: |folder, height| save(folder, one_room(4096, height).files("A")),
    },
    Limit {
        most: 255,
        words: "limited to 255 objects",
        write: |folder, count| save(folder, with_objects(count, 8).files("A")),
    },
    Limit {
        most: 16,
        words: "16777216 pixels between them",
        write: |folder, count| save(folder, with_objects(count, 1024).files("A")),
    },
    Limit {
        most: 4096,
        words: "more than 4096 blocks",
        write: |folder, count| {
            const OWN_BLOCKS: usize = 8;
            let mut files = one_room(8, 8).files("A");
            files[0].1.extend(block("JUNK", &[]).repeat(count - OWN_BLOCKS));
            save(folder, files)
        },
    },
    Limit {
        most: 1024,
        words: "past the limits for a costume",
        write: |folder, side| save(folder, with_costumes(1, 1, side).files("A")),
    },
    Limit {
        most: 8,
        words: "past the limits for a costume",
        write: |folder, pictures| save(folder, with_costumes(1, pictures, 1024).files("A")),
    },
    Limit {
        most: 8,
        words: "pixels of costumes, but the limit is 67108864",
        write: |folder, count| {
            save(folder, with_costumes(count, 8, 1024).files("A"));
            let dress = |costume| format!(r#"{{"tick": 0, "op": "costume", "actor": 1, "costume": {costume}}}"#);
            let commands = Vec::from_iter((1..=count).map(dress)).join(",");
            fs::write(folder.join("run"), format!(r#"{{"walkbox": 1, "room": 1, "commands": [{commands}]}}"#)).unwrap();
            words("trace run --game A.001")
        },
    },
    Limit {
        most: 64,
        words: "pixels of actors to draw in a frame, but the limit is 67108864",
        write: |folder, count| {
            save(folder, with_costumes(1, 1, 1024).files("A"));
            let dress = |actor| format!(r#"{{"tick": 0, "op": "costume", "actor": {actor}, "costume": 1}}"#);
            let commands = Vec::from_iter((1..=count).map(dress)).join(",");
            fs::write(folder.join("run"), format!(r#"{{"walkbox": 1, "room": 1, "commands": [{commands}]}}"#)).unwrap();
            words("trace run --game A.001")
        },
    },
    Limit {
        // 64 are the whole of the limit, and the room comes on top.
        most: 63,
        words: "more than 536870912 pixels",
        write: |folder, count| save(folder, with_costumes(count, 8, 1024).files("A")),
    },
];

/// Returns the arguments that list the game.
pub fn save(folder: &Path, files: Vec<File>) -> Vec<String> {
    files.iter().for_each(|(name, bytes)| fs::write(folder.join(name), bytes).unwrap());
    words(&format!("info {}", files[0].0))
}

fn blank(width: usize, height: usize) -> Image {
    Image { pixels: Bitmap::filled(width, height, 1), planes: Vec::new(), codec: Codec::Id(1) }
}

pub fn one_room(width: usize, height: usize) -> Game {
    Game { rooms: vec![Room { number: 1, background: blank(width, height), ..Room::default() }], ..Game::default() }
}

fn with_objects(count: usize, side: u16) -> Game {
    let images = vec![blank(side.into(), side.into())];
    let object = Object { width: side, height: side, images, state: 1, ..Object::default() };
    let mut game = one_room(8, 8);
    game.rooms[0].objects = (1..=count as u16).map(|id| Object { id, ..object.clone() }).collect();
    game
}

/// Every picture borrows the first one's pixels, so a few kilobytes hold them all.
fn with_costumes(count: usize, pictures: usize, side: usize) -> Game {
    let first = Picture { pixels: Bitmap::filled(side, side, 1), ..Picture::default() };
    let mut limb = vec![Picture { redirect: Some((0, 0)), ..first.clone() }; pictures];
    limb[0] = first;
    let records = vec![vec![(0, Play::Loop((0..pictures as u8).collect()))]; 8];
    let costume = Costume { format: CostumeFormat::Redirecting16, limbs: vec![limb], records, ..Costume::default() };
    Game {
        costumes: (1..=count as u16).map(|number| Costume { number, ..costume.clone() }).collect(),
        ..one_room(8, 8)
    }
}

#[test]
#[ignore = "needs an optimised build"]
fn checking_stops_after_eight_rooms_of_the_most_boxes() {
    let (folder, mut game) = (crate::folder("check"), one_room(8, 8));
    game.rooms[0].boxes = (0..255).map(|at| WalkBox::rect(at * 9, 0, at * 9 + 9, 100)).collect();
    save(&folder, game.with_rooms_repeated(30).files("A"));
    let (status, said) = crate::run(&folder, &words("check A.001"), crate::TO_REFUSE);
    assert_eq!((status, said.matches("too many boxes between them").count()), (Some(1), 22));
}
