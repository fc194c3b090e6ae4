//! `ROOM`: its size, floor and objects are read at once, and its pictures only when they are drawn.

use std::sync::Arc;

use super::block::Block;
use super::game::GameFile;
use super::image::{self, Image, MAX_PLANES};
use super::object::Object;
use super::palette::{self, Cycle, Palette};
use super::{Version, boxd, boxm, scal};
use crate::error::{Error, Result};
use crate::floor::{BoxFloor, Matrix};
use crate::geometry::Point;

pub(crate) type RoomId = u8;

/// A parent is named by its place in one byte.
const MAX_OBJECTS: usize = 255;
/// Objects can all point at the same few bytes, so the file's size does not bound this.
const MAX_OBJECT_PIXELS: i64 = 16 << 20;

pub(crate) struct Room {
    pub id: RoomId,
    pub size: Point,
    pub boxes: Arc<BoxFloor>,
    pub objects: Vec<Object>,
    pub planes: usize,
    palette: Palette,
    cycles: Vec<Cycle>,
    transparent_colour: u8,
    background: usize,
    file: Arc<GameFile>,
}

impl Room {
    pub(super) fn read(file: &Arc<GameFile>, id: RoomId, offset: usize, version: Version) -> Result<Self> {
        let room = Block::at(&file.bytes, offset)?.expect(b"ROOM")?;
        let header = room.child(b"RMHD")?;
        let mut fields = header.reader();
        let (width, height) = (fields.u16()?, fields.u16()?);
        image::check_size(width.into(), height.into()).map_err(|error| header.locate(error))?;
        let pictures = room.child(b"RMIM")?;
        Ok(Self {
            id,
            size: Point::new(width.into(), height.into()),
            boxes: Arc::new(read_floor(room)?),
            objects: read_objects(room, version)?,
            planes: usize::from(pictures.child(b"RMIH")?.reader().u16()?).min(MAX_PLANES),
            palette: palette::read(room)?,
            cycles: room.find(b"CYCL")?.map(Cycle::read_all).transpose()?.unwrap_or_default(),
            transparent_colour: room.find(b"TRNS")?.map_or(Ok(255), |block| block.reader().u8())?,
            background: pictures.child(b"IM00")?.offset,
            file: file.clone(),
        })
    }

    pub fn palette_at(&self, tick: u32) -> Palette {
        let mut palette = self.palette;
        self.cycles.iter().for_each(|cycle| cycle.apply(&mut palette, tick));
        palette
    }

    /// The background and its z-planes, with the objects drawn on them in the given states.
    pub fn compose(&self, state_of: &dyn Fn(&Object) -> u8) -> Result<Image> {
        let mut image = self.image(self.background, self.size)?;
        image.make_opaque(self.transparent_colour);
        for object in self.objects.iter().rev().filter(|object| self.parents_allow(object, state_of)) {
            if let Some(offset) = object.image(state_of(object)) {
                image.stamp(&self.image(offset, object.size)?, object.at, self.transparent_colour);
            }
        }
        Ok(image)
    }

    /// In its background and every state of its objects.
    pub fn pixel_count(&self) -> usize {
        (self.size.x * self.size.y) as usize + object_pixels(&self.objects) as usize
    }

    /// Decodes every picture, to find the first that is damaged.
    #[cfg(feature = "inspector")]
    pub fn verify(&self) -> Result<()> {
        self.image(self.background, self.size)?;
        let mut pictures =
            self.objects.iter().flat_map(|object| object.images.iter().map(|image| (image.1, object.size)));
        pictures.try_for_each(|(offset, size)| self.image(offset, size).map(drop))
    }

    fn image(&self, offset: usize, size: Point) -> Result<Image> {
        Block::at(&self.file.bytes, offset)
            .and_then(|block| Image::read(block, size.x.max(0) as usize, size.y.max(0) as usize, self.planes))
            .map_err(|error| error.within(format_args!("{}: room {}", self.file.name, self.id)))
    }

    fn parents_allow<'a>(&'a self, mut object: &'a Object, state_of: &dyn Fn(&Object) -> u8) -> bool {
        // A chain longer than the list is a circle.
        for _ in 0..self.objects.len() {
            let Some((place, needed)) = object.parent else { return true };
            match self.objects.get(place) {
                Some(parent) if state_of(parent) == needed => object = parent,
                _ => return false,
            }
        }
        false
    }
}

fn read_floor(room: Block<'_>) -> Result<BoxFloor> {
    let list = room.find(b"BOXD")?.map(boxd::read).transpose()?.unwrap_or_default();
    let matrix = room.find(b"BOXM")?.map_or(Ok(Matrix::default()), |block| boxm::read(block, list.len()))?;
    let slots = room.find(b"SCAL")?.map(scal::read).transpose()?.unwrap_or_default();
    Ok(BoxFloor { list, matrix: Some(matrix), slots })
}

fn read_objects(room: Block<'_>, version: Version) -> Result<Vec<Object>> {
    let tagged = |tag| room.children().filter(move |child| child.as_ref().map_or(true, |child| child.tag == tag));
    let code = tagged(*b"OBCD").take(MAX_OBJECTS + 1);
    let mut objects = code.map(|code| Object::read(code?, version)).collect::<Result<Vec<_>>>()?;
    for pictures in tagged(*b"OBIM").take(MAX_OBJECTS) {
        let pictures = pictures?;
        let id = Object::owner(pictures)?;
        if let Some(object) = objects.iter_mut().find(|object| object.id == id) {
            object.add_pictures(pictures, version)?;
        }
    }
    if objects.len() > MAX_OBJECTS || object_pixels(&objects) > MAX_OBJECT_PIXELS {
        let limits = format!("{MAX_OBJECTS} objects, with {MAX_OBJECT_PIXELS} pixels between them");
        return Err(room.locate(Error::too_large(format!("a room is limited to {limits}."))));
    }
    Ok(objects)
}

fn object_pixels(objects: &[Object]) -> i64 {
    objects.iter().map(|object| i64::from(object.size.x * object.size.y).abs() * object.images.len() as i64).sum()
}
