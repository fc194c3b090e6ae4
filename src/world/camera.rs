//! Which 320 × 200 pixels of a room are in view.

use super::World;
use crate::actor::{Actor, ActorId};
use crate::floor::house::TILE;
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
    /// Whether a command has pointed the camera in this room, or had it follow someone.
    is_directed: bool,
}

impl Default for Camera {
    fn default() -> Self {
        Self { centre: HALF_SCREEN, followed: None, is_directed: false }
    }
}

impl Camera {
    pub(super) fn point_at(&mut self, x: i32, y: Option<i32>) {
        self.centre = Point::new(x, y.unwrap_or(self.centre.y));
        self.followed = None;
        self.is_directed = true;
    }

    pub(super) fn follow(&mut self, actor: &Actor) {
        self.followed = Some(actor.index);
        self.is_directed = true;
        if actor.is_here {
            self.centre = actor.at;
        }
    }

    pub(super) fn keep_up(&mut self, actors: &[Actor]) {
        let Some(actor) = self.followed.map(|index| &actors[index]).filter(|actor| actor.is_here) else { return };
        self.centre.x = self.centre.x.clamp(actor.at.x - SLACK, actor.at.x + SLACK);
        self.centre.y = self.centre.y.clamp(actor.at.y - SLACK, actor.at.y + SLACK);
    }
}

impl World {
    /// The view's top left corner. It moves sideways by whole strips of 8 pixels, as in SCUMM. But in a house whose
    /// camera has had no command, it keeps the `selected` person in the middle, or else the first.
    pub fn view_corner(&self, selected: Option<ActorId>) -> Point {
        if !self.camera.is_directed
            && self.room.house().is_some()
            && let Some(person) = selected.and_then(|id| self.actor(id)).or(self.present().next())
        {
            // A lot that fills the view with less than a tile to spare would only make it tremble.
            let side = |room: i32, view: i32| if room < view + TILE { view } else { room };
            let size = Point::new(side(self.room.size.x, SCREEN.x), side(self.room.size.y, SCREEN.y));
            return corner_around(person.at, size);
        }
        let corner = corner_around(self.camera.centre, self.room.size);
        Point::new(corner.x & !7, corner.y)
    }
}

/// The top left corner of the view whose middle is nearest to `centre`, in a room of this size.
fn corner_around(centre: Point, room: Point) -> Point {
    let left = (centre.x - HALF_SCREEN.x).min(room.x - SCREEN.x).max(0);
    let top = (centre.y - HALF_SCREEN.y).min(room.y - SCREEN.y).max(0);
    Point::new(left, top)
}
