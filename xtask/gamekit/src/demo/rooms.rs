//! The four rooms: their pictures, lights, colour cycles and objects.

use super::art::{Art, art};
use super::{cast, floors};
use crate::{Bitmap, Cycle, Image, Object, Rgb, Room};

const NORTH: u8 = 3;
const EAST: u8 = 1;

/// How a room colours the costumes.
struct Light {
    tint: Rgb,
    /// The floor under an actor's feet.
    shadow: Rgb,
}

const SUNSET: Light = Light { tint: [255, 238, 236], shadow: [34, 24, 48] };
const MOON: Light = Light { tint: [216, 224, 255], shadow: [44, 28, 40] };
const DAY: Light = Light { tint: [255; 3], shadow: [66, 56, 92] };
const TORCHES: Light = Light { tint: [255, 230, 214], shadow: [36, 28, 52] };

impl Light {
    fn on(&self, colour: Rgb) -> Rgb {
        match colour {
            cast::SHADOW => self.shadow,
            _ => [0, 1, 2].map(|at| (u16::from(colour[at]) * u16::from(self.tint[at]) / 255) as u8),
        }
    }
}

/// `costume_colours` go into each palette, in that room's light.
pub fn rooms(costume_colours: &[Rgb]) -> Vec<Room> {
    let room = |number, name: &str, mut picture: Art, planes: Vec<Art>, light: Light, floor| {
        picture.palette.resize(cast::FIRST_COLOUR.into(), [0; 3]);
        let palette = picture.palette.iter().copied().chain(costume_colours.iter().map(|&it| light.on(it))).collect();
        let background = image(picture, planes);
        Room { number, name: name.into(), background, palettes: vec![palette], transparent: 255, ..floor }
    };
    let harbour_planes = vec![art!("harbour-plane-1"), art!("harbour-plane-2")];
    vec![
        Room {
            cycles: vec![cycle(168, 175, 2), cycle(176, 183, 3)],
            ..room(1, "harbour", art!("harbour"), harbour_planes, SUNSET, floors::harbour())
        },
        Room {
            cycles: vec![cycle(168, 173, 3), cycle(174, 181, 2), cycle(182, 189, 1)],
            ..room(2, "stair", art!("stair"), vec![], MOON, floors::stair())
        },
        room(3, "street", art!("street"), vec![], DAY, floors::street()),
        Room {
            cycles: vec![cycle(168, 173, 1), cycle(174, 179, 1)],
            objects: vec![door(), chest()],
            ..room(4, "vault", art!("vault"), vec![art!("vault-plane-1")], TORCHES, floors::vault())
        },
    ]
}

/// Adds the pictures that only the scripts bring out: sand on the stair, and the clock going again.
pub fn add_props(rooms: &mut [Room]) {
    let prop = |id, x, y, picture: Art| {
        let Bitmap { width, height, .. } = picture.pixels;
        let images = vec![image(picture, vec![])];
        Object { id, x, y, width: width as u16, height: height as u16, images, ..Object::default() }
    };
    rooms[1].objects.push(prop(201, 96, 144, art!("sand-1")));
    rooms[2].objects.push(prop(301, 152, 48, art!("clock-1")));
}

/// Open in state 1, and shut in state 2.
fn door() -> Object {
    let states =
        [image(art!("door-1"), vec![art!("door-1-plane-1")]), image(art!("door-2"), vec![art!("door-2-plane-1")])];
    Object { id: 401, name: "door".into(), x: 224, y: 72, walk_to: (252, 146), facing: NORTH, ..object(states) }
}

/// By the wall in state 1, and dragged out in state 2.
fn chest() -> Object {
    let states =
        [image(art!("chest-1"), vec![art!("chest-1-plane-1")]), image(art!("chest-2"), vec![art!("chest-2-plane-1")])];
    Object { id: 402, name: "chest".into(), x: 112, y: 112, walk_to: (116, 176), facing: EAST, ..object(states) }
}

fn object(states: [Image; 2]) -> Object {
    let Bitmap { width, height, .. } = states[0].pixels;
    Object { width: width as u16, height: height as u16, images: states.into(), state: 1, ..Object::default() }
}

fn image(picture: Art, planes: Vec<Art>) -> Image {
    Image { pixels: picture.pixels, planes: planes.into_iter().map(|it| it.pixels).collect(), ..Image::default() }
}

fn cycle(first: u8, last: u8, ticks_a_step: u16) -> Cycle {
    Cycle { first, last, rate: 16384 / (6 * ticks_a_step), backward: false }
}
