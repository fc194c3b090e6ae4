//! Booting, restarting, and the saves and loads that scripts ask for.

use std::sync::Arc;

use super::{Arguments, Engine, HEAVY};
use crate::actor::ActorFlag;
use crate::error::Result;
use crate::render::display::Display;
use crate::script::bytecode::VariableRef;
use crate::script::bytecode::op::GameOp;
use crate::script::machine::{Cells, StartOptions};
use crate::script::observer::Event;
use crate::script::play::empty_world;
use crate::script::state::{GameState, MOUSE_AT_BOOT, SaveRequest, SavedGame};
use crate::script::var;
use crate::world::play::ScrollingCamera;

const BOOT_SCRIPT: i32 = 1;
const BOOT_VALUES: [(usize, i32); 6] = [
    (var::CHARINC, 4),
    (var::HEAPSPACE, 1400),
    (var::VIDEOMODE, 19),
    (var::FIXEDDISK, 1),
    (var::FADE_DELAY, 3),
    (var::INPUTMODE, 3),
];
/// What `VAR_GAME_LOADED` tells a script.
const HAS_SAVED: i32 = 201;
const HAS_LOADED: i32 = 203;
const VOICE_AND_TEXT: i32 = 1;

impl Engine<'_> {
    pub(super) fn game_op(&mut self, op: GameOp, arguments: &Arguments<'_>) -> Result<i32> {
        match op {
            GameOp::Restart => self.restart()?,
            GameOp::Pause => self.host.notices.message = Some("The game is paused.".into()),
            GameOp::Quit => self.host.has_quit = true,
            GameOp::SaveOrLoad if arguments.values[0] == 1 => self.host.request = Some(SaveRequest::Save),
            GameOp::SaveOrLoad => self.host.request = (arguments.values[0] != 0).then_some(SaveRequest::Load),
            GameOp::Date => self.write_date(),
            GameOp::Resource => {}
            GameOp::Do => self.special_call(&arguments.list)?,
            GameOp::Ask => return self.special_question(&arguments.list),
        }
        Ok(0)
    }

    pub fn boot(&mut self) -> Result<()> {
        self.set_boot_values()?;
        self.state.variables[var::CHARINC] = self.host.talk_speed;
        if self.dialect.has_v6_variables {
            self.state.variables[var::VOICE_MODE] = VOICE_AND_TEXT;
        }
        self.apply_first_boot_quirks();
        if self.library.charset(1).is_ok() {
            self.load_charset(1)?;
        }
        self.start_script(BOOT_SCRIPT, StartOptions::default(), &[self.host.boot])
    }

    fn set_boot_values(&mut self) -> Result<()> {
        for &(variable, value) in BOOT_VALUES.iter().chain(self.dialect.boot_values) {
            self.state.variables[variable] = value;
        }
        self.state.variables[var::DEBUGMODE] = self.host.is_debugging.into();
        self.apply_boot_quirks();
        self.note_lights();
        for array in &self.library.index.arrays {
            let name = VariableRef::plain(array.variable);
            self.make_array(name, Cells::Words, array.last_row.into(), array.last_column.into())?;
        }
        for actor in 0..self.dialect.actors {
            self.set_flag(actor, ActorFlag::HoldScale, true)?;
            self.set_classes(actor as u16, 0)?;
        }
        Ok(())
    }

    fn restart(&mut self) -> Result<()> {
        self.spend(5 * HEAVY)?;
        let old = std::mem::replace(self.state, GameState::new(self.library));
        self.state.colours = old.colours;
        self.state.colours.set_cycles(&[]);
        self.state.printing.charset_colours = old.printing.charset_colours;
        self.state.transitions = old.transitions;
        self.state.rooms_loaded = old.rooms_loaded;
        self.state.camera = ScrollingCamera { view_left: 0, ..old.camera };
        self.running = None;
        self.input = None;
        self.host.mouse = MOUSE_AT_BOOT;
        *self.world = empty_world(self.world.resources.clone(), self.library)?;
        self.clear_display();
        self.report(Event::NewVisit);
        self.set_boot_values()?;
        self.start_script(BOOT_SCRIPT, StartOptions::default(), &[self.host.boot])
    }

    fn clear_display(&mut self) {
        let palette = self.display.palette;
        *self.display = Display::new(self.dialect.actors);
        self.display.palette = palette;
    }

    pub(super) fn save_or_load(&mut self) -> Result<()> {
        let Some(request) = self.host.request.take() else { return Ok(()) };
        self.spend(5 * HEAVY)?;
        self.run_save_hook(var::SAVELOAD_SCRIPT)?;
        match (request, self.host.saved.clone()) {
            (SaveRequest::Save, _) => {
                if self.dialect.has_v6_variables {
                    self.state.variables[var::ROOM_FLAG] = 1;
                }
                let rows = self.display.room_rows();
                let saved = SavedGame {
                    world: self.world.clone(),
                    state: self.state.clone(),
                    room_rows: [rows.start, rows.end],
                };
                self.host.saved = Some(Arc::new(saved));
                self.state.variables[var::GAME_LOADED] = HAS_SAVED;
            }
            (SaveRequest::Load, Some(saved)) => {
                let sounds = std::mem::take(&mut self.state.sounds);
                self.load(&saved)?;
                if self.host.saves_leave_out_sound {
                    self.state.sounds = sounds;
                }
                self.state.variables[var::CHARINC] = self.host.talk_speed;
                self.state.variables[var::GAME_LOADED] = HAS_LOADED;
                self.apply_load_quirks()?;
            }
            (SaveRequest::Load, None) => self.host.notices.message = Some("There is no saved game to load.".into()),
        }
        self.run_save_hook(var::SAVELOAD_SCRIPT2)
    }

    fn run_save_hook(&mut self, variable: usize) -> Result<()> {
        if self.dialect.has_v6_variables && self.state.room != 0 { self.start_hook(variable, &[]) } else { Ok(()) }
    }

    /// Whatever was only on the screen is lost. The room and the verbs are drawn again.
    fn load(&mut self, saved: &SavedGame) -> Result<()> {
        *self.world = saved.world.clone();
        *self.state = saved.state.clone();
        self.input = None;
        self.clear_display();
        self.display.palette = self.state.colours.palette.0;
        self.display.set_room_rows(saved.room_rows[0], saved.room_rows[1]);
        self.display.enter_room(self.world.room.art.as_ref().map_or(0, |art| art.planes));
        self.display.scroll_to(self.state.camera.view_left);
        self.note_lights();
        self.state.redraw.whole_view = true;
        self.report(Event::NewVisit);
        self.draw_all_verbs()
    }

    /// A run has no clock but its own, so it always begins at noon on one day.
    fn write_date(&mut self) {
        const YEAR_MONTH_AND_DAY: [i32; 3] = [93, 5, 25];
        let minutes = 12 * 60 + self.host.jiffies / 3600;
        let variables = &mut self.state.variables;
        [variables[var::TIMEDATE_YEAR], variables[var::TIMEDATE_MONTH], variables[var::TIMEDATE_DAY]] =
            YEAR_MONTH_AND_DAY;
        variables[var::TIMEDATE_HOUR] = (minutes / 60 % 24) as i32;
        variables[var::TIMEDATE_MINUTE] = (minutes % 60) as i32;
    }
}
