//! The two v6 instructions that take a call's number first: one to do something, and one to ask.

use super::palette::entries;
use super::scripts::FREEZE_ALL;
use super::{Engine, HEAVY, byte, point};
use crate::error::{Error, Result};
use crate::geometry::{PixelRect, Point};
use crate::route::boxes::scummvm;
use crate::scumm::ObjectId;
use crate::world::play::Effect;

/// The call's number and its operands. Those that a script leaves out are 0.
fn padded(list: &[i32]) -> [i32; 9] {
    std::array::from_fn(|index| list.get(index).copied().unwrap_or(0))
}

fn unknown(call: i32) -> Error {
    Error::invalid(format!("there is no special call {call}."))
}

impl Engine<'_> {
    pub(super) fn special_call(&mut self, list: &[i32]) -> Result<()> {
        let [call, a, b, c, d, e, f, g, h] = padded(list);
        match call {
            // Call 8 would start Maniac Mansion, which is another engine's game.
            3 | 8 => {}
            4 => self.take_cursor_from_screen(PixelRect::new(point(a, b), point(c, d)))?,
            5 => self.transition_out(Effect(a as u8))?,
            6 => {
                self.redraw_now()?;
                self.transition_in(Effect(a as u8))?;
            }
            9 => {
                let running = self.running;
                self.state.slots.stop_each(|handle, _| Some(handle) != running);
            }
            104 => self.state.objects.drop_floating(|id| (b..=c).contains(&id.into())),
            107 => {
                let actor = self.actor(a)?;
                self.set_scales(actor, [b as u8, self.world.actors[actor].scales()[1]])?;
            }
            108 | 109 => self.fill_shadows([c, d, e], entries(a, b), entries(0, 255))?,
            110 => {
                self.spend(HEAVY / 4)?;
                self.display.clear_plane_0();
            }
            111 => {
                let actor = self.actor(a)?;
                self.state.actors[actor].shadow_mode = b.wrapping_add(c) as u8;
            }
            112 => self.fill_shadows([c, d, e], entries(a, b), entries(f, g.saturating_sub(1)))?,
            114 => self.state.colours.make_grey(entries(0, 254)),
            117 => self.freeze(FREEZE_ALL),
            119 => self.lay_over(a, PixelRect::new(point(b, c), point(d, e)), [f as u8, g as u8], h as u8)?,
            120 => self.state.colours.palette.0.swap(byte(a, "colour")?.into(), byte(b, "colour")?.into()),
            122 => self.run_sound_command(&list[1..]),
            123 => {
                let palette = &mut self.state.colours.palette.0;
                palette[usize::from(byte(b, "colour")?)] = palette[usize::from(byte(a, "colour")?)];
            }
            124 => self.host.saves_leave_out_sound = a == 0,
            _ => return Err(unknown(call)),
        }
        Ok(())
    }

    pub(super) fn special_question(&mut self, list: &[i32]) -> Result<i32> {
        let [call, a, b, c, ..] = padded(list);
        self.spend(30)?;
        Ok(match call {
            113 => {
                let rows = self.display.room_rows();
                let at = point(a, b) + Point::new(0, rows.start);
                self.display.pixel(at).filter(|_| rows.contains(&at.y)).unwrap_or(0).into()
            }
            115 => self.special_box_at(point(a, b)),
            116 => self.box_holds(c, point(a, b)).into(),
            206 => self.state.colours.nearest([a, b, c]).into(),
            207..=210 => {
                let missing = || Error::invalid(format!("there is no object {a} in the room."));
                let object = self.state.objects.in_list(a as ObjectId).ok_or_else(missing)?;
                [object.at.x, object.at.y, object.size.x, object.size.y][call as usize - 207]
            }
            // A scenario's key is released before its tick begins, so none is ever down.
            211 => 0,
            212 => self.world.actors[self.actor(a)?].costume.chore.into(),
            213 | 214 => {
                let Point { x, y } = self.state.verbs.slots[self.state.verbs.slot_of(a as u16, 0)].at;
                if call == 213 { x } else { y }
            }
            215 => {
                self.existing_box(a).zip(self.world.walker.boxes()).map_or(0, |(id, boxes)| boxes.flags(id).0.into())
            }
            _ => return Err(unknown(call)),
        })
    }

    /// The highest box that holds a point. The search gives up at a box that has flag 0x20 and is not locked.
    fn special_box_at(&self, at: Point) -> i32 {
        for (id, quad, flags) in self.world.walker.boxes().iter().flat_map(|boxes| boxes.iter().rev()) {
            if flags.is_player_only() && !flags.is_locked() {
                break;
            }
            if scummvm::holds(quad, at) {
                return id.into();
            }
        }
        -1
    }
}
