//! The steps of a tick that draw the room: background, objects, actors, colours, and the verb under the mouse.

use std::ops::Range;

use super::{Engine, HEAVY};
use crate::actor::ActorFlag;
use crate::error::Result;
use crate::geometry::Point;
use crate::render::display::{ActorLook, Painted};
use crate::script::library::ImageKey;
use crate::script::var;
use crate::world::play::class;

const STRIP: i32 = 8;
/// The bits of `VAR_CURRENT_LIGHTS`.
const ROOM_IS_LIT: i32 = 2;
const TORCH_IS_ON: i32 = 4;
const ACTORS_HAVE_COLOUR: i32 = 8;
/// The bit of an actor's shadow mode that makes all of it a shadow.
const ALL_SHADOW: u8 = 0x20;
/// How many rows further back each layer puts an actor.
const LAYER_DEPTH: i32 = 2000;
/// The most actors that any game has.
const MAX_ACTORS: usize = 30;

impl Engine<'_> {
    pub(super) fn draw_frame(&mut self) -> Result<()> {
        self.stop_talk_if_scrolled()?;
        let is_whole = std::mem::take(&mut self.state.redraw.whole_view);
        self.paint_room(is_whole)?;
        self.paint_queued_objects()?;

        self.mark_due_actors(is_whole);
        self.display.erase_actors(|actor| self.world.actors[actor].is_due);
        // An absent actor was due only to be erased. It must not be drawn if its room number alone brings it back.
        for absent in self.world.actors.iter_mut().filter(|actor| !actor.is_here) {
            absent.is_due = false;
        }
        self.carry_torch();
        self.draw_actors()?;

        let variables = &self.state.variables;
        self.state.colours.advance(variables[var::TIMER].max(variables[var::TIMER_NEXT]).max(0) as u32);
        if std::mem::take(&mut self.state.transitions.is_due) {
            self.transition_in(self.state.transitions.pending_in)?;
        }
        if self.state.cursor.count > 0 {
            self.light_verb(self.state.verbs.at(self.host.mouse))?;
        }
        self.display.lay_overlays(self.host.overlays.drain(..));
        self.display.palette = self.state.colours.palette.0;
        Ok(())
    }

    /// Paints the whole view and draws every actor, in the middle of a tick.
    pub(super) fn redraw_now(&mut self) -> Result<()> {
        self.spend(HEAVY)?;
        if self.state.room != 0 {
            self.paint_room(true)?;
            self.mark_due_actors(true);
            self.draw_actors()?;
        }
        Ok(())
    }

    pub(super) fn note_lights(&mut self) {
        self.display.is_dark = !self.has_light(ROOM_IS_LIT);
    }

    fn has_light(&self, bit: i32) -> bool {
        !self.dialect.has_lights || self.state.variables[var::CURRENT_LIGHTS] & bit != 0
    }

    fn paint_room(&mut self, is_whole: bool) -> Result<()> {
        let view = self.display.view();
        let all = view.left..view.right;
        let new_columns = match self.state.camera.x - self.state.camera.last_place {
            _ if is_whole => all.clone(),
            0 => 0..0,
            STRIP => view.right - STRIP..view.right,
            moved if moved == -STRIP => view.left..view.left + STRIP,
            _ => all.clone(),
        };
        let is_refresh = std::mem::take(&mut self.state.redraw.refresh);
        if is_refresh && new_columns != all {
            for columns in self.display.stale_columns() {
                self.paint_background(columns)?;
            }
        }
        self.paint_background(new_columns.clone())?;
        self.paint_objects(if is_refresh { all } else { new_columns })
    }

    fn paint_background(&mut self, columns: Range<i32>) -> Result<()> {
        if !columns.is_empty()
            && let Some(image) = self.library.image(ImageKey::Background(self.world.room.id))?
        {
            self.display.paint(&image, Painted::Background, Point::default(), columns, self.transparent_colour());
        }
        Ok(())
    }

    fn paint_objects(&mut self, columns: Range<i32>) -> Result<()> {
        let count = if columns.is_empty() { 0 } else { self.state.objects.list.len() };
        for turn in 0..count {
            // The first of the list ends up on top, in all but one game.
            let place = if self.is_sam_and_max() { turn } else { count - 1 - turn };
            let Some(object) = self.state.objects.list[place] else { continue };
            if object.noted_state != 0 && self.state.objects.parents_allow(&object) {
                self.paint_object(place, object.noted_state, columns.clone())?;
            }
        }
        Ok(())
    }

    fn paint_queued_objects(&mut self) -> Result<()> {
        let view = self.display.view();
        for turn in 0..self.state.redraw.queue.len() {
            let place = self.state.redraw.queue[turn];
            if let Some(&Some(object)) = self.state.objects.list.get(place) {
                self.paint_object(place, object.noted_state, view.left..view.right)?;
            }
        }
        self.state.redraw.queue.clear();
        Ok(())
    }

    pub(super) fn paint_object(&mut self, place: usize, state: u8, columns: Range<i32>) -> Result<()> {
        let Some(object) = &mut self.state.objects.list[place] else { return Ok(()) };
        object.size.y &= !(STRIP - 1);
        let object = *object;
        if object.at.x >= columns.end + STRIP || object.at.x + object.size.x <= columns.start {
            return Ok(());
        }
        let Some(image) = self.library.image(ImageKey::Object(object.source, state))? else { return Ok(()) };
        self.spend(image.height.min(200) * image.width.min(columns.len()) / 256)?;
        let is_in_every_plane = self.is_sam_and_max() && self.state.objects.has_class(object.id, class::IN_EVERY_PLANE);
        let kind = if is_in_every_plane { Painted::ObjectInEveryPlane } else { Painted::Object };
        self.display.paint(&image, kind, object.at, columns, self.transparent_colour());
        Ok(())
    }

    pub(super) fn transparent_colour(&self) -> u8 {
        self.world.room.art.as_ref().map_or(255, |art| art.transparent_colour)
    }

    fn mark_due_actors(&mut self, all: bool) {
        self.display.find_disturbed(&mut self.world.actors);
        for actor in &mut self.world.actors {
            actor.is_due |= all;
        }
    }

    fn carry_torch(&mut self) {
        if !self.display.is_dark || !self.has_light(TORCH_IS_ON) {
            return;
        }
        let centre = self.ego().map_or(Point::default(), |ego| self.world.actors[ego].at);
        self.display.move_torch(centre, self.state.torch_size);
        self.display.find_disturbed(&mut self.world.actors);
    }

    fn draw_actors(&mut self) -> Result<()> {
        let mut order = [(0, 0); MAX_ACTORS];
        let order = self.drawing_order(&mut order);
        let mut first_with_a_sound = None;
        for &mut (_, actor) in order {
            let Some(costume) = self.world.actors[actor].costume.number else { continue };
            if self.world.actors[actor].is_due {
                self.draw_actor(actor, costume)?;
            }
            let sounds = self.advance_costume(actor);
            if sounds != 0 && self.dialect.defers_costume_sounds {
                first_with_a_sound = Some(actor.min(first_with_a_sound.unwrap_or(actor)));
                continue;
            }
            for index in (0..8).filter(|index| sounds >> index & 1 != 0) {
                self.state.sounds.request(self.state.actors[actor].sounds[index]);
            }
        }
        if let Some(actor) = first_with_a_sound {
            self.start_sound(self.state.actors[actor].sounds[0].into());
        }
        Ok(())
    }

    /// Fills `order` with the room's actors, each after its depth, from the back to the front.
    fn drawing_order<'o>(&self, order: &'o mut [(i32, usize); MAX_ACTORS]) -> &'o mut [(i32, usize)] {
        let mut count = 0;
        for actor in self.world.present().filter(|actor| actor.index != 0) {
            order[count] = (actor.at.y - LAYER_DEPTH * i32::from(self.state.actors[actor.index].layer), actor.index);
            count += 1;
        }
        let order = &mut order[..count];
        if self.is_sam_and_max() {
            order.sort_unstable();
            return order;
        }
        // This exchange sort is not stable, and games rely on the order in which it leaves actors who are level.
        for one in 0..count {
            for other in 0..count {
                if order[one].0 < order[other].0 {
                    order.swap(one, other);
                }
            }
        }
        order
    }

    fn draw_actor(&mut self, index: usize, costume: u16) -> Result<()> {
        self.set_flag(index, ActorFlag::HoldScale, false)?;
        let actor = &self.world.actors[index];
        if actor.costume.art.is_none() {
            // A costume that cannot be read is no fault until it is needed.
            self.library.game.costume(costume)?;
        }
        let plane = match actor.z_clip {
            0 if self.state.objects.has_class(actor.id, class::BEHIND_NO_PLANE) => 0,
            0 => self.world.walker.mask(actor),
            plane => plane,
        };
        let look = ActorLook {
            plane,
            is_grey: !self.has_light(ACTORS_HAVE_COLOUR),
            is_shadow: self.state.actors[index].shadow_mode & ALL_SHADOW != 0,
            shadows: self.state.colours.shadows.as_ref(),
        };
        self.world.actors[index].is_due = self.display.draw_actor(actor, &look);
        Ok(())
    }

    /// Gives a bit for each of the actor's sounds that the costume asks for.
    fn advance_costume(&mut self, index: usize) -> u8 {
        let actor = &mut self.world.actors[index];
        actor.costume.ticks_waited = actor.costume.ticks_waited.saturating_add(1);
        if actor.costume.ticks_waited < self.state.actors[index].animation_speed {
            return 0;
        }
        actor.costume.ticks_waited = 0;
        let cues = actor.costume.advance();
        actor.is_due |= cues.has_new_picture;
        cues.sounds
    }
}
