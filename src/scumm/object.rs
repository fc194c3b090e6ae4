//! `OBCD` and `OBIM`: the things in a room, where they are, and where to stand to use them.

use super::Version;
use super::block::{self, Block};
use super::image::tag_number;
use crate::error::Result;
use crate::geometry::Point;

pub(crate) type ObjectId = u16;

/// A state is four bits.
const MAX_STATE: u8 = 15;

pub(crate) struct Object {
    pub id: ObjectId,
    pub name: String,
    pub at: Point,
    pub size: Point,
    /// One point, or in v6 one for each state from 1.
    pub walk_to: Vec<Point>,
    /// The state that the game starts it in.
    pub state: u8,
    /// The parent's place in the room's list, and the state that it must be in for this object to show.
    pub(super) parent: Option<(usize, u8)>,
    /// Each state that has a picture, and where that is in the file.
    pub images: Vec<(u8, usize)>,
}

impl Object {
    pub(super) fn read(code: Block<'_>, version: Version) -> Result<Self> {
        let mut header = code.child(b"CDHD")?.reader();
        let id = header.u16()?;
        let (at, size) = match version {
            Version::V5 => {
                let [x, y, width, height] = header.array()?.map(|eighths: u8| i32::from(eighths) * 8);
                (Point::new(x, y), Point::new(width, height))
            }
            Version::V6 => (header.point()?, header.point()?),
        };
        let [flags, parent] = header.array()?;
        let parent_state = if flags == 0x80 { 1 } else { flags & MAX_STATE };
        Ok(Self {
            id,
            name: code.find(b"OBNA")?.map(|name| block::name(name.payload().iter().copied())).unwrap_or_default(),
            at,
            size,
            walk_to: vec![header.point()?],
            state: 0,
            parent: usize::from(parent).checked_sub(1).map(|place| (place, parent_state)),
            images: Vec::new(),
        })
    }

    /// Which object an `OBIM` belongs to.
    pub(super) fn owner(pictures: Block<'_>) -> Result<ObjectId> {
        pictures.child(b"IMHD")?.reader().u16()
    }

    pub(super) fn add_pictures(&mut self, pictures: Block<'_>, version: Version) -> Result<()> {
        self.images.clear();
        for child in pictures.children() {
            let child = child?;
            let state = tag_number(child, b"IM").filter(|state| (1..=MAX_STATE).contains(state));
            if let Some(state) = state.filter(|&state| self.image(state).is_none()) {
                self.images.push((state, child.offset));
            }
        }
        if version == Version::V6 {
            let mut header = pictures.child(b"IMHD")?.reader();
            header.bytes(16)?;
            let count = usize::from(header.u16()?).min(header.rest().len() / 4).min(MAX_STATE.into());
            if count > 0 {
                self.walk_to =
                    (0..count).map(|_| Ok((self.at + header.point()?).saturated())).collect::<Result<_>>()?;
            }
        }
        Ok(())
    }

    pub(super) fn image(&self, state: u8) -> Option<usize> {
        self.images.iter().find(|(shown_in, _)| *shown_in == state).map(|&(_, offset)| offset)
    }
}
