//! A game's scripts, rooms, charsets, sounds and pictures, each read on first use and then shared by every snapshot.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use serde::{Deserialize, Serialize};

use super::bytecode::Code;
use super::dialect::Dialect;
use crate::error::{Error, Result};
use crate::scumm::scripted::{Bomp, Charset, ScriptIndex, ScriptedRoom, Sound};
use crate::scumm::{Game, Image, ObjectId, RoomId};
use crate::world::World;
use crate::world::play::Source;

/// Scripts from this number up belong to the present room.
pub(crate) const FIRST_LOCAL_SCRIPT: u8 = 200;
/// Past this, the decoded pictures that are kept are dropped. A whole game has about half as many.
const MAX_KEPT_PIXELS: usize = 64 << 20;
const MAX_SOUNDS: usize = 1024;

/// Names a piece of bytecode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum ScriptId {
    Global(u8),
    Entry(RoomId),
    Exit(RoomId),
    Local(RoomId, u8),
    Object(Source, ObjectId),
}

impl ScriptId {
    /// The number that scripts know it by.
    pub fn number(self) -> i32 {
        match self {
            Self::Global(number) | Self::Local(_, number) => number.into(),
            Self::Exit(_) => 10001,
            Self::Entry(_) => 10002,
            Self::Object(_, id) => id.into(),
        }
    }
}

impl fmt::Display for ScriptId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Global(number) => write!(out, "script {number}"),
            Self::Entry(room) => write!(out, "entry script of room {room}"),
            Self::Exit(room) => write!(out, "exit script of room {room}"),
            Self::Local(room, number) => write!(out, "script {number} of room {room}"),
            Self::Object(source, id) => write!(out, "object {id} of room {}", source.room),
        }
    }
}

/// An instruction of a script.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Place {
    pub script: ScriptId,
    /// From the script's first instruction.
    pub offset: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}, offset {:#06x}", self.script, self.offset)
    }
}

pub(crate) struct RoomWithCode {
    pub data: ScriptedRoom,
    pub entry: Option<Code>,
    pub exit: Option<Code>,
    pub locals: Vec<(u8, Code)>,
    /// One for each of the room's objects, in the same order.
    pub objects: Vec<VerbCode>,
}

pub(crate) struct VerbCode {
    pub code: Code,
    /// Each verb, and where in `code` it starts.
    pub verbs: Vec<(u8, usize)>,
    /// How far `code` is from the start of the object's block.
    pub offset: usize,
}

