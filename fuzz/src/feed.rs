//! One function a target: from its input to a game or a scenario, and on through a few ticks.

use std::sync::LazyLock;

use gamekit::{Bitmap, block};
use walkbox::{Error, Game, Import, PolygonFile, Queries, Scenario, ShpSyntax, TraceFile};

use super::{run, wrap};

/// The demo game with blank backgrounds, which are quick to decode.
static DEMO: LazyLock<Game> = LazyLock::new(|| {
    let mut game = gamekit::demo::game();
    for pixels in game.rooms.iter_mut().map(|room| &mut room.background.pixels) {
        *pixels = Bitmap::filled(pixels.width, pixels.height, 1);
    }
    Game::from_files(game.files("DEMO")).unwrap()
});

/// A file whose name gives nothing away.
pub fn containers(input: &[u8]) -> Result<(), Error> {
    run::game(&Game::from_files([("dropped".into(), input.to_vec())])?)
}

/// An index, then a data file. Either may be missing.
pub fn blocks(input: &[u8]) -> Result<(), Error> {
    let (index, data) = input.split_at(input.windows(4).position(|tag| tag == b"LECF").unwrap_or(0));
    let files = [("FUZZ.000", index), ("FUZZ.001", data)].into_iter().filter(|(_, bytes)| !bytes.is_empty());
    let game = Game::from_files(files.map(|(name, bytes)| (name.into(), bytes.to_vec())))?;
    let played = run::play(&Scenario::parse(r#"{"walkbox": 1, "play": {}, "ticks": 4}"#)?, &game);
    // Only a game that has its index can be played.
    run::game(&game).and(if index.is_empty() { Ok(()) } else { played })
}

/// A width, a height, and the payload of a `SMAP`.
pub fn strips(input: &[u8]) -> Result<(), Error> {
    let (&size, payload) = input.split_first_chunk().unwrap_or((&[0; 2], input));
    run::game(&Game::from_files([wrap::data_file(size, &block("SMAP", payload), None)])?)
}

/// A width, a height, and the payload of a `ZP01`.
pub fn z_planes(input: &[u8]) -> Result<(), Error> {
    let (&size, payload) = input.split_first_chunk().unwrap_or((&[0; 2], input));
    let picture = [wrap::blank_strips(size[1]), block("ZP01", payload)].concat();
    run::game(&Game::from_files([wrap::data_file(size, &picture, Some(&super::seeds::PLAIN_COSTUME))])?)
}

/// The payload of a `COST`.
pub fn costumes(input: &[u8]) -> Result<(), Error> {
    run::game(&Game::from_files([wrap::data_file([32, 48], &wrap::blank_strips(48), Some(input))])?)
}

pub fn scenarios(input: &[u8]) -> Result<(), Error> {
    let scenario = Scenario::parse(input)?;
    assert_eq!(Scenario::parse(scenario.to_json()).as_ref(), Ok(&scenario), "what is saved reads back");
    run::scenario(&scenario, Some(&DEMO))
}

/// The first byte says how deep in a link the rest goes: its text, its payload, or what that inflates to.
pub fn links(input: &[u8]) -> Result<(), Error> {
    let scenario = Scenario::parse(match input {
        [b'p', payload @ ..] => wrap::link(payload).into_bytes(),
        [b'i', inflated @ ..] => wrap::link(&miniz_oxide::deflate::compress_to_vec(inflated, 0)).into_bytes(),
        text => text.to_vec(),
    })?;
    assert_eq!(Scenario::parse(scenario.to_link()?).as_ref(), Ok(&scenario), "a link reads back");
    run::scenario(&scenario, None)?;
    run::diagram(&scenario)
}

pub fn shp(input: &[u8]) -> Result<(), Error> {
    let Some(file) = PolygonFile::parse(input)? else { return floor(input) };
    for syntax in [ShpSyntax::Sierra, ShpSyntax::Studio] {
        let again = PolygonFile::parse(file.to_shp(syntax)).expect("what is saved reads back");
        assert_eq!(again.map(|again| again.polygons.len()), Some(file.polygons.len()));
    }
    run::floor(&file.to_scenario()?)
}

/// A file of any kind that can be run.
pub fn floor(input: &[u8]) -> Result<(), Error> {
    let import = Import::parse(input)?;
    match import.polygons {
        Some(_) => run::floor(&import.scenario),
        None => run::scenario(&import.scenario, None),
    }
}

/// Starts and goals, or else a trace.
pub fn tables(input: &[u8]) -> Result<(), Error> {
    let trace = TraceFile::parse(input).map(drop);
    trace.or(Queries::parse(input).map(drop))
}

pub use {floor as box_files, floor as godot, floor as map, floor as masks, floor as svg, floor as tiled};

pub use super::plays::{bytecode, charsets, saves};
