//! The tiny game that the probes run in. Its pictures are patterns, so that a slip of one pixel shows.

use gamekit::asm::{self, Assembler};
use gamekit::*;

const ROOM_HEIGHT: usize = 144;
const FLOOR: [WalkBox; 5] = [
    WalkBox::SENTINEL,
    WalkBox::rect(0, 80, 100, 140),
    WalkBox::rect(100, 110, 200, 140),
    WalkBox::rect(100, 80, 200, 110),
    WalkBox::rect(200, 80, 319, 140),
];

/// The game with the prelude and `source` in it. `name` is for errors.
pub fn game(assembler: &mut Assembler, version: Version, name: &str, source: &str) -> Game {
    try_game(assembler, version, name, source).unwrap_or_else(|error| panic!("{error}"))
}

pub fn try_game(assembler: &mut Assembler, version: Version, name: &str, source: &str) -> Result<Game, asm::Error> {
    let own_prelude = match version {
        Version::V5 => ("prelude/v5.scumm", include_str!("prelude/v5.scumm")),
        Version::V6 => ("prelude/v6.scumm", include_str!("prelude/v6.scumm")),
    };
    let source = with_line_numbers(source);
    let sources = [own_prelude, ("prelude/both.scumm", include_str!("prelude/both.scumm")), (name, &source)];
    let mut game = scenery(version);
    assembler.assemble(&mut game, &sources)?;
    Ok(game)
}

/// Under the name of the game that ScummVM takes it for.
pub fn files(game: &Game) -> Vec<File> {
    game.files(if game.version == Version::V5 { "monkey2" } else { "tentacle" })
}

/// Tells each `expect` which line it is on.
fn with_line_numbers(source: &str) -> String {
    let mut numbered = String::new();
    for (line, number) in source.lines().zip(1..) {
        let tell = |line: String, name| line.replace(&format!("{name}("), &format!("{name}_on({number}, "));
        numbered += &["expect", "expect_that", "expect_marks"].into_iter().fold(line.into(), tell);
        numbered.push('\n');
    }
    numbered
}

fn scenery(version: Version) -> Game {
    let is_v6 = version == Version::V6;
    let mut cellar = room(3, 320);
    cellar.cycles = vec![Cycle { first: 40, last: 47, rate: 16384 / 12, backward: false }];
    Game {
        version,
        rooms: vec![hall(is_v6), long_room(), cellar],
        costumes: vec![costume()],
        charsets: [(1, charset(1, 8)), (2, charset(2, 11))].into(),
        sounds: [
            (1, Sound::Music { beats: 8 }),
            (2, Sound::Music { beats: 16 }),
            (3, Sound::Sample { milliseconds: 500 }),
        ]
        .into(),
        arrays: Vec::from_iter(is_v6.then_some(Array { variable: 200, last_row: 2, last_column: 3 })),
        ..Game::default()
    }
}

fn pattern(width: usize, height: usize, seed: usize) -> Bitmap {
    Bitmap::from_fn(width, height, |x, y| (16 + (x / 3 + y / 2 * 7 + seed * 29) % 96) as u8)
}

fn room(number: u8, width: usize) -> Room {
    let palette = |seed: u8| {
        Vec::from_iter((0..=255_u8).map(|at| [3, 5, 7].map(|step| at.wrapping_mul(step).wrapping_add(seed) % 250)))
    };
    let stripes = Bitmap::from_fn(width, ROOM_HEIGHT, |_, y| u8::from(y % 8 < 3));
    let pixels = pattern(width, ROOM_HEIGHT, number.into());
    Room {
        number,
        background: Image { pixels, planes: vec![stripes], codec: Codec::Id(1) },
        palettes: vec![palette(number), palette(100)],
        transparent: 5,
        boxes: FLOOR.into(),
        ..Room::default()
    }
}

