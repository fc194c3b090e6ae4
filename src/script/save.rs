//! A play's whole state as text, for a scenario's `play.save`.
//!
//! The text is `s1-` and then, in base64url, a zlib stream. That holds a line of JSON, and then the screen's pixels.
//! The JSON follows the types' fields, so a field that is added needs `#[serde(default)]`, and one that is renamed or
//! changes its meaning needs a new version and a migration. `tests/saves/` holds a save of each version.

use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use serde::{Deserialize, Serialize};

use super::library::Library;
use super::machine::Random;
use super::state::{GameState, Host, SaveRequest, SavedGame};
use super::{Play, var};
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::render::display::SavedDisplay;
use crate::scenario::PlayOptions;
use crate::world::{Resources, SCREEN, SavedWorld, World};

const PREFIX: &str = "s1-";
/// Several times what a game that fills all of its arrays needs.
const MAX_UNPACKED_BYTES: usize = 16 << 20;

#[derive(Serialize, Deserialize)]
struct Save {
    world: SavedWorld,
    state: GameState,
    display: SavedDisplay,
    /// The save that the game's own scripts made, with the rows that showed the room.
    own_save: Option<(SavedWorld, GameState, [i32; 2])>,
    request: Option<SaveRequest>,
    saves_leave_out_sound: bool,
    boot: i32,
    random: Random,
    mouse: Point,
    jiffies: u64,
    talk_speed: i32,
    file: Option<Arc<[u8]>>,
}

impl Play {
    pub fn pack(&self, world: &World) -> Result<String> {
        const QUICK_COMPRESSION: u8 = 3;
        let Host { request, saves_leave_out_sound, boot, random, mouse, jiffies, talk_speed, file, saved, .. } =
            self.host.clone();
        let (display, pixels) = SavedDisplay::of(&self.display);
        let save = Save {
            world: SavedWorld::of(world),
            state: self.state.clone(),
            display,
            own_save: saved.map(|saved| (SavedWorld::of(&saved.world), saved.state.clone(), saved.room_rows)),
            request,
            saves_leave_out_sound,
            boot,
            random,
            mouse,
            jiffies,
            talk_speed,
            file,
        };
        let json = serde_json::to_vec(&save).map_err(|error| Error::invalid(error.to_string()))?;
        let stream =
            miniz_oxide::deflate::compress_to_vec_zlib(&[&json[..], b"\n", &pixels].concat(), QUICK_COMPRESSION);
        Ok(format!("{PREFIX}{}", BASE64.encode(stream)))
    }

    /// The play as it was when it was packed. Its next tick is the one that would have come then.
    pub(super) fn unpack(
        text: &str,
        library: Arc<Library>,
        resources: &Arc<Resources>,
        options: &PlayOptions,
    ) -> Result<(Self, World)> {
        let bytes = unpacked(text)?;
        let (json, pixels) = bytes.split_at(bytes.iter().position(|&byte| byte == b'\n').ok_or_else(damaged)?);
        let save: Save = serde_json::from_slice(json).map_err(|_| damaged())?;
        let actor_count = library.dialect.actors;
        let restore = |world: &SavedWorld, state: &GameState| {
            if is_possible(state, actor_count) { world.restore(resources, actor_count) } else { Err(damaged()) }
        };

        let world = restore(&save.world, &save.state)?;
        let mut saved = None;
        if let Some((world, state, room_rows)) = save.own_save {
            saved = Some(Arc::new(SavedGame { world: restore(&world, &state)?, state, room_rows }));
        }
        let Save { request, saves_leave_out_sound, boot, random, jiffies, talk_speed, file, .. } = save;
        let mouse = Point::new(save.mouse.x.clamp(0, SCREEN.x - 1), save.mouse.y.clamp(0, SCREEN.y - 1));
        let new = Host::new(options);
        let host =
            Host { request, saves_leave_out_sound, boot, random, mouse, jiffies, talk_speed, file, saved, ..new };
        let display = save.display.restore(&pixels[1..], actor_count)?;
        Ok((Self { library, state: save.state, host, display, fault: None }, world))
    }
}

fn unpacked(text: &str) -> Result<Vec<u8>> {
    let Some(encoded) = text.strip_prefix(PREFIX) else {
        let version = text.strip_prefix('s').and_then(|rest| rest.split_once('-')?.0.parse::<u32>().ok());
        let later = |version| Error::unsupported(format!("it has format {version}, and this Walkbox reads format 1."));
        return Err(version.map_or_else(damaged, later));
    };
    let stream = BASE64.decode(encoded).map_err(|_| damaged())?;
    decompress_to_vec_zlib_with_limit(&stream, MAX_UNPACKED_BYTES).map_err(|_| damaged())
}

fn damaged() -> Error {
    Error::damaged("it is damaged or cut short.")
}

/// Whether all holds that the engine takes for granted, and that the types do not ensure.
fn is_possible(state: &GameState, actor_count: usize) -> bool {
    let camera = &state.camera;
    let columns = [camera.x, camera.goal, camera.last_place, camera.view_left, state.room_width];
    let verb_slots = state.verbs.slots.len();
    (var::COUNT..=0x1000).contains(&state.variables.globals().len())
        && state.actors.len() == actor_count
        && columns.iter().all(|column| (-0x1_0000..0x1_0000).contains(column))
        && state.verbs.under_mouse < verb_slots
        && state.chosen_verb.1 < verb_slots
        && state.cursor.picture.as_ref().is_none_or(|picture| picture.width > 0)
        && [verb_slots, state.objects.list.len(), state.objects.inventory.len(), state.redraw.queue.len()]
            .iter()
            .all(|&count| count <= 1024)
        && state.talk.rest.len() <= 4096
}
