//! Runs a game's scripts, a tick at a time.
//!
//! `bytecode` decodes both versions to one set of operations. `machine` has the slots, variables and the like. `engine`
//! carries operations out on those, on the world and on the display. A [`Play`] holds it all between ticks.

mod bytecode;
mod dialect;
mod engine;
mod keys;
mod library;
mod machine;
mod observer;
mod play;
mod state;
pub(crate) mod var;

pub(crate) use library::{Place, ScriptId};
pub(crate) use observer::Observer;
pub(crate) use play::Play;
