//! What a `ROOM` has for scripts: `ENCD`, `EXCD`, `LSCR`, each object's `VERB`, and its other palettes and boxes.

use super::{Bomp, read_code};
use crate::error::Result;
use crate::floor::{BoxFloor, Matrix};
use crate::geometry::{Facing, Point};
use crate::scumm::block::{Block, HEADER};
use crate::scumm::{Game, Image, Palette, Room, RoomId, Version, boxd, boxm, palette};

/// Where the facing is in `CDHD`'s payload, in v5 and in v6.
const FACING_AT: [usize; 2] = [12, 16];
/// Where the picture's size is in `IMHD`'s payload, and in v6 its first hotspot.
const PICTURE_SIZE_AT: usize = 12;
const FIRST_HOTSPOT_AT: usize = 18;
const MAX_NAME_BYTES: usize = 255;
const MAX_PALETTES: usize = 64;
const MAX_BOX_SETS: usize = 16;

pub(crate) struct ScriptedRoom {
    pub room: Room,
    /// One for each of the room's objects, in the same order.
    pub objects: Vec<ObjectDetails>,
    /// There is at least one.
    pub palettes: Vec<Palette>,
    /// Each `BOXD` with its `BOXM`. The first is the room's own floor.
    pub box_sets: Vec<BoxFloor>,
}

pub(crate) struct ObjectDetails {
    /// With its escapes and padding.
    pub name: Vec<u8>,
    /// The way that an actor faces to use the object.
    pub facing: Facing,
    /// The size that `IMHD` gives, which is the one that a verb's image has.
    pub picture_size: Point,
    /// Relative to the object.
    pub first_hotspot: Point,
}

/// A room's bytecode.
pub(crate) struct RoomCode {
    pub entry: Option<Vec<u8>>,
    pub exit: Option<Vec<u8>>,
    pub locals: Vec<(u8, Vec<u8>)>,
    /// One for each of the room's objects, in the same order.
    pub objects: Vec<ObjectCode>,
}

#[derive(Default)]
pub(crate) struct ObjectCode {
    pub code: Vec<u8>,
    /// Each verb, and where in `code` it starts.
    pub verbs: Vec<(u8, usize)>,
    /// How far `code` is from the start of the `OBCD` block.
    pub offset: usize,
}

impl ScriptedRoom {
    pub fn read(game: &Game, id: RoomId) -> Result<(Self, RoomCode)> {
        let room = game.room(id)?;
        let location = game.locate_room(id)?;
        let read = || {
            let block = location.block()?;
            let objects = read_details(block, &room, game.script_version())?;
            let palettes = read_palettes(block)?;
            let box_sets = read_box_sets(block, &room)?;
            Ok((Self { room, objects, palettes, box_sets }, RoomCode::read(block)?))
        };
        read().map_err(|error: crate::Error| error.within(format_args!("{}: room {id}", location.file.name)))
    }

    pub fn background(&self) -> Result<Image> {
        self.room.decode_background(&mut Vec::new())
    }

    /// The picture of the object at `place` in the room's list, if it has one of strips for that state.
    pub fn object_image(&self, place: usize, state: u8) -> Result<Option<Image>> {
        let object = &self.room.objects[place];
        let Some(offset) = object.image_offset(state) else { return Ok(None) };
        self.room.decode_object(object, offset, &mut Vec::new())
    }

    /// The object's first picture, at the size that a verb shows it.
    pub fn verb_image(&self, place: usize) -> Result<Option<Image>> {
        let Some(offset) = self.room.objects[place].image_offset(1) else { return Ok(None) };
        let Point { x: width, y: height } = self.objects[place].picture_size;
        self.room.with_block(offset, |block| {
            Image::read(block, width.max(0) as usize, height.max(0) as usize / 8 * 8, 0, &mut Vec::new()).map(Some)
        })
    }

