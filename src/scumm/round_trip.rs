//! The reader against gamekit's writer, which shares no code with it: every codec, plane, object and costume format.

use gamekit::{Bitmap, CODECS, Codec, CostumeFormat, Play};

use super::image::Image;
use super::{Game, LimbAction, Window};
use crate::geometry::Point;

const VERSIONS: [gamekit::Version; 2] = [gamekit::Version::V5, gamekit::Version::V6];

/// Long runs, small steps both ways and jumps, so that each code of each codec is used.
fn varied(width: usize, height: usize, bits: u32) -> Bitmap {
    Bitmap::from_fn(width, height, |x, y| {
        let scattered = (x * 7919 + y * 104_729).wrapping_mul(2_654_435_761) >> 11;
        let colour = match y {
            0..40 => 3,
            40..50 => x + y,
            50..60 => 200 - x - y + scattered % 4,
            _ => scattered,
        };
        (colour % (1 << bits)) as u8
    })
}

fn image(pixels: Bitmap, codec: Codec) -> gamekit::Image {
    gamekit::Image { pixels, codec, planes: Vec::new() }
}

fn room(background: gamekit::Image) -> gamekit::Room {
    gamekit::Room { number: 1, background, transparent: 5, ..Default::default() }
}

fn written(version: gamekit::Version, room: gamekit::Room, costumes: Vec<gamekit::Costume>) -> Game {
    let game = gamekit::Game { version, rooms: vec![room], costumes, ..Default::default() };
    Game::from_files(game.files("TEST")).unwrap()
}

fn composed(game: &Game) -> Image {
    game.room(1).unwrap().compose(&|object| object.state).unwrap()
}

#[test]
fn every_codec_decodes_in_a_background_and_over_one() {
    for (id, version) in CODECS.into_iter().flat_map(|id| VERSIONS.map(|version| (id, version))) {
        let pixels = varied(24, 72, if id == 1 { 8 } else { u32::from(id % 10) });
        let is_transparent = matches!(id / 10, 3 | 4 | 8 | 12);
        let over =
            |under| Vec::from_iter(pixels.pixels.iter().map(|&it| if is_transparent && it == 5 { under } else { it }));
        let picture = image(pixels.clone(), Codec::Id(id));
        assert_eq!(composed(&written(version, room(picture.clone()), vec![])).pixels, over(0), "codec {id}");

        let object =
            gamekit::Object { id: 9, width: 24, height: 72, images: vec![picture], state: 1, ..Default::default() };
        let room = gamekit::Room { objects: vec![object], ..room(image(Bitmap::filled(24, 72, 99), Codec::Opaque)) };
        assert_eq!(composed(&written(version, room, vec![])).pixels, over(99), "codec {id} in an object");
    }
}

#[test]
fn z_planes_decode_with_runs_literals_and_empty_strips() {
    let noise = varied(24, 300, 1);
    let planes = vec![noise, Bitmap::from_fn(24, 300, |x, y| u8::from(x > 10 && y > 3)), Bitmap::filled(24, 300, 0)];
    let background = gamekit::Image { planes: planes.clone(), ..image(Bitmap::filled(24, 300, 1), Codec::Opaque) };
    let read = composed(&written(gamekit::Version::V5, room(background), vec![])).planes;
    let unpacked = read.iter().flatten().map(|plane| {
        Bitmap::from_fn(24, 300, |x, y| {
            let (rows, bit) = plane.column(x);
            u8::from(rows[y] & bit != 0)
        })
    });
    assert_eq!(Vec::from_iter(unpacked), planes);
}

#[test]
fn objects_keep_their_place_name_state_and_parent() {
    let object = |id, x, state, parent, flags| gamekit::Object {
        id,
        name: format!("thing {id}@@"),
        x,
        width: 8,
        height: 8,
        images: [10, 20].map(|colour| image(Bitmap::filled(8, 8, colour + id as u8), Codec::Opaque)).to_vec(),
        state,
        parent,
        flags,
        walk_to: (-7, 30),
        ..Default::default()
    };
    let objects = vec![object(1, 0, 2, 0, 0), object(2, 8, 1, 1, 2), object(3, 16, 1, 1, 0x80), object(4, 24, 0, 0, 0)];
    for version in VERSIONS {
        let room = gamekit::Room { objects: objects.clone(), ..room(image(Bitmap::filled(32, 8, 1), Codec::Opaque)) };
        let game = written(version, room, vec![]);
        assert_eq!([0, 8, 16, 24].map(|x| composed(&game).pixels[x]), [21, 12, 1, 1]);
        let second = &game.room(1).unwrap().objects[1];
        assert_eq!((&*second.name, second.at, second.walk_to[0]), ("thing 2", Point::new(8, 0), Point::new(-7, 30)));
    }
}

