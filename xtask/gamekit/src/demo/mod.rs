//! The demo game, High Time: a harbour town in four rooms. Its pictures are in `art/`, and its scripts in `scripts/`.

mod art;
mod cast;
mod floors;
mod fonts;
mod rooms;

use std::sync::LazyLock;

use crate::asm::Source;
use crate::{File, Game, Version};

/// The variable that is 1 once the game is won.
pub const WON: u16 = 130;

macro_rules! sources {
    ($($name:literal),*) => {
        &[$((concat!($name, ".scumm"), include_str!(concat!("../../scripts/", $name, ".scumm")))),*]
    };
}

const SOURCES: &[Source] =
    sources!("common", "opening", "interface", "items", "harbour", "keeper", "stair", "vault", "street", "ending");

static GAME: LazyLock<Game> = LazyLock::new(|| {
    let mut game = scenery();
    game.charsets = fonts::charsets(&cast::cast().1);
    rooms::add_props(&mut game.rooms);
    game.with_sources(SOURCES)
});

static FILES: LazyLock<Vec<File>> = LazyLock::new(|| GAME.files("DEMO"));

/// The rooms and costumes alone, with no scripts: all that the scenes in `www/demo/` use.
pub fn scenery() -> Game {
    let (costumes, colours) = cast::cast();
    Game { version: Version::V5, key: 0x69, rooms: rooms::rooms(&colours), costumes, ..Game::default() }
}

/// The demo game before it is written.
pub fn game() -> Game {
    GAME.clone()
}

/// `DEMO.000` and `DEMO.001`.
pub fn files() -> Vec<File> {
    FILES.clone()
}
