//! The trace: a row for each tick and each actor in the room.

use std::fmt::{self, Write};

use super::Stage;
use crate::actor::Actor;
use crate::geometry::{Facing, Point};

/// An actor at one tick. It displays as its row of the trace, without the line ending.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pose {
    /// The tick after whose walking this holds.
    pub tick: u32,
    /// The actor's number.
    pub actor: u16,
    /// Where its feet are.
    pub at: Point,
    /// Its box, or `None` while it ignores boxes. In no box it is -1 under `grogvm`, and 0 under `scummvm`.
    pub walk_box: Option<i16>,
    /// Its size, out of 255.
    pub scale: u8,
    /// The way it faces.
    pub facing: Facing,
    /// Whether it is walking or turning.
    pub is_moving: bool,
}

impl Pose {
    /// The first line of a trace, without the line ending.
    pub const HEADER: &str = "tick\tactor\tx\ty\tbox\tscale\tfacing\tmoving";

    pub(crate) fn of(tick: u32, actor: &Actor) -> Self {
        let &Actor { id, at, scale, facing, is_moving, .. } = actor;
        let walk_box = (!actor.ignores_boxes).then(|| actor.walk_box.map_or(-1, i16::from));
        Self { tick, actor: id, at, walk_box, scale, facing, is_moving }
    }
}

impl fmt::Display for Pose {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}\t{}\t{}\t{}\t", self.tick, self.actor, self.at.x, self.at.y)?;
        match self.walk_box {
            Some(id) => write!(out, "{id}")?,
            None => out.write_char('-')?,
        }
        write!(out, "\t{}\t{}\t{}", self.scale, self.facing.letter(), u8::from(self.is_moving))
    }
}

impl Stage {
    /// The actors in the room at this tick, by number.
    pub fn actors(&self) -> impl Iterator<Item = Pose> {
        self.world().present().map(|actor| Pose::of(self.tick(), actor))
    }

    /// The trace of the whole scenario, whichever tick the stage stands at.
    pub fn trace(&self) -> String {
        let mut run = self.rewound();
        let mut trace = format!("{}\n", Pose::HEADER);
        loop {
            for pose in run.actors() {
                // Writing to a string cannot fail.
                let _ = writeln!(trace, "{pose}");
            }
            if !run.step() {
                return trace;
            }
        }
    }
}
