//! Games as people have them: every packing opens as the same game, and everything else is refused by name.

mod odd_blocks;
mod odd_packings;
mod zip;

use std::fs;
use std::path::{Path, PathBuf};

use gamekit::{File, demo, pack};
use walkbox::{ErrorKind, Game, Scenario, Screen, Stage};

fn file(name: &str, bytes: impl Into<Vec<u8>>) -> File {
    (name.to_owned(), bytes.into())
}

fn awkward(packing: &str) -> Vec<File> {
    pack::awkward(&demo::game()).into_iter().find(|(name, _)| *name == packing).unwrap().1
}

fn on_disk(folder: &str, files: &[File]) -> PathBuf {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("opening").join(folder);
    fs::remove_dir_all(&root).ok();
    fs::create_dir_all(&root).unwrap();
    for (name, bytes) in files {
        fs::create_dir_all(root.join(name).parent().unwrap()).unwrap();
        fs::write(root.join(name), bytes).unwrap();
    }
    root
}

/// Frames and palettes from scenes that between them show every room, costume and object.
fn frames(game: &Game) -> Vec<(Vec<u8>, [[u8; 3]; 256])> {
    let (mut screen, mut frames) = (Screen::default(), Vec::new());
    for scene in ["harbour", "stair", "street", "door", "chest"] {
        let scenario = Scenario::parse(fs::read(format!("www/demo/{scene}.json")).unwrap()).unwrap();
        let mut stage = Stage::new(&scenario, Some(game)).unwrap();
        for tick in (0..scenario.ticks()).step_by(29) {
            stage.seek(tick);
            let frame = screen.draw(&stage).unwrap();
            frames.push((frame.pixels().to_vec(), *frame.palette()));
        }
    }
    frames
}

/// The lines of `walkbox check` that are of this kind.
fn findings(game: &Game, kind: &str) -> Vec<String> {
    game.check().iter().map(ToString::to_string).filter(|line| line.contains(&format!("[{kind}]"))).collect()
}

/// Where the first block with this tag starts, in a file that is not XORed.
fn block_at(bytes: &[u8], tag: &[u8; 4]) -> usize {
    bytes.windows(4).position(|window| window == tag).unwrap()
}

#[track_caller]
fn assert_refused(files: Vec<File>, kind: ErrorKind, words: &[&str]) {
    let error = Game::from_files(files).unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "{words:?} not in: {error}");
}

#[test]
fn every_packing_gives_the_frames_of_the_plain_pair_from_memory_and_from_disk() {
    let plain = frames(&Game::from_files(demo::files()).unwrap());
    assert!(plain[0] != plain[1]);
    for (packing, files) in pack::all(&demo::game()) {
        let folder = on_disk(packing, &files);
        let by_file = Game::open(folder.join(&files[0].0));
        for game in [Game::from_files(files), Game::open(&folder), by_file] {
            assert!(frames(&game.unwrap()) == plain, "{packing}");
        }
    }
}

#[test]
fn a_data_file_opens_alone_and_under_any_name() {
    let data = demo::files().remove(1).1;
    for name in ["DEMO.001", "download.bin", "demo"] {
        let game = Game::from_files([file(name, data.clone())]).unwrap();
        assert_eq!((game.rooms().count(), game.costumes().count()), (4, 3));
    }
}

#[test]
fn a_backup_or_a_broken_file_beside_a_game_is_passed_over() {
    let mut files = vec![file("broken.zip", *b"PK\x03\x04"), file("maniac/00.LFL", [0; 9]), file("x.7z.001", [1; 9])];
    files.push(file("DEMO.001.bak", demo::files().remove(1).1));
    files.extend(demo::files());
    assert_eq!(Game::from_files(files).unwrap().name(), "DEMO");
}

#[test]
fn several_games_are_listed_and_a_path_chooses_one() {
    let files = awkward("two-games");
    let zip = on_disk("two-games", &files).join("games.zip");
    assert_refused(files, ErrorKind::Invalid, &["games.zip/one/DEMO.001", "games.zip/two/SHORT.001"]);
    assert_eq!(Game::open(zip.join("one/DEMO.001")).unwrap().rooms().count(), 4);
    assert_eq!(Game::open(zip.join("TWO")).unwrap().rooms().count(), 1);
    assert!(Game::open(zip.join("three")).unwrap_err().to_string().contains("no game at games.zip/three"));
}

#[test]
fn a_named_file_brings_only_its_other_half() {
    let files =
        [demo::files(), demo::game().files("OTHER"), vec![file("DEMO.zip", pack::zip(&demo::files()))]].concat();
    let folder = on_disk("crowded", &files);
    for name in ["DEMO.000", "DEMO.001", "DEMO.zip"] {
        assert_eq!(Game::open(folder.join(name)).unwrap().name(), "DEMO");
    }
    assert!(Game::open(&folder).unwrap_err().to_string().contains("several games"));
    assert!(Game::open(folder.join("absent")).unwrap_err().to_string().contains("absent"));
}

#[cfg(unix)]
#[test]
fn a_folder_that_links_to_itself_opens() {
    let folder = on_disk("circle", &demo::files());
    std::os::unix::fs::symlink(&folder, folder.join("again")).unwrap();
    assert_eq!(Game::open(folder).unwrap().name(), "DEMO");
}

#[test]
fn other_versions_and_formats_are_refused_by_name() {
    let data = || demo::files().remove(1).1;
    for (files, word) in [
        (awkward("v4"), "v4"),
        (awkward("v7"), "v7"),
        (awkward("humongous"), "Humongous"),
        (vec![file("old.zip", pack::zip(&awkward("v4")))], "old.zip/000.LFL"),
        (vec![file("monkey2.001", data()), file("monkey2.002", data()), file("AMIGA1.IMS", [1; 9])], "Amiga"),
        (vec![file("RESOURCE.000", [1; 9]), file("RESOURCE.001", [1; 9])], "Sierra"),
        (vec![file("game.zip", *b"Rar!\x1A\x07")], "only zip"),
        (vec![file("game.iso", [1; 9])], "disk image"),
        (vec![file("pak0.pak", *b"PACK")], "Special Edition"),
        (vec![file("DEMO.001", [])], "empty"),
        (vec![file("cat.png", *b"\x89PNG")], "no SCUMM game in cat.png"),
        (vec![], "empty folder"),
    ] {
        assert_refused(files, ErrorKind::Unsupported, &[word]);
    }
    assert_refused(awkward("index-alone"), ErrorKind::Invalid, &["Add DEMO.001"]);
}

#[test]
fn every_packing_cut_short_says_so() {
    for (_, mut files) in pack::all(&demo::game()) {
        let largest = files.iter_mut().map(|(_, bytes)| bytes).max_by_key(|bytes| bytes.len()).unwrap();
        largest.truncate(largest.len() / 2);
        assert_refused(files, ErrorKind::Damaged, &["cut short"]);
    }
}
