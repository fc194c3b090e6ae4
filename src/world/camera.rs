//! Which 320 × 200 pixels of a room are in view.

use crate::actor::Actor;
use crate::geometry::Point;

pub(crate) const SCREEN: Point = Point::new(320, 200);
const HALF_SCREEN: Point = Point::new(SCREEN.x / 2, SCREEN.y / 2);
/// How far a followed actor may be from the centre before the camera moves.
const SLACK: i32 = 40;

#[derive(Clone)]
pub(crate) struct Camera {
    centre: Point,
    /// The index of the actor that the camera follows.
    followed: Option<usize>,
}

impl Default for Camera {
    fn default() -> Self {
        Self { centre: HALF_SCREEN, followed: None }
    }
}

impl Camera {
    pub(super) fn point_at(&mut self, x: i32, y: Option<i32>) {
        self.centre = Point::new(x, y.unwrap_or(self.centre.y));
        self.followed = None;
    }

    pub(super) fn follow(&mut self, actor: &Actor) {
        self.followed = Some(actor.index);
        if actor.is_here {
            self.centre = actor.at;
        }
    }

    pub(super) fn keep_up(&mut self, actors: &[Actor]) {
        let Some(actor) = self.followed.map(|index| &actors[index]).filter(|actor| actor.is_here) else { return };
        self.centre.x = self.centre.x.clamp(actor.at.x - SLACK, actor.at.x + SLACK);
        self.centre.y = self.centre.y.clamp(actor.at.y - SLACK, actor.at.y + SLACK);
    }

    /// The view's top left corner in a room of this size. It moves sideways by whole strips of 8 pixels.
    pub fn corner(&self, room: Point) -> Point {
        let left = (self.centre.x - HALF_SCREEN.x).min(room.x - SCREEN.x).max(0);
        let top = (self.centre.y - HALF_SCREEN.y).min(room.y - SCREEN.y).max(0);
        Point::new(left & !7, top)
    }
}