#[test]
fn the_first_palette_is_used_and_cycles_turn_both_ways() {
    let cycle = |first, backward| gamekit::Cycle { first, last: first + 2, rate: 16384 / 12, backward };
    let room = gamekit::Room {
        palettes: vec![(0..6).map(|it| [it; 3]).collect(), vec![[9; 3]; 6]],
        cycles: vec![cycle(0, false), cycle(3, true)],
        ..room(image(Bitmap::filled(8, 8, 1), Codec::Opaque))
    };
    for version in VERSIONS {
        let room = written(version, room.clone(), vec![]).room(1).unwrap();
        let reds = |tick| [0, 1, 2, 3, 4, 5].map(|colour| room.palette_at(tick)[colour][0]);
        assert_eq!([1, 2, 6].map(reds), [[0, 1, 2, 3, 4, 5], [2, 0, 1, 4, 5, 3], [0, 1, 2, 3, 4, 5]]);
    }
}

#[test]
fn every_costume_format_decodes() {
    use CostumeFormat::*;
    let formats = [(Colours16, 4, false), (Colours32, 5, false), (Redirecting16, 4, true), (Redirecting32, 5, true)];
    for ((format, bits, redirects), version) in formats.into_iter().flat_map(|it| VERSIONS.map(|version| (it, version)))
    {
        let pixels = varied(5, 70, bits);
        let picture = gamekit::Picture { pixels: pixels.clone(), offset: (-2, -69), moves: (3, -4), redirect: None };
        let second = gamekit::Picture { offset: (1, 1), redirect: redirects.then_some((0, 1)), ..picture.clone() };
        let block = gamekit::Picture { pixels: Bitmap::filled(20, 20, 2), ..Default::default() };
        let costume = gamekit::Costume {
            number: 7,
            format,
            own_west: redirects,
            palette: (100..100 + (1 << bits)).collect(),
            limbs: vec![vec![block, picture], vec![], vec![second]],
            records: vec![
                vec![],
                vec![(0, Play::Loop(vec![0, 1])), (2, Play::Once(vec![0]))],
                vec![(0, Play::Disable), (2, Play::Once(vec![Play::STOP]))],
            ],
        };
        let background = image(Bitmap::filled(8, 8, 1), Codec::Opaque);
        let read = written(version, room(background), vec![costume.clone()]).costume(7).unwrap();
        assert_eq!((read.format, read.has_west_art, &read.palette), (format as u8, redirects, &costume.palette));
        assert_eq!(read.fault, None);

        let play = |first, last, loops| LimbAction::Play(Window { first, last, loops });
        let records = [
            vec![],
            vec![(0, play(0, 1, true)), (2, play(2, 2, false))],
            vec![(0, LimbAction::Disable), (2, LimbAction::Stop)],
        ];
        assert_eq!(read.records, records);

        let columns = Bitmap::from_fn(70, 5, |y, x| pixels.at(x, y)).pixels;
        let [block, first, second] = [(0, 0), (0, 1), (2, 0)].map(|(limb, number)| read.picture(limb, number).unwrap());
        assert_eq!(block.columns, [2; 400]);
        assert_eq!((first.offset, first.shift, &first.columns), (Point::new(-2, -69), Point::new(3, -4), &columns));
        assert_eq!((second.offset, &second.columns), (Point::new(1, 1), &columns));
    }
}

#[test]
fn a_damaged_room_or_costume_is_located_and_the_rest_still_reads() {
    let open = |packing| {
        let mut packings = gamekit::pack::awkward(&gamekit::demo::game()).into_iter();
        Game::from_files(packings.find(|(name, _)| *name == packing).unwrap().1).unwrap()
    };
    let game = open("damaged-room");
    let faults = Vec::from_iter(game.rooms().filter_map(|id| Some(game.room(id).err()?.to_string())));
    assert!(matches!(&faults[..], [only] if only.starts_with("DEMO.001: room 2: BOXD at 0x")), "{faults:?}");

    let game = open("damaged-costume");
    let faults = Vec::from_iter(game.costumes().filter_map(|id| Some(game.costume(id).err()?.to_string())));
    assert!(matches!(&faults[..], [only] if only.starts_with("DEMO.001: costume 2: COST at 0x")), "{faults:?}");
}
