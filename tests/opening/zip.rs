//! The forms that PKWARE's APPNOTE allows a zip, and those that common writers add.

use gamekit::{demo, pack};
use walkbox::{ErrorKind, Game};

use crate::{assert_refused, file};

fn places(zip: &[u8], start: &[u8]) -> Vec<usize> {
    (0..zip.len()).filter(|&at| zip[at..].starts_with(start)).collect()
}

#[track_caller]
fn assert_opens(zip: Vec<u8>) {
    let game = Game::from_files([file("a.zip", zip)]).unwrap();
    assert_eq!((game.name(), game.rooms().count()), ("DEMO", 4));
}

/// The zip with one four-byte field changed in each record of its directory.
fn with_field(mut zip: Vec<u8>, offset: usize, value: u32) -> Vec<u8> {
    for at in places(&zip, b"PK\x01\x02") {
        zip[at + offset..][..4].copy_from_slice(&value.to_le_bytes());
    }
    zip
}

const FLAGS_AND_METHOD: usize = 8;
const CHECKSUM: usize = 16;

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
    for at in places(&zip, b"in-side/") {
        zip[at + 7] = b'\\';
    }
    assert_opens([b"MZ a program".to_vec(), zip].concat());
}

#[test]
fn a_zip_opens_with_the_longest_comment_or_with_padding_after_it() {
    let zip = pack::zip(&demo::files());
    assert_opens([&zip[..zip.len() - 2], &[0xFF; 2], &[b'*'; 0xFFFF]].concat());
    assert_opens([zip, vec![0x1A; 127]].concat());
}

#[test]
fn zip64_opens_however_small_its_files_are() {
    let [wide, long, short] = [8, 4, 2].map(|size| move |value: usize| (value as u64).to_le_bytes()[..size].to_vec());
    let (mut zip, mut directory) = (Vec::new(), Vec::new());
    for (name, bytes) in demo::files() {
        let shared = |extra: &[u8]| {
            let sum = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(&bytes) as usize;
            [short(45), vec![0; 8], long(sum), vec![0xFF; 8], short(name.len()), short(extra.len())].concat()
        };
        let local = [short(1), short(16), wide(bytes.len()), wide(bytes.len())].concat();
        let central = [short(1), short(24), wide(bytes.len()), wide(bytes.len()), wide(zip.len())].concat();
        let name = name.as_bytes();
        directory.extend([b"PK\x01\x02\x2D\0", &shared(&central)[..], &[0; 10], &[0xFF; 4], name, &central].concat());
        zip.extend([b"PK\x03\x04", &shared(&local)[..], name, &local, &bytes].concat());
    }
    let counts = [wide(44), short(45), short(45), vec![0; 8], wide(2), wide(2), wide(directory.len()), wide(zip.len())];
    let locator = [long(0), wide(zip.len() + directory.len()), long(1)];
    zip.extend([&directory[..], b"PK\x06\x06", &counts.concat(), b"PK\x06\x07", &locator.concat()].concat());
    assert_opens([&zip[..], b"PK\x05\x06", &[0xFF; 16], &[0; 2]].concat());
}

#[test]
fn the_last_part_of_a_split_zip_says_that_it_is_one() {
    let mut zip = pack::zip(&demo::files());
    let part_number = zip.len() - 18;
    zip[part_number] = 2;
    assert_refused(vec![file("a.zip", zip)], ErrorKind::Unsupported, &["a.zip", "split"]);
}

#[test]
fn names_are_utf_8_or_else_code_page_437() {
    let mut zip = pack::zip(&["Espa?ol/DEMO", "Français/DEMO"].map(|stem| demo::game().files(stem)).concat());
    for at in places(&zip, b"Espa?ol") {
        zip[at + 4] = 0xA4;
    }
    assert_refused(vec![file("a.zip", zip)], ErrorKind::Invalid, &["Español/DEMO.001", "Français/DEMO.001"]);
}

#[test]
fn of_two_files_with_one_name_the_later_counts() {
    let mut older = demo::game();
    older.rooms.truncate(1);
    assert_opens(pack::zip(&[older.files("DEMO"), demo::files()].concat()));
}
