//! `ROOM`: its size, floor and objects are read at once, and its pictures only when they are drawn.

use std::sync::Arc;

use super::block::Block;
use super::data_files::Location;
use super::file::GameFile;
use super::image::{self, Image, MAX_PLANES};
use super::known_game::KnownGame;
use super::object::{Object, Parent};
use super::palette::{self, Cycle, Palette};
use super::{Oddity, Version, boxd, boxm, scal};
use crate::error::{Error, Result};
use crate::floor::{BoxFloor, Matrix};
use crate::geometry::Point;

#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub(crate) type RoomId = u8;

/// The most objects in a room. An object names its parent by an index of one byte.
const MAX_OBJECTS: usize = 255;
/// The most pixels in a room's objects. Strips can share their bytes, so the file's size is no bound.
const MAX_OBJECT_PIXELS: i64 = 16 << 20;

pub(crate) struct Room {
    pub id: RoomId,
    pub size: Point,
    pub boxes: Arc<BoxFloor>,
    pub objects: Vec<Object>,
    /// How many z-planes the room has.
    pub planes: usize,
    palette: Palette,
    pub cycles: Vec<Cycle>,
    pub transparent_colour: u8,
    /// Where the background's `IM00` block is in `file`.
    background_offset: usize,
    file: Arc<GameFile>,
    /// What is unusual about the blocks that were read at once.
    #[cfg_attr(not(feature = "inspector"), allow(dead_code))]
    oddities: Vec<Oddity>,
}

impl Room {
    pub(super) fn read(location: Location<'_>, id: RoomId, version: Version, game: Option<KnownGame>) -> Result<Self> {
        let mut oddities = Vec::new();
        let room = location.block()?.expect(b"ROOM")?;
        let header = room.child(b"RMHD")?;
        let mut fields = header.reader();
        let width = fields.u16()?;
        let height = fields.u16()?;
        image::check_size(width.into(), height.into()).map_err(|error| header.locate(error))?;
        let images = room.child(b"RMIM")?;
        let boxes = Arc::new(read_floor(room, game, &mut oddities)?);
        let objects = read_objects(room, version)?;
        let planes = images.child(b"RMIH")?.reader().u16()?;
        let palette = palette::read(room, &mut oddities)?;
        let cycles = match room.find(b"CYCL")? {
            Some(block) => Cycle::read_all(block)?,
            None => Vec::new(),
        };
        let transparent_colour = match room.find(b"TRNS")? {
            Some(block) => block.reader().u8()?,
            None => 255,
        };
        Ok(Self {
            id,
            size: Point::new(width.into(), height.into()),
            boxes,
            objects,
            planes: usize::from(planes).min(MAX_PLANES),
            palette,
            cycles,
            transparent_colour,
            background_offset: images.child(b"IM00")?.offset,
            file: location.file.clone(),
            oddities,
        })
    }

    /// The room's colours at `tick`, with its cycles applied.
    pub fn palette_at(&self, tick: u32) -> Palette {
        let mut palette = self.palette;
        for cycle in &self.cycles {
            cycle.apply(&mut palette, tick);
        }
        palette
    }

    /// The background and its z-planes, with the objects drawn on them in the given states.
    pub fn compose(&self, state_of: &dyn Fn(&Object) -> u8) -> Result<Image> {
        let oddities = &mut Vec::new();
        let mut image = self.decode_background(oddities)?;
        image.make_opaque(self.transparent_colour);
        for object in self.objects.iter().rev().filter(|object| self.parents_allow(object, state_of)) {
            if let Some(offset) = object.image_offset(state_of(object))
                && let Some(picture) = self.decode_object(object, offset, oddities)?
            {
                image.draw_object(&picture, object.at, self.transparent_colour);
            }
        }
        Ok(image)
    }

    /// How many pixels there are in the background and in every state of every object.
    #[cfg(feature = "inspector")]
    pub fn pixel_count(&self) -> usize {
        (self.size.x * self.size.y) as usize + object_pixels(&self.objects) as usize
    }

    /// Decodes every picture, and stops at the first that is damaged. All that is unusual is added to `oddities`.
    #[cfg(feature = "inspector")]
    pub fn verify(&self, oddities: &mut Vec<Oddity>) -> Result<()> {
        oddities.extend_from_slice(&self.oddities);
        self.decode_background(oddities)?;
        for object in &self.objects {
            for &(_, offset) in &object.images {
                self.decode_object(object, offset, oddities)?;
            }
        }
        Ok(())
    }

