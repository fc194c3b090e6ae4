//! Where an actor's pixels land: offsets, mirroring, scaling, z-planes, order and the camera.

use gamekit::{Bitmap, Costume, Image, Object, Picture, Play, Room, WalkBox};
use walkbox::Frame;
use walkbox::Rules::GrogVm;

use crate::scene::*;

const FLOOR: WalkBox = WalkBox::rect(0, 0, 639, 199);
const DRESSED: &str = "0 costume 1; 0 put 100 100";

/// Costume colours 1 to 15 are room colours 101 to 115. Every record shows each limb's one picture.
fn costume(number: u16, limbs: &[Picture]) -> Costume {
    let record = Vec::from_iter((0..limbs.len() as u8).map(|limb| (limb, Play::Once(vec![0]))));
    let limbs = limbs.iter().map(|picture| vec![picture.clone()]).collect();
    Costume { number, palette: (100..116).collect(), limbs, records: vec![record; 16], ..Costume::default() }
}

fn picture(width: usize, colours: &[u8], offset: (i16, i16)) -> Picture {
    Picture {
        pixels: Bitmap { width, height: colours.len() / width, pixels: colours.into() },
        offset,
        ..Picture::default()
    }
}

fn scene(room: Room, costumes: &[Costume]) -> Scene {
    Scene::game(&gamekit::Game { rooms: vec![room], costumes: costumes.into(), ..Default::default() })
}

/// Each pixel of an actor, by row: x, y and its costume colour.
fn drawn(frame: &Frame) -> Vec<(usize, usize, u8)> {
    let pixels = frame.pixels().iter().enumerate().filter(|(_, colour)| **colour >= 100);
    pixels.map(|(place, colour)| (place % 320, place / 320, colour - 100)).collect()
}

fn draw(room: Room, costume: Costume, script: &str) -> Vec<(usize, usize, u8)> {
    let scene = scene(room, &[costume]);
    let [ours, theirs] = BOTH.map(|rules| drawn(&scene.frame(rules, &format!("{DRESSED}; {script}"), 0)));
    assert_eq!(ours, theirs);
    ours
}

#[test]
fn colour_0_is_clear_and_elevation_lifts() {
    let costume = costume(1, &[picture(2, &[1, 0, 0, 2], (3, -5))]);
    assert_eq!(draw(room(1, &[FLOOR]), costume.clone(), ""), [(103, 95, 1), (104, 96, 2)]);
    assert_eq!(draw(room(1, &[FLOOR]), costume, "0 elevation 20"), [(103, 75, 1), (104, 76, 2)]);
}

#[test]
fn a_remap_replaces_one_colour_of_the_costume() {
    let costume = costume(1, &[picture(2, &[1, 2], (0, 0))]);
    assert_eq!(draw(room(1, &[FLOOR]), costume, "0 remap index=2 colour=150"), [(100, 100, 1), (101, 100, 50)]);
}

#[test]
fn each_limb_is_shifted_by_the_moves_of_those_drawn_before_it() {
    let mover = |colour, moves| Picture { moves, ..picture(1, &[colour], (0, 0)) };
    let mut costume = costume(1, &[mover(1, (8, 2)), mover(2, (9, -7)), picture(1, &[3], (1, 1))]);
    assert_eq!(draw(room(1, &[FLOOR]), costume.clone(), ""), [(108, 98, 2), (100, 100, 1), (118, 106, 3)]);
    costume.records.iter_mut().for_each(|record| record[1].1 = Play::Once(vec![Play::STOP]));
    assert_eq!(draw(room(1, &[FLOOR]), costume, ""), [(109, 99, 3), (100, 100, 1)]);
}

#[test]
fn only_west_is_mirrored_and_not_if_it_has_art_of_its_own() {
    let (native, mirrored) = ([(103, 100, 1), (104, 100, 2)], [(96, 100, 2), (97, 100, 1)]);
    for (own_west, turn) in [false, true].into_iter().flat_map(|own| (248..252).map(move |turn| (own, turn))) {
        let costume = Costume { own_west, ..costume(1, &[picture(2, &[1, 2], (3, 0))]) };
        let expected = if turn == 248 && !own_west { mirrored } else { native };
        assert_eq!(draw(room(1, &[FLOOR]), costume, &format!("0 animate {turn}")), expected);
    }
}

