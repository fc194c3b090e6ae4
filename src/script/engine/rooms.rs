//! Changing room, and the other operations on the room as a whole.

use super::{Arguments, Engine, HEAVY, byte, point};
use crate::actor::Turn;
use crate::error::Result;
use crate::geometry::{PixelRect, Point};
use crate::render::display::Band;
use crate::script::bytecode::op::RoomOp;
use crate::script::machine::{Home, StartOptions};
use crate::script::observer::Event;
use crate::script::{ScriptId, var};
use crate::scumm::RoomId;
use crate::world::play::{Effect, Objects, RoomObject, Source};
use crate::world::{Command, RoomCommand, SCREEN};

/// Rooms from this number up stand for others.
const FIRST_PSEUDO_ROOM: RoomId = 128;
/// As a fill's colour, this copies the backdrop.
const BACKDROP: i32 = -1;

impl Engine<'_> {
    pub(super) fn room_op(&mut self, op: RoomOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [a, b, c, d, e] = arguments.values;
        match op {
            RoomOp::Enter => self.change_room(byte(a, "room")?, None)?,
            RoomOp::EnterWithEgo => self.enter_with_ego(a, byte(b, "room")?, (c != -1).then(|| point(c, d)))?,
            RoomOp::PseudoRooms => {
                let numbers = arguments.list.iter().map(|&number| number as RoomId);
                self.state.pseudo_rooms.extend(numbers.filter(|&n| n >= FIRST_PSEUDO_ROOM).map(|n| (n, a as RoomId)));
            }
            RoomOp::Load => drop(self.state.rooms_loaded.insert(self.real_room(a as RoomId))),
            RoomOp::Band => {
                self.spend(HEAVY)?;
                self.display.set_room_rows(a, b);
            }
            RoomOp::Fill => self.fill(point(a, b), point(c, d), e)?,
            RoomOp::Pixel => return Ok(self.display.pixel(point(a, b)).map_or(-1, i32::from)),
            RoomOp::Shake => self.state.is_shaking = a != 0,
            RoomOp::Transitions if a == 0 => self.transition_in(self.state.transitions.pending_in)?,
            RoomOp::Transitions => {
                self.state.transitions.effect_in = Effect(a as u8);
                self.state.transitions.effect_out = Effect((a >> 8) as u8);
            }
            RoomOp::Lights => {
                match c {
                    0 => self.state.variables[var::CURRENT_LIGHTS] = a,
                    1 => self.state.torch_size = [a as u8, b as u8],
                    _ => {}
                }
                self.note_lights();
                self.state.redraw.whole_view = true;
            }
        }
        Ok(0)
    }

    /// Both corners are included, and the first one's row chooses the band.
    fn fill(&mut self, first: Point, second: Point, colour: i32) -> Result<()> {
        let Some(band) = self.display.band_at(first.y) else { return Ok(()) };
        let pixel = |at| PixelRect::new(at, Point::new(1, 1));
        let rect = pixel(first).union(pixel(second)).intersection(self.display.rect_of(band));
        self.spend(rect.size().y.max(0) as usize)?;
        if colour == BACKDROP && band == Band::Room {
            self.display.restore(rect);
        } else {
            self.display.fill(rect, band, colour as u8);
        }
        Ok(())
    }

    pub(super) fn real_room(&self, room: RoomId) -> RoomId {
        if room < FIRST_PSEUDO_ROOM { room } else { self.state.pseudo_rooms.get(&room).copied().unwrap_or(0) }
    }

    /// The ego enters at an object of the room, with the camera on it, and then walks to a point if one is given.
    pub(super) fn enter_with_ego(&mut self, door: i32, room: RoomId, onward: Option<Point>) -> Result<()> {
        let ego = self.ego()?;
        let at = if self.dialect.ego_enters_at_origin { Point::default() } else { self.world.actors[ego].at };
        self.put(ego, at, room)?;
        self.state.variables[var::WALKTO_OBJ] = door;
        self.change_room(room, Some((ego, door)))?;
        self.state.variables[var::WALKTO_OBJ] = 0;
        self.state.camera.x = self.world.actors[ego].at.x;
        self.state.camera.goal = self.state.camera.x;
        self.follow(ego)?;
        onward.map_or(Ok(()), |to| self.walk(ego, to, None))
    }

    /// `entrance` is an actor, and the object that it comes in at.
    pub(super) fn change_room(&mut self, room: RoomId, entrance: Option<(usize, i32)>) -> Result<()> {
        self.spend(2 * HEAVY)?;
        self.stop_talking()?;
        self.transition_out(self.state.transitions.effect_out)?;
        self.state.transitions.pending_in = self.state.transitions.effect_in;
        if self.running_slot().is_some_and(|slot| slot.home.ends_with_the_room()) {
            self.running = None;
        }
        self.state.variables[var::NEW_ROOM] = room.into();
        self.run_room_scripts(ScriptId::Exit(self.world.room.id), [var::EXIT_SCRIPT, var::EXIT_SCRIPT2])?;
        self.leave_room()?;
        self.load_room(room)?;
        if room == 0 {
            return Ok(());
        }

        if let Some((actor, door)) = entrance {
            self.put_at_entrance(actor, door, true)?;
        }
        for actor in 1..self.dialect.actors {
            if self.is_in_room(actor) && !self.world.actors[actor].is_shown {
                self.show_at(actor, self.world.actors[actor].at)?;
            }
        }
        self.has_put_ego = false;
        self.apply_entry_quirks()?;
        self.run_room_scripts(ScriptId::Entry(self.world.room.id), [var::ENTRY_SCRIPT, var::ENTRY_SCRIPT2])?;
        if let Some((actor, door)) = entrance.filter(|_| !self.has_put_ego) {
            self.put_at_entrance(actor, door, false)?;
        }
        self.state.transitions.is_due = true;
        Ok(())
    }

    /// The room's own code runs between two scripts that the game names.
    fn run_room_scripts(&mut self, own: ScriptId, [before, after]: [usize; 2]) -> Result<()> {
        self.start_hook(before, &[])?;
        if self.world.room.id != 0 && self.library.code(own).is_ok() {
            self.start(own, Home::Room, 0, StartOptions::default(), &[])?;
        }
        self.start_hook(after, &[])
    }

    fn leave_room(&mut self) -> Result<()> {
        self.stop_each(|slot| slot.home.ends_with_the_room());
        let mut names = std::mem::take(&mut self.state.objects.new_names);
        names.retain(|&id, _| !matches!(self.state.objects.owner(id), 0 | Objects::ROOM) || self.keeps_new_name(id));
        self.state.objects.new_names = names;
        self.state.objects.list.clear();
        self.state.colours.set_cycles(&[]);
        self.state.colours.shadows = None;
        self.state.redraw.queue.clear();
        for actor in 1..self.dialect.actors {
            self.hide(actor)?;
            self.state.actors[actor].old_leg_end = self.latest_leg_end(actor);
        }
        if self.is_sam_and_max() {
            self.empty_sound_queues();
        }
        Ok(())
    }

    fn load_room(&mut self, number: RoomId) -> Result<()> {
        let real = self.real_room(number);
        self.command(Command::Room(RoomCommand::Enter { room: real, ego: None, x: None, y: None, object: None }))?;
        self.report(Event::NewVisit);
        self.state.room = number;
        self.state.variables[var::ROOM] = number.into();
        self.state.variables[var::ROOM_RESOURCE] = real.into();
        if number == 0 {
            self.display.enter_room(0);
            return Ok(());
        }

        let data = &self.library.room(real)?.data;
        let size = data.room.size;
        let listed = |(object, index)| Some(RoomObject::new(object, Source { room: real, index }, false));
        self.state.objects.list = data.room.objects.iter().zip(0..=u8::MAX).map(listed).collect();
        self.state.colours.set_cycles(&data.room.cycles);
        self.use_palette(0)?;
        self.display.enter_room(data.room.planes);
        self.state.room_width = size.x;
        self.state.camera.enter_room();
        self.state.redraw.whole_view = true;
        self.state.redraw.has_new_states = true;

        let is_first_visit = self.state.rooms_loaded.insert(real);
        let variables = &mut self.state.variables;
        variables[var::CAMERA_MIN_X] = SCREEN.x / 2;
        variables[var::CAMERA_MAX_X] = size.x - SCREEN.x / 2;
        if self.dialect.has_v6_variables {
            variables[var::ROOM_WIDTH] = size.x;
            variables[var::ROOM_HEIGHT] = size.y;
        } else if is_first_visit {
            variables[var::ROOM_FLAG] = 1;
        }
        Ok(())
    }

    /// The actor is left standing, and on its first arrival has its back to the object.
    fn put_at_entrance(&mut self, actor: usize, door: i32, is_arriving: bool) -> Result<()> {
        let Some((at, facing)) = self.walk_to_point(door) else { return Ok(()) };
        self.put(actor, at, self.state.room)?;
        let facing = if is_arriving { facing.opposite() } else { self.world.actors[actor].facing };
        self.animate(actor, Turn::AtOnce.chore(facing))?;
        if is_arriving && self.is_sam_and_max() {
            self.state.camera.x = self.world.actors[actor].at.x;
            self.state.camera.goal = self.state.camera.x;
        }
        Ok(())
    }

    pub(super) fn transition_out(&mut self, effect: Effect) -> Result<()> {
        self.state.camera.last_place = self.state.camera.x;
        if std::mem::take(&mut self.state.transitions.is_room_showing) && effect != Effect::NONE {
            self.play_effect(effect)?;
            self.display.clear(Band::Room);
            self.host.notices.effect_out = Some(effect);
        }
        Ok(())
    }

    pub(super) fn transition_in(&mut self, effect: Effect) -> Result<()> {
        self.play_effect(effect)?;
        self.state.transitions.is_room_showing = true;
        self.host.notices.effect_in = Some(effect);
        self.display.palette = self.state.colours.palette.0;
        Ok(())
    }

    fn play_effect(&mut self, effect: Effect) -> Result<()> {
        let draws = effect.random_draws(self.display.room_height())?;
        self.spend(draws as usize / 16)?;
        for _ in 0..draws {
            self.host.random.draw();
        }
        Ok(())
    }
}
