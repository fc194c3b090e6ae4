//! Starting, stopping, delaying and freezing scripts; cutscenes; sentences.

use super::{Arguments, Engine, byte};
use crate::actor::mark;
use crate::error::Result;
use crate::script::bytecode::op::{ScriptOp, WaitOp};
use crate::script::library::FIRST_LOCAL_SCRIPT;
use crate::script::machine::{Home, Slot, StartOptions};
use crate::script::{ScriptId, var};
use crate::scumm::ObjectId;
use crate::world::play::{Source, Whereabouts};

/// The size of the jump that follows "begin override".
const JUMP_SIZE: u32 = 3;
/// A freeze with at least this operand spares no script.
pub(super) const FREEZE_ALL: i32 = 128;

impl Engine<'_> {
    pub(super) fn script_op(&mut self, op: ScriptOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [a, b, c, d, _] = arguments.values;
        let list = &arguments.list;
        match op {
            ScriptOp::Start => self.start_script(b, StartOptions::from_bits(a), list)?,
            ScriptOp::Chain => {
                self.end_script();
                self.start_script(b, StartOptions::from_bits(a), list)?;
            }
            ScriptOp::ChainWithSameOptions => {
                let options = self.running_slot().map(|slot| slot.options).unwrap_or_default();
                self.end_script();
                self.start_script(a, options, list)?;
            }
            ScriptOp::StartObject => self.start_object(b, c, StartOptions::from_bits(a), list)?,
            ScriptOp::End => self.end_script(),
            ScriptOp::EndAll => self.end_script_and_its_object(),
            ScriptOp::Stop if a == 0 => self.end_script(),
            ScriptOp::Stop => self.stop_each(|slot| slot.is_script(a)),
            ScriptOp::StopObject => self.stop_each(|slot| slot.is_object(a)),
            ScriptOp::IsRunning => return Ok(self.is_running(a).into()),
            ScriptOp::IsRoomCodeRunning => {
                return Ok(self.state.slots.iter().any(|slot| slot.home == Home::Room && slot.is_object(a)).into());
            }
            ScriptOp::Yield => self.running = None,
            ScriptOp::YieldFor if a <= 0 => {}
            ScriptOp::YieldFor => self.yield_after(|slot| slot.yields_left = a as u32 - 1),
            ScriptOp::Delay => self.delay(a),
            ScriptOp::DelayJiffies => self.delay(a & 0xFFFF),
            ScriptOp::DelaySeconds => self.delay((a & 0xFFFF) * 60),
            ScriptOp::DelayMinutes => self.delay((a & 0xFFFF) * 3600),
            ScriptOp::Freeze if a == 0 => self.thaw(),
            ScriptOp::Freeze => self.freeze(a),
            ScriptOp::BeginCutscene => self.begin_cutscene(list)?,
            ScriptOp::EndCutscene => {
                self.state.variables[var::OVERRIDE] = 0;
                let argument = self.state.cutscenes.end()?;
                self.start_hook(var::CUTSCENE_END_SCRIPT, &[argument])?;
            }
            ScriptOp::BeginOverride => self.begin_override(),
            ScriptOp::EndOverride => {
                *self.state.cutscenes.override_mut() = None;
                self.state.variables[var::OVERRIDE] = 0;
            }
            ScriptOp::Sentence => self.state.sentences.push([a, b, c]),
            ScriptOp::SentenceWithPreposition => self.state.sentences.push([a, b, d]),
            ScriptOp::ClearSentences => {
                let script = self.state.variables[var::SENTENCE_SCRIPT];
                self.state.sentences.clear();
                self.stop_each(|slot| slot.is_script(script));
                self.input = None;
            }
        }
        Ok(0)
    }

    pub(super) fn must_wait(&mut self, op: WaitOp, actor: i32) -> Result<bool> {
        Ok(match op {
            WaitOp::Actor => self.marks_of(self.actor(actor)?) != 0,
            WaitOp::ActorIfAny => self.actor_numbered(actor).is_some_and(|actor| self.marks_of(actor) != 0),
            WaitOp::Drawing => {
                let actor = self.actor(actor)?;
                self.is_in_room(actor) && self.world.actors[actor].is_due
            }
            WaitOp::Turn => {
                // Some scripts give the angle here by mistake.
                let actor = self.actor(if actor % 45 == 0 { self.state.chosen_actor } else { actor })?;
                self.is_in_room(actor) && self.marks_of(actor) & mark::TURNING != 0
            }
            WaitOp::Message => self.state.variables[var::HAVE_MSG] != 0,
            WaitOp::Camera => !self.state.camera.is_at_goal(),
            WaitOp::Sentence => {
                self.state.sentences.is_one_ready() || self.is_running(self.state.variables[var::SENTENCE_SCRIPT])
            }
        })
    }

    /// Starts a global or a local script, which runs at once. Script 0 is none.
    pub(super) fn start_script(&mut self, number: i32, options: StartOptions, arguments: &[i32]) -> Result<()> {
        let (script, home) = match byte(number, "script")? {
            0 => return Ok(()),
            number @ ..FIRST_LOCAL_SCRIPT => (ScriptId::Global(number), Home::Global),
            number => (ScriptId::Local(self.world.room.id, number), Home::Local),
        };
        if !options.is_recursive {
            self.stop_each(|slot| slot.is_script(number));
        }
        self.start(script, home, 0, options, arguments)
    }

    /// Starts the script that one of the engine's variables names.
    pub(super) fn start_hook(&mut self, variable: usize, arguments: &[i32]) -> Result<()> {
        self.start_script(self.state.variables[variable], StartOptions::default(), arguments)
    }

    pub(super) fn start(
        &mut self,
        script: ScriptId,
        home: Home,
        position: usize,
        options: StartOptions,
        arguments: &[i32],
    ) -> Result<()> {
        self.spend(10)?;
        self.library.code(script)?;
        let handle = self.state.slots.add(script, home, options, arguments)?;
        if let Some(slot) = self.state.slots.get_mut(handle) {
            slot.position = position as u32;
        }
        self.run(handle)
    }

    fn start_object(&mut self, object: i32, verb: i32, options: StartOptions, arguments: &[i32]) -> Result<()> {
        if !options.is_recursive {
            self.stop_each(|slot| slot.is_object(object));
        }
        let Some((whereabouts, source, position)) = self.verb_entry(object, verb)? else { return Ok(()) };
        let home = match whereabouts {
            Whereabouts::InRoom => Home::Room,
            Whereabouts::Floating => Home::Floating,
            Whereabouts::Carried => Home::Carried,
        };
        self.start(ScriptId::Object(source, object as ObjectId), home, position, options, arguments)
    }

    /// Where an object is, and where in its code a verb starts. `None` if it is nowhere or lacks the verb.
    pub(super) fn verb_entry(&self, object: i32, verb: i32) -> Result<Option<(Whereabouts, Source, usize)>> {
        let Some((whereabouts, source)) = self.find_object(object) else { return Ok(None) };
        if self.must_lack_verb(object, whereabouts, verb) {
            return Ok(None);
        }
        Ok(self.library.verb_code(source)?.start_of(verb).map(|position| (whereabouts, source, position)))
    }

    fn is_running(&self, script: i32) -> bool {
        self.state.slots.iter().any(|slot| slot.is_script(script))
    }

    pub(super) fn stop_each(&mut self, is_stopped: impl Fn(&Slot) -> bool) {
        self.state.slots.stop_each(|_, slot| is_stopped(slot));
        self.running = self.running.filter(|&running| self.state.slots.get(running).is_some());
    }

    fn end_script(&mut self) {
        let running = self.running.take();
        self.state.slots.stop_each(|handle, _| Some(handle) == running);
    }

    fn end_script_and_its_object(&mut self) {
        match self.running_slot().map(|slot| (slot.home, slot.script.number())) {
            Some((home, number)) if !home.is_numbered_as_script() => self.stop_each(|slot| slot.is_object(number)),
            _ => self.end_script(),
        }
    }

    fn delay(&mut self, jiffies: i32) {
        self.yield_after(|slot| slot.delay = Some(jiffies));
    }

    fn yield_after(&mut self, change: impl FnOnce(&mut Slot)) {
        if let Some(slot) = self.running_slot() {
            change(slot);
        }
        self.running = None;
    }

    pub(super) fn freeze(&mut self, strength: i32) {
        let own_count = self.running_slot().map(|slot| slot.freezes);
        for slot in self.state.slots.iter_mut().filter(|slot| strength >= FREEZE_ALL || !slot.options.is_freeze_proof) {
            slot.freezes = slot.freezes.saturating_add(1);
        }
        if let Some((slot, count)) = self.running_slot().zip(own_count) {
            slot.freezes = count;
        }
        if let Some(slot) = self.cutscene_beginner.and_then(|beginner| self.state.slots.get_mut(beginner)) {
            slot.freezes = 0;
        }
        self.state.sentences.freeze_by(1);
    }

    fn thaw(&mut self) {
        for slot in self.state.slots.iter_mut() {
            slot.freezes = slot.freezes.saturating_sub(1);
        }
        self.state.sentences.freeze_by(-1);
    }

    fn begin_cutscene(&mut self, arguments: &[i32]) -> Result<()> {
        self.state.cutscenes.begin(arguments.first().copied().unwrap_or(0), self.running)?;
        self.cutscene_beginner = self.running;
        self.start_hook(var::CUTSCENE_START_SCRIPT, arguments)?;
        self.cutscene_beginner = None;
        Ok(())
    }

    /// Notes the jump that comes next as the way out, and steps over it.
    fn begin_override(&mut self) {
        let Some((handle, slot)) = self.running.zip(self.running_slot()) else { return };
        let position = slot.position;
        slot.position += JUMP_SIZE;
        *self.state.cutscenes.override_mut() = Some((handle, position));
        self.state.variables[var::OVERRIDE] = 0;
    }

    pub(super) fn skip_cutscene(&mut self) {
        let Some((handle, position)) = self.state.cutscenes.override_mut().take() else { return };
        if let Some(slot) = self.state.slots.get_mut(handle) {
            slot.position = position;
            slot.delay = None;
            slot.yields_left = 0;
            slot.freezes = 0;
        }
        self.state.variables[var::OVERRIDE] = 1;
    }

    /// Runs each slot once, by rising number.
    pub(super) fn run_slots(&mut self) -> Result<()> {
        for slot in self.state.slots.iter_mut() {
            slot.has_run = false;
        }
        let is_ready = |slot: &Slot| !slot.has_run && slot.delay.is_none() && slot.freezes == 0;
        let mut next = 0;
        loop {
            let Some((handle, _)) = self.state.slots.starting_at(next).find(|(_, slot)| is_ready(slot)) else {
                return Ok(());
            };
            next = handle.index + 1;
            self.run(handle)?;
        }
    }

    /// Starts the newest sentence, unless the last one is still being carried out.
    pub(super) fn start_sentence(&mut self) -> Result<()> {
        let script = self.state.variables[var::SENTENCE_SCRIPT];
        if self.state.slots.iter().any(|slot| slot.is_script(script) && slot.freezes == 0) {
            return Ok(());
        }
        match self.state.sentences.take_ready() {
            Some([_, first, second]) if second != 0 && second == first => Ok(()),
            Some(sentence) => self.start_hook(var::SENTENCE_SCRIPT, &sentence),
            None => Ok(()),
        }
    }
}
