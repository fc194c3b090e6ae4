//! What a person of a planned crowd has yet to book: its task, or its return after making way.

use super::heading::Heading;
use super::reservations::Time;
use super::waiting::{WaitCause, Waiting};
use crate::geometry::Point;

/// A task, or a return after making way, that has not been booked yet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Request {
    /// The tick from which it is to be tried.
    pub due: u32,
    /// Whether it is for the rest of a route that was broken off before a door.
    pub is_continuation: bool,
    /// How long the person has let others come through that door first.
    pub ticks_at_door: u32,
    /// The delay that its last schedule had, and how often that has made it let others book first.
    pub known_delay: Time,
    pub deferrals: u8,
    /// Whether people have been found to stand in its way.
    pub is_obstructed: bool,
    /// How often it has failed while the person stood waiting, and why it last did.
    pub failures: u32,
    pub trouble: Option<Waiting>,
    /// Whether the person has gone up to a goal that is taken, to wait near it.
    pub has_walked_up: bool,
    /// Whether it has come near a goal that someone was about to leave.
    pub has_approached: bool,
}

impl Request {
    pub fn new(due: u32) -> Self {
        Self {
            due,
            ticks_at_door: 0,
            is_continuation: false,
            known_delay: 0,
            deferrals: 0,
            is_obstructed: false,
            failures: 0,
            trouble: None,
            has_walked_up: false,
            has_approached: false,
        }
    }

    /// The request of someone who has just booked a part of its way.
    pub fn continuation(now: u32) -> Self {
        Self { is_continuation: true, ..Self::new(now + 1) }
    }

    pub fn is_short_of_room(&self) -> bool {
        self.trouble.is_some_and(|trouble| trouble.cause == WaitCause::NoRoom)
    }
}

/// The place that a person has left to make way, and to which it will go back.
#[derive(Clone, Copy, Debug)]
pub(super) struct Displacement {
    pub home: Point,
    pub heading: Heading,
    /// The number of the person who is being let by.
    pub passer: u16,
    /// The tick at which the person set off.
    pub since: u32,
    /// The number of someone who must go back first, since this person's place is on its way.
    pub returns_after: Option<u16>,
    pub is_return_booked: bool,
}
