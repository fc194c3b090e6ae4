//! Blocks that end early or hold odd values. Each is read as ScummVM reads it, and `check` names it.

use gamekit::{Bitmap, Codec, Image, Matrix, Object, Room, Version, WalkBox};

use super::*;

const BACKGROUND: u8 = 1;
const OBJECT: u8 = 2;

fn raw_image(width: usize, height: usize, colour: u8) -> Image {
    Image { pixels: Bitmap::filled(width, height, colour), planes: Vec::new(), codec: Codec::Id(1) }
}

/// One room with three boxes in a row, each with a scale of its own.
fn small_game() -> gamekit::Game {
    let walk_box = |left, scale| WalkBox { scale, ..WalkBox::rect(left, 100, left + 100, 140) };
    let room = Room {
        number: 1,
        background: raw_image(320, 200, BACKGROUND),
        palettes: vec![vec![[200; 3]; 256]],
        boxes: vec![WalkBox::SENTINEL, walk_box(0, 200), walk_box(100, 190), walk_box(200, 180)],
        ..Room::default()
    };
    gamekit::Game { version: Version::V6, rooms: vec![room], ..gamekit::Game::default() }
}

fn with_object(height: u16) -> gamekit::Game {
    let mut game = small_game();
    let images = vec![raw_image(16, height.into(), OBJECT)];
    game.rooms[0].objects.push(Object { id: 9, width: 16, height, images, state: 1, ..Object::default() });
    game
}

/// Opens the game after `change` has had its way with the data file.
fn open_changed(game: &gamekit::Game, change: impl FnOnce(&mut Vec<u8>)) -> Game {
    let mut files = gamekit::Game { key: 0, ..game.clone() }.files("TEST");
    change(&mut files[1].1);
    Game::from_files(files).unwrap()
}

/// Takes `cut` bytes off the block at `start`. They become a block of junk, so that no offset changes.
fn shorten(data: &mut [u8], start: usize, cut: usize) {
    let size = u32::from_be_bytes(data[start + 4..][..4].try_into().unwrap()) as usize - cut;
    data[start + 4..][..4].copy_from_slice(&(size as u32).to_be_bytes());
    data[start + size..][..cut].copy_from_slice(&gamekit::block("JUNK", &vec![0; cut - 8]));
}

fn open_shortened(game: &gamekit::Game, tag: &[u8; 4], cut: usize) -> Game {
    open_changed(game, |data| {
        let start = data.windows(4).rposition(|window| window == tag).unwrap();
        shorten(data, start, cut);
    })
}

