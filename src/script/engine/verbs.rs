//! Setting verbs up, drawing them, and lighting the one under the mouse.

use super::printing::TALK;
use super::{Arguments, Engine, byte, point};
use crate::error::Result;
use crate::geometry::{PixelRect, Point};
use crate::render::display::{Band, Layer};
use crate::script::bytecode::op::VerbOp;
use crate::script::library::ImageKey;
use crate::scumm::{ObjectId, RoomId};
use crate::world::play::{Source, TextSettings, Verb, VerbMode};

/// More slots than any game declares.
const MAX_VERBS: usize = 512;

impl Engine<'_> {
    pub(super) fn verb_op(&mut self, op: VerbOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [a, b, c, ..] = arguments.values;
        let (_, slot) = self.state.chosen_verb;
        let verbs = &mut self.state.verbs;
        let verb = &mut verbs.slots[slot];
        match op {
            VerbOp::Choose => self.state.chosen_verb = (a as u16, verbs.slot_of(a as u16, 0)),
            VerbOp::New => self.new_verb()?,
            VerbOp::Delete => self.delete_verb(slot)?,
            VerbOp::On => verb.mode = VerbMode::On,
            VerbOp::Off => verb.mode = VerbMode::Off,
            VerbOp::Dim => verb.mode = VerbMode::Dim,
            VerbOp::Centre => verb.is_centred = true,
            VerbOp::Colour => verb.colour = a as u8,
            VerbOp::LitColour => verb.lit_colour = a as u8,
            VerbOp::DimColour => verb.dim_colour = a as u8,
            VerbOp::Background => verb.background = a as u8,
            VerbOp::Key => verb.key = a as u16,
            VerbOp::Position => verb.at = point(a, b),
            VerbOp::Name => self.name_verb(slot, arguments.text.to_vec()),
            VerbOp::NameFrom => {
                let name = self.text_of_array(a)?;
                self.name_verb(slot, name);
            }
            VerbOp::Image => self.give_image(slot, a, 0)?,
            VerbOp::ImageFrom if i32::from(verb.image_object) == a => {}
            VerbOp::ImageFrom => {
                verb.image_object = a as ObjectId;
                self.give_image(slot, a, byte(b, "room")?)?;
            }
            VerbOp::Draw => self.redraw_verb(slot)?,
            VerbOp::PutAway | VerbOp::BringBack | VerbOp::DeleteGroup => {
                for number in a.max(0)..=b.min(u16::MAX.into()) {
                    self.spend(4)?;
                    self.regroup(op, number as u16, c as u16)?;
                }
            }
            // The dummy in slot 0 never has a number.
            VerbOp::At => return Ok(verbs.slots[verbs.at(point(a, b))].number.into()),
        }
        Ok(0)
    }

    /// A slot keeps the name, position and background of the verb that had it.
    fn new_verb(&mut self) -> Result<()> {
        let (number, _) = self.state.chosen_verb;
        let verbs = &mut self.state.verbs;
        let slot = match verbs.slot_of(number, 0) {
            0 => verbs.free_slot(self.library.index.limits.verbs.min(MAX_VERBS))?,
            slot => slot,
        };
        let Verb { name, at, background, drawn, far_corner, .. } = std::mem::take(&mut verbs.slots[slot]);
        let charset = self.state.printing.defaults[TALK].charset;
        verbs.slots[slot] = Verb {
            number,
            name,
            at,
            background,
            drawn,
            far_corner,
            charset,
            colour: 2,
            dim_colour: 8,
            ..Verb::default()
        };
        self.state.chosen_verb = (number, slot);
        Ok(())
    }

    fn name_verb(&mut self, slot: usize, name: Vec<u8>) {
        let verb = &mut self.state.verbs.slots[slot];
        verb.name = Some(name);
        verb.image = None;
        verb.image_object = 0;
    }

    fn give_image(&mut self, slot: usize, object: i32, room: RoomId) -> Result<()> {
        if slot != 0 {
            let source = self.source_in(self.state.objects.id(object)?, room)?;
            self.state.verbs.slots[slot].image = Some(source);
            self.state.verbs.slots[slot].name = None;
        }
        Ok(())
    }

    fn delete_verb(&mut self, slot: usize) -> Result<()> {
        let verb = &mut self.state.verbs.slots[slot];
        let was_live = verb.group == 0;
        *verb = Verb { number: 0, group: 0, mode: VerbMode::Off, name: None, image: None, ..std::mem::take(verb) };
        if was_live && slot != 0 { self.redraw_verb(slot) } else { Ok(()) }
    }

    fn regroup(&mut self, op: VerbOp, number: u16, group: u16) -> Result<()> {
        let live = self.state.verbs.slot_of(number, 0);
        let grouped = self.state.verbs.slot_of(number, group);
        match op {
            VerbOp::PutAway if live != 0 => {
                self.state.verbs.slots[live].group = group;
                self.redraw_verb(live)
            }
            VerbOp::BringBack if grouped != 0 => {
                if live != grouped {
                    self.delete_verb(live)?;
                }
                self.state.verbs.slots[grouped].group = 0;
                self.redraw_verb(grouped)
            }
            VerbOp::DeleteGroup if grouped != 0 => self.delete_verb(grouped),
            _ => Ok(()),
        }
    }

    fn redraw_verb(&mut self, slot: usize) -> Result<()> {
        self.draw_verb(slot, false)?;
        self.light_verb(0)
    }

    pub(super) fn draw_all_verbs(&mut self) -> Result<()> {
        (1..self.state.verbs.slots.len()).try_for_each(|slot| self.draw_verb(slot, false))?;
        self.light_verb(0)
    }

    /// Notes that the mouse is on a slot, or with 0 on none. Only text verbs change their look for it.
    pub(super) fn light_verb(&mut self, slot: usize) -> Result<()> {
        let old = std::mem::replace(&mut self.state.verbs.under_mouse, slot);
        if old == slot {
            return Ok(());
        }
        if self.state.verbs.slots[old].image.is_none() {
            self.draw_verb(old, false)?;
        }
        let new = &self.state.verbs.slots[slot];
        if new.image.is_none() && new.lit_colour != 0 { self.draw_verb(slot, true) } else { Ok(()) }
    }

    fn draw_verb(&mut self, slot: usize, is_lit: bool) -> Result<()> {
        if slot == 0 {
            return Ok(());
        }
        self.spend(20)?;
        let verb = self.state.verbs.slots[slot].clone();
        let shows = verb.number != 0 && verb.group == 0 && verb.mode != VerbMode::Off;
        if !shows || verb.image.is_none() {
            self.erase_verb(slot);
        }
        let drawn = match (verb.image, &verb.name) {
            (Some(source), _) if shows => self.draw_verb_image(source, verb.at)?,
            (None, Some(name)) if shows => {
                let colour = match verb.mode {
                    VerbMode::Dim => verb.dim_colour,
                    _ if is_lit => verb.lit_colour,
                    _ => verb.colour,
                };
                let Verb { at, charset, is_centred, .. } = verb;
                let settings = TextSettings { at, colour, charset, is_centred, ..TextSettings::default() };
                Some(self.draw_text(name, settings, Layer::Canvas)?)
            }
            _ => None,
        };
        if let Some(rect) = drawn {
            let verb = &mut self.state.verbs.slots[slot];
            verb.drawn = Some(rect);
            verb.far_corner = Point::new(rect.right, rect.bottom).saturated();
        }
        Ok(())
    }

    fn draw_verb_image(&mut self, source: Source, at: Point) -> Result<Option<PixelRect>> {
        let Some((image, band)) = self.library.image(ImageKey::Verb(source))?.zip(self.display.band_at(at.y)) else {
            return Ok(None);
        };
        self.spend(image.pixels.len().min(64_000) / 256)?;
        // In the room's band, an image counts its x from the room's left.
        let scroll = if band == Band::Room { self.display.view().left } else { 0 };
        self.display.draw_image(&image, Point::new(at.x / 8 * 8 - scroll, at.y), band, self.transparent_colour());
        Ok(Some(PixelRect::new(at, Point::new(image.width as i32, image.height as i32))))
    }

    fn erase_verb(&mut self, slot: usize) {
        let verb = &mut self.state.verbs.slots[slot];
        let Some(rect) = verb.drawn.take() else { return };
        let Some(band) = self.display.band_at(rect.top.max(0)) else { return };
        if band == Band::Room {
            self.display.disturb(rect.left..rect.right + 1);
        }
        if band == Band::Room && self.state.room != 0 && !self.display.is_dark {
            self.display.restore(rect);
        } else {
            self.display.fill(rect, band, verb.background);
        }
    }
}
