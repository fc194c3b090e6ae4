//! What each command needs in order to make sense, and what it does.

use super::{Command, Production, Set, State};
use crate::actor::{ActorId, Turn};
use crate::error::{Error, Result};
use crate::floor::BoxFlags;
use crate::geometry::Point;

/// How far to the side of another actor `walk-to-actor` stops, unless it says.
const TALKING_DISTANCE: u8 = 24;

impl Command {
    /// The actor that it adds to the cast.
    pub(super) fn brings_on(&self) -> Option<ActorId> {
        if let Self::Room { ego, .. } = *self { ego } else { self.actor() }
    }

    /// Whether the room may look different after it.
    pub(super) fn changes_scenery(&self) -> bool {
        self.actor().is_none()
            && !matches!(self, Self::Camera { .. } | Self::RebuildMatrix {} | Self::Portal { .. } | Self::Tune { .. })
    }

    /// `set` is the room that is on stage once it has run.
    pub(super) fn check(&self, set: &Set, cast: &[ActorId]) -> Result<()> {
        if let Some(verdict) = self.check_in_house(set.mover.crowd().map(|crowd| &crowd.layout().house)) {
            return verdict;
        }
        self.check_on_polygons(set.mover.polygons())?;
        if let Some(object) = self.object_to_reach().filter(|&object| set.spot(object).is_none()) {
            return Err(Error::invalid(format!("there is no object {object} in this room.")));
        }
        let boxes = set.mover.boxes();
        let fault = match *self {
            Self::Scale { scale: 0, .. } => "`scale` is from 1 to 255.".into(),
            Self::Speed { x: 0, .. } | Self::Speed { y: 0, .. } => "a speed is from 1 to 255.".into(),
            Self::Remap { index: 32.., .. } => "`index` is from 0 to 31.".into(),
            Self::WalkToActor { target, .. } if cast.binary_search(&target).is_err() => {
                format!("there is no actor {target}.")
            }
            Self::BoxFlags { .. } | Self::RebuildMatrix {} if boxes.is_none() => "this floor has no boxes.".into(),
            Self::BoxFlags { r#box: id, .. } if id != 0 && boxes.is_some_and(|boxes| boxes.quad(id).is_none()) => {
                format!("there is no box {id} in this room.")
            }
            Self::Room { ego, x, y, object, .. } => match (ego, x, y, object) {
                (None, None, None, None) | (Some(_), Some(_), Some(_), None) | (Some(_), None, None, _) => {
                    return Ok(());
                }
                _ => "give `ego` with either `x` and `y` or `object`, or none of them.".into(),
            },
            _ => return Ok(()),
        };
        Err(Error::invalid(fault))
    }
}

impl State {
    pub(super) fn apply(&mut self, command: &Command, production: &Production) {
        match command.actor().and_then(|actor| production.slot(actor)) {
            slot if self.apply_in_house(command, slot) || self.apply_on_polygons(command, slot) => {}
            Some(slot) => self.direct(slot, command, production),
            None => self.arrange(command, production),
        }
    }

    /// The commands that are addressed to an actor.
    fn direct(&mut self, slot: usize, command: &Command, production: &Production) {
        let (actor, here) = (&mut self.actors[slot], self.set.room);
        match *command {
            Command::Costume { costume: 0, .. } => actor.outfit.undress(),
            Command::Costume { costume, .. } => actor.outfit.dress(costume, production.costume(costume), actor.facing),
            Command::Put { x, y, room, .. } => self.put(slot, room.unwrap_or(here), [x, y].into()),
            Command::PutAtObject { object, .. } => self.put(slot, here, self.walk_to_point(object)),
            Command::Remove { .. } => self.take_off(slot),
            Command::Walk { x, y, .. } => self.walk(slot, [x, y].into()),
            Command::WalkToObject { object, .. } => self.walk(slot, self.walk_to_point(object)),
            Command::WalkToActor { target, distance, .. } => {
                let (from, distance) = (actor.at, i32::from(distance.unwrap_or(TALKING_DISTANCE)));
                if let Some(other) = self.actor(target).map(|other| other.at) {
                    self.walk(slot, other + Point::new(if from.x > other.x { distance } else { -distance }, 0));
                }
            }
            Command::Animate { chore, .. } => match Turn::from_chore(chore) {
                Some((turn, facing)) if actor.is_here => self.mover.turn(actor, turn, facing),
                Some((_, facing)) => actor.face(facing),
                None => actor.play(chore),
            },
            Command::Chores { init, walk, stand, talk, quiet, .. } => {
                let chores = &mut actor.outfit.chores;
                let own =
                    [&mut chores.init, &mut chores.walk, &mut chores.stand, &mut chores.talk, &mut chores.stop_talking];
                own.into_iter()
                    .zip([init, walk, stand, talk, quiet])
                    .for_each(|(own, given)| *own = given.unwrap_or(*own));
            }
            Command::Remap { index, colour, .. } => actor.outfit.remap[usize::from(index)] = colour,
            Command::Init { .. } => self.mover.init(actor),
            Command::Speed { x, y, .. } => self.mover.set_speed(actor, Point::new(x.into(), y.into())),
            Command::Scale { scale, .. } => actor.scale = scale,
            Command::Elevation { elevation, .. } => actor.elevation = elevation,
            Command::ZClip { plane, .. } => actor.z_clip = plane,
            Command::IgnoreBoxes { .. } => self.mover.set_ignores_boxes(actor, true),
            Command::FollowBoxes { .. } => self.mover.set_ignores_boxes(actor, false),
            Command::CameraFollow { .. } => self.camera.follow(actor),
            _ => {}
        }
    }

    /// The commands that change the room or the view.
    fn arrange(&mut self, command: &Command, production: &Production) {
        match *command {
            Command::BoxFlags { r#box, flags } => {
                self.mover.boxes_mut().into_iter().for_each(|boxes| boxes.set_flags(r#box, BoxFlags(flags)));
            }
            Command::RebuildMatrix {} => self.mover.boxes_mut().into_iter().for_each(|boxes| boxes.rebuild_matrix()),
            Command::Camera { x, y } => self.camera.point_at(x.into(), y.map(i32::from)),
            Command::ObjectState { object, state } => self.set_object_state(object, state),
            Command::Room { room, ego, x, y, object } => {
                self.enter(production.set(room).unwrap_or(&self.set).clone());
                if let Some(slot) = ego.and_then(|ego| production.slot(ego)) {
                    let given =
                        x.zip(y).map(|(x, y)| [x, y].into()).or(object.map(|object| self.walk_to_point(object)));
                    self.put(slot, room, given.unwrap_or(self.actors[slot].at));
                    self.camera.follow(&self.actors[slot]);
                }
            }
            _ => {}
        }
    }
}
