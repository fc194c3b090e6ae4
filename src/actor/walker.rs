//! What the stage asks of anything that moves actors over a floor.

use super::Actor;
use crate::floor::FULL_SCALE;
use crate::geometry::{Facing, Point, Segment};
use crate::route::Course;
use crate::route::boxes::LiveBoxes;

/// The pseudo-chores 244 to 255, four of each.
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
}

/// A walker lasts for one visit to one room. The defaults are the `grogvm` rules, which other floors share.
pub(crate) trait Walker {
    /// Places an actor. `actor.is_here` says whether it was in the room already.
    fn put(&mut self, actor: &mut Actor, at: Point);

    fn walk(&mut self, actor: &mut Actor, to: Point);

    /// Ends any walk, where the actor stands.
    fn stop(&mut self, actor: &mut Actor);

    /// One tick of walking, for every actor that `is_here`.
    fn advance(&mut self, actors: &mut [Actor]);

    /// The point of the floor that stands for `point`.
    fn clamp(&self, point: Point) -> Point;

    /// The way that `walk` would go.
    fn route(&self, actor: &Actor, to: Point) -> Course;

    /// What is left of the walk that an actor is on, from where it stands.
    fn remaining(&self, actor: &Actor) -> Option<Course>;

    /// The straight piece that an actor is walking.
    fn leg(&self, actor: &Actor) -> Option<Segment> {
        let course = self.remaining(actor)?;
        Some(Segment::new(actor.at, *course.points.get(1)?))
    }

    /// The walker's own view of an actor, as names and values for people to read.
    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)>;

    /// An upper bound on the work of one actor's tick or command, where 1 is a tick in an ordinary room.
    fn effort(&self) -> u64;

    /// The room has been loaded with this actor already in it.
    fn enter(&mut self, actor: &mut Actor) {
        self.put(actor, actor.at);
    }

    /// The actor is about to be taken out of the room.
    fn leave(&mut self, actor: &mut Actor) {
        self.stop(actor);
    }

    fn turn(&mut self, actor: &mut Actor, turn: Turn, facing: Facing) {
        if turn == Turn::Stop {
            self.stop(actor);
            actor.play(actor.outfit.chores.stand);
        }
        actor.face(facing);
    }

    fn init(&mut self, actor: &mut Actor) {
        self.stop(actor);
        actor.reset();
        actor.outfit.undress();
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
        self.boxes().and_then(|boxes| boxes.floor.get(actor.walk_box?)).map_or(0, |walk_box| walk_box.mask)
    }

    /// The box and the scale that an actor would have at `point`.
    fn probe(&self, _point: Point) -> (Option<u8>, u8) {
        (None, FULL_SCALE)
    }

    fn boxes(&self) -> Option<&LiveBoxes> {
        None
    }

    fn boxes_mut(&mut self) -> Option<&mut LiveBoxes> {
        None
    }
}

/// What a walker keeps about each actor.
#[derive(Clone, Default)]
pub(crate) struct PerActor<T>(Vec<T>);

impl<T: Default> PerActor<T> {
    pub fn get(&self, actor: &Actor) -> Option<&T> {
        self.0.get(actor.slot)
    }

    pub fn of(&mut self, actor: &Actor) -> &mut T {
        if self.0.len() <= actor.slot {
            self.0.resize_with(actor.slot + 1, T::default);
        }
        &mut self.0[actor.slot]
    }
}
