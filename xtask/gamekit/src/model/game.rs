//! A whole game, and the choices that shape its two files.

use std::collections::BTreeMap;

use super::{Charset, Costume, Room};

/// How many global variables every game has.
pub const VARIABLES: u16 = 800;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Version {
    #[default]
    V5,
    V6,
}

#[derive(Clone, Debug, Default)]
pub struct Game {
    pub version: Version,
    /// Every byte is XORed with this: 0x69, or 0 for plain files.
    pub key: u8,
    /// In file order.
    pub rooms: Vec<Room>,
    /// Stored with the first room, as are the next three.
    pub costumes: Vec<Costume>,
    /// The bytecode of each global script, by number. An interpreter starts with script 1.
    pub scripts: BTreeMap<u8, Vec<u8>>,
    /// By number. An interpreter loads charset 1, so a game that has scripts and no charsets gets an empty one.
    pub charsets: BTreeMap<u8, Charset>,
    pub sounds: BTreeMap<u8, Sound>,
    /// v6 only: made before script 1 starts.
    pub arrays: Vec<Array>,
}

/// A silent sound. Only its kind and its length matter to scripts.
#[derive(Clone, Copy, Debug)]
pub enum Sound {
    /// At two beats a second.
    Music {
        beats: u16,
    },
    Sample {
        milliseconds: u16,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Array {
    pub variable: u16,
    pub last_row: u16,
    pub last_column: u16,
}

impl Game {
    /// The same game with `times` copies of each room, numbered from 1.
    pub fn with_rooms_repeated(&self, times: usize) -> Self {
        let copies = self.rooms.iter().cycle().take(self.rooms.len() * times);
        let rooms = copies.zip(1..=u8::MAX).map(|(room, number)| Room { number, ..room.clone() }).collect();
        Self { rooms, ..self.clone() }
    }
}
