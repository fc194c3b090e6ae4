//! Which 320 × 200 pixels of a room are in view.

use crate::actor::Actor;
use crate::geometry::Point;

pub(crate) const SCREEN: Point = Point::new(320, 200);
const HALF: Point = Point::new(SCREEN.x / 2, SCREEN.y / 2);
/// How far a followed actor may be from the centre before the camera moves.
const SLACK: i32 = 40;

#[derive(Clone)]
pub(crate) struct Camera {
    centre: Point,
    /// The slot of the actor that it follows.
    subject: Option<usize>,
}

impl Default for Camera {
    fn default() -> Self {
        Self { centre: HALF, subject: None }
    }
}

impl Camera {
    pub(super) fn point_at(&mut self, x: i32, y: Option<i32>) {
        *self = Self { centre: Point::new(x, y.unwrap_or(self.centre.y)), subject: None };
    }

    pub(super) fn follow(&mut self, actor: &Actor) {
        self.subject = Some(actor.slot);
        if actor.is_here {
            self.centre = actor.at;
        }
    }

    pub(super) fn keep_up(&mut self, actors: &[Actor]) {
        if let Some(actor) = self.subject.map(|slot| &actors[slot]).filter(|actor| actor.is_here) {
            let near = |centre: i32, at: i32| centre.clamp(at - SLACK, at + SLACK);
            self.centre = Point::new(near(self.centre.x, actor.at.x), near(self.centre.y, actor.at.y));
        }
    }

    /// The view's top left corner. It moves sideways by whole strips of 8 pixels.
    pub fn corner(&self, room: Point) -> Point {
        let held = |centre: i32, half: i32, side: i32| centre.min(side - half).max(half) - half;
        Point::new(held(self.centre.x, HALF.x, room.x) & !7, held(self.centre.y, HALF.y, room.y))
    }
}
