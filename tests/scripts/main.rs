//! The interpreter, on games that gamekit assembles.

mod fixture;
mod probes;
mod record;
mod scummvm;
