//! The player's input: which one event a tick takes, and what the input script is told.

use super::Engine;
use crate::error::Result;
use crate::geometry::Point;
use crate::render::display::Band;
use crate::scenario::Timed;
use crate::script::state::Input;
use crate::script::{keys, var};
use crate::world::{Button, Command, PlayCommand, SCREEN};

/// The input script's first argument.
const ON_A_VERB: i32 = 1;
const IN_THE_ROOM: i32 = 2;
const A_KEY: i32 = 4;

const FULL_STOP: i32 = b'.' as i32;
const SPACE: i32 = b' ' as i32;
/// The keys for volume and talk speed, which never reach a script.
const ENGINE_KEYS: &[u8] = b"[]+-";

impl Engine<'_> {
    /// Of several keys the last counts, and a key beats a click.
    pub(super) fn read_input(&mut self, commands: &[Timed]) -> Result<()> {
        let mut key = None;
        let mut buttons = [false; 2];
        for timed in commands {
            match timed.command {
                Command::Play(PlayCommand::Point { x, y }) => self.move_mouse([x, y].into()),
                Command::Play(PlayCommand::Click { x, y, button }) => {
                    self.move_mouse([x, y].into());
                    buttons[usize::from(button == Some(Button::Right))] = true;
                }
                Command::Play(PlayCommand::Key { key: ref name }) => match keys::code(name)? {
                    Some(keys::ENTER) if self.state.cursor.count > 0 => buttons[0] = true,
                    Some(keys::TAB) if self.state.cursor.count > 0 => buttons[1] = true,
                    code => key = code.or(key),
                },
                _ => {}
            }
        }
        if self.dialect.has_v6_variables {
            // A click is over before its tick begins.
            self.state.variables[var::LEFTBTN_HOLD] = 0;
            self.state.variables[var::RIGHTBTN_HOLD] = 0;
        }
        if buttons == [true, true] {
            key = Some(keys::ESCAPE);
        }
        let click = match buttons {
            [true, false] => Some(Input::Click(Button::Left)),
            [false, true] => Some(Input::Click(Button::Right)),
            _ => None,
        };
        match key {
            Some(key) => self.press(key, click),
            None => self.input = click,
        }
        Ok(())
    }

    fn move_mouse(&mut self, to: Point) {
        self.host.mouse = Point::new(to.x.clamp(0, SCREEN.x - 1), to.y.clamp(0, SCREEN.y - 1));
    }

    /// A key that the engine takes for itself leaves the tick's click, if there is one.
    fn press(&mut self, key: i32, click: Option<Input>) {
        let is_on = |variable: usize| self.state.variables[variable] != 0;
        self.input = match key {
            keys::ESCAPE if is_on(var::CUTSCENEEXIT_KEY) => {
                self.skip_cutscene();
                Some(Input::Key(self.state.variables[var::CUTSCENEEXIT_KEY]))
            }
            FULL_STOP if is_on(var::TALKSTOP_KEY) => {
                self.state.talk.timer = 0;
                click
            }
            SPACE if is_on(var::PAUSE_KEY) => click,
            keys::F5 if is_on(var::MAINMENU_KEY) => click,
            keys::F8 if is_on(var::RESTART_KEY) => click,
            _ if ENGINE_KEYS.iter().any(|&own| i32::from(own) == key) => click,
            _ => Some(Input::Key(self.key_seen_for(key))),
        };
    }

    pub(super) fn give_input_to_script(&mut self) -> Result<()> {
        let Some(input) = self.input.take().filter(|_| self.state.cursor.user_input > 0) else { return Ok(()) };
        let verbs = &self.state.verbs;
        let arguments = match input {
            Input::Key(key) => verbs.with_key(key).map_or([A_KEY, key, 1], |verb| [ON_A_VERB, verb.number.into(), 1]),
            Input::Click(button) => match verbs.at(self.host.mouse) {
                0 if self.display.band_at(self.host.mouse.y) == Some(Band::Room) => [IN_THE_ROOM, 0, button as i32],
                0 => [ON_A_VERB, 0, button as i32],
                slot => [ON_A_VERB, verbs.slots[slot].number.into(), button as i32],
            },
        };
        self.start_hook(var::VERB_SCRIPT, &arguments)
    }
}