fn object(id: u16, name: &str, (x, y): (i16, i16), size: u16) -> Object {
    let image =
        |state| Image { pixels: pattern(size.into(), size.into(), usize::from(id) + state), ..Image::default() };
    Object {
        id,
        name: name.into(),
        x,
        y,
        width: size,
        height: size,
        images: vec![image(0), image(50)],
        ..Object::default()
    }
}

fn hall(is_v6: bool) -> Room {
    let mut hall = room(1, 320);
    hall.objects = vec![
        Object { walk_to: (80, 120), facing: 3, ..object(101, "lamp", (64, 40), 32) },
        Object { walk_to: (170, 100), facing: 1, state: 1, classes: vec![5], ..object(102, "crate", (160, 48), 24) },
        object(103, "twin", (64, 40), 32),
        Object { parent: 2, flags: 0x80, state: 1, ..object(104, "lid", (208, 48), 16) },
    ];
    if is_v6 {
        let holed = |colour| Bitmap::from_fn(16, 16, |x, y| if (x + y) % 5 == 0 { 255 } else { colour + x as u8 / 3 });
        let badge = object(105, "badge", (280, 8), 16);
        hall.objects.push(Object { images: Vec::new(), overlays: vec![holed(120), holed(140)], ..badge });
        hall.other_box_sets = vec![vec![WalkBox::SENTINEL, WalkBox::rect(0, 40, 319, 140)]];
    }
    hall
}

fn long_room() -> Room {
    let gate = Object { walk_to: (416, 120), facing: 2, ..object(201, "gate", (400, 40), 32) };
    let boxes = vec![WalkBox::SENTINEL, WalkBox::rect(0, 80, 639, 140)];
    Room { objects: vec![gate, object(202, "coin", (40, 40), 8)], boxes, ..room(2, 640) }
}

/// Each chore has two pictures for each facing. Chore 6 counts, 7 makes a sound, and 8 has a shadow.
fn costume() -> Costume {
    const CHORES: u8 = 9;
    const COUNT: u8 = 0x7C;
    const SOUND: u8 = 0x78;
    const SHADOW: u8 = 13;
    let picture = |number: usize| {
        let colours = if number / 8 == 8 { 15 } else { 12 };
        let pixels = Bitmap::from_fn(14, 30, |x, y| ((x * (1 + number % 5) + y * (1 + number / 5)) % colours) as u8);
        Picture { pixels, offset: (-7, -30), ..Picture::default() }
    };
    let record = |number: u8| {
        let (first, second) = (2 * number, 2 * number + 1);
        let play = match number / 4 {
            1 | 3 | 5 | 8 => Play::Once(vec![first]),
            6 => Play::Loop(vec![first, COUNT, second]),
            7 => Play::Once(vec![first, SOUND, second, first]),
            _ => Play::Loop(vec![first, second]),
        };
        vec![(0, play)]
    };
    Costume {
        number: 1,
        palette: (0..16).map(|colour| if colour == SHADOW { SHADOW } else { 160 + colour }).collect(),
        limbs: vec![(0..usize::from(CHORES) * 8).map(picture).collect()],
        records: (0..CHORES * 4).map(record).collect(),
        ..Costume::default()
    }
}

/// Each glyph has its own width, offset and pattern.
fn charset(bits_per_pixel: u8, line_height: u8) -> Charset {
    let glyph = |character: u8| {
        let seed = usize::from(character);
        let pixel = |x, y| ((x + y * 3 + seed) * seed / 7 % (1 << bits_per_pixel)) as u8;
        let pixels = Bitmap::from_fn(4 + seed % 3, usize::from(line_height) - 2, pixel);
        (character, Glyph { pixels, offset: ((seed % 2) as i8, (seed % 3) as i8) })
    };
    let colours = std::array::from_fn(|at| 200 + at as u8);
    Charset { bits_per_pixel, line_height, colours, glyphs: (b' '..=b'~').map(glyph).collect() }
}
