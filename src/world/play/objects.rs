//! Every object's owner and classes, the present room's list, and the inventory. The world keeps their states.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::{PixelRect, Point};
use crate::scumm::{Object, ObjectId, RoomId};

/// The classes that the engine itself heeds.
pub(crate) mod class {
    pub const BEHIND_NO_PLANE: u8 = 20;
    /// In Sam & Max only.
    pub const IN_EVERY_PLANE: u8 = 22;
    pub const SWAP_NORTH_SOUTH: u8 = 29;
    pub const SWAP_WEST_EAST: u8 = 30;
    pub const PLAYER: u8 = 31;
    pub const UNTOUCHABLE: u8 = 32;
}

/// Where in the game's files an object's code and pictures are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Source {
    pub room: RoomId,
    /// The object's index in that room's list.
    pub index: u8,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct RoomObject {
    pub id: ObjectId,
    pub source: Source,
    pub at: Point,
    pub size: Point,
    /// The state as the room last took note of it, which is what drawing and the parent test go by.
    pub noted_state: u8,
    /// The parent's index in the room's list, and the state that it must be in.
    pub parent: Option<(u8, u8)>,
    /// Whether it was copied in from another room.
    pub is_floating: bool,
}

impl RoomObject {
    pub fn new(object: &Object, source: Source, is_floating: bool) -> Self {
        let parent = object.parent.map(|parent| (parent.index as u8, parent.required_state));
        Self { id: object.id, source, at: object.at, size: object.size, noted_state: 0, parent, is_floating }
    }

    pub fn bounds(&self) -> PixelRect {
        PixelRect::new(self.at, self.size)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Whereabouts {
    InRoom,
    Floating,
    Carried,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Objects {
    owners: Vec<u8>,
    classes: Vec<u32>,
    /// A floating object that is dropped leaves a gap.
    pub list: Vec<Option<RoomObject>>,
    /// One list for all owners, in the order picked up.
    pub inventory: Vec<(ObjectId, Source)>,
    pub new_names: BTreeMap<ObjectId, Vec<u8>>,
}

impl Objects {
    /// The owner of an object that is in its room.
    pub const ROOM: u8 = 15;

    pub fn new(states_and_owners: &[u8], classes: &[u32]) -> Self {
        let owners = states_and_owners.iter().map(|byte| byte & 0x0F).collect();
        Self { owners, classes: classes.to_vec(), ..Self::default() }
    }

    /// The object of that number, which the game must have.
    pub fn id(&self, number: i32) -> Result<ObjectId> {
        let id = ObjectId::try_from(number).ok().filter(|&id| usize::from(id) < self.owners.len());
        id.ok_or_else(|| Error::invalid(format!("there is no object {number}: the game has {}.", self.owners.len())))
    }

    pub fn owner(&self, id: ObjectId) -> u8 {
        self.owners.get(usize::from(id)).copied().unwrap_or(0)
    }

    pub fn set_owner(&mut self, id: ObjectId, owner: u8) {
        if let Some(kept) = self.owners.get_mut(usize::from(id)) {
            *kept = owner;
        }
    }

    /// Class n is bit n − 1.
    pub fn classes(&self, id: ObjectId) -> u32 {
        self.classes.get(usize::from(id)).copied().unwrap_or(0)
    }

    pub fn set_classes(&mut self, id: ObjectId, classes: u32) {
        if let Some(kept) = self.classes.get_mut(usize::from(id)) {
            *kept = classes;
        }
    }

    pub fn has_class(&self, id: ObjectId, class: u8) -> bool {
        self.classes(id) >> (class - 1) & 1 != 0
    }

    pub fn listed(&self) -> impl DoubleEndedIterator<Item = &RoomObject> {
        self.list.iter().flatten()
    }

    /// The index in the room's list. If the object is there twice, the later one counts.
    pub fn place_of(&self, id: ObjectId) -> Option<usize> {
        self.list.iter().rposition(|object| object.is_some_and(|object| object.id == id))
    }

    pub fn in_list(&self, id: ObjectId) -> Option<RoomObject> {
        self.list[self.place_of(id)?]
    }

    pub fn carried(&self, id: ObjectId) -> Option<Source> {
        self.inventory.iter().find(|(carried, _)| *carried == id).map(|&(_, source)| source)
    }

    /// `None` for an object that is nowhere.
    pub fn find(&self, id: ObjectId) -> Option<(Whereabouts, Source)> {
        if self.owner(id) != Self::ROOM {
            return Some((Whereabouts::Carried, self.carried(id)?));
        }
        let object = self.in_list(id)?;
        Some((if object.is_floating { Whereabouts::Floating } else { Whereabouts::InRoom }, object.source))
    }

    pub fn owned_by(&self, owner: i32) -> impl Iterator<Item = ObjectId> {
        self.inventory.iter().map(|&(id, _)| id).filter(move |&id| i32::from(self.owner(id)) == owner)
    }

    /// Puts a floating object in the first free place.
    pub fn float(&mut self, object: RoomObject) {
        match self.list.iter_mut().find(|place| place.is_none()) {
            Some(place) => *place = Some(object),
            None => self.list.push(Some(object)),
        }
    }

    pub fn drop_floating(&mut self, is_dropped: impl Fn(ObjectId) -> bool) {
        for place in &mut self.list {
            place.take_if(|object| object.is_floating && is_dropped(object.id));
        }
    }

    /// Whether the object's parent, and that one's and so on, are each in the state that their child requires.
    pub fn parents_allow(&self, object: &RoomObject) -> bool {
        let mut link = object.parent;
        // A chain that is longer than the list goes round in a circle.
        for _ in 0..self.list.len() {
            let Some((index, required)) = link else { return true };
            match self.list.get(usize::from(index)) {
                Some(Some(parent)) if parent.noted_state == required => link = parent.parent,
                _ => return false,
            }
        }
        false
    }

    pub fn at(&self, point: Point) -> Option<ObjectId> {
        let is_hit = |object: &&RoomObject| {
            object.bounds().holds(point) && !self.has_class(object.id, class::UNTOUCHABLE) && self.parents_allow(object)
        };
        self.listed().find(is_hit).map(|object| object.id)
    }
}
