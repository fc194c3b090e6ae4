//! Looks over a whole game: what is in it, where to start, and what in its floors makes actors stick or jump.

mod budget;
pub(crate) mod faults;
pub(crate) mod start;
mod summary;

pub use faults::Finding;
pub use summary::Summary;
