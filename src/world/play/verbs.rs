//! Verbs: the words and pictures that the player clicks.

use serde::{Deserialize, Serialize};

use super::Source;
use crate::error::{Error, Result};
use crate::geometry::{PixelRect, Point};
use crate::scumm::ObjectId;

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum VerbMode {
    #[default]
    Off,
    On,
    Dim,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Verb {
    /// 0 in a free slot.
    pub number: u16,
    /// The verb is put away while this is not 0.
    pub group: u16,
    pub mode: VerbMode,
    pub at: Point,
    pub name: Option<Vec<u8>>,
    /// Shown instead of the name.
    pub image: Option<Source>,
    /// The object that "image from" last gave it, if it has had no name since.
    pub image_object: ObjectId,
    pub charset: u8,
    pub is_centred: bool,
    pub colour: u8,
    pub lit_colour: u8,
    pub dim_colour: u8,
    pub background: u8,
    pub key: u16,
    /// The rectangle of its last drawing, until that is erased.
    pub drawn: Option<PixelRect>,
    /// The right and bottom ends of its last drawing, erased or not.
    pub far_corner: Point,
}

impl Verb {
    /// Whether the player can choose it.
    fn is_live(&self) -> bool {
        self.mode == VerbMode::On && self.number != 0 && self.group == 0
    }

    fn holds(&self, point: Point) -> bool {
        let left = if self.is_centred { 2 * self.at.x - self.far_corner.x } else { self.at.x };
        PixelRect { left, top: self.at.y, right: self.far_corner.x, bottom: self.far_corner.y }.holds(point)
    }
}

/// Slot 0 is a dummy, which takes the settings of a verb that has no slot.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Verbs {
    pub slots: Vec<Verb>,
    /// The slot that the mouse was last seen on.
    pub under_mouse: usize,
}

impl Default for Verbs {
    fn default() -> Self {
        Self { slots: vec![Verb::default()], under_mouse: 0 }
    }
}

impl Verbs {
    /// The slot of a verb in a group, or 0.
    pub fn slot_of(&self, number: u16, group: u16) -> usize {
        let mut real_slots = self.slots.iter().skip(1);
        real_slots.position(|verb| (verb.number, verb.group) == (number, group)).map_or(0, |index| index + 1)
    }

    /// The lowest slot that has no verb, of at most `limit`.
    pub fn free_slot(&mut self, limit: usize) -> Result<usize> {
        if let Some(index) = self.slots.iter().skip(1).position(|verb| verb.number == 0) {
            return Ok(index + 1);
        }
        if self.slots.len() >= limit {
            return Err(Error::invalid(format!("all {} slots for verbs are in use.", self.slots.len() - 1)));
        }
        self.slots.push(Verb::default());
        Ok(self.slots.len() - 1)
    }

    /// The slot of the verb at a point of the screen, or 0.
    pub fn at(&self, point: Point) -> usize {
        self.slots.iter().rposition(|verb| verb.is_live() && verb.holds(point)).unwrap_or(0)
    }

    pub fn with_key(&self, key: i32) -> Option<&Verb> {
        self.slots.iter().skip(1).find(|verb| verb.is_live() && i32::from(verb.key) == key)
    }
}
