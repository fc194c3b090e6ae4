//! A whole game, and the choices that shape its two files.

use super::{Costume, Room};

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
    /// Stored with the first room.
    pub costumes: Vec<Costume>,
    /// The bytecode of script 1, which an interpreter starts with. With it comes an empty charset 1.
    pub boot_script: Option<Vec<u8>>,
}

impl Game {
    /// The same game with `times` copies of each room, numbered from 1.
    pub fn with_rooms_repeated(&self, times: usize) -> Self {
        let copies = self.rooms.iter().cycle().take(self.rooms.len() * times);
        let rooms = copies.zip(1..=u8::MAX).map(|(room, number)| Room { number, ..room.clone() }).collect();
        Self { rooms, ..self.clone() }
    }
}
