//! Animation records: for one chore and facing, what each limb is to do.

use super::{LIMBS, Layout};
use crate::error::Result;

/// Each limb that the record names, in order. The others carry on as they were.
pub(crate) type Record = Vec<(usize, Cue)>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cue {
    Play(Window),
    Disable,
    /// Hides the limb, keeping its window, until it is resumed.
    Stop,
    Resume,
}

/// A stretch of the command stream, both ends included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Window {
    pub first: usize,
    pub last: usize,
    pub loops: bool,
}

impl Cue {
    pub const STOP: u8 = 0x79;
    pub const RESUME: u8 = 0x7A;

    pub fn window(self) -> Option<Window> {
        if let Self::Play(window) = self { Some(window) } else { None }
    }
}

pub(super) fn read(layout: &Layout<'_>, offset: u16, stream: &[u8]) -> Result<Record> {
    if offset == 0 || offset == 0xFFFF {
        return Ok(Record::new());
    }
    let mut reader = layout.at(offset);
    let mask = reader.u16()?;
    let read_cue = |limb| {
        let first = usize::from(reader.u16()?);
        if first == 0xFFFF {
            return Ok((limb, Cue::Disable));
        }
        let length = reader.u8()?;
        let window = Window { first, last: first + usize::from(length & 0x7F), loops: length & 0x80 == 0 };
        match stream.get(window.first..=window.last) {
            Some([Cue::STOP, ..]) => Ok((limb, Cue::Stop)),
            Some([Cue::RESUME, ..]) => Ok((limb, Cue::Resume)),
            Some(_) => Ok((limb, Cue::Play(window))),
            None => Err(layout.block.damaged(format_args!("limb {limb} plays past the end of the block."))),
        }
    };
    (0..LIMBS).filter(|limb| mask & (0x8000 >> limb) != 0).map(read_cue).collect()
}
