//! The interpreter, on games that gamekit assembles.

mod commands;
mod cuts;
mod demo;
mod fixture;
mod halts;
mod listing;
mod probes;
mod record;
mod saves;
mod scummvm;
mod wild_operands;