    pub(super) fn decode_background(&self, oddities: &mut Vec<Oddity>) -> Result<Image> {
        self.with_block(self.background_offset, |block| {
            Image::read(block, self.size.x as usize, self.size.y as usize, self.planes, oddities)
        })
    }

    /// Decodes the object's picture at `offset`. It is `None` if that is not a picture that the room itself draws.
    pub(super) fn decode_object(
        &self,
        object: &Object,
        offset: usize,
        oddities: &mut Vec<Oddity>,
    ) -> Result<Option<Image>> {
        self.with_block(offset, |block| {
            let id = object.id;
            if block.find(b"SMAP")?.is_none() && block.find(b"BOMP")?.is_some() {
                let message = format!("Object {id} has a BOMP for a picture, which only scripts draw.");
                oddities.push(Oddity::new("bomp-object", message));
                return Ok(None);
            }
            let width = object.size.x.max(0) as usize;
            let height = object.size.y.max(0) as usize;
            // The engines round an object's height down to 8, as they do its width.
            let drawn_height = height / 8 * 8;
            if drawn_height != height {
                let message = format!("Object {id} has a height of {height}, so only {drawn_height} rows are drawn.");
                oddities.push(Oddity::new("object-height", message));
            }
            Image::read(block, width, drawn_height, self.planes, oddities).map(Some)
        })
    }

    /// Gives `read` the block at `offset` of the room's file, and names the room in any error.
    pub(super) fn with_block<T>(&self, offset: usize, read: impl FnOnce(Block<'_>) -> Result<T>) -> Result<T> {
        Block::at(&self.file.bytes, offset)
            .and_then(read)
            .map_err(|error| error.within(format_args!("{}: room {}", self.file.name, self.id)))
    }

    /// Whether the object's parent, and that one's parent and so on, are each in the state that their child requires.
    fn parents_allow<'a>(&'a self, mut object: &'a Object, state_of: &dyn Fn(&Object) -> u8) -> bool {
        // A chain of parents that is longer than the list of objects goes round in a circle.
        for _ in 0..self.objects.len() {
            let Some(Parent { index, required_state }) = object.parent else { return true };
            match self.objects.get(index) {
                Some(parent) if state_of(parent) == required_state => object = parent,
                _ => return false,
            }
        }
        false
    }
}

fn read_floor(room: Block<'_>, game: Option<KnownGame>, oddities: &mut Vec<Oddity>) -> Result<BoxFloor> {
    let list = match room.find(b"BOXD")? {
        Some(block) => boxd::read(block, oddities)?,
        None => Vec::new(),
    };
    let matrix = match room.find(b"BOXM")? {
        Some(block) => boxm::read(block, list.len(), oddities)?,
        None => Matrix::default(),
    };
    let slots = match room.find(b"SCAL")? {
        Some(block) => scal::read(block)?,
        None => Vec::new(),
    };
    Ok(BoxFloor { list, matrix: Some(matrix), slots, keep_scale: game == Some(KnownGame::SamAndMax) })
}

fn read_objects(room: Block<'_>, version: Version) -> Result<Vec<Object>> {
    let mut objects = Vec::new();
    for obcd in room.children_tagged(b"OBCD").take(MAX_OBJECTS + 1) {
        objects.push(Object::read(obcd?, version)?);
    }
    for obim in room.children_tagged(b"OBIM").take(MAX_OBJECTS) {
        let obim = obim?;
        let id = Object::id_of_images(obim)?;
        if let Some(object) = objects.iter_mut().find(|object| object.id == id) {
            object.read_images(obim, version)?;
        }
    }
    if objects.len() > MAX_OBJECTS || object_pixels(&objects) > MAX_OBJECT_PIXELS {
        let limits = format!("{MAX_OBJECTS} objects, with {MAX_OBJECT_PIXELS} pixels between them");
        return Err(room.locate(Error::too_large(format!("a room is limited to {limits}."))));
    }
    Ok(objects)
}

/// How many pixels there are in every state of every object.
fn object_pixels(objects: &[Object]) -> i64 {
    let area = |object: &Object| i64::from(object.size.x * object.size.y).abs();
    objects.iter().map(|object| area(object) * object.images.len() as i64).sum()
}
