//! The walker of the current room, whichever kind it is.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use super::grogvm::GrogWalker;
use super::house::Crowd;
use super::polygon::PolygonWalker;
use super::scummvm::ScummWalker;
use super::{Rules, Walker};
use crate::error::Result;
use crate::floor::house::HouseLayout;
use crate::floor::{BoxFloor, Floor};

/// An enum rather than a box, so that a snapshot is a clone and each floor's own commands can reach their walker.
#[derive(Clone)]
pub(crate) enum Mover {
    GrogVm(GrogWalker),
    ScummVm(ScummWalker),
    Polygons(PolygonWalker),
    House(Box<Crowd>),
}

impl Mover {
    /// Prepares a floor for walking, which can be slow. Cloning the result is not.
    /// `room` is the boxes that came with the art, which say where scenery hides actors.
    pub fn new(floor: &Floor, rules: Rules, room: Option<&Arc<BoxFloor>>) -> Result<Self> {
        Ok(match (floor, rules) {
            (Floor::Boxes(boxes), Rules::GrogVm) => Self::GrogVm(GrogWalker::new(boxes.clone())),
            (Floor::Boxes(boxes), Rules::ScummVm) => Self::ScummVm(ScummWalker::new(boxes.clone())),
            (Floor::Polygons(polygons), _) => Self::Polygons(PolygonWalker::new(polygons.clone(), room.cloned())?),
            (Floor::House(house), _) => Self::House(Box::new(Crowd::new(HouseLayout::new(*house.clone())?))),
        })
    }

    pub fn polygons(&self) -> Option<&PolygonWalker> {
        if let Self::Polygons(walker) = self { Some(walker) } else { None }
    }

    pub fn crowd(&self) -> Option<&Crowd> {
        if let Self::House(crowd) = self { Some(crowd) } else { None }
    }
}

impl Deref for Mover {
    type Target = dyn Walker;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::GrogVm(walker) => walker,
            Self::ScummVm(walker) => walker,
            Self::Polygons(walker) => walker,
            Self::House(crowd) => crowd.as_ref(),
        }
    }
}

impl DerefMut for Mover {
    fn deref_mut(&mut self) -> &mut Self::Target {
        match self {
            Self::GrogVm(walker) => walker,
            Self::ScummVm(walker) => walker,
            Self::Polygons(walker) => walker,
            Self::House(crowd) => crowd.as_mut(),
        }
    }
}
