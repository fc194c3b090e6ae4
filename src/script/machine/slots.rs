//! The slots in which scripts run.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::script::ScriptId;

const MAX_SLOTS: usize = 79;
pub(crate) const LOCALS: usize = 21;

/// What a script belongs to, which decides what stops it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Home {
    Global,
    Local,
    /// The room's entry and exit code, and its objects.
    Room,
    Carried,
    Floating,
}

impl Home {
    pub fn ends_with_the_room(self) -> bool {
        matches!(self, Self::Local | Self::Room | Self::Floating)
    }

    /// Objects and scripts are numbered apart.
    pub fn is_numbered_as_script(self) -> bool {
        matches!(self, Self::Global | Self::Local)
    }
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct StartOptions {
    pub is_freeze_proof: bool,
    /// Whether other runs of the same script go on.
    pub is_recursive: bool,
}

impl StartOptions {
    pub fn from_bits(bits: i32) -> Self {
        Self { is_freeze_proof: bits & 1 != 0, is_recursive: bits & 2 != 0 }
    }
}

/// One run of a script. Its slot may since have been given to another.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct Handle {
    pub index: usize,
    serial: u32,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Slot {
    pub script: ScriptId,
    pub home: Home,
    pub options: StartOptions,
    /// The offset of the next instruction.
    pub position: u32,
    pub locals: [i32; LOCALS],
    /// The jiffies of delay that are left, while it is asleep.
    pub delay: Option<i32>,
    /// How many more ticks it yields before it goes on.
    pub yields_left: u32,
    pub freezes: u8,
    /// Whether it has run since this tick's pass over the slots began.
    pub has_run: bool,
    serial: u32,
}

impl Slot {
    pub fn is_script(&self, number: i32) -> bool {
        self.home.is_numbered_as_script() && self.script.number() == number
    }

    pub fn is_object(&self, number: i32) -> bool {
        !self.home.is_numbered_as_script() && self.script.number() == number
    }
}

/// The slot that the engine numbers 1 has index 0.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Slots {
    slots: Vec<Option<Slot>>,
    starts: u32,
}

impl Slots {
    /// Takes the lowest free slot.
    pub fn add(&mut self, script: ScriptId, home: Home, options: StartOptions, arguments: &[i32]) -> Result<Handle> {
        let index = self.slots.iter().position(Option::is_none).unwrap_or(self.slots.len());
        if index >= MAX_SLOTS {
            return Err(Error::invalid(format!("all {MAX_SLOTS} slots for scripts are in use.")));
        }
        self.starts = self.starts.wrapping_add(1);
        let serial = self.starts;
        let locals = std::array::from_fn(|local| arguments.get(local).copied().unwrap_or(0));
        let slot = Slot {
            script,
            home,
            options,
            position: 0,
            locals,
            delay: None,
            yields_left: 0,
            freezes: 0,
            has_run: false,
            serial,
        };
        self.slots.resize(self.slots.len().max(index + 1), None);
        self.slots[index] = Some(slot);
        Ok(Handle { index, serial })
    }

    pub fn get(&self, handle: Handle) -> Option<&Slot> {
        self.slots.get(handle.index)?.as_ref().filter(|slot| slot.serial == handle.serial)
    }

    pub fn get_mut(&mut self, handle: Handle) -> Option<&mut Slot> {
        self.slots.get_mut(handle.index)?.as_mut().filter(|slot| slot.serial == handle.serial)
    }

    /// The live slots from `first` on, by rising index.
    pub fn starting_at(&self, first: usize) -> impl Iterator<Item = (Handle, &Slot)> {
        let slots = self.slots.iter().enumerate().skip(first);
        slots.filter_map(|(index, slot)| slot.as_ref().map(|slot| (Handle { index, serial: slot.serial }, slot)))
    }

    pub fn iter(&self) -> impl Iterator<Item = &Slot> {
        self.slots.iter().flatten()
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Slot> {
        self.slots.iter_mut().flatten()
    }

    pub fn stop_each(&mut self, is_stopped: impl Fn(Handle, &Slot) -> bool) {
        for (index, slot) in self.slots.iter_mut().enumerate() {
            slot.take_if(|slot| is_stopped(Handle { index, serial: slot.serial }, slot));
        }
    }

    /// A slot wakes when its delay falls below 0. A frozen slot's stands still.
    pub fn pass_time(&mut self, jiffies: i32) {
        for slot in self.iter_mut().filter(|slot| slot.freezes == 0) {
            slot.delay = slot.delay.map(|delay| delay.saturating_sub(jiffies)).filter(|&left| left >= 0);
        }
    }
}
