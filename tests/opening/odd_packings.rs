//! Unusual ways in which a whole game is spread over files.

use super::*;

fn plain() -> Game {
    Game::from_files(demo::files()).unwrap()
}

/// The same costume numbers show that the index was found: without it, they would start at 1.
fn renumbered() -> gamekit::Game {
    let mut game = demo::game();
    for costume in &mut game.costumes {
        costume.number += 10;
    }
    game
}

fn program(contents: &[&[u8]]) -> Vec<u8> {
    [&b"MZ"[..], &[0x90; 700], &contents.concat(), b"\x69\x69RNAM and more of the program"].concat()
}

/// Room 1 in the `.001`, and the others with the costumes in a `.002`. Each file also has a blank copy of one of the other's.
fn two_disks() -> Vec<File> {
    let mut second = gamekit::Game { key: 0, ..demo::game() };
    let mut first = gamekit::Game { rooms: second.rooms[..2].to_vec(), costumes: Vec::new(), ..second.clone() };
    first.rooms[1].background.pixels.pixels.fill(0);
    second.rooms.rotate_left(1);
    second.rooms[3].background.pixels.pixels.fill(0);
    let [(_, mut index), (_, later)] = second.files("DEMO").try_into().unwrap();
    let disks = block_at(&index, b"DROO") + 10;
    index[disks..][..5].copy_from_slice(&[0, 1, 2, 2, 2]);
    vec![file("DEMO.000", index), first.files("DEMO").remove(1), file("demo.002", later)]
}

#[test]
fn each_room_and_costume_comes_from_the_disk_that_the_index_names() {
    let folder = on_disk("two-disks", &two_disks());
    let zipped = Game::from_files([file("a.zip", pack::zip(&two_disks()))]);
    for game in [zipped, Game::open(folder.join("DEMO.001")), Game::open(folder.join("demo.002"))] {
        let game = game.unwrap();
        assert!(frames(&game) == frames(&plain()));
        assert!(findings(&game, "several-disks")[0].ends_with("demo.002."));
    }
}

#[test]
fn a_missing_disk_is_named() {
    let first_room = gamekit::Game { rooms: demo::game().rooms[..1].to_vec(), ..demo::game() };
    let game = Game::from_files([two_disks().remove(0), first_room.files("DEMO").remove(1)]).unwrap();
    assert_eq!(findings(&game, "missing-disk").len(), 1);
    let error = Stage::new(&Scenario::parse(r#"{"walkbox": 1, "room": 3}"#).unwrap(), Some(&game)).unwrap_err();
    assert!(error.to_string().ends_with("no room 3. Add DEMO.002."), "{error}");
}

#[test]
fn an_index_is_found_inside_the_program_that_it_belongs_to() {
    let [(_, index), (_, data)] = renumbered().files("DEMO").try_into().unwrap();
    let (_, other_index) =
        gamekit::Game { rooms: demo::game().rooms[1..].to_vec(), ..demo::game() }.files("A").remove(0);
    for (name, data_name) in [("The Game.exe", "DEMO/DEMO.001"), ("A.app/Contents/MacOS/A", "A.app/Contents/DEMO.001")]
    {
        let files = vec![
            file("A.exe", program(&[&other_index])),
            file(name, program(&[&index[..30], b"code", &index])),
            file(data_name, data.clone()),
        ];
        let game = Game::from_files(files).unwrap();
        assert_eq!(Vec::from_iter(game.costumes()), [11, 12, 13]);
        assert!(findings(&game, "index-in-exe")[0].contains(name));
    }
    let folder = on_disk("in-exe", &[file("Game.exe", program(&[&index])), file("DEMO/DEMO.001", data)]);
    assert_eq!(Game::open(folder.join("DEMO/DEMO.001")).unwrap().costumes().next(), Some(11));
}

#[test]
fn each_file_of_a_pair_may_be_in_macbinary() {
    for suffix in ["", ".bin"] {
        let wrap = |plain: &File| file(&format!("{}{suffix}", plain.0), pack::macbinary(plain));
        let game = Game::from_files(renumbered().files("DEMO").iter().map(wrap)).unwrap();
        assert_eq!((game.name(), game.costumes().next()), ("DEMO", Some(11)));
        assert_eq!(findings(&game, "macbinary").len(), 1);
    }
}

#[test]
fn a_self_extracting_zip_opens() {
    let unpacker = [program(&[]), pack::zip(&demo::files())].concat();
    assert!(frames(&Game::from_files([file("UNPACK.EXE", unpacker)]).unwrap()) == frames(&plain()));
    assert_refused(vec![file("GAME.EXE", program(&[]))], ErrorKind::Unsupported, &["no SCUMM game in GAME.EXE"]);
}

#[test]
fn a_mac_file_is_found_after_any_number_of_others_and_beside_a_broken_zip() {
    let mut files = Vec::from_iter((0..25_000).map(|number| file(&format!("Help/{number}.txt"), *b"help")));
    files.push(file("broken.zip", *b"PK\x03\x04"));
    files.push(file("Demo_Data", pack::mac(&demo::files())));
    assert_eq!(Game::from_files(files.clone()).unwrap().name(), "DEMO");
    files.truncate(25_000);
    assert_refused(files, ErrorKind::TooLarge, &["20000 largest files"]);
}

#[test]
fn a_member_that_a_pak_marks_as_compressed_is_read_or_refused_but_never_lost() {
    // The header, a hash for each of three members, the first member's entry, and four fields of the index's.
    const INDEX_IS_COMPRESSED: usize = 40 + 3 * 4 + 20 + 16;
    let marked = |files: &[File]| {
        let mut pak = pack::pak(files);
        pak[INDEX_IS_COMPRESSED] = 1;
        vec![file("a.pak", pak)]
    };
    let mut files = renumbered().files("DEMO");
    assert_eq!(Game::from_files(marked(&files)).unwrap().costumes().next(), Some(11));
    files[0].1 = pack::zip(&files[..1]);
    assert_refused(marked(&files), ErrorKind::Unsupported, &["DEMO.000", "compressed"]);
}
