//! The sound instructions, and keeping unheard sound in step with the game.

use super::{Arguments, Engine};
use crate::scenario::SoundClock;
use crate::script::bytecode::op::SoundOp;
use crate::script::var;

/// The command that has the queues emptied at once.
const FLUSH: i32 = -1;
const READ_PLAYER: i32 = 256;

impl Engine<'_> {
    pub(super) fn sound_op(&mut self, op: SoundOp, arguments: &Arguments<'_>) -> i32 {
        let sound = arguments.values[0];
        match op {
            SoundOp::Start => self.start_sound(sound),
            SoundOp::StartAndResetTimer => {
                self.state.variables[var::MUSIC_TIMER] = 0;
                self.start_sound(sound);
            }
            SoundOp::Stop => self.state.sounds.stop(sound as u16),
            SoundOp::StopAll => self.state.sounds.stop_all(),
            SoundOp::IsRunning => return (sound != 0 && self.state.sounds.is_running(sound as u16)).into(),
            SoundOp::Command if arguments.list.first() == Some(&FLUSH) => self.empty_sound_queues(),
            SoundOp::Command => self.state.sounds.queue_command(&arguments.list),
        }
        0
    }

    pub(super) fn start_sound(&mut self, sound: i32) {
        self.state.variables[var::LAST_SOUND] = sound;
        self.state.sounds.request(sound as u16);
    }

    pub(super) fn empty_sound_queues(&mut self) {
        for command in self.state.sounds.empty_queues(&|number| self.library.sound(number)) {
            self.run_sound_command(&command);
        }
    }

    pub(super) fn run_sound_command(&mut self, command: &[i32]) {
        self.state.variables[var::SOUNDRESULT] = match *command {
            [READ_PLAYER, sound, _, part @ (1 | 2), ..] if self.is_sam_and_max() => {
                self.state.sounds.bar_and_beat(sound as u16).map_or(-1, |place| place[part as usize - 1])
            }
            _ => self.state.sounds.run_command(command, &|number| self.library.sound(number)),
        };
    }

    pub(super) fn advance_sounds(&mut self, jiffies: i32) {
        if self.host.sound_clock == SoundClock::Timed {
            self.state.sounds.advance(jiffies.min(u16::MAX.into()) as u32, &|number| self.library.sound(number));
        }
    }

    pub(super) fn music_timer(&self) -> i32 {
        match self.state.sounds.half_beats() {
            Some(half_beats) => (i64::from(half_beats) * self.dialect.music_rate / 100_000) as i32,
            None if self.times_music_by_cd() => self.state.sounds.cd_jiffies as i32,
            None => 0,
        }
    }
}
