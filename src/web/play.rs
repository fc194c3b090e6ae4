//! Playing a game live: adding input, and what a page shows of a play besides its frame.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Outcome, RawSession, option_to_js};
use crate::geometry::Point;
use crate::scenario::{Release, Timed};
use crate::script::{Play, var};
use crate::world::play::CursorPicture;

/// A play at one tick. Points are in screen pixels.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct PlayStatus {
    /// How long the next tick lasts, in sixtieths of a second.
    jiffies: i32,
    /// The room pixel at the screen's top left.
    corner: Point,
    /// The first screen row that shows the room, and the one after the last.
    room_rows: [i32; 2],
    mouse: Point,
    /// Missing while the game hides it.
    #[tsify(optional)]
    cursor: Option<CursorStatus>,
    /// Whether clicks and keys reach the scripts.
    is_listening: bool,
    is_shaking: bool,
    /// The transitions that this tick played, by number.
    #[tsify(optional)]
    effect_out: Option<u8>,
    #[tsify(optional)]
    effect_in: Option<u8>,
    /// How long a step of a transition lasts, in quarters of a jiffy.
    fade_delay: i32,
    /// The text of a dialog that this tick opened.
    #[tsify(optional)]
    message: Option<String>,
    /// Whether the game leaves Space, F5 and F8 to the engine: to pause, to open the saves and to restart.
    has_pause_key: bool,
    has_menu_key: bool,
    has_restart_key: bool,
    /// Why the next tick cannot be run, once that has been tried.
    #[tsify(optional)]
    halt: Option<String>,
    has_quit: bool,
}

#[derive(Serialize, Tsify)]
pub(crate) struct CursorStatus {
    /// Which built-in shape shows, if the game has given no picture.
    shape: u8,
    /// The width of the game's picture.
    #[tsify(optional)]
    width: Option<u16>,
    /// The pixel of the game's picture that is at the mouse.
    hotspot: Point,
}

#[wasm_bindgen]
impl RawSession {
    /// Puts the commands of a JSON list in place of all those from tick `from` on, and makes the play `ticks` long.
    pub fn rewrite(&mut self, from: u32, json: &str, ticks: u32) -> Outcome<()> {
        let commands = Timed::list_from_json(json)?;
        self.stage.rewrite_from(from, &commands, ticks)?;
        self.ghost.follow(|ghost| ghost.rewrite_from(from, &commands, ticks));
        Ok(())
    }

    pub fn lengthen(&mut self, ticks: u32) -> Outcome<()> {
        self.stage.lengthen(ticks)?;
        self.ghost.follow(|ghost| ghost.lengthen(ticks));
        Ok(())
    }

    #[wasm_bindgen(js_name = playStatus)]
    pub fn play_status(&self) -> Outcome<Option<Ts<PlayStatus>>> {
        option_to_js(self.stage.play().map(|play| self.status_of(play)))
    }

    /// The colours of the game's own cursor, as RGBA. There are none if it uses a built-in shape.
    #[wasm_bindgen(js_name = cursorPixels)]
    pub fn cursor_pixels(&self) -> Vec<u8> {
        let Some(play) = self.stage.play() else { return Vec::new() };
        let rgba = |&index: &u8| {
            let [red, green, blue] = play.display.palette[usize::from(index)];
            [red, green, blue, if index == CursorPicture::CLEAR { 0 } else { u8::MAX }]
        };
        play.state.cursor.picture.iter().flat_map(|picture| &picture.pixels).flat_map(rgba).collect()
    }

    /// Whether a point of the screen is on the same verb, object, actor and band as the game's mouse is.
    #[wasm_bindgen(js_name = isLikeMouse)]
    pub fn is_like_mouse(&self, x: i16, y: i16) -> bool {
        self.stage.play().is_some_and(|play| things_at(play, [x, y].into()) == things_at(play, play.host.mouse))
    }

    /// The JSON of a play that goes on from this tick.
    #[wasm_bindgen(js_name = saveFile)]
    pub fn save_file(&self) -> Outcome<String> {
        Ok(self.stage.save()?.to_json())
    }

    /// Which release of which game it runs with.
    pub fn release(&self) -> Outcome<Option<Ts<Release>>> {
        option_to_js(self.stage.world().resources.game().map(Release::of))
    }
}

impl RawSession {
    fn status_of(&self, play: &Play) -> PlayStatus {
        let (state, notices) = (&play.state, &play.host.notices);
        let rows = play.display.room_rows();
        let cursor = CursorStatus {
            shape: state.cursor.shape,
            width: state.cursor.picture.as_ref().map(|picture| picture.width),
            hotspot: state.cursor.hotspot,
        };
        PlayStatus {
            jiffies: play.jiffies_to_next_tick(),
            corner: play.display.corner(),
            room_rows: [rows.start, rows.end],
            mouse: play.host.mouse,
            cursor: (state.cursor.count > 0).then_some(cursor),
            is_listening: state.cursor.user_input > 0,
            is_shaking: state.is_shaking,
            effect_out: notices.effect_out.map(|effect| effect.0),
            effect_in: notices.effect_in.map(|effect| effect.0),
            fade_delay: state.variables[var::FADE_DELAY],
            message: notices.message.clone(),
            has_pause_key: state.variables[var::PAUSE_KEY] != 0,
            has_menu_key: state.variables[var::MAINMENU_KEY] != 0,
            has_restart_key: state.variables[var::RESTART_KEY] != 0,
            halt: self.stage.halt().map(ToString::to_string),
            has_quit: self.stage.has_quit(),
        }
    }
}

/// What a script would find at a point of the screen.
fn things_at(play: &Play, point: Point) -> impl PartialEq {
    let in_room = point + play.display.corner();
    let actor = (1..play.state.actors.len()).find(|&actor| play.display.is_actor_at(actor, in_room));
    (play.display.band_at(point.y), play.state.verbs.at(point), play.state.objects.at(in_room), actor)
}
