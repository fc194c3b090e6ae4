//! What the world asks of anything that moves actors over a floor.

use std::any::Any;
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::Actor;
use crate::error::Result;
use crate::floor::{BoxId, FULL_SCALE};
#[cfg(feature = "inspector")]
use crate::geometry::Segment;
use crate::geometry::{Facing, Point};
use crate::route::PlannedRoute;
use crate::route::boxes::LiveBoxes;
use crate::route::polygon::{Cost, Footprint};

/// How far to the side of another actor a walk to it stops, unless the command says.
const TALKING_DISTANCE: u8 = 24;

/// The pseudo-chores 244 to 255. Each has four numbers, one for each facing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Turn {
    Toward,
    AtOnce,
    Stop,
}

impl Turn {
    pub fn from_chore(chore: u8) -> Option<(Self, Facing)> {
        let turn = match chore {
            ..244 => return None,
            244..248 => Self::Toward,
            248..252 => Self::AtOnce,
            252.. => Self::Stop,
        };
        Some((turn, Facing::from_bits(chore)))
    }

    #[cfg(feature = "scripts")]
    pub fn chore(self, facing: Facing) -> u8 {
        244 + 4 * self as u8 + facing as u8
    }
}

/// Moves actors for one visit to one room. The defaults are the `grogvm` rules, which other floors share.
///
/// The public `Router` holds a walker, so it has only the auto traits that are named here.
pub(crate) trait Walker: CloneWalker + Any + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// Places an actor. `actor.is_shown` says whether it was in the room already.
    fn put(&mut self, actor: &mut Actor, at: Point);

    fn walk(&mut self, actor: &mut Actor, to: Point);

    /// Walks, and turns to `facing` on arrival. Only box floors take a final facing.
    fn walk_and_face(&mut self, actor: &mut Actor, to: Point, _facing: Facing) {
        self.walk(actor, to);
    }

    /// Sends a moving actor straight toward a point, under rules that choose a route one leg at a time.
    fn begin_leg(&mut self, _actor: &mut Actor, _to: Point) {}

    /// Under those rules, the end of the actor's latest leg in this visit, which may be over.
    #[cfg(feature = "scripts")]
    fn latest_leg_end(&self, _actor: &Actor) -> Option<Point> {
        None
    }

    /// Ends any walk, where the actor stands.
    fn stop(&mut self, actor: &mut Actor);

    /// One tick of walking, for every actor that `is_here`.
    fn advance(&mut self, actors: &mut [Actor]);

    /// The point of the floor that is nearest to `point`.
    fn clamp(&self, point: Point) -> Point;

    /// Where `put` would place this actor.
    #[cfg(feature = "scripts")]
    fn snap_for(&self, actor: &Actor, point: Point) -> Point {
        if actor.ignores_boxes { point } else { self.clamp(point) }
    }

    /// The actor's movement as scripts read it, in the bits of `mark`.
    #[cfg(feature = "scripts")]
    fn marks(&self, actor: &Actor) -> u8 {
        if actor.is_moving { super::mark::IN_LEG } else { 0 }
    }

    /// Gives a standing actor the scale of its box, under rules that keep doing so.
    fn refresh_scale(&mut self, _actor: &mut Actor) {}

    /// The route that `walk` would take.
    fn route(&self, actor: &Actor, to: Point) -> PlannedRoute;

    /// What is left of an actor's walk, from where it stands.
    fn remaining(&self, actor: &Actor) -> Option<PlannedRoute>;

    /// The straight piece that an actor is walking.
    #[cfg(feature = "inspector")]
    fn leg(&self, actor: &Actor) -> Option<Segment> {
        let route = self.remaining(actor)?;
        Some(Segment::new(actor.at, *route.points.get(1)?))
    }

    /// What the walker keeps about an actor, as names and values for people to read.
    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)>;

    /// An upper bound on the work of one actor's tick or command, where 1 is a tick in an ordinary room.
    fn effort(&self) -> u64;

    /// What building and searching a polygon floor can cost for an actor of this size. It refuses one past the limits.
    fn polygon_cost(&self, _footprint: Footprint) -> Result<Cost> {
        Ok(Cost::default())
    }

    /// Walks up to another actor, who stands at `other`.
    fn approach(&mut self, actor: &mut Actor, other: Point, distance: Option<u8>) {
        self.walk(actor, beside(other, actor.at, distance));
    }

    /// Takes on an actor who was in the room before it was entered.
    fn enter(&mut self, actor: &mut Actor) {
        self.put(actor, actor.at);
    }

    /// Lets go of an actor who is about to leave the room.
    fn leave(&mut self, actor: &mut Actor) {
        self.stop(actor);
    }

    fn turn(&mut self, actor: &mut Actor, turn: Turn, facing: Facing) {
        if turn == Turn::Stop {
            self.stop(actor);
            actor.play(actor.costume.chores.stand);
        }
        actor.face(facing);
    }

    fn init(&mut self, actor: &mut Actor) {
        self.stop(actor);
        actor.reset();
        actor.costume.clear();
        actor.walk_box = None;
    }

    fn set_speed(&mut self, actor: &mut Actor, speed: Point) {
        actor.speed = speed;
    }

    fn set_ignores_boxes(&mut self, actor: &mut Actor, ignores: bool) {
        actor.ignores_boxes = ignores;
    }

    /// The z-plane that hides an actor where it stands; 0 for none.
    fn mask(&self, actor: &Actor) -> u8 {
        let walk_box = self.boxes().and_then(|boxes| boxes.floor.get(actor.walk_box?));
        walk_box.map_or(0, |walk_box| walk_box.mask)
    }

    /// The box and the scale that an actor would have at `point`.
    fn probe(&self, _point: Point) -> (Option<BoxId>, u8) {
        (None, FULL_SCALE)
    }

    fn boxes(&self) -> Option<&LiveBoxes> {
        None
    }

    fn boxes_mut(&mut self) -> Option<&mut LiveBoxes> {
        None
    }
}

/// The point level with `other`, `distance` away on the side that `from` is on.
pub(crate) fn beside(other: Point, from: Point, distance: Option<u8>) -> Point {
    let distance = i32::from(distance.unwrap_or(TALKING_DISTANCE));
    let across = if from.x > other.x { distance } else { -distance };
    Point::new(other.x + across, other.y).saturated()
}

/// `Clone` for a walker behind a trait object.
pub(crate) trait CloneWalker {
    fn clone_boxed(&self) -> Box<dyn Walker>;
}

impl<W: Walker + Clone> CloneWalker for W {
    fn clone_boxed(&self) -> Box<dyn Walker> {
        Box::new(self.clone())
    }
}

/// What a walker keeps about each actor.
#[derive(Clone, Default)]
pub(crate) struct PerActor<T>(Vec<T>);

impl<T: Default> PerActor<T> {
    pub fn get(&self, actor: &Actor) -> Option<&T> {
        self.0.get(actor.index)
    }

    /// The actor's entry, which starts as the default.
    pub fn of(&mut self, actor: &Actor) -> &mut T {
        if self.0.len() <= actor.index {
            self.0.resize_with(actor.index + 1, T::default);
        }
        &mut self.0[actor.index]
    }
}
