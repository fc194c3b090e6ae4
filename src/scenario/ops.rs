//! Commands in JSON: one table, from which both the reader and the writer follow.

use std::fmt::Write;

use super::fields::{Fields, write_field, write_optional};
use super::json::Json;
use crate::actor::GivenChores;
use crate::error::{Error, Result};
use crate::world::Command::{Actor, House, Play, Polygons, Room};
use crate::world::{
    ActorCommand as A, Command, HouseCommand as H, PlayCommand as G, PolygonCommand as P, RoomCommand as R,
};

/// A row is `"op" { required fields; optional fields } => (command)`.
///
/// The command is an expression to the reader and a pattern to the writer, so the compiler finds one that has no row.
macro_rules! ops {
    ($($op:literal { $($required:ident),* $(; $($optional:ident),*)? } => ($($command:tt)*))*) => {
        fn read_command(op: &str, fields: &Fields<'_>) -> Result<Command> {
            match op {
                $($op => {
                    fields.allow_only(const { &["op", "tick", "late" $(, json_name!($required))* $($(, json_name!($optional))*)?] })?;
                    $(let $required = fields.required(json_name!($required))?;)*
                    $($(let $optional = fields.optional(json_name!($optional))?;)*)?
                    Ok($($command)*)
                })*
                _ => Err(Error::invalid(format!("unknown op. The ops are: {}.", [$($op),*].join(", ")))),
            }
        }

        fn write_command(command: &Command, out: &mut String) {
            match command {
                $($($command)* => {
                    write_field(out, "op", &$op);
                    $(write_field(out, json_name!($required), $required);)*
                    $($(write_optional(out, json_name!($optional), $optional);)*)?
                })*
            }
        }

        #[allow(unused_variables, reason = "the table's patterns name every field")]
        fn op_of(command: &Command) -> &'static str {
            match command {
                $($($command)* => $op,)*
            }
        }
    };
}

macro_rules! json_name {
    (r#box) => {
        "box"
    };
    ($field:ident) => {
        stringify!($field)
    };
}