impl VerbCode {
    /// Verb 255 stands for any.
    pub fn start_of(&self, verb: i32) -> Option<usize> {
        self.verbs.iter().find(|&&(own, _)| i32::from(own) == verb || own == 255).map(|&(_, start)| start)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ImageKey {
    Background(RoomId),
    Object(Source, u8),
    Verb(Source),
}

#[derive(Default)]
struct Pictures {
    images: BTreeMap<ImageKey, Option<Arc<Image>>>,
    overlays: BTreeMap<(Source, u8), Option<Arc<Bomp>>>,
    pixel_count: usize,
}

/// A place for each number, filled on first use.
struct LazyTable<T>(Vec<OnceLock<Box<T>>>);

impl<T> LazyTable<T> {
    fn new(count: usize) -> Self {
        Self((0..count).map(|_| OnceLock::new()).collect())
    }

    fn get(&self, number: impl Into<usize>, load: impl FnOnce() -> T) -> &T {
        self.0[number.into()].get_or_init(|| Box::new(load()))
    }
}

/// No answer depends on what has been read before.
pub(crate) struct Library {
    pub game: Game,
    pub index: ScriptIndex,
    pub dialect: Dialect,
    scripts: LazyTable<Result<Code>>,
    rooms: LazyTable<Result<RoomWithCode>>,
    charsets: LazyTable<Result<Charset>>,
    sounds: LazyTable<Option<Sound>>,
    pictures: Mutex<Pictures>,
}

impl Library {
    pub fn new(game: &Game) -> Result<Self> {
        Ok(Self {
            game: game.clone(),
            index: ScriptIndex::read(game)?,
            dialect: Dialect::of(game),
            scripts: LazyTable::new(256),
            rooms: LazyTable::new(256),
            charsets: LazyTable::new(256),
            sounds: LazyTable::new(MAX_SOUNDS),
            pictures: Mutex::default(),
        })
    }

    pub fn code(&self, script: ScriptId) -> Result<&Code> {
        let found = match script {
            ScriptId::Global(number) => {
                let load = || Ok(Code::new(self.game.script_version(), self.index.global_script(&self.game, number)?));
                return self.scripts.get(number, load).as_ref().map_err(Error::clone);
            }
            ScriptId::Entry(room) => self.room(room)?.entry.as_ref(),
            ScriptId::Exit(room) => self.room(room)?.exit.as_ref(),
            ScriptId::Local(room, number) => {
                self.room(room)?.locals.iter().rfind(|(own, _)| *own == number).map(|(_, code)| code)
            }
            ScriptId::Object(source, _) => Some(&self.verb_code(source)?.code),
        };
        found.ok_or_else(|| Error::invalid(format!("there is no {script}.")))
    }

    pub fn room(&self, id: RoomId) -> Result<&RoomWithCode> {
        self.rooms.get(id, || self.read_room(id)).as_ref().map_err(Error::clone)
    }

    /// The room that an object comes from, and the object's index there.
    pub fn home_of(&self, source: Source) -> Result<(&ScriptedRoom, usize)> {
        self.verb_code(source)?;
        Ok((&self.room(source.room)?.data, source.index.into()))
    }

    pub fn verb_code(&self, Source { room, index }: Source) -> Result<&VerbCode> {
        let found = self.room(room)?.objects.get(usize::from(index));
        found.ok_or_else(|| Error::invalid(format!("room {room} has fewer than {} objects.", u32::from(index) + 1)))
    }

    pub fn find_object(&self, id: ObjectId, room: RoomId) -> Result<Source> {
        let index = self.room(room)?.data.room.objects.iter().position(|object| object.id == id);
        let index = index.ok_or_else(|| Error::invalid(format!("there is no object {id} in room {room}.")))?;
        Ok(Source { room, index: index as u8 })
    }

    /// An object's state in a world, which is the index's until a command sets it.
    pub fn state_of(&self, world: &World, id: ObjectId) -> u8 {
        let initial = self.index.states_and_owners.get(usize::from(id)).map_or(0, |byte| byte >> 4);
        world.object_state(id, initial)
    }

    pub fn charset(&self, number: u8) -> Result<&Charset> {
        self.charsets.get(number, || self.index.charset(&self.game, number)).as_ref().map_err(Error::clone)
    }

    pub fn sound(&self, number: u16) -> Option<&Sound> {
        let is_possible = usize::from(number) < MAX_SOUNDS;
        is_possible.then(|| self.sounds.get(number, || self.index.sound(&self.game, number)).as_ref())?
    }

    pub(super) fn image(&self, key: ImageKey) -> Result<Option<Arc<Image>>> {
        let decode = || match key {
            ImageKey::Background(room) => self.room(room)?.data.background().map(Some),
            ImageKey::Object(source, state) => self.home_of(source).and_then(|(room, at)| room.object_image(at, state)),
            ImageKey::Verb(source) => self.home_of(source).and_then(|(room, at)| room.verb_image(at)),
        };
        self.keep(|pictures| &mut pictures.images, key, decode, |image| image.pixels.len())
    }

    pub fn overlay_image(&self, source: Source, state: u8) -> Result<Option<Arc<Bomp>>> {
        let decode = || self.home_of(source).and_then(|(room, at)| room.overlay_image(at, state));
        self.keep(|pictures| &mut pictures.overlays, (source, state), decode, |image| image.pixels.len())
    }

    fn keep<K: Ord, T>(
        &self,
        kept: fn(&mut Pictures) -> &mut BTreeMap<K, Option<Arc<T>>>,
        key: K,
        decode: impl FnOnce() -> Result<Option<T>>,
        pixel_count: fn(&T) -> usize,
    ) -> Result<Option<Arc<T>>> {
        // The cache is whole after every insertion, so a panic in another thread cannot have spoilt it.
        let mut pictures = self.pictures.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(picture) = kept(&mut pictures).get(&key) {
            return Ok(picture.clone());
        }
        if pictures.pixel_count > MAX_KEPT_PIXELS {
            *pictures = Pictures::default();
        }
        let picture = decode()?.map(Arc::new);
        pictures.pixel_count += picture.as_deref().map_or(0, pixel_count);
        kept(&mut pictures).insert(key, picture.clone());
        Ok(picture)
    }

    fn read_room(&self, id: RoomId) -> Result<RoomWithCode> {
        let (data, bytes) = ScriptedRoom::read(&self.game, id)?;
        let code = |bytes| Code::new(self.game.script_version(), bytes);
        let objects = bytes.objects.into_iter();
        Ok(RoomWithCode {
            data,
            entry: bytes.entry.map(code),
            exit: bytes.exit.map(code),
            locals: bytes.locals.into_iter().map(|(number, bytes)| (number, code(bytes))).collect(),
            objects: objects
                .map(|own| VerbCode { code: code(own.code), verbs: own.verbs, offset: own.offset })
                .collect(),
        })
    }
}
