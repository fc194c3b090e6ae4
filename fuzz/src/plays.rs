//! The targets that run scripts, and their seeds. They use the small game of the interpreter's own tests.

use std::sync::LazyLock;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use gamekit::asm::Assembler;
use gamekit::{File, Version};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib;
use walkbox::{Error, Game, Scenario, Stage};

use super::{fixture, run, seeds, wrap};

const VERSIONS: [Version; 2] = [Version::V5, Version::V6];
/// The script that the game's boot script goes on to.
const FIRST_SCRIPT: u8 = 2;
const BETWEEN_SCRIPTS: &[u8; 4] = b"SCRP";
const FRESH_PLAY: &str = r#"{"walkbox": 1, "play": {}, "ticks": 12, "commands": [
    {"tick": 4, "op": "click", "x": 70, "y": 50}, {"tick": 6, "op": "key", "key": "Escape"}]}"#;
const SAVED_TICK: u32 = 5;

/// Leaves something in most parts of the engine's state, and uses text in each way.
const BUSY_SCRIPT: &str = r#"script probe {
    dress(1, 50, 100) dress(2, 250, 120) walk(1, 300, 130)
    verb(1) { new name("Look") at(10, 150) centred on }
    pick_up(COIN, LONG_ROOM) start_sound(TUNE) cursor_on input_on
    print { at(300, 170) text("Wide \xF0 text") }
    begin_cutscene
    say(2, "One line,\nand another.{wait}More.")
    loop { a++ yield }
}"#;

fn game(version: Version, source: &str) -> gamekit::Game {
    fixture::game(&mut Assembler::default(), version, "fuzz", source)
}

static EMPTY_GAMES: LazyLock<[gamekit::Game; 2]> =
    LazyLock::new(|| VERSIONS.map(|version| game(version, "script probe { }")));

static BUSY_FILES: LazyLock<[Vec<File>; 2]> =
    LazyLock::new(|| VERSIONS.map(|version| fixture::files(&game(version, BUSY_SCRIPT))));

/// A save of the busy game of each version.
static SAVES: LazyLock<[Saved; 2]> = LazyLock::new(|| BUSY_FILES.each_ref().map(|files| Saved::new(files)));

struct Saved {
    game: Game,
    json: Vec<u8>,
    /// With the line ending that comes before them.
    pixels: Vec<u8>,
}

impl Saved {
    fn new(files: &[File]) -> Self {
        let game = Game::from_files(files.to_vec()).unwrap();
        let mut stage = Stage::new(&Scenario::parse(FRESH_PLAY).unwrap(), Some(&game)).unwrap();
        stage.seek(SAVED_TICK);
        let scenario = stage.save().unwrap().to_json();
        let packed = scenario.split('"').find_map(|text| text.strip_prefix("s1-")).unwrap();
        let mut json = decompress_to_vec_zlib(&BASE64.decode(packed).unwrap()).unwrap();
        let pixels = json.split_off(json.iter().position(|&byte| byte == b'\n').unwrap());
        Self { game, json, pixels }
    }
}

/// An input's first byte chooses among `VERSIONS`.
fn split_version(input: &[u8]) -> (usize, &[u8]) {
    input.split_first().map_or((0, input), |(first, rest)| (usize::from(first % 2), rest))
}

fn play(files: Vec<File>) -> Result<(), Error> {
    run::play(&Scenario::parse(FRESH_PLAY)?, &Game::from_files(files)?)
}

/// A version, and then global scripts with `SCRP` between them. They are listed and run.
pub fn bytecode(input: &[u8]) -> Result<(), Error> {
    let (version, mut rest) = split_version(input);
    let mut game = EMPTY_GAMES[version].clone();
    for number in FIRST_SCRIPT..20 {
        let end = rest.windows(4).position(|bytes| bytes == BETWEEN_SCRIPTS);
        game.scripts.insert(number, rest[..end.unwrap_or(rest.len())].to_vec());
        let Some(end) = end else { break };
        rest = &rest[end + BETWEEN_SCRIPTS.len()..];
    }
    play(fixture::files(&game))
}

/// The probes that have only global scripts.
pub fn bytecode_seeds() -> Vec<Vec<u8>> {
    let mut seeds = Vec::new();
    for path in seeds::paths("tests/scripts/probes", "scumm") {
        let source = std::fs::read_to_string(&path).unwrap();
        let only_for = |suffix| path.to_string_lossy().ends_with(suffix);
        let fits = [!only_for(".v6.scumm"), !only_for(".v5.scumm")];
        for version in (0..2).filter(|&version| fits[version] && !source.contains("\nroom ")) {
            let scripts = game(VERSIONS[version], &source).scripts.split_off(&FIRST_SCRIPT);
            let scripts = Vec::from_iter(scripts.into_values()).join(&BETWEEN_SCRIPTS[..]);
            seeds.push([&[version as u8], &scripts[..]].concat());
        }
    }
    seeds
}

/// A version, and then the payload of a `CHAR`.
pub fn charsets(input: &[u8]) -> Result<(), Error> {
    let (version, payload) = split_version(input);
    let mut files = BUSY_FILES[version].clone();
    wrap::replace_block(&mut files[1].1, "CHAR", payload);
    play(files)
}

pub fn charsets_seeds() -> Vec<Vec<u8>> {
    let payload = |version: usize| seeds::payload(&game(VERSIONS[version], BUSY_SCRIPT), b"CHAR");
    Vec::from_iter((0..2).map(|version| [vec![version as u8], payload(version)].concat()))
}

/// A version, and then the JSON that a save inflates to.
pub fn saves(input: &[u8]) -> Result<(), Error> {
    let (version, json) = split_version(input);
    let Saved { game, pixels, .. } = &SAVES[version];
    let packed = BASE64.encode(compress_to_vec_zlib(&[json, pixels].concat(), 0));
    run::play(&Scenario::parse(FRESH_PLAY.replace("{}", &format!(r#"{{"save": "s1-{packed}"}}"#)))?, game)
}

/// The version is a digit, so that the whole input is text and its numbers are mutated as such.
pub fn saves_seeds() -> Vec<Vec<u8>> {
    Vec::from_iter(SAVES.iter().zip(b'0'..).map(|(saved, version)| [&[version], &saved.json[..]].concat()))
}
