//! The bits in which scripts read an actor's movement.

pub(crate) const STARTING: u8 = 1;
pub(crate) const IN_LEG: u8 = 2;
pub(crate) const TURNING: u8 = 4;
pub(crate) const LAST_LEG: u8 = 8;
pub(crate) const WALK_PAUSED: u8 = 0x80;
