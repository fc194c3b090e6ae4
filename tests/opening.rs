//! Games as people have them: every packing opens as the same game, and everything else is refused by name.

use std::fs;
use std::path::{Path, PathBuf};

use gamekit::{File, demo, pack};
use walkbox::{ErrorKind, Game};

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

/// What the game looks like.
fn looks(game: &Game) -> impl PartialEq + use<> {
    (game.version(), Vec::from_iter(game.rooms()), Vec::from_iter(game.costumes()))
}

#[track_caller]
fn assert_refused(files: Vec<File>, kind: ErrorKind, words: &[&str]) {
    let error = Game::from_files(files).unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "{words:?} not in: {error}");
}

/// The zip with one four-byte field changed in each record of its directory.
fn with_field(mut zip: Vec<u8>, offset: usize, value: u32) -> Vec<u8> {
    for at in Vec::from_iter((0..zip.len()).filter(|&at| zip[at..].starts_with(b"PK\x01\x02"))) {
        zip[at + offset..][..4].copy_from_slice(&value.to_le_bytes());
    }
    zip
}

const FLAGS_AND_METHOD: usize = 8;
const CHECKSUM: usize = 16;
const SIZE: usize = 24;

#[test]
fn every_packing_is_the_same_game_in_memory_and_on_disk() {
    let plain = looks(&Game::from_files(demo::files()).unwrap());
    for (packing, files) in pack::all(&demo::game()) {
        let folder = on_disk(packing, &files);
        let by_file = Game::open(folder.join(&files[0].0));
        for game in [Game::from_files(files), Game::open(&folder), by_file] {
            assert!(looks(&game.unwrap()) == plain, "{packing}");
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
        (vec![file("monkey2.001", data()), file("monkey2.002", data())], "Amiga"),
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

#[test]
fn a_zip_that_cannot_be_trusted_or_read_says_why() {
    for zip in [pack::zip(&demo::files()), pack::stored_zip(&demo::files())] {
        let changed = |offset, value| vec![file("a.zip", with_field(zip.clone(), offset, value))];
        assert_refused(changed(CHECKSUM, 0), ErrorKind::Damaged, &["a.zip/DEMO.000", "checksum"]);
        assert_refused(changed(FLAGS_AND_METHOD, 8 << 16 | 1), ErrorKind::Unsupported, &["password"]);
        assert_refused(changed(FLAGS_AND_METHOD, 14 << 16), ErrorKind::Unsupported, &["LZMA"]);
    }
}

#[test]
fn a_zip_behind_a_program_or_with_backslashes_opens() {
    let mut zip = pack::zip(&demo::game().files("in-side/DEMO"));
    for at in Vec::from_iter((0..zip.len()).filter(|&at| zip[at..].starts_with(b"in-side/"))) {
        zip[at + 7] = b'\\';
    }
    let game = Game::from_files([file("setup.zip", [b"MZ a program".to_vec(), zip].concat())]).unwrap();
    assert_eq!(game.name(), "DEMO");
}

#[test]
fn bombs_are_refused_before_they_are_unpacked() {
    let claiming = |files: &[File]| vec![file("bomb.zip", with_field(pack::zip(files), SIZE, 4_000_000_000))];
    assert_refused(claiming(&demo::files()), ErrorKind::TooLarge, &["64 MiB"]);
    let inner = file("Demo.pak", pack::pak(&demo::files()));
    assert_refused(claiming(&[inner]), ErrorKind::TooLarge, &["bomb.zip/Demo.pak", "256 MiB"]);

    let nested = |depth| (0..depth).fold(demo::files(), |files, _| vec![file("a.zip", pack::stored_zip(&files))]);
    assert!(Game::from_files(nested(3)).is_ok());
    assert_refused(nested(4), ErrorKind::TooLarge, &["nested"]);

    let many = |count, bytes: &[u8]| Vec::from_iter((0..count).map(|at| file(&format!("{at}.001"), bytes)));
    assert_refused(vec![file("a.pak", pack::pak(&many(100_001, b"")))], ErrorKind::TooLarge, &["100000 files"]);
    assert_refused(many(257, b"LECF"), ErrorKind::TooLarge, &["256 games"]);
}
