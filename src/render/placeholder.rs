//! A small figure for an actor whose costume is not at hand. It faces, strides and scales as the actor does.

use super::Frame;
use super::ink::Ink::{self, Hair, Legs, Outline, Shirt, Skin};
use super::ink::Inks;
use super::sprite::Clip;
use crate::actor::Actor;
use crate::floor::FULL_SCALE;
use crate::geometry::{Facing, Point};

/// Left, top, right and bottom from the feet, at full size and facing East.
type Part = ([i32; 4], Ink);

/// How far the leading leg is ahead, at each tick of a stride.
const LEG_SWING: [i32; 6] = [0, 2, 3, 0, -2, -3];

pub(super) fn draw(frame: &mut Frame, actor: &Actor, tick: u32, inks: &Inks, clip: Clip<'_>) {
    let swing = if actor.is_moving { LEG_SWING[tick as usize % LEG_SWING.len()] } else { 0 };
    let parts = if actor.facing.is_sideways() { side(swing) } else { front(swing, actor.facing == Facing::South) };
    let mirror = if actor.facing == Facing::West { -1 } else { 1 };
    let scaled = |length: i32| length * i32::from(actor.scale) / i32::from(FULL_SCALE);
    let feet = actor.at - Point::new(0, actor.elevation.into());
    for is_outline in [true, false] {
        for ([left, top, right, bottom], ink) in parts {
            let grow = i32::from(is_outline);
            let ink = if is_outline { Outline } else { ink };
            let (a, b) = (scaled(left * mirror), scaled(right * mirror));
            for y in scaled(top) - grow..=scaled(bottom) + grow {
                for x in a.min(b) - grow..=a.max(b) + grow {
                    let at = feet + Point::new(x, y);
                    if !clip.hides(at) {
                        frame.fill(at, at, inks.index(ink, actor.id));
                    }
                }
            }
        }
    }
}

fn side(swing: i32) -> [Part; 9] {
    [
        ([-1 - swing, -14, 1 - swing, -1], Legs),
        ([-1 + swing, -14, 1 + swing, -1], Legs),
        ([-3, -28, 3, -14], Shirt),
        ([-1 - swing, -18, -swing, -16], Skin),
        ([-3, -37, 3, -30], Skin),
        ([4, -33, 4, -32], Skin),
        ([-3, -39, 3, -37], Hair),
        ([-4, -38, -2, -32], Hair),
        ([2, -35, 2, -34], Outline),
    ]
}

fn front(swing: i32, shows_face: bool) -> [Part; 9] {
    let (face, eye) = if shows_face { (Skin, Outline) } else { (Hair, Hair) };
    [
        ([-3, -14, -1, -1 - swing.max(0)], Legs),
        ([1, -14, 3, -1 + swing.min(0)], Legs),
        ([-6, -26, -5, -16 + swing / 2], Skin),
        ([5, -26, 6, -16 - swing / 2], Skin),
        ([-4, -28, 4, -14], Shirt),
        ([-3, -37, 3, -30], face),
        ([-3, -39, 3, -37], Hair),
        ([-2, -35, -2, -34], eye),
        ([2, -35, 2, -34], eye),
    ]
}
