//! Files, folders and what they are packed in.

use std::fs;
use std::path::Path;

use gamekit::{File, demo, pack};

use crate::games::{one_room, save};
use crate::{Limit, folder, run, words};

pub const LIMITS: &[Limit] = &[
    Limit {
        most: 64 << 20,
        words: "a game's file is limited to 64 MiB",
        write: |folder, size| {
            save(folder, small_game("A"));
            lengthen(&folder.join("A.001"), size);
            words("info A.001")
        },
    },
    Limit {
        most: 16 << 20,
        words: "a list of files is limited to 16 MiB",
        write: |folder, size| {
            const NAMES_SIZE: usize = 32;
            let mut pak = pack::pak(&small_game("A"));
            pak[NAMES_SIZE..][..4].copy_from_slice(&(size as u32).to_le_bytes());
            save(folder, vec![("a.pak".into(), pak)]);
            lengthen(&folder.join("a.pak"), 2 * size);
            words("info a.pak")
        },
    },
    Limit {
        most: 100_000,
        words: "more than 100000 files",
        write: |folder, count| {
            // The pak, its filler and the game's two files count too.
            let others = (4..count).map(|number| (number.to_string(), Vec::new()));
            save(folder, vec![("a.pak".into(), pack::pak(&Vec::from_iter(others.chain(small_game("A")))))])
        },
    },
    Limit {
        most: 256,
        words: "more than 256 games",
        write: |folder, count| {
            let games = Vec::from_iter((0..count).flat_map(|number| small_game(&format!("{number}/A"))));
            save(folder, vec![("a.zip".into(), pack::stored_zip(&games))]);
            words("info a.zip/7")
        },
    },
    Limit {
        most: 3,
        words: "nested more than 3 deep",
        write: |folder, depth| {
            save(folder, (0..depth).fold(small_game("A"), |files, _| vec![("a.zip".into(), pack::zip(&files))]))
        },
    },
];

fn small_game(stem: &str) -> Vec<File> {
    one_room(8, 8).files(stem)
}

/// With zeros that take no room on the disk.
fn lengthen(path: &Path, size: usize) {
    fs::File::options().write(true).open(path).unwrap().set_len(size as u64).unwrap();
}

/// Far less than any of the files below.
const LITTLE: crate::Cap = (32, 2);

#[test]
fn a_pak_of_1200_mib_opens_under_the_cap_that_a_small_one_does() {
    let folder = folder("pak");
    let [small, large] = [5 << 20, 1200 << 20].map(|filler| {
        let pak = fs::File::create(folder.join("Demo1.pak")).unwrap();
        pack::write_pak(pak, &demo::game().files("classic/en/demo"), filler).unwrap();
        run(&folder, &words("info Demo1.pak"), LITTLE)
    });
    fs::remove_dir_all(folder).unwrap();
    assert!(small.0 == Some(0) && small.1.contains("4 rooms"), "{small:?}");
    assert_eq!(large, small);
}

#[test]
fn a_zip_bomb_is_refused_before_it_is_unpacked() {
    const UNPACKED_SIZE: usize = 24;
    let pak = vec![("a.pak".into(), pack::pak(&small_game("A")))];
    for (files, message) in [(small_game("A"), "limited to 64 MiB"), (pak, "more than 256 MiB of unpacking")] {
        let mut zip = pack::zip(&files);
        let last_record = zip.windows(4).rposition(|it| it == b"PK\x01\x02").unwrap();
        zip[last_record + UNPACKED_SIZE..][..4].copy_from_slice(&(257_u32 << 20).to_le_bytes());
        let folder = folder("bomb");
        let (status, said) = run(&folder, &save(&folder, vec![("a.zip".into(), zip)]), LITTLE);
        assert!(status == Some(2) && said.contains(message), "{status:?}, {said}");
    }
}