    /// The object's overlay picture for a state, or else its first.
    pub fn overlay_image(&self, place: usize, state: u8) -> Result<Option<Bomp>> {
        let object = &self.room.objects[place];
        let Some(offset) = object.image_offset(state).or(object.image_offset(1)) else { return Ok(None) };
        self.room.with_block(offset, |block| block.find(b"BOMP")?.map(Bomp::read).transpose())
    }
}

impl RoomCode {
    fn read(room: Block<'_>) -> Result<Self> {
        let mut code = Self { entry: None, exit: None, locals: Vec::new(), objects: Vec::new() };
        for block in room.children() {
            let block = block?;
            match &block.tag {
                b"ENCD" => code.entry = Some(read_code(block, HEADER)?),
                b"EXCD" => code.exit = Some(read_code(block, HEADER)?),
                b"LSCR" => code.locals.push((block.reader().u8()?, read_code(block, HEADER + 1)?)),
                b"OBCD" => code.objects.push(ObjectCode::read(block)?),
                _ => {}
            }
        }
        Ok(code)
    }
}

impl ObjectCode {
    fn read(obcd: Block<'_>) -> Result<Self> {
        let Some(block) = obcd.find(b"VERB")? else { return Ok(Self::default()) };
        let mut table = block.reader();
        let mut entries = Vec::new();
        while let Ok(verb @ 1..) = table.u8() {
            entries.push((verb, usize::from(table.u16()?)));
        }
        let start = block.bytes.len() - table.rest().len();
        // An entry that points into the table itself is given an offset that no code has.
        let verbs = entries.into_iter().map(|(verb, offset)| (verb, offset.checked_sub(start).unwrap_or(usize::MAX)));
        Ok(Self { code: read_code(block, start)?, verbs: verbs.collect(), offset: block.offset - obcd.offset + start })
    }
}

fn read_details(block: Block<'_>, room: &Room, version: Version) -> Result<Vec<ObjectDetails>> {
    let mut details = Vec::new();
    for obcd in block.children_tagged(b"OBCD") {
        let obcd = obcd?;
        let facing = obcd.child(b"CDHD")?.payload().get(FACING_AT[usize::from(version == Version::V6)]);
        let name = obcd.find(b"OBNA")?.map_or(&[][..], Block::payload);
        details.push(ObjectDetails {
            name: name[..name.len().min(MAX_NAME_BYTES)].to_vec(),
            facing: Facing::from_bits(facing.copied().unwrap_or(0)),
            picture_size: Point::default(),
            first_hotspot: Point::default(),
        });
    }
    for obim in block.children_tagged(b"OBIM") {
        let imhd = obim?.child(b"IMHD")?;
        let id = imhd.reader().u16()?;
        if let Some(place) = room.objects.iter().position(|object| object.id == id) {
            details[place].picture_size = imhd.reader_at(HEADER + PICTURE_SIZE_AT).point().unwrap_or_default();
            details[place].first_hotspot = imhd.reader_at(HEADER + FIRST_HOTSPOT_AT).point().unwrap_or_default();
        }
    }
    Ok(details)
}

fn read_palettes(room: Block<'_>) -> Result<Vec<Palette>> {
    let Some(palettes) = room.find(b"PALS")? else { return Ok(vec![palette::read(room, &mut Vec::new())?]) };
    let blocks = palettes.child(b"WRAP")?.children_tagged(b"APAL").take(MAX_PALETTES);
    blocks.map(|block| Ok(palette::read_colours(block?, &mut Vec::new()))).collect()
}

fn read_box_sets(block: Block<'_>, room: &Room) -> Result<Vec<BoxFloor>> {
    let mut matrices = block.children_tagged(b"BOXM");
    let mut sets = Vec::new();
    for boxes in block.children_tagged(b"BOXD").take(MAX_BOX_SETS) {
        let list = boxd::read(boxes?, &mut Vec::new())?;
        let matrix = match matrices.next() {
            Some(matrix) => boxm::read(matrix?, list.len(), &mut Vec::new())?,
            None => Matrix::default(),
        };
        sets.push(BoxFloor { list, matrix: Some(matrix), slots: Vec::new(), keep_scale: room.boxes.keep_scale });
    }
    Ok(sets)
}
