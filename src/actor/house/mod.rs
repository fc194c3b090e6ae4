//! The people of a house. They share doors and get in each other's way, so they are simulated together, as a `Crowd`.
//!
//! `task`, `person` and `crowd` hold the state. A tick is run by `local` or by `planned`, as the house asks; both route
//! with `planning` and walk with `locomotion`. Throughout, `me` and `other` are indices into `Crowd::people`, which hold
//! for one tick, while a person's `number` is its actor's and lasts.

mod budget;
mod corners;
mod crowd;
#[cfg(feature = "inspector")]
mod describe;
mod errands;
mod goals;
mod heading;
mod itinerary;
mod lane;
mod local;
mod locomotion;
mod occupancy;
mod path;
mod person;
mod planned;
mod planning;
mod preview;
mod record;
#[cfg(feature = "inspector")]
pub(crate) mod replay;
mod request;
mod reservations;
mod task;
#[cfg(test)]
mod tests;
mod tick;
mod waiting;
mod walker;

pub(crate) use crowd::Crowd;
pub(crate) use goals::ObjectSide;
pub(crate) use person::Person;
#[cfg(feature = "inspector")]
pub(crate) use record::{PlanReason, PlanRecord};
pub use task::Tally;
pub(crate) use task::{DEFAULT_TRIES, Task, TaskOutcome};
pub(crate) use waiting::{WaitCause, Waiting};
