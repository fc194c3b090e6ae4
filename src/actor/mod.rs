//! Actors, the walkers that move them, and the costume player that animates them.

mod any_walker;
mod costume;
mod flags;
mod follower;
mod grogvm;
pub(crate) mod house;
mod leg;
#[cfg(feature = "scripts")]
pub(crate) mod mark;
pub(crate) mod polygon;
mod rules;
#[cfg(feature = "scripts")]
mod saved;
mod scummvm;
mod state;
mod trail;
mod walker;

pub(crate) use any_walker::AnyWalker;
pub(crate) use costume::{Chores, CostumePlayer, GivenChores, REMAPPABLE_COLOURS};
pub(crate) use flags::{ActorFlag, ActorFlags};
pub use rules::Rules;
#[cfg(feature = "scripts")]
pub(crate) use saved::SavedActor;
pub(crate) use state::{Actor, ActorId};
pub(crate) use walker::{PerActor, Turn, Walker, beside};
