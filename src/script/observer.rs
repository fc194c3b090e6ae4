//! Watching what scripts do, as they do it.

use super::Place;
use super::machine::Variable;
use crate::scumm::ObjectId;
use crate::world::{Command, World};

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "inspector"), allow(dead_code, reason = "only the inspector observes"))]
pub(crate) enum Event<'a> {
    /// The world is about to be given this.
    Command(&'a Command),
    /// A script has written to a variable, or given an object to an owner.
    Write(Variable),
    Owner(ObjectId),
    /// A room has been entered, or the world has been replaced by a load or a restart.
    NewVisit,
}

/// When in a tick an event comes.
#[cfg_attr(not(feature = "inspector"), allow(dead_code, reason = "only the inspector observes"))]
pub(crate) struct Moment<'a> {
    pub world: &'a World,
    /// The instruction that caused it. `None` if the engine or a scenario's command did.
    pub place: Option<Place>,
    /// Whether the actors have walked in this tick.
    pub is_late: bool,
}

pub(crate) trait Observer {
    fn observe(&mut self, event: Event<'_>, moment: Moment<'_>);
}
