//! What exists only while a game's scripts run: its objects, camera, palette, verbs, talk, cursor and sounds.
//!
//! Each part is plain data with its own rules, and knows nothing of the others, of bytecode or of pixels.

mod actor_settings;
mod camera;
mod cursor;
mod music;
mod objects;
mod palette;
mod sound;
mod talk;
pub(crate) mod text;
mod transitions;
mod verbs;

pub(crate) use actor_settings::ActorSettings;
pub(crate) use camera::{CameraRules, ScrollingCamera};
pub(crate) use cursor::{Cursor, CursorPicture};
pub(crate) use objects::{Objects, RoomObject, Source, Whereabouts, class};
pub(crate) use palette::{Colours, PerColour, ShadowTable};
pub(crate) use sound::Sounds;
pub(crate) use talk::{Progress, Talk, TextSettings};
pub(crate) use transitions::{Effect, Transitions};
pub(crate) use verbs::{Verb, VerbMode, Verbs};
