//! The walker of a room, whichever kind of floor it has.

use std::any::Any;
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

/// A trait object rather than an enum, so that a build which never makes one kind of walker links none of its code.
pub(crate) struct AnyWalker(Box<dyn Walker>);

impl AnyWalker {
    /// Prepares a floor for walking, which can be slow. Cloning the result is not.
    ///
    /// `art_boxes` are the boxes of the room whose art is shown. Over polygons, they say which z-plane hides an actor.
    pub fn new(floor: &Floor, rules: Rules, art_boxes: Option<&Arc<BoxFloor>>) -> Result<Self> {
        Ok(match floor {
            Floor::Boxes(boxes) => Self::over_boxes(boxes.clone(), rules),
            Floor::Polygons(polygons) => Self(Box::new(PolygonWalker::new(polygons.clone(), art_boxes.cloned())?)),
            Floor::House(house) => Self(Box::new(Crowd::new(HouseLayout::new(*house.clone())?))),
        })
    }

    pub fn over_boxes(boxes: Arc<BoxFloor>, rules: Rules) -> Self {
        match rules {
            Rules::GrogVm => Self(Box::new(GrogWalker::new(boxes))),
            Rules::ScummVm => Self(Box::new(ScummWalker::new(boxes))),
        }
    }

    pub fn polygons(&self) -> Option<&PolygonWalker> {
        self.as_any().downcast_ref()
    }

    pub fn polygons_mut(&mut self) -> Option<&mut PolygonWalker> {
        self.as_any_mut().downcast_mut()
    }

    pub fn crowd(&self) -> Option<&Crowd> {
        self.as_any().downcast_ref()
    }

    pub fn crowd_mut(&mut self) -> Option<&mut Crowd> {
        self.as_any_mut().downcast_mut()
    }

    pub(super) fn as_any(&self) -> &dyn Any {
        &*self.0
    }

    pub(super) fn as_any_mut(&mut self) -> &mut dyn Any {
        &mut *self.0
    }
}

impl Clone for AnyWalker {
    fn clone(&self) -> Self {
        Self(self.0.clone_boxed())
    }
}

impl Deref for AnyWalker {
    type Target = dyn Walker;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl DerefMut for AnyWalker {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut *self.0
    }
}
