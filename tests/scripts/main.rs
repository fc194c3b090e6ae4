//! The interpreter, on games that gamekit assembles.

mod demo;
mod fixture;
mod halts;
mod probes;
mod record;
mod scummvm;
mod wild_operands;
