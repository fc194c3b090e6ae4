//! The three charsets, all made from the letters of `art/font.txt`.

use std::collections::BTreeMap;

use super::art::art;
use super::cast;
use crate::{Bitmap, Charset, Glyph, Rgb};

const LETTER_HEIGHT: usize = 9;
const SPACE_WIDTH: usize = 3;
const BUTTON_HEIGHT: usize = 20;
const ICON_SIZE: usize = 16;
/// The character of the first picture in `art/items.png`.
const FIRST_ICON: u8 = 0x80;

// Pixel values. Text's own colour is `INK`, and the others are the charset's.
const INK: u8 = 1;
const OUTLINE: u8 = 2;
const PLATE: u8 = 3;
const RIM: u8 = 4;
const SHADE: u8 = 5;
/// From `OUTLINE` on. The icons add theirs.
const COLOURS: [Rgb; 4] = [[26, 16, 36], [44, 44, 72], [86, 88, 120], [238, 176, 44]];

type Glyphs = BTreeMap<u8, Glyph>;

/// 1 is for talk, 2 for buttons and 3 for titles. Their colours are among the costumes', which every room has.
pub fn charsets(costume_colours: &[Rgb]) -> BTreeMap<u8, Charset> {
    let letters = letters();
    let mut palette = COLOURS.to_vec();
    let icons = icons(&mut palette);
    let mut colours = [0; 15];
    for (entry, colour) in colours[1..].iter_mut().zip(&palette) {
        let place = costume_colours.iter().position(|it| it == colour).expect("a costume has each colour");
        *entry = cast::FIRST_COLOUR + place as u8;
    }
    let charset = |bits_per_pixel, line_height, glyphs| Charset { bits_per_pixel, line_height, colours, glyphs };
    let talk = letters.iter().map(|(&character, letter)| (character, outlined(letter)));
    let capitals = letters.iter().filter(|(character, _)| character.is_ascii_uppercase() || **character == b' ');
    let title = capitals.map(|(&character, letter)| (character, outlined(&enlarged(letter))));
    [
        (1, charset(2, 10, talk.collect())),
        (2, charset(4, BUTTON_HEIGHT as u8, buttons(&letters, icons))),
        (3, charset(4, 40, title.collect())),
    ]
    .into()
}

/// Each paragraph of the file is a line of characters over their rows of pixels.
fn letters() -> BTreeMap<u8, Bitmap> {
    let mut letters = BTreeMap::from([(b' ', Bitmap::filled(SPACE_WIDTH, LETTER_HEIGHT, 0))]);
    let lines = include_str!("../../art/font.txt").lines().filter(|line| !line.is_empty());
    let lines = Vec::from_iter(lines.map(|line| Vec::from_iter(line.split_whitespace().map(str::as_bytes))));
    for paragraph in lines.chunks(1 + LETTER_HEIGHT) {
        let (characters, rows) = (&paragraph[0], &paragraph[1..]);
        for (at, character) in characters.iter().enumerate() {
            let pixel = |x: usize, y: usize| if rows[y][at][x] == b'#' { INK } else { 0 };
            letters.insert(character[0], Bitmap::from_fn(rows[0][at].len(), LETTER_HEIGHT, pixel));
        }
    }
    letters
}

/// The items' pictures as pixel values. Adds their colours to `palette`.
fn icons(palette: &mut Vec<Rgb>) -> Vec<Bitmap> {
    let sheet = art!("items");
    let mut values = vec![0];
    for colour in &sheet.palette[1..] {
        if !palette.contains(colour) {
            palette.push(*colour);
        }
        values.push(OUTLINE + palette.iter().take_while(|it| *it != colour).count() as u8);
    }
    assert!(palette.len() <= 14, "a charset has 14 colours beside the text's own");
    let icon = |left| Bitmap::from_fn(ICON_SIZE, ICON_SIZE, |x, y| values[usize::from(sheet.pixels.at(left + x, y))]);
    (0..sheet.pixels.width).step_by(ICON_SIZE).map(icon).collect()
}

/// The pixel at `x - left`, `y - top`, or 0 outside the picture.
fn shifted(picture: &Bitmap, (x, y): (usize, usize), (left, top): (usize, usize)) -> u8 {
    match (x.checked_sub(left), y.checked_sub(top)) {
        (Some(x), Some(y)) if x < picture.width && y < picture.height => picture.at(x, y),
        _ => 0,
    }
}

/// Neighbours share the column of outline between them.
fn outlined(letter: &Bitmap) -> Glyph {
    let is_near_ink = |at| (0..9).any(|cell| shifted(letter, at, (cell % 3, cell / 3)) != 0);
    let pixels = Bitmap::from_fn(letter.width + 2, letter.height + 2, |x, y| match shifted(letter, (x, y), (1, 1)) {
        0 if is_near_ink((x, y)) => OUTLINE,
        value => value,
    });
    Glyph { pixels, offset: (-1, 0) }
}

/// Four times the size, bolder, and shaded below.
fn enlarged(letter: &Bitmap) -> Bitmap {
    Bitmap::from_fn(4 * letter.width + 4, 4 * letter.height, |x, y| {
        let is_ink = [0, 2].iter().any(|&left| x >= left && shifted(letter, ((x - left) / 4, y / 4), (0, 0)) != 0);
        let is_shaded = y >= 17 || y == 14;
        match (is_ink, is_shaded) {
            (false, _) => 0,
            (true, false) => INK,
            (true, true) => SHADE,
        }
    })
}

/// Letters and icons on a plate, and `[` and `]` for its ends. So `[Look]` is a button, which needs no panel behind it.
fn buttons(letters: &BTreeMap<u8, Bitmap>, icons: Vec<Bitmap>) -> Glyphs {
    let on_plate = |picture: &Bitmap, gap, top| {
        let pixel = |x, y| match shifted(picture, (x, y), (0, top)) {
            0 => plate(BUTTON_HEIGHT, y),
            value => value,
        };
        Glyph { pixels: Bitmap::from_fn(picture.width + gap, BUTTON_HEIGHT, pixel), offset: (0, 0) }
    };
    let mut glyphs = Glyphs::from_iter(letters.iter().map(|(&character, it)| (character, on_plate(it, 1, 6))));
    glyphs.extend((FIRST_ICON..).zip(icons.iter().map(|icon| on_plate(icon, 0, 2))));
    let left_end = Bitmap::from_fn(6, BUTTON_HEIGHT, plate);
    let right_end = Bitmap::from_fn(5, BUTTON_HEIGHT, |x, y| plate(4 - x, y));
    glyphs.extend([(b'[', left_end), (b']', right_end)].map(|(it, pixels)| (it, Glyph { pixels, offset: (0, 0) })));
    glyphs
}

/// A plate's pixel, this far from its end. The corners are cut.
fn plate(from_end: usize, y: usize) -> u8 {
    let from_edge = y.min(BUTTON_HEIGHT - 1 - y);
    match (from_end.min(from_edge), from_end + from_edge) {
        (_, 0 | 1) => 0,
        (0, _) | (_, 2) => OUTLINE,
        (1, _) => RIM,
        _ => PLATE,
    }
}
