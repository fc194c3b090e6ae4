//! One pass of the main loop.

use super::{ALLOWANCE, Engine, MAX_BUDGET};
use crate::error::Result;
use crate::scenario::Timed;
use crate::script::state::{Notices, SaveRequest};
use crate::script::var;

/// However long a tick is, delays and talk lose no more than this.
const MOST_JIFFIES_LOST: i32 = 15;

impl Engine<'_> {
    pub fn tick(&mut self, commands: &[Timed]) -> Result<()> {
        self.host.budget = MAX_BUDGET.min(self.host.budget + ALLOWANCE);
        self.host.notices = Notices::default();
        self.display.lift_overlays();

        let jiffies = self.state.variables[var::TIMER_NEXT].max(1);
        self.pass_time(jiffies);
        self.read_input(commands)?;
        self.write_engine_variables();
        self.run_scripts(commands)?;
        if self.host.has_quit {
            return Ok(());
        }
        if self.state.room == 0 {
            self.apply_commands(commands, true)?;
            self.go_on_talking()?;
        } else {
            self.world.walk_actors();
            self.is_late = true;
            self.apply_commands(commands, true)?;
            self.move_camera()?;
            self.note_object_states();
            self.go_on_talking()?;
            self.draw_frame()?;
        }
        self.state.camera.last_place = self.state.camera.x;
        self.empty_sound_queues();
        Ok(())
    }

    fn pass_time(&mut self, jiffies: i32) {
        let variables = &mut self.state.variables;
        variables[var::TIMER] = jiffies;
        for timer in [var::TMR_1, var::TMR_2, var::TMR_3, var::TIMER_TOTAL] {
            variables[timer] = variables[timer].wrapping_add(jiffies);
        }
        let lost = jiffies.min(MOST_JIFFIES_LOST);
        self.state.slots.pass_time(lost);
        self.state.talk.timer = self.state.talk.timer.saturating_sub(lost).max(0);
        self.host.jiffies = self.host.jiffies.saturating_add(jiffies as u64);
        self.advance_sounds(jiffies);
    }

    fn write_engine_variables(&mut self) {
        let music_timer = self.music_timer();
        let mouse = self.host.mouse;
        let rows = self.display.room_rows();
        let variables = &mut self.state.variables;
        variables[var::CAMERA_POS_X] = self.state.camera.x;
        variables[var::HAVE_MSG] = self.state.talk.progress as i32;
        variables[var::MOUSE_X] = mouse.x;
        variables[var::MOUSE_Y] = mouse.y;
        variables[var::VIRT_MOUSE_X] = mouse.x + self.state.camera.view_left;
        variables[var::VIRT_MOUSE_Y] = if rows.contains(&mouse.y) { mouse.y - rows.start } else { -1 };
        variables[var::DEBUGMODE] = self.host.is_debugging.into();
        variables[var::MUSIC_TIMER] = music_timer;
    }

    /// A load that is asked for takes effect in the same tick, whose scripts then run again.
    fn run_scripts(&mut self, commands: &[Timed]) -> Result<()> {
        self.save_or_load()?;
        self.apply_commands(commands, false)?;
        loop {
            self.run_slots()?;
            self.give_input_to_script()?;
            self.start_sentence()?;
            if self.host.has_quit || self.host.request != Some(SaveRequest::Load) {
                return Ok(());
            }
            self.save_or_load()?;
        }
    }
}
