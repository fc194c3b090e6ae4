//! The routers.

pub(crate) mod grid;
pub(crate) mod polygon;
pub(crate) mod house;
