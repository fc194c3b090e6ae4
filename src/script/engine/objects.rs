//! Objects: their states and classes, and asking for them to be drawn.

use super::positions::scaled_distance;
use super::{Arguments, Engine, byte, point};
use crate::actor::ActorFlag;
use crate::error::{Error, Result, check_count};
use crate::floor::FULL_SCALE;
use crate::geometry::{PixelRect, Point};
use crate::render::display::Overlay;
use crate::script::bytecode::op::ObjectOp;
use crate::scumm::ObjectId;
use crate::world::play::{RoomObject, class};
use crate::world::{Command, RoomCommand};

/// In a list of classes, this is set in one that the object has, or is to have.
const HAS: i32 = 0x80;
/// The x that leaves an object where it is, in v5 and in v6.
const STAYS: [i32; 2] = [255, -1];
const MAX_QUEUED: usize = 256;
const MAX_LISTED: usize = 512;

impl Engine<'_> {
    pub(super) fn object_op(&mut self, op: ObjectOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [a, b, c, d, e] = arguments.values;
        let list = &arguments.list;
        match op {
            ObjectOp::SetState => self.set_state_and_refresh(self.state.objects.id(a)?, b as u8)?,
            ObjectOp::SetOwner => self.set_owner(a, b)?,
            ObjectOp::SetClasses => self.change_classes(a, list.iter().map(|&entry| (a, entry)))?,
            // An entry 0 clears the wrong object here: the one that is numbered as the entry's place.
            ObjectOp::SetClassesLastFirst => {
                self.change_classes(a, (0..list.len() as i32).zip(list.iter().copied()).rev())?;
            }
            ObjectOp::PickUp => self.pick_up(a, b)?,
            ObjectOp::PickUpUnlessCarried => self.pick_up_unless_carried(a, b)?,
            ObjectOp::Rename => self.rename(a, arguments.text)?,
            ObjectOp::Draw => self.queue_object(a, None, b.max(1))?,
            ObjectOp::DrawAt => self.queue_object(a, strip_position(b, c, STAYS[1]), 1)?,
            ObjectOp::DrawAlone => self.draw_alone(a, strip_position(b, c, STAYS[0]), d)?,
            ObjectOp::Stamp => self.stamp(a, strip_position(b, c, STAYS[1]), d.max(1))?,
            ObjectOp::Overlay => self.lay_over(a, PixelRect::new(point(b, c), point(d, e)), [FULL_SCALE; 2], 1)?,
            ObjectOp::Float => self.float(a, b)?,
            _ => return self.ask_about_object(op, arguments),
        }
        Ok(0)
    }

    fn ask_about_object(&mut self, op: ObjectOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [a, b, c, d, _] = arguments.values;
        let objects = &self.state.objects;
        let spot = |x, y| Some((point(x, y), FULL_SCALE));
        Ok(match op {
            ObjectOp::State => self.state_of(objects.id(a)?).into(),
            ObjectOp::Owner => objects.owner(objects.id(a)?).into(),
            ObjectOp::HasClasses => self.has_classes(objects.id(a)?, &arguments.list)?.into(),
            ObjectOp::Item => objects.owned_by(a).nth(b.wrapping_sub(1) as usize).unwrap_or(0).into(),
            ObjectOp::ItemCount => objects.owned_by(a).count() as i32,
            ObjectOp::VerbEntry => match self.verb_entry(a, b)? {
                Some((_, source, start)) => self.library.verb_code(source)?.offset.wrapping_add(start) as i32,
                None => 0,
            },
            ObjectOp::At => objects.at(point(a, b)).unwrap_or(0).into(),
            ObjectOp::X => self.coordinates_of(a).x,
            ObjectOp::Y => self.coordinates_of(a).y,
            ObjectOp::Direction => self.facing_of(a) as i32,
            ObjectOp::Angle => self.facing_of(a).angle(),
            ObjectOp::Distance => self.distance(a, b),
            ObjectOp::ScaledDistance => scaled_distance(self.scaled_position_of(a), self.scaled_position_of(b)),
            ObjectOp::DistanceToPoint => scaled_distance(self.scaled_position_of(a), spot(b, c)),
            ObjectOp::DistanceOfPoints => scaled_distance(spot(a, b), spot(c, d)),
            ObjectOp::Nearest => {
                self.spend(4 * self.nearest_range().count())?;
                self.nearest_to(a)
            }
            _ => 0,
        })
    }

    pub(super) fn state_of(&self, id: ObjectId) -> u8 {
        self.library.state_of(self.world, id)
    }

    pub(super) fn set_state(&mut self, object: ObjectId, state: u8) -> Result<()> {
        self.state.redraw.has_new_states = true;
        self.command(Command::Room(RoomCommand::ObjectState { object, state }))
    }

    pub(super) fn set_state_and_refresh(&mut self, id: ObjectId, state: u8) -> Result<()> {
        self.set_state(id, state)?;
        self.ask_for_refresh(id);
        if self.state.redraw.refresh {
            self.state.redraw.queue.clear();
        }
        Ok(())
    }

    /// Has the object's strips painted afresh, if the room's list has it.
    pub(super) fn ask_for_refresh(&mut self, id: ObjectId) {
        if let Some(object) = self.state.objects.in_list(id) {
            self.mark_stale(&object);
            self.state.redraw.refresh = true;
        }
    }

    fn mark_stale(&mut self, object: &RoomObject) {
        if object.size.x > 0 {
            self.display.mark_stale(object.at.x / 8 * 8..(object.at.x + object.size.x) / 8 * 8);
        }
    }

    pub(super) fn note_object_states(&mut self) {
        if std::mem::take(&mut self.state.redraw.has_new_states) {
            for object in self.state.objects.list.iter_mut().flatten() {
                object.noted_state = self.library.state_of(self.world, object.id);
            }
        }
    }

    fn has_classes(&self, id: ObjectId, entries: &[i32]) -> Result<bool> {
        let mut holds = true;
        for &entry in entries {
            holds &= self.state.objects.has_class(id, class_of(entry)?) == (entry & HAS != 0);
        }
        Ok(holds)
    }

    /// Each entry comes with the object that it clears if it is 0.
    fn change_classes(&mut self, object: i32, entries: impl Iterator<Item = (i32, i32)>) -> Result<()> {
        let id = self.state.objects.id(object)?;
        for (cleared, entry) in entries {
            if entry == 0 {
                self.set_classes(cleared as ObjectId, 0)?;
            } else {
                self.set_class(id, class_of(entry)?, entry & HAS != 0)?;
            }
        }
        Ok(())
    }

    pub(super) fn set_class(&mut self, id: ObjectId, class: u8, is_on: bool) -> Result<()> {
        let others = self.state.objects.classes(id) & !(1 << (class - 1));
        self.set_classes(id, others | u32::from(is_on) << (class - 1))
    }

    /// Three classes of an actor change how it walks.
    pub(super) fn set_classes(&mut self, id: ObjectId, classes: u32) -> Result<()> {
        self.state.objects.set_classes(id, classes);
        let Some(actor) = self.actor_numbered(id.into()) else { return Ok(()) };
        for (class, flag) in [
            (class::SWAP_WEST_EAST, ActorFlag::SwapWestEast),
            (class::SWAP_NORTH_SOUTH, ActorFlag::SwapNorthSouth),
            (class::PLAYER, ActorFlag::Player),
        ] {
            self.set_flag(actor, flag, self.state.objects.has_class(id, class))?;
        }
        Ok(())
    }

    /// Moves an object of the room's list, if a place is given, and gives its index there.
    fn place_object(&mut self, number: i32, to: Option<Point>) -> Option<(usize, RoomObject)> {
        let place = self.state.objects.place_of(ObjectId::try_from(number).ok()?)?;
        let object = self.state.objects.list[place].as_mut()?;
        object.at = to.unwrap_or(object.at);
        Some((place, *object))
    }

    fn queue_object(&mut self, number: i32, to: Option<Point>, state: i32) -> Result<()> {
        let Some((place, object)) = self.place_object(number, to) else { return Ok(()) };
        let queue = &mut self.state.redraw.queue;
        if queue.len() >= MAX_QUEUED {
            queue.remove(0);
        }
        queue.push(place);
        self.set_state(object.id, state as u8)
    }

    /// Objects with one rectangle are the frames of an animation, of which one shows at a time.
    fn draw_alone(&mut self, number: i32, to: Option<Point>, state: i32) -> Result<()> {
        let Some((_, drawn)) = self.place_object(number, to) else { return Ok(()) };
        let alike =
            self.state.objects.listed().filter(|other| other.bounds() == drawn.bounds() && other.id != drawn.id);
        for id in Vec::from_iter(alike.map(|other| other.id)) {
            if self.state_of(id) != 0 {
                self.set_state(id, 0)?;
            }
        }
        self.queue_object(number, None, state)
    }

    fn stamp(&mut self, number: i32, to: Option<Point>, state: i32) -> Result<()> {
        let Some((place, object)) = self.place_object(number, to) else { return Ok(()) };
        self.set_state(object.id, state as u8)?;
        let view = self.display.view();
        self.paint_object(place, state as u8, view.left..view.right)?;
        self.mark_stale(&object);
        Ok(())
    }

    /// A width or a height of 0 means the object's own.
    pub(super) fn lay_over(&mut self, number: i32, rect: PixelRect, scales: [u8; 2], image: u8) -> Result<()> {
        let Some((_, object)) = self.place_object(number, None) else { return Ok(()) };
        let Some(picture) = self.library.overlay_image(object.source, image)? else { return Ok(()) };
        self.spend(picture.pixels.len() / 16)?;
        let own_if_0 = |given: i32, own: i32| if given == 0 { own } else { given };
        let size = Point::new(own_if_0(rect.size().x, object.size.x), own_if_0(rect.size().y, object.size.y));
        if self.host.overlays.len() < MAX_QUEUED {
            self.host.overlays.push(Overlay { picture, rect: PixelRect::new(rect.corner(), size), scales });
        }
        Ok(())
    }

    fn float(&mut self, number: i32, room: i32) -> Result<()> {
        let id = self.state.objects.id(number)?;
        if self.state.objects.place_of(id).is_some() {
            return Ok(());
        }
        let source = self.source_in(id, byte(room, "room")?)?;
        let (home, index) = self.library.home_of(source)?;
        self.state.objects.float(RoomObject::new(&home.room.objects[index], source, true));
        self.state.redraw.has_new_states = true;
        check_count(self.state.objects.list.len(), MAX_LISTED, "objects in the room")
    }
}

/// A position in units of 8 pixels, unless its x is the one that `stays`.
fn strip_position(x: i32, y: i32, stays: i32) -> Option<Point> {
    (x != stays).then(|| point(x.wrapping_mul(8), y.wrapping_mul(8)))
}

fn class_of(entry: i32) -> Result<u8> {
    match entry & (HAS - 1) {
        class @ 1..=32 => Ok(class as u8),
        class => Err(Error::invalid(format!("there is no class {class}."))),
    }
}
