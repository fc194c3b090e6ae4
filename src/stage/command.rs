//! Every change to a stage, as one table from which the type, the reader and the writer all follow.

use super::fields::{Fields, write_field, write_optional};
use crate::actor::ActorId;
use crate::actor::house::ObjectSide;
use crate::error::{Error, Result};
use crate::floor::BoxId;
use crate::floor::house::Rect;
use crate::route::house::{Obstacle, Parameter};
use crate::scumm::{ObjectId, RoomId};

/// A row is `"op" => Variant [actor] { required fields; optional fields }`. `[actor]` marks the command as an actor's.
macro_rules! commands {
    ($($op:literal => $variant:ident $([$actor:ident])? { $($field:ident: $type:ty),* $(; $($extra:ident: $extra_type:ty),*)? })*) => {
        #[derive(Clone, Debug, PartialEq)]
        pub(crate) enum Command {
            $($variant { $($actor: ActorId,)? $($field: $type,)* $($($extra: Option<$extra_type>,)*)? },)*
        }

        impl Command {
            pub fn op(&self) -> &'static str {
                match self { $(Self::$variant { .. } => $op,)* }
            }

            /// The actor that it is addressed to.
            pub fn actor(&self) -> Option<ActorId> {
                match self { $(Self::$variant { $($actor,)? .. } => None$(.or(Some(*$actor)))?,)* }
            }

            /// Nothing if a field is at fault, which `fields` then knows.
            fn read(op: &str, fields: &mut Fields<'_>) -> Result<Option<Self>> {
                Ok(match op {
                    $($op => {
                        $(let $actor = fields.required("actor");)?
                        $(let $field = fields.required(const { json_name(stringify!($field)) });)*
                        $($(let $extra = fields.optional(const { json_name(stringify!($extra)) });)*)?
                        let build = || Some(Self::$variant { $($actor: $actor?,)? $($field: $field?,)* $($($extra,)*)? });
                        build()
                    })*
                    _ => return Err(Error::invalid(format!("unknown op. The ops are: {}.", [$($op),*].join(", ")))),
                })
            }

            fn write(&self, out: &mut String) {
                match self {
                    $(Self::$variant { $($actor,)? $($field,)* $($($extra,)*)? } => {
                        $(write_field(out, "actor", $actor);)?
                        $(write_field(out, json_name(stringify!($field)), $field);)*
                        $($(write_optional(out, json_name(stringify!($extra)), $extra);)*)?
                    })*
                }
            }
        }
    };
}

commands! {
    "costume" => Costume [actor] { costume: u16 }
    "put" => Put [actor] { x: i16, y: i16; room: RoomId }
    "put-at-object" => PutAtObject [actor] { object: ObjectId }
    "remove" => Remove [actor] {}
    "walk" => Walk [actor] { x: i16, y: i16 }
    "walk-to-object" => WalkToObject [actor] { object: ObjectId }
    "walk-to-actor" => WalkToActor [actor] { target: ActorId; distance: u8 }
    "animate" => Animate [actor] { chore: u8 }
    "chores" => Chores [actor] { ; init: u8, walk: u8, stand: u8, talk: u8, quiet: u8 }
    "remap" => Remap [actor] { index: u8; colour: u8 }
    "init" => Init [actor] {}
    "speed" => Speed [actor] { x: u8, y: u8 }
    "scale" => Scale [actor] { scale: u8 }
    "elevation" => Elevation [actor] { elevation: i16 }
    "z-clip" => ZClip [actor] { plane: u8 }
    "ignore-boxes" => IgnoreBoxes [actor] {}
    "follow-boxes" => FollowBoxes [actor] {}
    "box-flags" => BoxFlags { r#box: BoxId, flags: u8 }
    "rebuild-matrix" => RebuildMatrix {}
    "camera" => Camera { x: i16; y: i16 }
    "camera-follow" => CameraFollow [actor] {}
    "object-state" => ObjectState { object: ObjectId, state: u8 }
    "room" => Room { room: RoomId; ego: ActorId, x: i16, y: i16, object: ObjectId }
    "footprint" => Footprint [actor] { width: u16, depth: u16 }
    "steer" => Steer [actor] { x: i16, y: i16 }
    "walk-to-polygon" => WalkToPolygon [actor] { name: String }
    "polygon" => Polygon { name: String, on: bool }
    "goto" => Goto [actor] { ; x: i16, y: i16, object: ObjectId, side: ObjectSide, tries: u16 }
    "delta-move" => DeltaMove [actor] { distance: u8 }
    "errands" => Errands [actor] { ; seed: u16 }
    "plan" => Plan [actor] { goal: Rect; near: bool, obstacles: Vec<Obstacle> }
    "portal" => Portal { portal: u16, locked: bool }
    "tune" => Tune { name: Parameter, value: u16 }
}

/// A field that is a keyword in Rust has `r#` before its name.
const fn json_name(field: &'static str) -> &'static str {
    if let [b'r', b'#', ..] = field.as_bytes() { field.split_at(2).1 } else { field }
}

/// A command and the tick at whose start it runs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Timed {
    pub tick: u32,
    pub command: Command,
}

impl Timed {
    pub(super) fn read(mut fields: Fields<'_>) -> Result<Self> {
        let op: String = fields.required("op").unwrap_or_default();
        fields.check()?;
        let tick = fields.required("tick").unwrap_or_default();
        let timed = Command::read(&op, &mut fields).and_then(|command| {
            fields.finish()?;
            Ok(Self { tick, command: command.expect("`finish` reports a required field that is not there") })
        });
        timed.map_err(|error| error.within(format_args!("`{op}`")))
    }

    pub(super) fn write(&self, out: &mut String) {
        out.push_str(&format!("{{\"tick\": {}, \"op\": \"{}\"", self.tick, self.command.op()));
        self.command.write(out);
        out.push('}');
    }
}
