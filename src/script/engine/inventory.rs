//! Picking objects up, giving them away and renaming them.

use super::{Engine, byte};
use crate::error::{Error, Result, check_count};
use crate::script::observer::Event;
use crate::script::var;
use crate::scumm::{ObjectId, RoomId};
use crate::world::play::{Objects, Source, class};

const MAX_NEW_NAMES: usize = 256;

impl Engine<'_> {
    /// Where an object of a room is in the files. Asking brings that room into memory.
    pub(super) fn source_in(&mut self, id: ObjectId, room: RoomId) -> Result<Source> {
        if room == 0 || room == self.state.room || room == self.world.room.id {
            if let Some(object) = self.state.objects.in_list(id) {
                return Ok(object.source);
            }
            return self.library.find_object(id, self.world.room.id);
        }
        let room = self.real_room(room);
        self.state.rooms_loaded.insert(room);
        self.library.find_object(id, room)
    }

    pub(super) fn pick_up(&mut self, number: i32, room: i32) -> Result<()> {
        let id = self.state.objects.id(number)?;
        let source = self.source_in(id, byte(room, "room")?)?;
        self.add_to_inventory(id, source, self.state.variables[var::EGO] as u8)
    }

    pub(super) fn add_to_inventory(&mut self, id: ObjectId, source: Source, owner: u8) -> Result<()> {
        self.state.objects.inventory.push((id, source));
        let limit = self.library.index.limits.inventory.min(1024);
        check_count(self.state.objects.inventory.len(), limit, "objects in the inventory")?;
        self.note_owner(id, owner);
        self.set_class(id, class::UNTOUCHABLE, true)?;
        self.set_state(id, 1)?;
        self.ask_for_refresh(id);
        self.state.redraw.queue.clear();
        self.run_inventory_script(id, 1)
    }

    pub(super) fn pick_up_unless_carried(&mut self, number: i32, room: i32) -> Result<()> {
        let id = self.state.objects.id(number)?;
        if self.state.objects.carried(id).is_none() {
            return self.pick_up(number, room);
        }
        self.note_owner(id, self.state.variables[var::EGO] as u8);
        self.run_inventory_script(id, 1)
    }

    /// Owner 0 is nobody, and takes the object out of the game. No owner adds it to the inventory.
    pub(super) fn set_owner(&mut self, number: i32, owner: i32) -> Result<()> {
        let id = self.state.objects.id(number)?;
        if owner == 0 {
            self.stop_each(|slot| slot.is_object(number));
            let objects = &mut self.state.objects;
            if objects.owner(id) == Objects::ROOM {
                objects.drop_floating(|floating| floating == id);
            } else if let Some(place) = objects.inventory.iter().position(|&(carried, _)| carried == id) {
                objects.inventory.remove(place);
            }
        }
        self.note_owner(id, byte(owner, "owner")?);
        self.run_inventory_script(id, 0)
    }

    fn note_owner(&mut self, id: ObjectId, owner: u8) {
        self.state.objects.set_owner(id, owner);
        self.report(Event::Owner(id));
    }

    /// Where the script is not told the object, it is told `otherwise`.
    fn run_inventory_script(&mut self, id: ObjectId, otherwise: i32) -> Result<()> {
        let argument = if self.dialect.names_inventory_change { id.into() } else { otherwise };
        self.start_hook(var::INVENTORY_SCRIPT, &[argument])
    }

    pub(super) fn rename(&mut self, number: i32, name: &[u8]) -> Result<()> {
        if self.actor_numbered(number).is_some() {
            return Err(Error::invalid(format!("it renames {number} as an object, but that is an actor.")));
        }
        let id = self.state.objects.id(number)?;
        self.state.objects.new_names.insert(id, name.to_vec());
        check_count(self.state.objects.new_names.len(), MAX_NEW_NAMES, "renamed objects")?;
        self.start_hook(var::INVENTORY_SCRIPT, &[0])
    }

    /// The name of an actor or an object, as stored. An object that is nowhere has none, unless it was renamed.
    pub(super) fn name_of(&self, thing: i32) -> Result<Vec<u8>> {
        if let Some(actor) = self.actor_numbered(thing) {
            return Ok(self.state.actors[actor].name.clone());
        }
        if let Some(name) = ObjectId::try_from(thing).ok().and_then(|id| self.state.objects.new_names.get(&id)) {
            return Ok(name.clone());
        }
        let Some((_, source)) = self.find_object(thing) else { return Ok(Vec::new()) };
        let (home, index) = self.library.home_of(source)?;
        Ok(home.objects[index].name.clone())
    }
}