ops! {
    "costume" { actor, costume } => (Actor(actor, A::Costume { costume }))
    "put" { actor, x, y; room } => (Actor(actor, A::Put { x, y, room }))
    "put-at-object" { actor, object } => (Actor(actor, A::PutAtObject { object }))
    "remove" { actor } => (Actor(actor, A::Remove))
    "presence" { actor, here; r#box } => (Actor(actor, A::Presence { here, walk_box: r#box }))
    "walk" { actor, x, y; facing } => (Actor(actor, A::Walk { x, y, facing }))
    "leg" { actor, x, y } => (Actor(actor, A::Leg { x, y }))
    "walk-to-object" { actor, object } => (Actor(actor, A::WalkToObject { object }))
    "walk-to-actor" { actor, target; distance } => (Actor(actor, A::WalkToActor { target, distance }))
    "animate" { actor, chore } => (Actor(actor, A::Animate { chore }))
    "chores" { actor; init, walk, stand, talk, quiet }
        => (Actor(actor, A::Chores(GivenChores { init, walk, stand, talk, stop_talking: quiet })))
    "remap" { actor, index; colour } => (Actor(actor, A::Remap { index, colour }))
    "init" { actor } => (Actor(actor, A::Init))
    "speed" { actor, x, y } => (Actor(actor, A::Speed { x, y }))
    "scale" { actor, scale } => (Actor(actor, A::Scale { scale }))
    "scale-axes" { actor, x, y } => (Actor(actor, A::ScaleAxes { x, y }))
    "flag" { actor, name, on } => (Actor(actor, A::Flag { name, on }))
    "elevation" { actor, elevation } => (Actor(actor, A::Elevation { elevation }))
    "z-clip" { actor, plane } => (Actor(actor, A::ZClip { plane }))
    "ignore-boxes" { actor } => (Actor(actor, A::IgnoreBoxes))
    "follow-boxes" { actor } => (Actor(actor, A::FollowBoxes))
    "camera-follow" { actor } => (Actor(actor, A::CameraFollow))

    "box-flags" { r#box, flags } => (Room(R::BoxFlags { id: r#box, flags }))
    "box-facing" { r#box, facing; either } => (Room(R::BoxFacing { id: r#box, facing, either }))
    "box-scale" { r#box; scale, slot } => (Room(R::BoxScale { id: r#box, scale, slot }))
    "scale-slot" { slot, stops } => (Room(R::ScaleSlot { slot, stops }))
    "boxes" { boxes } => (Room(R::Boxes { boxes }))
    "rebuild-matrix" {} => (Room(R::RebuildMatrix))
    "camera" { x; y } => (Room(R::Camera { x, y }))
    "object-state" { object, state } => (Room(R::ObjectState { object, state }))
    "room" { room; ego, x, y, object } => (Room(R::Enter { room, ego, x, y, object }))

    "footprint" { actor, width, depth } => (Polygons(P::Footprint { actor, width, depth }))
    "steer" { actor, x, y } => (Polygons(P::Steer { actor, x, y }))
    "walk-to-polygon" { actor, name; nearest } => (Polygons(P::WalkTo { actor, name, nearest }))
    "polygon" { name, on } => (Polygons(P::Switch { name, on }))

    "goto" { actor; x, y, object, side, tries } => (House(H::Goto { actor, x, y, object, side, tries }))
    "delta-move" { actor, distance } => (House(H::DeltaMove { actor, distance }))
    "errands" { actor; seed } => (House(H::Errands { actor, seed }))
    "plan" { actor, goal; near, obstacles } => (House(H::Plan { actor, goal, near, obstacles }))
    "portal" { portal, locked } => (House(H::Portal { portal, locked }))
    "tune" { name, value } => (House(H::Tune { name, value }))

    "point" { x, y } => (Play(G::Point { x, y }))
    "click" { x, y; button } => (Play(G::Click { x, y, button }))
    "key" { key } => (Play(G::Key { key }))
    "variable" { variable, value } => (Play(G::Variable { variable, value }))
    "bit" { bit, on } => (Play(G::Bit { bit, on }))
    "script" { script; arguments } => (Play(G::Script { script, arguments }))
    "give" { object; owner } => (Play(G::Give { object, owner }))
}

/// A command and the tick in which it runs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Timed {
    pub tick: u32,
    /// Whether it runs after the tick's walking, rather than before.
    pub is_late: bool,
    pub command: Command,
}

impl Timed {
    /// A command that runs at the start of `tick`.
    #[cfg(feature = "inspector")]
    pub fn new(tick: u32, command: Command) -> Self {
        Self { tick, is_late: false, command }
    }

    #[cfg(all(feature = "scripts", any(test, target_arch = "wasm32")))]
    pub fn list_from_json(text: &str) -> Result<Vec<Self>> {
        Json::of(text)?.items()?.into_iter().map(Self::read).collect()
    }

    pub(super) fn read(object: Json<'_>) -> Result<Self> {
        let fields = Fields::of(object)?;
        let op: String = fields.required("op")?;
        let read = || {
            let command = read_command(&op, &fields)?;
            Ok(Self { command, tick: fields.required("tick")?, is_late: fields.optional("late")?.unwrap_or(false) })
        };
        read().map_err(|error: Error| error.within(format_args!("`{op}`")))
    }

    pub(super) fn write(&self, out: &mut String) {
        // Writing to a string cannot fail.
        let _ = write!(out, "{{\"tick\": {}", self.tick);
        write_optional(out, "late", &self.is_late.then_some(true));
        write_command(&self.command, out);
        out.push('}');
    }

    /// Says in an error that this command is its cause.
    pub fn blame(&self, error: Error) -> Error {
        error.within(format_args!("`{}` at tick {}", op_of(&self.command), self.tick))
    }
}
