//! `OBCD` and `OBIM`: the things in a room, where they are, and where to stand to use them.

use super::Version;
use super::block::{self, Block};
use super::image::tag_number;
use crate::error::Result;
use crate::geometry::Point;

#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub(crate) type ObjectId = u16;

/// The highest state that an object can be in. The index stores a state in four bits.
const MAX_STATE: u8 = 15;
/// In v6, how many bytes of `IMHD` come before its count of hotspots.
const BEFORE_HOTSPOTS: usize = 16;
const HOTSPOT_SIZE: usize = 4;

pub(crate) struct Object {
    pub id: ObjectId,
    pub name: String,
    pub at: Point,
    pub size: Point,
    /// Where an actor stands to use the object: one point, or in v6 one for each state from 1.
    pub walk_to: Vec<Point>,
    /// The state that the game starts the object in.
    pub state: u8,
    pub parent: Option<Parent>,
    /// Each state that has a picture, and the offset of that picture's `IMnn` block in the file.
    pub images: Vec<(u8, usize)>,
}

/// An object that has a parent shows only while the parent is in a given state.
#[derive(Clone, Copy)]
pub(crate) struct Parent {
    /// The parent's index in the room's list of objects.
    pub index: usize,
    pub required_state: u8,
}

impl Object {
    /// Reads an `OBCD` block.
    pub(super) fn read(obcd: Block<'_>, version: Version) -> Result<Self> {
        let mut header = obcd.child(b"CDHD")?.reader();
        let id = header.u16()?;
        let mut read_point = || match version {
            // Version 5 counts in units of 8 pixels.
            Version::V5 => header.array().map(|[x, y]| Point::new(i32::from(x) * 8, i32::from(y) * 8)),
            Version::V6 => header.point(),
        };
        let at = read_point()?;
        let size = read_point()?;
        let [flags, parent_number] = header.array()?;
        let required_state = if flags == 0x80 { 1 } else { flags & MAX_STATE };
        let parent = usize::from(parent_number).checked_sub(1).map(|index| Parent { index, required_state });
        let name = obcd.find(b"OBNA")?.map(|name| block::name(name.payload().iter().copied())).unwrap_or_default();
        let walk_to = vec![header.point()?];
        Ok(Self { id, name, at, size, walk_to, state: 0, parent, images: Vec::new() })
    }

    /// Which object an `OBIM` block belongs to.
    pub(super) fn id_of_images(obim: Block<'_>) -> Result<ObjectId> {
        obim.child(b"IMHD")?.reader().u16()
    }

    /// Reads the object's `OBIM` block: where its pictures are, and in v6 its walk-to points.
    pub(super) fn read_images(&mut self, obim: Block<'_>, version: Version) -> Result<()> {
        self.images.clear();
        for child in obim.children() {
            let child = child?;
            if let Some(state @ 1..=MAX_STATE) = tag_number(child, b"IM")
                && self.image_offset(state).is_none()
            {
                self.images.push((state, child.offset));
            }
        }
        if version == Version::V6 {
            self.read_hotspots(obim.child(b"IMHD")?)?;
        }
        Ok(())
    }

    /// Hotspots are walk-to points, relative to the object.
    fn read_hotspots(&mut self, imhd: Block<'_>) -> Result<()> {
        let mut reader = imhd.reader();
        reader.bytes(BEFORE_HOTSPOTS)?;
        let declared = usize::from(reader.u16()?);
        let held = reader.rest().len() / HOTSPOT_SIZE;
        let count = declared.min(held).min(MAX_STATE.into());
        if count > 0 {
            self.walk_to.clear();
        }
        for _ in 0..count {
            self.walk_to.push((self.at + reader.point()?).saturated());
        }
        Ok(())
    }

    /// Where in the file the picture for `state` is, if the object has one.
    pub(super) fn image_offset(&self, state: u8) -> Option<usize> {
        self.images.iter().find(|(shown_in, _)| *shown_in == state).map(|&(_, offset)| offset)
    }
}
