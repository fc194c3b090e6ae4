//! The demo game: a harbour town in four rooms, and three costumes. Its pictures are in `art/`.

mod art;
mod boot;
mod cast;
mod floors;
mod rooms;

use std::sync::LazyLock;

pub use boot::{OPENING, Opening};

use crate::{File, Game, Version};

static GAME: LazyLock<Game> = LazyLock::new(|| {
    let (costumes, colours) = cast::cast();
    Game {
        version: Version::V5,
        key: 0x69,
        rooms: rooms::rooms(&colours),
        costumes,
        scripts: [(1, OPENING.script())].into(),
        ..Game::default()
    }
});

static FILES: LazyLock<Vec<File>> = LazyLock::new(|| GAME.files("DEMO"));

/// The demo game before it is written.
pub fn game() -> Game {
    GAME.clone()
}

/// `DEMO.000` and `DEMO.001`.
pub fn files() -> Vec<File> {
    FILES.clone()
}
