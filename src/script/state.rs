//! What a running game consists of, besides the world and the pixels on the screen.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::library::Library;
use super::machine::{Arrays, Cutscenes, Random, Sentences, Slots, Stack, Variables};
use crate::geometry::Point;
use crate::render::display::Overlay;
use crate::scenario::{PlayOptions, SoundClock};
use crate::scumm::RoomId;
use crate::world::play::{
    ActorSettings, Colours, Cursor, Effect, Objects, ScrollingCamera, Sounds, Talk, TextSettings, Transitions, Verbs,
};
use crate::world::{Button, World};

pub(super) const MOUSE_AT_BOOT: Point = Point::new(104, 56);

/// All that a game's own save holds, and that a restart puts back.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct GameState {
    pub variables: Variables,
    pub arrays: Arrays,
    pub stack: Stack,
    pub slots: Slots,
    pub cutscenes: Cutscenes,
    pub sentences: Sentences,

    /// The present room as scripts number it. The world has the real room that it stands for.
    pub room: RoomId,
    /// The width of the last room that was not room 0.
    pub room_width: i32,
    pub pseudo_rooms: BTreeMap<RoomId, RoomId>,
    pub rooms_loaded: BTreeSet<RoomId>,

    /// By actor number.
    pub actors: Vec<ActorSettings>,
    /// The actor that settings go to. It need not exist.
    pub chosen_actor: i32,
    pub objects: Objects,
    pub verbs: Verbs,
    /// The number and the slot of the verb that settings go to.
    pub chosen_verb: (u16, usize),
    pub camera: ScrollingCamera,
    pub colours: Colours,
    pub cursor: Cursor,
    pub talk: Talk,
    pub printing: Printing,
    pub sounds: Sounds,
    pub transitions: Transitions,
    pub redraw: Redraw,
    /// In strips.
    pub torch_size: [u8; 2],
    pub is_shaking: bool,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Printing {
    /// For talk, plain text, the log and system messages.
    pub settings: [TextSettings; 4],
    pub defaults: [TextSettings; 4],
    /// Who says the next line of talk; 255 for nobody.
    pub speaker: i32,
    /// The colours of each charset that has been given any.
    pub charset_colours: BTreeMap<u8, [u8; 16]>,
    pub last_charset: Option<u8>,
}

/// What the next drawing of the room has to do.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Redraw {
    pub whole_view: bool,
    /// The stale strips, and then every object.
    pub refresh: bool,
    /// Objects to paint over all others, by their place in the room's list.
    pub queue: Vec<usize>,
    /// Whether the room's objects have to take note of their states.
    pub has_new_states: bool,
}

impl GameState {
    /// The state before the engine has set any variable.
    pub(super) fn new(library: &Library) -> Self {
        let index = &library.index;
        Self {
            variables: Variables::new(index.limits.variables, index.limits.bits),
            actors: vec![ActorSettings::default(); library.dialect.actors],
            objects: Objects::new(&index.states_and_owners, &index.classes),
            torch_size: [7, 7],
            ..Self::default()
        }
    }
}

/// What lies outside the game, so that neither its own loads nor a restart undo it.
#[derive(Clone)]
pub(crate) struct Host {
    pub boot: i32,
    pub sound_clock: SoundClock,
    pub is_debugging: bool,
    pub random: Random,
    pub mouse: Point,
    /// How long the game has been running.
    pub jiffies: u64,
    /// The value that a script last gave `VAR_CHARINC` in a room.
    pub talk_speed: i32,
    /// The one file that a game can write a string to.
    pub file: Option<Arc<[u8]>>,
    /// The save that a script asked for.
    pub saved: Option<Arc<SavedGame>>,
    pub request: Option<SaveRequest>,
    pub saves_leave_out_sound: bool,
    /// How much work the scripts may still do.
    pub budget: u32,
    /// The overlays for the next frame.
    pub overlays: Vec<Overlay>,
    pub notices: Notices,
    pub has_quit: bool,
}

impl Host {
    pub(super) fn new(options: &PlayOptions) -> Self {
        Self {
            boot: options.boot,
            sound_clock: options.sound,
            is_debugging: options.debug,
            random: Random::new(options.seed),
            mouse: MOUSE_AT_BOOT,
            jiffies: 0,
            talk_speed: 3,
            file: None,
            saved: None,
            request: None,
            saves_leave_out_sound: false,
            budget: super::engine::MAX_BUDGET,
            overlays: Vec::new(),
            notices: Notices::default(),
            has_quit: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum SaveRequest {
    Save,
    Load,
}

pub(crate) struct SavedGame {
    pub world: World,
    pub state: GameState,
    /// The screen rows that show the room: the first, and the one after the last.
    pub room_rows: [i32; 2],
}

/// What happened in the last tick that takes no ticks, and that only a person watching would notice.
#[derive(Clone, Default)]
pub(crate) struct Notices {
    pub effect_out: Option<Effect>,
    pub effect_in: Option<Effect>,
    /// The text of a dialog that the game opened, to pause or to tell the player something.
    pub message: Option<String>,
}

/// The one event of input that a tick takes.
#[derive(Clone, Copy)]
pub(super) enum Input {
    Key(i32),
    Click(Button),
}
