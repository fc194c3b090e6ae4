//! What particular games need in order to be played through. docs/plays.md lists these.

use super::Engine;
use crate::error::Result;
use crate::script::bytecode::op::{BinaryOp, ObjectOp, Op, ScriptOp};
use crate::script::bytecode::{Operand, Step, VariableRef};
use crate::script::machine::{Home, StartOptions};
use crate::script::{ScriptId, var};
use crate::scumm::KnownGame::{DayOfTheTentacle, FateOfAtlantis, MonkeyIsland1, MonkeyIsland2, SamAndMax};
use crate::scumm::ObjectId;
use crate::world::play::{Whereabouts, class};

/// In Sam & Max, the palette is kept grey while this variable is 1.
pub(super) const GREY_MODE: usize = 77;

impl Engine<'_> {
    pub(super) fn is_sam_and_max(&self) -> bool {
        self.dialect.game == SamAndMax
    }

    pub(super) fn apply_first_boot_quirks(&mut self) {
        match self.dialect.game {
            DayOfTheTentacle => self.state.variables[124] = 1,
            // This skips the questions from the manual.
            FateOfAtlantis if self.host.boot == 0 => self.host.boot = -7873,
            _ => {}
        }
    }

    pub(super) fn apply_boot_quirks(&mut self) {
        if self.dialect.game == MonkeyIsland1 {
            self.state.variables[74] = 1225;
        }
    }

    /// Fate of Atlantis works out its IQ points again.
    pub(super) fn apply_load_quirks(&mut self) -> Result<()> {
        if self.dialect.game == FateOfAtlantis { self.start_script(145, StartOptions::default(), &[]) } else { Ok(()) }
    }

    /// Without this, Tentacle's chattering teeth can be left untouchable.
    pub(super) fn apply_entry_quirks(&mut self) -> Result<()> {
        const TEETH: ObjectId = 182;
        if self.dialect.game == DayOfTheTentacle && self.state.room == 26 && self.state.variables.bit(69) == Ok(true) {
            self.set_class(TEETH, class::UNTOUCHABLE, false)?;
        }
        Ok(())
    }

    /// Monkey Island 2's code wheel compares the answer in variable 490 with the one in 518.
    pub(super) fn variable_read_for(&self, number: u16) -> u16 {
        if number == 490 && self.dialect.game == MonkeyIsland2 { 518 } else { number }
    }

    /// Monkey Island 2 plays some effects only on sound card 5.
    pub(super) fn is_faked_sound_card_test(&self, step: &Step, card: i32) -> bool {
        const SOUND_CARD: VariableRef = VariableRef::plain(var::SOUNDCARD as u16);
        card == 5
            && self.dialect.game == MonkeyIsland2
            && step.op == Op::Binary16(BinaryOp::Equal)
            && matches!(step.operands.first(), Some(&Operand::Variable(SOUND_CARD)))
    }

    pub(super) fn must_lack_verb(&self, object: i32, whereabouts: Whereabouts, verb: i32) -> bool {
        self.dialect.game == MonkeyIsland2 && (object, verb) == (1047, 6) && whereabouts == Whereabouts::Carried
    }

    pub(super) fn keeps_new_name(&self, object: ObjectId) -> bool {
        self.dialect.game == FateOfAtlantis && (336..=340).contains(&object)
    }

    pub(super) fn tolerates_missing_actors(&self) -> bool {
        self.dialect.game == FateOfAtlantis
    }

    /// Fate of Atlantis's fights take the keys of the number pad.
    pub(super) fn key_seen_for(&self, key: i32) -> i32 {
        const PAD: [i32; 9] = [335, 336, 337, 331, 332, 333, 327, 328, 329];
        let on_the_pad = PAD.get((key - i32::from(b'1')) as usize).filter(|_| self.dialect.game == FateOfAtlantis);
        on_the_pad.copied().unwrap_or(key)
    }

    /// Monkey Island 1's opening goes by the time of a track of its CD.
    pub(super) fn times_music_by_cd(&self) -> bool {
        self.dialect.game == MonkeyIsland1
    }

    /// One jump of Sam & Max's script 101 lands in the middle of an instruction.
    pub(super) fn corrected_target(&self, target: i32) -> i32 {
        let is_the_jump = self.is_sam_and_max()
            && self
                .place
                .is_some_and(|place| place.script == ScriptId::Global(101) && target == place.offset as i32 + 4)
            && self.state.variables.bit(97) == Ok(true);
        if is_the_jump { target - 19 } else { target }
    }

    /// Two scripts of Monkey Island 1 can stop a carried object in the middle of its cutscene, which would then never
    /// end. They try again in the next tick instead.
    pub(super) fn must_wait_for_a_cutscene(&mut self, op: Op) -> bool {
        let Some(place) = self.place.filter(|_| self.dialect.game == MonkeyIsland1) else { return false };
        let is_carried = |handle| self.state.slots.get(handle).is_some_and(|slot| slot.home == Home::Carried);
        let must_wait = matches!(place.script, ScriptId::Global(68) | ScriptId::Local(25, 204))
            && matches!(op, Op::Script(ScriptOp::StartObject | ScriptOp::StopObject) | Op::Object(ObjectOp::SetOwner))
            && self.state.cutscenes.beginners().any(is_carried);
        if must_wait {
            self.jump(place.offset as i32);
            self.running = None;
        }
        must_wait
    }
}
