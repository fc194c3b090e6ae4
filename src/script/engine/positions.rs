//! Where things are, which way they face, and how far apart. A thing is an actor or an object, by its number.

use super::Engine;
use crate::floor::FULL_SCALE;
use crate::geometry::{Facing, Point};
use crate::script::var;
use crate::scumm::ObjectId;
use crate::world::play::{Source, Whereabouts};

/// v5's distance to something that has no position.
const FAR: i32 = 255;

fn gap(from: Point, to: Point) -> i32 {
    (from.x - to.x).abs().max((from.y - to.y).abs())
}

impl Engine<'_> {
    /// `None` for an object that is nowhere.
    pub(super) fn find_object(&self, number: i32) -> Option<(Whereabouts, Source)> {
        self.state.objects.find(ObjectId::try_from(number).ok().filter(|&id| id != 0)?)
    }

    /// The place and the facing for using an object of the room's list.
    pub(super) fn walk_to_point(&self, number: i32) -> Option<(Point, Facing)> {
        let listed = self.state.objects.in_list(ObjectId::try_from(number).ok()?)?;
        let (home, index) = self.library.home_of(listed.source).ok()?;
        let original = &home.room.objects[index];
        let for_state = original.walk_to.get(usize::from(self.state_of(listed.id).saturating_sub(1)));
        let at = *for_state.or(original.walk_to.first())? + listed.at - original.at;
        Some((at.saturated(), home.objects[index].facing))
    }

    /// An object's walk-to point, even if it is being carried. `None` if it is nowhere.
    pub(super) fn position_of_object(&self, number: i32) -> Option<Point> {
        self.find_object(number)?;
        self.walk_to_point(number).map(|(at, _)| at).or_else(|| self.position_of(number))
    }

    /// An actor outside the room has none. A carried object is where its owner is.
    pub(super) fn position_of(&self, thing: i32) -> Option<Point> {
        if let Some(actor) = self.actor_numbered(thing) {
            return self.is_in_room(actor).then(|| self.world.actors[actor].at);
        }
        match self.find_object(thing)? {
            (Whereabouts::Carried, _) => {
                let owner = self.actor_numbered(self.state.objects.owner(thing as ObjectId).into())?;
                self.position_of(owner as i32)
            }
            _ => self.walk_to_point(thing).map(|(at, _)| at),
        }
    }

    /// What a script reads as x and y, which for an actor holds in any room.
    pub(super) fn coordinates_of(&self, thing: i32) -> Point {
        match self.actor_numbered(thing) {
            _ if thing < 1 => Point::default(),
            Some(actor) => self.world.actors[actor].at,
            None => self.position_of(thing).unwrap_or(Point::new(-1, -1)),
        }
    }

    pub(super) fn facing_of(&self, thing: i32) -> Facing {
        match self.actor_numbered(thing) {
            Some(actor) => self.world.actors[actor].facing,
            None => self.walk_to_point(thing).map_or(Facing::North, |(_, facing)| facing),
        }
    }

    /// v5's distance. From an actor, it is to the nearest place to the object that the actor could stand.
    pub(super) fn distance(&self, from: i32, to: i32) -> i32 {
        let [walker, target] = [from, to].map(|thing| self.actor_numbered(thing));
        if let Some((walker, target)) = walker.zip(target) {
            let room = self.state.actors[walker].room;
            if room != 0 && room == self.state.actors[target].room && !self.is_in_room(walker) {
                return 0;
            }
        }
        let Some((start, end)) = self.position_of(from).zip(self.position_of(to)) else { return FAR };
        match (walker, target) {
            (Some(walker), None) => gap(start, self.world.walker.snap_for(&self.world.actors[walker], end)),
            _ => gap(start, end),
        }
    }

    /// The first of the nearest, counting down through the range that the variables give.
    pub(super) fn nearest_to(&self, thing: i32) -> i32 {
        let mut nearest = (FAR, FAR);
        for other in self.nearest_range().rev() {
            let distance = self.distance(thing, other);
            if distance < nearest.0 {
                nearest = (distance, other);
            }
        }
        nearest.1
    }

    pub(super) fn nearest_range(&self) -> std::ops::RangeInclusive<i32> {
        let highest = self.state.variables[var::ACTOR_RANGE_MAX].clamp(0, ObjectId::MAX.into());
        self.state.variables[var::ACTOR_RANGE_MIN].clamp(0, highest)..=highest
    }

    /// A position for v6's distance, with the scale that it counts at.
    pub(super) fn scaled_position_of(&self, thing: i32) -> Option<(Point, u8)> {
        let scale = self.actor_numbered(thing).map_or(FULL_SCALE, |actor| self.world.actors[actor].scale);
        Some((self.position_of(thing)?, scale))
    }
}

/// v6's distance: as it would be at full size. It is −1 if either has no position.
pub(super) fn scaled_distance(from: Option<(Point, u8)>, to: Option<(Point, u8)>) -> i32 {
    let Some(((start, start_scale), (end, end_scale))) = from.zip(to) else { return -1 };
    gap(start, end) * i32::from(FULL_SCALE) / i32::from(start_scale.midpoint(end_scale).max(1))
}