fn walk(rules: &str, from: i32, to: i32) -> Scenario {
    let commands = format!(
        r#"[{{"tick": 0, "op": "put", "actor": 1, "x": {from}, "y": 120}},
            {{"tick": 1, "op": "walk", "actor": 1, "x": {to}, "y": 120}}]"#
    );
    Scenario::parse(format!(r#"{{"walkbox": 1, "room": 1, "rules": "{rules}", "ticks": 99, "commands": {commands}}}"#))
        .unwrap()
}

/// The actor's x and scale at the end.
fn end_of(scenario: &Scenario, game: Option<&Game>) -> (i32, u8) {
    let mut stage = Stage::new(scenario, game).unwrap();
    stage.seek(98);
    let pose = stage.actors().next().unwrap();
    (pose.at.x, pose.scale)
}

fn pixels_of(game: &Game, commands: &str) -> Vec<u8> {
    let scenario = Scenario::parse(format!(r#"{{"walkbox": 1, "room": 1, "commands": [{commands}]}}"#)).unwrap();
    Screen::default().draw(&Stage::new(&scenario, Some(game)).unwrap()).unwrap().pixels().to_vec()
}

fn count(pixels: &[u8], colour: u8) -> usize {
    pixels.iter().filter(|&&pixel| pixel == colour).count()
}

#[test]
fn only_the_low_byte_of_the_box_count_counts() {
    let game = open_changed(&small_game(), |data| {
        let start = block_at(data, b"BOXD");
        data[start + 9] = 0x40;
    });
    assert_eq!(end_of(&walk("scummvm", 10, 290), Some(&game)), (290, 180));
    assert_eq!(findings(&game, "box-count").len(), 1);
}

#[test]
fn a_short_matrix_keeps_the_hops_that_it_has() {
    let rows = [0, 0, 0, 0xFF, 1, 1, 1, 2, 3, 2, 0xFF, 1, 1, 1, 2, 2, 2, 3, 3, 3];
    // The last row that is there may lack its end, and ScummC puts an extra end in front.
    for matrix in [rows.to_vec(), [&rows[..], &[0xFF]].concat(), [&[0xFF], &rows[..], &[0xFF]].concat()] {
        let mut game = small_game();
        game.rooms[0].matrix = Matrix::Given(matrix);
        let game = open_changed(&game, |_| {});
        assert_eq!(end_of(&walk("scummvm", 10, 290), Some(&game)).0, 290);
        assert_eq!(end_of(&walk("scummvm", 290, 10), Some(&game)).0, 290);
        assert_eq!(findings(&game, "short-matrix").len(), 1);
    }
}

#[test]
fn a_fixed_scale_of_0_holds_an_actor_fast_under_scummvm_alone() {
    let mut game = small_game();
    game.rooms[0].boxes[2].scale = 0;
    let game = open_changed(&game, |_| {});
    assert_eq!(end_of(&walk("scummvm", 10, 290), Some(&game)), (100, 0));
    assert_eq!(end_of(&walk("grogvm", 10, 150), Some(&game)), (150, 255));
    assert_eq!(findings(&game, "zero-scale").len(), 1);
}

#[test]
fn in_sam_and_max_alone_flag_0x20_keeps_the_scale_even_in_a_link() {
    let mut game = small_game();
    game.rooms[0].boxes[2].flags = 0x20;
    for (name, scale, warnings) in [("SamNMax", 200, 1), ("TENTACLE", 190, 0)] {
        let game = Game::from_files(game.files(name)).unwrap();
        let scenario = walk("scummvm", 10, 150);
        let link = Scenario::parse(scenario.carrying(&game).unwrap().to_link().unwrap()).unwrap();
        assert_eq!([end_of(&scenario, Some(&game)), end_of(&link, None)], [(150, scale); 2]);
        assert_eq!(findings(&game, "kept-scale").len(), warnings);
    }
}

#[test]
fn a_short_palette_has_black_for_the_rest() {
    for (version, tag) in [(Version::V5, b"CLUT"), (Version::V6, b"APAL")] {
        let game = open_shortened(&gamekit::Game { version, ..small_game() }, tag, 3 * 56);
        let stage = Stage::new(&walk("scummvm", 10, 20), Some(&game)).unwrap();
        assert_eq!(Screen::default().draw(&stage).unwrap().palette()[199..201], [[200; 3], [0; 3]]);
        assert_eq!(findings(&game, "short-palette").len(), 1);
    }
}

#[test]
fn an_objects_height_is_rounded_down_to_8() {
    let game = open_changed(&with_object(23), |_| {});
    assert_eq!(count(&pixels_of(&game, ""), OBJECT), 16 * 16);
    assert_eq!(findings(&game, "object-height").len(), 1);
}

#[test]
fn an_object_that_ends_early_has_the_strips_that_were_begun() {
    let game = open_shortened(&with_object(16), b"SMAP", 8 * 16 + 20);
    assert_eq!(count(&pixels_of(&game, ""), OBJECT), 8 * 16);
    assert_eq!(count(&pixels_of(&game, ""), BACKGROUND), 320 * 200 - 8 * 16);
    assert_eq!(findings(&game, "short-picture").len(), 1);
}

#[test]
fn an_object_with_a_bomp_is_left_to_scripts() {
    let game = open_changed(&with_object(16), |data| {
        let start = data.windows(4).rposition(|window| window == b"SMAP").unwrap();
        data[start..][..4].copy_from_slice(b"BOMP");
    });
    assert_eq!(count(&pixels_of(&game, ""), OBJECT), 0);
    assert!(!game.summary().to_string().contains("Could not be read"));
    assert_eq!(findings(&game, "bomp-object").len(), 1);
}

/// How many pixels show of an actor who stands at `x` behind the first z-plane.
fn actor_pixels(game: &Game, x: i32) -> usize {
    let commands = format!(
        r#"{{"tick": 0, "op": "costume", "actor": 1, "costume": 1}}, {{"tick": 0, "op": "put", "actor": 1, "x": {x}, "y": 120}},
           {{"tick": 0, "op": "z-clip", "actor": 1, "plane": 1}}, {{"tick": 0, "op": "scale", "actor": 1, "scale": 255}}"#
    );
    320 * 200 - count(&pixels_of(game, &commands), BACKGROUND)
}

/// The small game with a costume that is a chequered square of 16 pixels a side, each pixel a run of its own.
fn with_costume() -> gamekit::Game {
    let pixels = Bitmap::from_fn(16, 16, |_, y| 2 + y as u8 % 2);
    let costume = gamekit::Costume {
        number: 1,
        palette: (100..116).collect(),
        limbs: vec![vec![gamekit::Picture { pixels, ..Default::default() }]],
        records: vec![vec![(0, gamekit::Play::Loop(vec![0]))]; 16],
        ..Default::default()
    };
    gamekit::Game { costumes: vec![costume], ..small_game() }
}

#[test]
fn a_z_plane_that_ends_early_hides_as_much_as_it_has() {
    let mut game = with_costume();
    game.rooms[0].background.planes.push(Bitmap::filled(320, 200, 1));
    // Each strip is two runs of two bytes, so this cuts off the right half.
    let game = open_shortened(&game, b"ZP01", 20 * 4);
    assert_eq!([40, 240].map(|x| actor_pixels(&game, x)), [0, 16 * 16]);
    assert_eq!(findings(&game, "short-plane").len(), 1);
}

#[test]
fn a_costume_that_ends_early_draws_the_pixels_that_it_has() {
    assert_eq!(findings(&open_changed(&with_costume(), |_| {}), "short-costume").len(), 0);
    let game = open_shortened(&with_costume(), b"COST", 56);
    assert_eq!(actor_pixels(&game, 40), 200);
    assert_eq!(findings(&game, "short-costume").len(), 1);
}
