//! A game as people have it: renamed, in folders and in containers.

mod containers;

pub use containers::{mac, macbinary, pak, stored_zip, write_pak, zip};

use crate::{File, Game};

/// A name, and the files that someone would drop. Their names may hold folders.
pub type Packing = (&'static str, Vec<File>);

/// Every packing that holds just this game, whole.
pub fn all(game: &Game) -> Vec<Packing> {
    let files = game.files("DEMO");
    let named = |index: &str, data: &str| vec![file(index, files[0].1.clone()), file(data, files[1].1.clone())];
    let litter = |folder: &str| {
        let notes = file(&format!("{folder}/README.TXT"), b"Insert disk 22.".to_vec());
        vec![notes, file(&format!("__MACOSX/{folder}/._DEMO.001"), b"\0\x05\x16\x07\0\x02\0\0Mac OS X".to_vec())]
    };
    let in_folders = [named("Games/Demo/demo.000", "Games/Demo/DEMO.001"), litter("Games/Demo")].concat();
    let special_edition = file("Demo1.pak", pak(&named("classic/en/demo.000", "classic/en/demo.001")));
    let single = file("Demo Data", mac(&[vec![file("MONSTER.SOU", b"SOU \0\0\0\0".to_vec())], files.clone()].concat()));
    vec![
        ("pair", files.clone()),
        ("mixed-case", named("Demo.000", "dEMO.001").into_iter().rev().collect()),
        ("sm0", named("DEMO.SM0", "demo.sm1")),
        ("from-cd", named("DEMO.000;1", "DEMO.001;1")),
        ("no-xor", Game { key: 0, ..game.clone() }.files("DEMO")),
        ("folder", in_folders.clone()),
        ("zip", vec![file("demo.zip", zip(&in_folders))]),
        ("stored-zip", vec![file("DEMO.ZIP", stored_zip(&files))]),
        ("zip-in-zip", vec![file("outer.zip", zip(&[file("inner.zip", zip(&files))]))]),
        ("mac", vec![single.clone()]),
        ("macbinary", vec![file("Demo Data.bin", macbinary(&single))]),
        ("mac-in-zip", vec![file("mac.zip", zip(&[single]))]),
        ("pak", vec![special_edition.clone()]),
        ("pak-in-zip", vec![file("special.zip", stored_zip(&[special_edition]))]),
    ]
}

/// Drops that open with something missing, need a choice, or are refused. The game needs two rooms.
pub fn awkward(game: &Game) -> Vec<Packing> {
    let files = game.files("DEMO");
    let [index, data] = [&files[0], &files[1]];
    let shorter = Game { rooms: game.rooms[..1].to_vec(), ..game.clone() };
    let damaged = |tag, nth| vec![index.clone(), file(&data.0, damage(&data.1, game.key, tag, nth))];
    vec![
        ("data-alone", vec![data.clone()]),
        ("index-alone", vec![index.clone()]),
        ("two-games", vec![file("games.zip", zip(&[game.files("one/DEMO"), shorter.files("two/SHORT")].concat()))]),
        ("damaged-room", damaged(b"BOXD", 1)),
        ("damaged-costume", damaged(b"COST", 1)),
        ("faulty", with_island(game).files("DEMO")),
        ("low-rooms", with_low_rooms(game).files("DEMO")),
        ("quits", with_only_a_farewell(game).files("DEMO")),
        ("cut-short", vec![index.clone(), file(&data.0, data.1[..data.1.len() / 2].to_vec())]),
        ("v4", vec![file("000.LFL", vec![0; 64]), file("DISK01.LEC", vec![0; 64])]),
        ("v7", vec![file("DEMO.LA0", index.1.clone()), file("DEMO.LA1", data.1.clone())]),
        ("humongous", vec![file("DEMO.HE0", index.1.clone()), file("DEMO.HE1", data.1.clone())]),
    ]
}

/// The last box of the last room is moved clear of the others, so that nobody can reach it.
fn with_island(game: &Game) -> Game {
    let mut game = game.clone();
    let island = game.rooms.last_mut().and_then(|room| room.boxes.last_mut()).expect("the last room has boxes");
    island.corners.iter_mut().for_each(|corner| corner.1 -= 6);
    game
}

/// Every room is cut to 144 rows, as in a game whose verbs have the rest of the screen.
fn with_low_rooms(game: &Game) -> Game {
    let mut game = game.clone();
    for image in game.rooms.iter_mut().map(|room| &mut room.background) {
        for bitmap in image.planes.iter_mut().chain([&mut image.pixels]) {
            bitmap.height = 144;
            bitmap.pixels.truncate(bitmap.width * bitmap.height);
        }
    }
    game
}

/// The game shows a message in the interpreter's own dialog, and then quits.
fn with_only_a_farewell(game: &Game) -> Game {
    let source = r#"script boot { delay(30) system_message { text("<b>Goodbye</b>") } delay(30) quit }"#;
    Game { scripts: Default::default(), ..game.clone() }.with_sources(&[("farewell.scumm", source)])
}

fn file(name: &str, bytes: Vec<u8>) -> File {
    (name.to_owned(), bytes)
}

/// Overwrites the first two bytes in the `nth` block with this tag, counted from 0.
fn damage(data: &[u8], key: u8, tag: &[u8; 4], nth: usize) -> Vec<u8> {
    let mut starts = (0..data.len()).filter(|&at| data[at..].starts_with(&tag.map(|byte| byte ^ key)));
    let payload = starts.nth(nth).expect("the game has such a block") + 8;
    [&data[..payload], &[0x7F ^ key; 2], &data[payload + 2..]].concat()
}
