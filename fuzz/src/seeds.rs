//! Small, sound inputs for each target to start from.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use gamekit::*;

pub use super::plays::{bytecode_seeds as bytecode, charsets_seeds as charsets, saves_seeds as saves};

/// The payload of a `COST`.
pub static PLAIN_COSTUME: LazyLock<Vec<u8>> = LazyLock::new(|| costumes().remove(0));

fn image(width: usize, height: usize, codec: Codec) -> Image {
    let pixels = Bitmap::from_fn(width, height, |x, y| if y < 3 { 1 } else { (x * y % 13) as u8 });
    let plane = Bitmap::from_fn(width, height, |x, y| u8::from(x > 7 && (y > 8 || x % 5 == y % 3)));
    Image { pixels, planes: vec![plane], codec }
}

fn costume(format: CostumeFormat) -> Costume {
    let picture =
        Picture { pixels: image(8, 6, Codec::Opaque).pixels, offset: (-4, -6), moves: (1, 2), redirect: None };
    let borrowed = Picture { redirect: Some((0, 0)), ..picture.clone() };
    let chores = [
        vec![],
        vec![(0, Play::Once(vec![0])), (1, Play::Loop(vec![0, 0x7C, 0x7B]))],
        vec![(0, Play::Loop(vec![0, 0x78, 0])), (1, Play::Once(vec![Play::STOP]))],
        vec![(1, Play::Once(vec![Play::UNSTOP]))],
        vec![(0, Play::Disable)],
    ];
    let records = chores.into_iter().flat_map(|record| vec![record; 4]).collect();
    Costume { number: 1, format, limbs: vec![vec![picture], vec![borrowed]], records, ..Costume::default() }
}

/// Every kind of block, in about two kilobytes.
fn game(version: Version) -> Game {
    let images = vec![image(8, 8, Codec::Transparent); 2];
    let object = Object { id: 1, name: "a".into(), x: 8, width: 8, height: 8, images, state: 1, ..Object::default() };
    let room = Room {
        number: 1,
        name: "room".into(),
        background: image(24, 24, Codec::Opaque),
        cycles: vec![Cycle { first: 1, last: 4, rate: 2000, backward: false }],
        objects: vec![Object { id: 2, parent: 2, flags: 1, images: Vec::new(), ..object.clone() }, object],
        boxes: vec![
            WalkBox::SENTINEL,
            WalkBox::rect(12, 10, 23, 23).masked(1),
            WalkBox::rect(6, 12, 12, 20).scaled_by(0),
            WalkBox::line((0, 10), (6, 14)),
        ],
        scale_slots: vec![ScaleSlot { from: (100, 10), to: (255, 23) }],
        ..Room::default()
    };
    Game { version, rooms: vec![room], costumes: vec![costume(CostumeFormat::Colours16)], ..Game::default() }
}

/// With the blocks that only a play reads, and scripts that use each.
fn scripted_game(version: Version) -> Game {
    let mut game = game(version);
    let glyph = Glyph { pixels: Bitmap::filled(3, 4, 1), offset: (0, 1) };
    game.charsets.insert(1, Charset { glyphs: [(b'a', glyph)].into(), ..Charset::default() });
    game.sounds = [(1, Sound::Music { beats: 2 }), (2, Sound::Sample { milliseconds: 1 })].into();
    let mut own = "start_object(1, 1, [])";
    if version == Version::V6 {
        game.rooms[0].objects[0].overlays = vec![image(8, 8, Codec::Opaque).pixels];
        game.rooms[0].other_box_sets = vec![vec![WalkBox::SENTINEL]];
        own = "start_object_with(0, 1, 1, []) overlay_object(2, 4, 4, 8, 8, []) box_set(2)";
    }
    let source = format!(
        r#"script boot {{ TIMER_NEXT = 6 band(0, 24) charset(1) go_to_room(1) yield {own} start(near) }}
        room 1 {{
            entry {{ start_sound(1) start_sound(2) print {{ text("aa") }} }}
            script near {{ yield }}
            object thing = 1 {{ on 1 {{ pick_up(1, 1) }} }}
        }}"#
    );
    game.with_sources(&[("seed", &source)])
}

