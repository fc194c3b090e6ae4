//! The routers.

pub(crate) mod boxes;
pub(crate) mod grid;
pub(crate) mod house;
mod planned;
pub(crate) mod polygon;

pub(crate) use planned::PlannedRoute;
