//! Where the engine differs between the two versions, and between games, other than in its instructions.

use super::var;
use crate::geometry::Point;
use crate::scumm::{Game, KnownGame, Version};

pub(crate) struct Dialect {
    /// Whose quirks apply. A game that is not known is run as ScummVM runs it under the last name of its version.
    pub game: KnownGame,
    /// How many actors there are. A number below this is an actor, wherever it could also be an object.
    pub actors: usize,
    /// The variables that are not 0 at boot, besides those that both versions have.
    pub boot_values: &'static [(usize, i32)],
    /// Where "put at object" puts an actor if the object is nowhere.
    pub nowhere: Point,
    /// Whether `VAR_CURRENT_LIGHTS` can darken a room.
    pub has_lights: bool,
    /// Whether `VAR_ROOM_WIDTH`, `VAR_ROOM_HEIGHT`, the button variables and the scripts around a save exist.
    pub has_v6_variables: bool,
    /// Whether speech is placed by each actor's text offset, rather than by `VAR_TALK_STRING_Y`.
    pub has_text_offsets: bool,
    /// Whether plain text in the room goes on the backdrop.
    pub imprints_text: bool,
    /// Whether the inventory script is told which object changed.
    pub names_inventory_change: bool,
    /// Whether an ego who enters a room is first put at 0, 0.
    pub ego_enters_at_origin: bool,
    /// Whether a costume's sound waits for the end of the tick, when only the lowest actor's is played.
    pub defers_costume_sounds: bool,
    /// Whether escape 7 names a variable that holds an array's number, rather than a string.
    pub names_strings_by_variable: bool,
    /// What `VAR_MUSIC_TIMER` counts for each 100,000 half beats.
    pub music_rate: i64,
}

const V5: Dialect = Dialect {
    game: KnownGame::MonkeyIsland2,
    actors: 13,
    boot_values: &[(var::CURRENT_LIGHTS, 11), (var::TALK_STRING_Y, -80)],
    nowhere: Point::new(240, 120),
    has_lights: true,
    has_v6_variables: false,
    has_text_offsets: false,
    imprints_text: false,
    names_inventory_change: false,
    ego_enters_at_origin: false,
    defers_costume_sounds: true,
    names_strings_by_variable: false,
    music_rate: 99_997,
};

const V6: Dialect = Dialect {
    game: KnownGame::DayOfTheTentacle,
    actors: 13,
    boot_values: &[(var::ROOM_WIDTH, 320), (var::ROOM_HEIGHT, 200), (var::EMSSPACE, 10_000)],
    nowhere: Point::new(160, 120),
    has_lights: false,
    has_v6_variables: true,
    has_text_offsets: true,
    imprints_text: true,
    names_inventory_change: true,
    ego_enters_at_origin: true,
    defers_costume_sounds: false,
    names_strings_by_variable: true,
    music_rate: 98_345,
};

impl Dialect {
    pub fn of(game: &Game) -> Self {
        match (game.script_version(), game.known_game()) {
            (Version::V5, known) => Self { game: known.unwrap_or(V5.game), ..V5 },
            (Version::V6, Some(game @ KnownGame::SamAndMax)) => {
                Self { game, actors: 30, music_rate: V5.music_rate, ..V6 }
            }
            (Version::V6, _) => V6,
        }
    }
}