/// The payload of the first block with this tag in the data file.
pub fn payload(game: &Game, tag: &[u8; 4]) -> Vec<u8> {
    let data = game.files("A").remove(1).1;
    let block = &data[data.windows(4).position(|it| it == tag).unwrap()..];
    block[8..u32::from_be_bytes(block[4..8].try_into().unwrap()) as usize].to_vec()
}

fn picture_part(tag: &[u8; 4], codec: Codec) -> Vec<u8> {
    let room = Room { number: 1, background: image(24, 24, codec), ..Room::default() };
    [vec![24, 24], payload(&Game { rooms: vec![room], ..Game::default() }, tag)].concat()
}

pub fn containers() -> Vec<Vec<u8>> {
    let packings = pack::all(&game(Version::V5)).into_iter().filter(|(_, files)| files.len() == 1);
    packings.map(|(_, mut files)| files.remove(0).1).collect()
}

pub fn blocks() -> Vec<Vec<u8>> {
    let pairs = [Version::V5, Version::V6].map(|version| scripted_game(version).files("A"));
    pairs.iter().flat_map(|pair| [[&pair[0].1[..], &pair[1].1].concat(), pair[1].1.clone()]).collect()
}

pub fn strips() -> Vec<Vec<u8>> {
    CODECS.map(|id| picture_part(b"SMAP", Codec::Id(id))).into()
}

pub fn z_planes() -> Vec<Vec<u8>> {
    vec![picture_part(b"ZP01", Codec::Opaque)]
}

pub fn costumes() -> Vec<Vec<u8>> {
    use CostumeFormat::*;
    let written = |format| payload(&Game { costumes: vec![costume(format)], ..game(Version::V5) }, b"COST");
    [Colours16, Colours32, Redirecting16, Redirecting32].map(written).into()
}

/// The files with this extension in one of the project's folders.
pub fn paths(folder: &str, extension: &str) -> Vec<PathBuf> {
    let mut folders = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().map(|it| it.join(folder));
    let listing = folders.find_map(|folder| fs::read_dir(folder).ok()).unwrap();
    let mut paths = Vec::from_iter(listing.map(|entry| entry.unwrap().path()));
    paths.retain(|path| path.extension().is_some_and(|it| it == extension));
    paths.sort();
    paths
}

fn seed_files(extension: &str) -> Vec<Vec<u8>> {
    paths("fuzz/seeds", extension).iter().map(|path| fs::read(path).unwrap()).collect()
}

pub fn scenarios() -> Vec<Vec<u8>> {
    let under_both = |json: Vec<u8>| [String::from_utf8_lossy(&json).replace("grogvm", "scummvm").into(), json];
    seed_files("json").into_iter().flat_map(under_both).collect()
}

pub fn links() -> Vec<Vec<u8>> {
    let floors = seed_files("json").into_iter().filter(|json| json.windows(7).any(|it| it == b"\"floor\""));
    let forms = floors.flat_map(|json| {
        let link = walkbox::Scenario::parse(&json).and_then(|it| it.to_link()).unwrap();
        // A payload may leave its numbers in the text, which ends with a zero.
        let inflated = [&json[..], &[0]].concat();
        let payload = miniz_oxide::deflate::compress_to_vec(&inflated, 6);
        let message = format!("see <https://example.org/{}>.", link.replace('#', "%23"));
        [link.into(), message.into(), [b"p", &payload[..]].concat(), [b"i", &inflated[..]].concat()]
    });
    forms.collect()
}

pub fn shp() -> Vec<Vec<u8>> {
    seed_files("shp")
}

pub fn map() -> Vec<Vec<u8>> {
    seed_files("map")
}

pub fn godot() -> Vec<Vec<u8>> {
    seed_files("tscn")
}

pub fn svg() -> Vec<Vec<u8>> {
    seed_files("svg")
}

pub fn tiled() -> Vec<Vec<u8>> {
    ["tmx", "tmj"].map(seed_files).concat()
}

pub fn masks() -> Vec<Vec<u8>> {
    ["png", "bmp"].map(seed_files).concat()
}

pub fn box_files() -> Vec<Vec<u8>> {
    seed_files("box")
}

pub fn tables() -> Vec<Vec<u8>> {
    ["csv", "scen", "tsv"].map(seed_files).concat()
}
