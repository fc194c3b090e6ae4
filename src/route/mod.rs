//! The routers.

pub(crate) mod boxes;
mod course;
pub(crate) mod grid;
pub(crate) mod house;
pub(crate) mod polygon;

pub(crate) use course::Course;
