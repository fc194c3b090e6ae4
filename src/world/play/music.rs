//! One piece of music that is playing: where it has got to, and the commands that address it.

use serde::{Deserialize, Serialize};

/// Positions in a track count this many to a beat.
pub(super) const BEAT: u32 = 480;
/// Unheard music goes at two beats a second.
const POSITIONS_A_JIFFY: u32 = 2 * BEAT / 60;
const FAILED: i32 = -1;

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Player {
    pub sound: u16,
    track_lengths: Vec<u32>,
    track: usize,
    pub position: u32,
    volume: u8,
    /// The volume that it is fading to, and the jiffies left.
    fade: Option<(u8, u32)>,
}

impl Player {
    pub fn new(sound: u16, track_lengths: Vec<u32>) -> Self {
        Self { sound, track_lengths, track: 0, position: 0, volume: 127, fade: None }
    }

    /// False once the music has ended, or faded to nothing.
    pub fn advance(&mut self, jiffies: u32) -> bool {
        self.position = self.position.saturating_add(jiffies * POSITIONS_A_JIFFY);
        if let Some((_, left)) = &mut self.fade {
            *left = left.saturating_sub(jiffies);
        }
        if let Some((volume, _)) = self.fade.take_if(|&mut (_, left)| left == 0) {
            self.volume = volume;
            if volume == 0 {
                return false;
            }
        }
        self.position <= self.track_lengths.get(self.track).copied().unwrap_or(0)
    }

    /// Carries out one of the commands 256 to 269, whose operands after the sound are given, and answers it.
    pub fn command(&mut self, command: i32, [first, second, third]: [i32; 3]) -> i32 {
        match command {
            256 => return self.read(first),
            258 => self.volume = first as u8,
            263 if second > 0 => return self.go_to(first, second, third),
            263 => return FAILED,
            264 => return self.go_to(first, second.max(1), third),
            269 => self.fade = Some((first as u8, second.max(0) as u32)),
            _ => {}
        }
        0
    }

    /// The bar and the beat within it, both from 1, in common time.
    pub fn bar_and_beat(&self) -> [i32; 2] {
        let beats = (self.position / BEAT) as i32;
        [beats / 4 + 1, beats % 4 + 1]
    }

    fn read(&self, what: i32) -> i32 {
        match what {
            1 => self.volume.into(),
            6 => self.track as i32,
            7 => (self.position / BEAT) as i32 + 1,
            8 => (self.position % BEAT) as i32,
            _ => 0,
        }
    }

    fn go_to(&mut self, track: i32, beat: i32, rest: i32) -> i32 {
        let track = track as usize;
        let Some(&length) = self.track_lengths.get(track) else { return FAILED };
        if track != self.track {
            self.track = track;
            self.position = 0;
        }
        let position = (i64::from(beat) - 1) * i64::from(BEAT) + i64::from(rest);
        match u32::try_from(position) {
            Ok(position) if position <= length => {
                self.position = position;
                0
            }
            _ => FAILED,
        }
    }
}
