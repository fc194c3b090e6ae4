//! What the commands that address a house do.

use super::{HouseCommand, World};
use crate::actor::house::{DEFAULT_TRIES, Task};
use crate::error::Result;
use crate::floor::house::TILE;
use crate::geometry::Point;
use crate::route::house::GoalArea;
use crate::scumm::ObjectId;

pub(super) fn apply(world: &mut World, command: &HouseCommand) -> Result<()> {
    let Some(crowd) = world.walker.crowd_mut() else { return Ok(()) };
    match *command {
        HouseCommand::Goto { actor, x, y, object, side, tries } => {
            let tries = tries.unwrap_or(DEFAULT_TRIES);
            let task = match object {
                Some(object) => crowd.goto_object(object.into(), side, tries),
                None => crowd.goto_point([x.unwrap_or(0), y.unwrap_or(0)].into(), tries),
            };
            crowd.order(actor, Some(task));
        }
        HouseCommand::DeltaMove { actor, distance } => crowd.order(actor, Some(Task::DeltaMove(distance))),
        HouseCommand::Errands { actor, seed } => crowd.start_errands(actor, seed.unwrap_or(0)),
        HouseCommand::Plan { actor, goal, near, ref obstacles } => {
            let goal = GoalArea { rect: goal, near: near.unwrap_or(false) };
            let obstacles = obstacles.as_deref().unwrap_or_default();
            crowd.order(actor, Some(Task::Plan(goal, obstacles.into())));
        }
        HouseCommand::Portal { portal, locked } => crowd.set_locked(portal.into(), locked),
        HouseCommand::Tune { name, value } => crowd.tuning.set_nearest(name, value.into()),
    }
    Ok(())
}

impl World {
    /// The middle of one of the house's objects. `None` on another kind of floor.
    pub(super) fn middle_of_furniture(&self, object: ObjectId) -> Option<Point> {
        let furniture = self.room.house()?.objects.get(usize::from(object))?;
        Some(furniture.tiles().scaled(TILE).centre())
    }
}
