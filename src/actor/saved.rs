//! An actor as a save holds it, down to the fraction of a pixel.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::costume::Limb;
use super::scummvm::{ScummWalker, WalkState};
use super::{Actor, ActorFlags, AnyWalker, Chores, REMAPPABLE_COLOURS};
use crate::error::{Error, Result};
use crate::floor::BoxId;
use crate::geometry::{Facing, Point};
use crate::scumm::{Costume, LIMBS, RoomId};

#[derive(Serialize, Deserialize)]
pub(crate) struct SavedActor {
    room: Option<RoomId>,
    is_here: bool,
    is_shown: bool,
    is_due: bool,
    at: Point,
    facing: Facing,
    walk_box: Option<BoxId>,
    ignores_boxes: bool,
    flags: ActorFlags,
    scales: [u8; 2],
    speed: [u8; 2],
    elevation: i16,
    z_clip: u8,

    pub costume: Option<u16>,
    chores: Chores,
    chore: u8,
    limbs: [Limb; LIMBS],
    remap: [Option<u8>; REMAPPABLE_COLOURS],
    ticks_waited: u8,
    counter: u16,

    /// The walk itself, under the `scummvm` rules.
    walk: Option<WalkState>,
    /// Under other rules, a walk is planned again to here.
    destination: Option<Point>,
}

impl SavedActor {
    pub fn of(actor: &Actor, walker: &AnyWalker) -> Self {
        let &Actor { room, is_here, is_shown, is_due, at, facing, walk_box, ignores_boxes, flags, .. } = actor;
        let costume = &actor.costume;
        Self {
            room,
            is_here,
            is_shown,
            is_due,
            at,
            facing,
            walk_box,
            ignores_boxes,
            flags,
            scales: actor.scales(),
            speed: [actor.speed.x as u8, actor.speed.y as u8],
            elevation: actor.elevation,
            z_clip: actor.z_clip,
            costume: costume.number,
            chores: costume.chores,
            chore: costume.chore,
            limbs: costume.limbs,
            remap: costume.remap,
            ticks_waited: costume.ticks_waited,
            counter: costume.counter,
            walk: walker.as_any().downcast_ref().and_then(|walker: &ScummWalker| walker.walk_state(actor).cloned()),
            destination: walker.remaining(actor).and_then(|route| route.points.last().copied()),
        }
    }

    /// Makes a new actor into this one. `art` is that of its costume.
    pub fn restore(&self, actor: &mut Actor, walker: &mut AnyWalker, art: Option<Arc<Costume>>) -> Result<()> {
        self.check(art.as_deref())?;
        let &Self { room, is_here, is_shown, at, facing, walk_box, ignores_boxes, flags, elevation, z_clip, .. } = self;
        let speed = Point::new(self.speed[0].into(), self.speed[1].into());
        let new = actor.clone();
        *actor = Actor {
            room,
            is_here,
            is_shown,
            at,
            facing,
            walk_box,
            ignores_boxes,
            flags,
            elevation,
            z_clip,
            speed,
            ..new
        };
        actor.set_scales(self.scales);

        match (walker.as_any_mut().downcast_mut::<ScummWalker>(), &self.walk, self.destination) {
            (Some(walker), Some(walk), _) => walker.set_walk_state(actor, walk.clone()),
            (_, _, Some(destination)) if is_here => walker.walk(actor, destination),
            _ => {}
        }
        let costume = &mut actor.costume;
        costume.number = self.costume;
        costume.art = art;
        costume.chores = self.chores;
        costume.chore = self.chore;
        costume.limbs = self.limbs;
        costume.remap = self.remap;
        costume.ticks_waited = self.ticks_waited;
        costume.counter = self.counter;
        actor.is_due = self.is_due;
        Ok(())
    }

    fn check(&self, art: Option<&Costume>) -> Result<()> {
        let stream_length = art.map_or(0, |art| art.stream.len());
        let is_in_stream = |limb: &Limb| {
            limb.window
                .is_none_or(|window| window.last < stream_length && (window.first..=window.last).contains(&limb.cursor))
        };
        let leg = self.walk.as_ref().and_then(|walk| walk.leg);
        if self.limbs.iter().all(is_in_stream) && leg.is_none_or(|leg| leg.is_possible()) {
            return Ok(());
        }
        Err(Error::damaged("an actor's walk or costume is not one that this game can have."))
    }
}
