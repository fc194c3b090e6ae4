//! Changing the room's boxes.

use std::sync::Arc;

use super::{Arguments, Engine};
use crate::actor::ActorFlag;
use crate::error::{Error, Result};
use crate::floor::{BoxFloor, BoxId, ScaleSlot};
use crate::geometry::Facing;
use crate::script::bytecode::op::BoxOp;
use crate::world::{Command, RoomCommand};

/// With one of these set, "flags" are an angle that actors in the box must face, or face along either way.
const FACE_THE_ANGLE: i32 = 0x8000;
const FACE_ALONG_THE_ANGLE: i32 = 0x4000;

impl Engine<'_> {
    pub(super) fn box_op(&mut self, op: BoxOp, arguments: &Arguments<'_>) -> Result<()> {
        let [a, b, c, d, e] = arguments.values;
        match op {
            BoxOp::SetFlags => self.set_box_flags(a, b),
            BoxOp::SetFlagsOfAll => arguments.list.iter().rev().try_for_each(|&number| self.set_box_flags(number, a)),
            BoxOp::SetScale | BoxOp::UseScaleSlot => {
                let Some(id) = self.existing_box(a) else { return Ok(()) };
                let scale = (op == BoxOp::SetScale).then_some(b as u16);
                let slot = scale.is_none().then_some((b as u16).wrapping_sub(1));
                self.change_scales(RoomCommand::BoxScale { id, scale, slot })
            }
            BoxOp::SetScaleSlot => {
                // The instruction counts one higher than the slots do, which count from 1.
                let slot = u8::try_from(e.wrapping_sub(2));
                let slot =
                    slot.map_err(|_| Error::invalid(format!("there is no scale slot {}.", e.wrapping_sub(1))))?;
                self.change_scales(RoomCommand::ScaleSlot { slot, stops: ScaleSlot([a, b, c, d].map(|n| n as u16)) })
            }
            BoxOp::RebuildMatrix => self.rebuild_matrix(),
            BoxOp::UseSet => {
                let sets = &self.library.room(self.world.room.id)?.data.box_sets;
                let set = sets.get(a.wrapping_sub(2) as usize);
                let set = set.ok_or_else(|| Error::invalid(format!("the room has no set of boxes {a}.")))?;
                let slots = self.world.walker.boxes().map_or(Vec::new(), |boxes| boxes.floor.slots.clone());
                self.spend(10 * set.list.len())?;
                self.change_scales(RoomCommand::Boxes { boxes: Arc::new(BoxFloor { slots, ..set.clone() }) })
            }
        }
    }

    /// Shipped scripts name boxes that their room lacks, and the engine lets that pass.
    pub(super) fn existing_box(&self, number: i32) -> Option<BoxId> {
        let id = BoxId::try_from(number).ok()?;
        self.world.walker.boxes()?.quad(id).map(|_| id)
    }

    fn set_box_flags(&mut self, number: i32, flags: i32) -> Result<()> {
        let Some(id) = self.existing_box(number) else { return Ok(()) };
        if flags & (FACE_THE_ANGLE | FACE_ALONG_THE_ANGLE) == 0 {
            return self.command(Command::Room(RoomCommand::BoxFlags { id, flags: flags as u8 }));
        }
        let facing = Facing::from_angle(flags & (FACE_ALONG_THE_ANGLE - 1));
        let either = (flags & FACE_THE_ANGLE == 0).then_some(true);
        self.command(Command::Room(RoomCommand::BoxFacing { id, facing, either }))
    }

    pub(super) fn rebuild_matrix(&mut self) -> Result<()> {
        let count = self.world.walker.boxes().map_or(0, |boxes| boxes.count());
        self.spend(count * count * (2 + count / 32))?;
        self.command(Command::Room(RoomCommand::RebuildMatrix))
    }

    /// An actor takes its new scale only when it is next drawn.
    pub(super) fn change_scales(&mut self, command: RoomCommand) -> Result<()> {
        for actor in 1..self.dialect.actors {
            if self.world.actors[actor].is_here {
                self.set_flag(actor, ActorFlag::HoldScale, true)?;
            }
        }
        self.command(Command::Room(command))
    }
}
