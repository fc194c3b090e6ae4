//! The parts of the machine that runs scripts. Each is plain data with its own rules.

mod arrays;
mod cutscenes;
mod random;
mod sentences;
mod slots;
mod stack;
mod variables;

pub(crate) use arrays::{Array, Arrays, Cells};
pub(crate) use cutscenes::Cutscenes;
pub(crate) use random::Random;
pub(crate) use sentences::Sentences;
pub(crate) use slots::{Handle, Home, LOCALS, Slot, Slots, StartOptions};
pub(crate) use stack::Stack;
pub(crate) use variables::{Variable, Variables};
