//! The commands of a house: what each needs, and what it does.

use super::{Command, Stage, State};
use crate::actor::Mover;
use crate::actor::house::{Crowd, DEFAULT_TRIES, Tally, Task};
use crate::error::{Error, Result};
use crate::floor::house::{House, TILE};
use crate::route::house::{GoalArea, Tuning};

/// More than the people that can be in a room.
const MAX_OBSTACLES: usize = 1100;
/// A command's share of the limit on work. Finding the nearest free floor may look at every tile.
pub(super) const COMMAND_WORK: u64 = 400;

impl Stage {
    /// How an actor's walks have ended since it was last put down. `None` unless it is in a house.
    pub fn tally(&self, actor: u16) -> Option<Tally> {
        Some(self.state.mover.crowd()?.person(actor)?.tally)
    }
}

impl Command {
    /// The verdict on a command that is a house's own, or that means something else in one.
    pub(super) fn check_in_house(&self, house: Option<&House>) -> Option<Result<()>> {
        let refuse = |fault: String| Some(Err(Error::invalid(fault)));
        let is_own = matches!(
            self,
            Self::Goto { .. }
                | Self::DeltaMove { .. }
                | Self::Errands { .. }
                | Self::Plan { .. }
                | Self::Portal { .. }
                | Self::Tune { .. }
        );
        let Some(house) = house else { return is_own.then(|| refuse("this floor is not a house.".into()))? };
        match *self {
            Self::Goto { object: Some(object), x: None, y: None, .. }
            | Self::WalkToObject { object, .. }
            | Self::PutAtObject { object, .. } => {
                let is_known = usize::from(object) < house.objects.len();
                if is_known { Some(Ok(())) } else { refuse(format!("the house has no object {object}.")) }
            }
            Self::Goto { x: Some(_), y: Some(_), object: None, side: None, .. } => None,
            Self::Goto { .. } => refuse("give either `x` and `y`, or `object` with or without `side`.".into()),
            Self::Portal { portal, .. } if usize::from(portal) >= house.portals.len() => {
                refuse(format!("the house has no portal {portal}."))
            }
            Self::Tune { name, value } => Some(Tuning::default().set(name, value)),
            Self::Plan { obstacles: Some(ref obstacles), .. } => {
                Some(super::limits::check_count(obstacles.len(), MAX_OBSTACLES, "obstacles"))
            }
            _ => None,
        }
    }
}

impl State {
    /// Says whether the house has dealt with the command.
    pub(super) fn apply_in_house(&mut self, command: &Command, slot: Option<usize>) -> bool {
        let Mover::House(crowd) = &mut self.mover else { return false };
        match (command, slot) {
            (&Command::Portal { portal, locked }, _) => crowd.set_locked(portal.into(), locked),
            (&Command::Tune { name, value }, _) => crowd.tuning.set_nearest(name, value.into()),
            (&Command::Errands { actor, seed }, _) => crowd.start_errands(actor, seed.unwrap_or(0)),
            (&Command::PutAtObject { object, .. }, Some(slot)) => {
                let middle = crowd.layout().house.objects[usize::from(object)].tiles().scaled(TILE).centre();
                self.put(slot, self.set.room, middle);
            }
            _ => {
                let Some((actor, task)) = command.actor().zip(task_of(command, crowd)) else { return false };
                crowd.order(actor, Some(task));
            }
        }
        true
    }
}

fn task_of(command: &Command, crowd: &Crowd) -> Option<Task> {
    Some(match *command {
        Command::Goto { object: Some(object), side, tries, .. } => {
            crowd.goto_object(object.into(), side, tries.unwrap_or(DEFAULT_TRIES))
        }
        Command::Goto { x, y, tries, .. } => crowd.goto_point([x?, y?].into(), tries.unwrap_or(DEFAULT_TRIES)),
        Command::WalkToObject { object, .. } => crowd.goto_object(object.into(), None, DEFAULT_TRIES),
        Command::WalkToActor { target, distance, .. } => {
            crowd.goto_person(crowd.person(target)?.at, distance.map_or(TILE, i32::from))
        }
        Command::DeltaMove { distance, .. } => Task::DeltaMove(distance),
        Command::Plan { goal, near, ref obstacles, .. } => Task::Plan(
            GoalArea { rect: goal, near: near.unwrap_or(false) },
            obstacles.as_deref().unwrap_or_default().into(),
        ),
        _ => return None,
    })
}