#[test]
fn half_scale_keeps_the_even_rows_and_draws_each_dropped_column_under_the_next() {
    let half = || room(1, &[WalkBox { scale: 128, ..FLOOR }]);
    let column = costume(1, &[picture(1, &[1, 2, 3, 4, 5], (0, 0))]);
    assert_eq!(draw(half(), column, ""), [(100, 100, 1), (100, 101, 3), (100, 102, 5)]);
    let row = costume(1, &[picture(5, &[1, 2, 3, 4, 0], (0, 0))]);
    assert_eq!(draw(half(), row, ""), [(100, 100, 1), (101, 100, 3), (102, 100, 4)]);
}

#[test]
fn offsets_shrink_with_the_scale() {
    // Entries 120 to 127 come from bytes 240, 251, 250, 249, 248, 253, 252 and 254, and the even ones are kept.
    let half = room(1, &[WalkBox { scale: 128, ..FLOOR }]);
    assert_eq!(draw(half, costume(1, &[picture(1, &[1], (-8, -8))]), ""), [(95, 95, 1)]);
}

#[test]
fn the_plane_is_the_z_clip_or_else_the_mask_of_the_box() {
    let shown = |mask, script| {
        let mut room = room(1, &[FLOOR.masked(mask)]);
        room.background.planes =
            Vec::from_iter([100, 101].map(|hidden| Bitmap::from_fn(320, 200, |x, _| (x == hidden).into())));
        let pixels = draw(room, costume(1, &[picture(2, &[1, 2], (0, 0))]), script);
        Vec::from_iter(pixels.iter().map(|pixel| pixel.2))
    };
    assert_eq!([0, 1, 2, 5].map(|mask| shown(mask, "")), [vec![1, 2], vec![2], vec![1], vec![1]]);
    assert_eq!([shown(2, "0 z-clip 1"), shown(2, "0 z-clip 1; 0 z-clip 0")], [[2], [1]]);
}

#[test]
fn the_lower_actor_is_in_front() {
    let costumes = [1, 2].map(|colour| costume(colour.into(), &[picture(1, &[colour; 9], (0, -4))]));
    let front = |y| {
        let script = format!("{DRESSED}; 0 costume 2 actor=2; 0 put 100 {y} actor=2");
        scene(room(1, &[FLOOR]), &costumes).frame(GrogVm, &script, 0).pixels()[100 * 320 + 100]
    };
    assert_eq!([99, 101].map(front), [101, 102]);
}

#[test]
fn the_view_moves_by_whole_strips_and_stays_in_the_room() {
    let mut wide = room(1, &[FLOOR]);
    wide.background.pixels = Bitmap::from_fn(640, 144, |x, _| 1 + (x / 8) as u8);
    let scene = scene(wide, &[]);
    let left_edge = |script: &str, tick| 8 * i32::from(scene.frame(GrogVm, script, tick).pixels()[0] - 1);
    assert_eq!([0, 167, 168, 301, 900].map(|x| left_edge(&format!("0 camera {x}"), 0)), [0, 0, 8, 136, 320]);
    let walk = "0 put 100 100; 1 walk 400 100";
    assert_eq!([left_edge(walk, 60), left_edge(&format!("{walk}; 1 camera-follow"), 60)], [0, 200]);
    assert!(scene.frame(GrogVm, "", 0).pixels()[144 * 320..].iter().all(|&colour| colour == 0));
}

#[test]
fn an_object_shows_the_picture_of_its_state() {
    let images =
        Vec::from_iter([21, 22].map(|colour| Image { pixels: Bitmap::filled(8, 8, colour), ..Image::default() }));
    let door = Object { id: 30, x: 16, width: 8, height: 8, images, state: 1, ..Object::default() };
    let scene = scene(Room { objects: vec![door], ..room(1, &[FLOOR]) }, &[]);
    let script = "1 object-state 30 2; 2 object-state 30 0";
    assert_eq!([0, 1, 2].map(|tick| scene.frame(GrogVm, script, tick).pixels()[16]), [21, 22, 7]);
}
