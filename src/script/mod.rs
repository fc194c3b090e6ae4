//! Runs a game's scripts, a tick at a time.
//!
//! `bytecode` decodes both versions to one set of operations. `machine` has the slots, variables and the like. `engine`
//! carries operations out on those, on the world and on the display. A [`Play`] holds it all between ticks.

mod bytecode;
mod dialect;
mod engine;
mod keys;
mod library;
#[cfg(feature = "inspector")]
pub(crate) mod listing;
mod machine;
mod observer;
mod play;
mod save;
mod state;
pub(crate) mod var;
#[cfg(feature = "inspector")]
mod waiting;

pub(crate) use library::{Place, ScriptId};
pub(crate) use observer::Observer;
pub(crate) use play::Play;
#[cfg(feature = "inspector")]
pub(crate) use {
    library::{FIRST_LOCAL_SCRIPT, Library},
    machine::Variable,
    observer::{Event, Moment},
};
