//! Routing over walk boxes by their matrix. Each rule set has its own geometry, in its own file.

mod doorway;
pub(crate) mod grogvm;
mod live;
pub(crate) mod scummvm;

pub(crate) use live::{BoxFacing, LiveBoxes};
