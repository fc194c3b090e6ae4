//! The three costumes, cut from their sheets.

use super::art::{Art, art};
use crate::{Costume, CostumeFormat, Picture, Play, Record, Rgb};

/// In every room's palette, the colours from here on are the costumes'.
pub const FIRST_COLOUR: u8 = 192;
/// In a sheet, the colour of the shadow on the floor. Each room puts its own in its place.
pub const SHADOW: Rgb = [24, 18, 40];

/// The costumes, and their colours in order.
pub fn cast() -> (Vec<Costume>, Vec<Rgb>) {
    let mut colours = Vec::new();
    let mut dress = |number, sheet: Art, cut: fn(&Art) -> Costume| {
        let palette = (FIRST_COLOUR..=u8::MAX).skip(colours.len()).take(sheet.palette.len()).collect();
        let format = if sheet.palette.len() > 16 { CostumeFormat::Colours32 } else { CostumeFormat::Colours16 };
        colours.extend(&sheet.palette);
        Costume { number, format, palette, ..cut(&sheet) }
    };
    (
        vec![dress(1, art!("heroine"), person), dress(2, art!("keeper"), person), dress(3, art!("pelican"), pelican)],
        colours,
    )
}

/// Each picture for a number of ticks.
fn held(beats: &[(u8, usize)]) -> Vec<u8> {
    beats.iter().flat_map(|&(picture, ticks)| vec![picture; ticks]).collect()
}

/// Limb 0 is the body and limb 1 the head. The walk's pictures have a head of their own, so it stops limb 1.
fn person(sheet: &Art) -> Costume {
    const BODIES: usize = 7;
    const HEADS: usize = 5;
    /// For W, E, S and N. West is East mirrored.
    const ROWS: [usize; 4] = [0, 0, 1, 2];
    let limb =
        |first, count| (0..3).flat_map(|row| (first..first + count).map(move |at| sheet.cell(at, row))).collect();
    let chores = ROWS.map(|row| {
        let from = |count: usize, pictures: Vec<u8>| pictures.iter().map(|it| it + (row * count) as u8).collect();
        let stand = (0, Play::Once(from(BODIES, vec![0])));
        let walk = (0, Play::Loop(from(BODIES, vec![1, 2, 3, 4, 5, 6])));
        let blink = (1, Play::Loop(from(HEADS, held(&[(0, 27), (1, 1), (0, 14), (1, 1)]))));
        let talk = (1, Play::Loop(from(HEADS, vec![2, 3, 3, 0, 4, 2, 0, 3, 4, 4, 1, 2, 3, 0])));
        let head = |command| (1, Play::Once(vec![command]));
        [
            vec![],
            vec![stand.clone(), blink.clone()],
            vec![walk, head(Play::STOP)],
            vec![stand, head(Play::UNSTOP)],
            vec![talk],
            vec![blink],
        ]
    });
    Costume {
        limbs: vec![limb(0, BODIES), limb(BODIES, HEADS)],
        records: (0..6).flat_map(|chore| chores.each_ref().map(|facing| facing[chore].clone())).collect(),
        ..Costume::default()
    }
}

/// A keg, a body and a head, held together only by their running moves: the head bobs because the body's move does.
fn pelican(sheet: &Art) -> Costume {
    let part = |column, moves| Picture { moves, ..sheet.cell(column, 0) };
    let keg = vec![part(0, (-1, 19))];
    let bodies = vec![part(1, (2, 12)), part(2, (3, 10)), part(3, (2, 12)), part(4, (3, 12))];
    let heads = vec![part(5, (0, 0)), part(6, (0, 0)), part(7, (0, 0))];
    let record = |body: &[(u8, usize)], head: &[(u8, usize)]| -> Record {
        vec![(0, Play::Once(vec![0])), (1, Play::Loop(held(body))), (2, Play::Loop(held(head)))]
    };
    let flap = [(1, 2), (2, 2), (3, 1), (2, 2), (3, 1), (2, 2), (3, 1)];
    let idle = record(
        &[&[(0, 12), (1, 8), (0, 14), (1, 6), (0, 12)][..], &flap].concat(),
        &[(0, 14), (1, 2), (0, 20), (2, 4), (0, 31)],
    );
    let squawk = record(&flap, &[(2, 3), (0, 2)]);
    let chores = [vec![], idle.clone(), vec![], idle.clone(), squawk, idle];
    Costume {
        limbs: vec![keg, bodies, heads],
        records: chores.into_iter().flat_map(|record| vec![record; 4]).collect(),
        ..Costume::default()
    }
}
