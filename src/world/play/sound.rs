//! Sound that is never heard, but that scripts can start, ask about and wait for.

use serde::{Deserialize, Serialize};

use super::music::{BEAT, Player};
use crate::scumm::scripted::Sound;

const MAX_PLAYERS: usize = 8;
/// More than any game has at once, of samples, requests, commands or triggers.
const MAX_WAITING: usize = 64;
/// How long a sound of unknown length lasts, and how soon a trigger fires.
const UNKNOWN_JIFFIES: u32 = 3 * 60;
const TRIGGER_JIFFIES: u32 = 60;
const FAILED: i32 = -1;

/// A sound command and its operands. Those that a script leaves out are 0.
type SoundCommand = [i32; 8];
/// Finds a sound in the game's files.
type Lookup<'a> = &'a dyn Fn(u16) -> Option<&'a Sound>;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Sounds {
    starts: Vec<u16>,
    commands: Vec<SoundCommand>,
    players: Vec<Player>,
    /// Each with the jiffies that it has left.
    samples: Vec<(u16, u32)>,
    triggers: Vec<Trigger>,
    /// How far the master volume is below its greatest.
    attenuation: u8,
    /// The jiffies since a sound of unknown kind, such as a track of the CD, was started.
    pub cd_jiffies: u32,
}

/// Commands that wait for a marker in a piece of music.
#[derive(Clone, Serialize, Deserialize)]
struct Trigger {
    commands: Vec<SoundCommand>,
    is_open: bool,
    jiffies_left: u32,
}

fn push_within_limit<T>(list: &mut Vec<T>, item: T) {
    if list.len() < MAX_WAITING {
        list.push(item);
    }
}

fn padded(values: &[i32]) -> SoundCommand {
    std::array::from_fn(|index| values.get(index).copied().unwrap_or(0))
}

impl Sounds {
    pub fn request(&mut self, sound: u16) {
        push_within_limit(&mut self.starts, sound);
    }

    pub fn queue_command(&mut self, values: &[i32]) {
        push_within_limit(&mut self.commands, padded(values));
    }

    pub fn stop(&mut self, sound: u16) {
        self.starts.retain(|&waiting| waiting != sound);
        self.players.retain(|player| player.sound != sound);
        self.samples.retain(|&(sample, _)| sample != sound);
    }

    pub fn stop_all(&mut self) {
        self.starts.clear();
        self.players.clear();
        self.samples.clear();
        self.triggers.clear();
    }

    pub fn is_running(&self, sound: u16) -> bool {
        let is_to_start = |command: &SoundCommand| command[..2] == [8, sound.into()];
        self.starts.contains(&sound)
            || self.commands.iter().any(is_to_start)
            || self.players.iter().any(|player| player.sound == sound)
            || self.samples.iter().any(|&(sample, _)| sample == sound)
    }

    /// How far the music that is furthest on has got, in half beats. `None` if none is playing.
    pub fn half_beats(&self) -> Option<u32> {
        self.players.iter().map(|player| player.position / (BEAT / 2)).max()
    }

    pub fn bar_and_beat(&self, sound: u16) -> Option<[i32; 2]> {
        self.players.iter().find(|player| player.sound == sound).map(Player::bar_and_beat)
    }

    /// Carries out the starts, newest first, and then gives the commands, for [`Self::run_command`].
    pub fn empty_queues(&mut self, lookup: Lookup<'_>) -> Vec<SoundCommand> {
        while let Some(sound) = self.starts.pop() {
            self.start(sound, lookup);
        }
        std::mem::take(&mut self.commands)
    }

    /// Lets time pass: sounds end, fades finish and triggers fire.
    pub fn advance(&mut self, jiffies: u32, lookup: Lookup<'_>) {
        self.cd_jiffies = self.cd_jiffies.saturating_add(jiffies);
        self.players.retain_mut(|player| player.advance(jiffies));
        self.samples.retain_mut(|(_, left)| {
            *left = left.saturating_sub(jiffies);
            *left > 0
        });
        let Some(trigger) = self.triggers.first_mut().filter(|trigger| !trigger.is_open) else { return };
        trigger.jiffies_left = trigger.jiffies_left.saturating_sub(jiffies);
        if trigger.jiffies_left == 0 {
            for command in self.triggers.remove(0).commands {
                self.run_command(&command, lookup);
            }
        }
    }

    /// The answer is what scripts read in `VAR_SOUNDRESULT`.
    pub fn run_command(&mut self, values: &[i32], lookup: Lookup<'_>) -> i32 {
        let [command, operands @ ..] = padded(values);
        let sound = operands[0] as u16;
        let player = self.players.iter().position(|player| player.sound == sound);
        match (command, player) {
            (6, _) => self.attenuation = 127 - operands[0].clamp(0, 127) as u8,
            (7, _) => return 127 - i32::from(self.attenuation),
            (8, _) if matches!(lookup(sound), Some(Sound::Music(_))) => self.start(sound, lookup),
            (9, Some(index)) => drop(self.players.remove(index)),
            (10 | 11, _) => self.players.clear(),
            (13, _) => return player.is_some().into(),
            (256..=269, Some(index)) => {
                return self.players[index].command(command, [operands[1], operands[2], operands[3]]);
            }
            (8 | 9 | 256..=269, _) => return FAILED,
            (270, _) => {
                let trigger = Trigger { commands: Vec::new(), is_open: true, jiffies_left: TRIGGER_JIFFIES };
                push_within_limit(&mut self.triggers, trigger);
            }
            (271, _) => return self.add_to_trigger(&operands),
            (272, _) => self.triggers.clear(),
            _ => {}
        }
        0
    }

    fn add_to_trigger(&mut self, command: &[i32]) -> i32 {
        let Some(trigger) = self.triggers.last_mut() else { return FAILED };
        if command[0] == -1 {
            trigger.is_open = false;
        } else {
            push_within_limit(&mut trigger.commands, padded(command));
        }
        0
    }

    fn start(&mut self, sound: u16, lookup: Lookup<'_>) {
        self.players.retain(|player| player.sound != sound);
        self.samples.retain(|&(sample, _)| sample != sound);
        match lookup(sound) {
            Some(Sound::Music(track_lengths)) => {
                if self.players.len() >= MAX_PLAYERS {
                    self.players.remove(0);
                }
                self.players.push(Player::new(sound, track_lengths.clone()));
            }
            Some(&Sound::Sample { jiffies }) => push_within_limit(&mut self.samples, (sound, jiffies)),
            Some(Sound::Other) => {
                self.cd_jiffies = 0;
                push_within_limit(&mut self.samples, (sound, UNKNOWN_JIFFIES));
            }
            None => {}
        }
    }
}
