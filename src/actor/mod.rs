//! Actors, the walkers that move them, and the costume player that animates them.

mod body;
mod costume;
mod follower;
mod grogvm;
pub(crate) mod house;
mod leg;
mod mover;
pub(crate) mod polygon;
mod rules;
mod scummvm;
mod trail;
mod walker;

pub(crate) use body::{Actor, ActorId};
pub(crate) use costume::{Chores, Outfit};
pub(crate) use follower::Follower;
pub(crate) use mover::Mover;
pub use rules::Rules;
pub(crate) use walker::{PerActor, Turn, Walker};
