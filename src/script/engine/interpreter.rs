//! Runs one script's instructions: fetches each step's operands, hands it to its group, and disposes of the result.

use super::{Arguments, Engine};
use crate::error::{Error, Result};
use crate::script::Place;
use crate::script::bytecode::op::Op;
use crate::script::bytecode::{Operand, Outcome, Step};
use crate::script::machine::Handle;

const MAX_DEPTH: usize = 15;

impl Engine<'_> {
    /// Runs a script until it yields or ends. Its caller then goes on, unless that has been stopped or frozen.
    pub(super) fn run(&mut self, handle: Handle) -> Result<()> {
        if self.depth >= MAX_DEPTH {
            return Err(Error::too_large(format!("scripts start one another more than {MAX_DEPTH} deep.")));
        }
        let caller = self.running.replace(handle);
        let callers_place = self.place;
        self.depth += 1;
        self.run_instructions(handle)?;
        self.depth -= 1;
        self.place = callers_place;
        self.running = caller.filter(|&caller| self.state.slots.get(caller).is_some_and(|slot| slot.freezes == 0));
        Ok(())
    }

    fn run_instructions(&mut self, handle: Handle) -> Result<()> {
        let Some(slot) = self.state.slots.get_mut(handle) else { return Ok(()) };
        slot.has_run = true;
        if slot.yields_left > 0 {
            slot.yields_left -= 1;
            return Ok(());
        }
        let script = slot.script;
        let code = self.library.code(script)?;
        while let Some(slot) = self.state.slots.get_mut(handle) {
            let offset = slot.position as usize;
            self.place = Some(Place { script, offset });
            let instruction = code.instruction_at(offset)?;
            slot.position = instruction.end as u32;
            self.spend(1 + instruction.steps.len() / 2)?;
            for step in &instruction.steps {
                self.run_step(step)?;
                if self.running.is_none() {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    fn run_step(&mut self, step: &Step) -> Result<()> {
        // Settings for an actor that does not exist take nothing from the stack.
        if matches!(step.op, Op::Chosen(_)) && self.actor_numbered(self.state.chosen_actor).is_none() {
            return Ok(());
        }
        let arguments = self.fetch(step)?;
        let result = self.operate(step, &arguments)?;
        match step.outcome {
            Outcome::Unused => {}
            Outcome::Push => self.state.stack.push(result),
            Outcome::Store(variable) => self.write(variable, result)?,
            Outcome::Jump(target) => self.jump(self.corrected_target(target)),
            Outcome::JumpIf(target) if result != 0 => self.jump(target),
            Outcome::JumpUnless(target) if result == 0 => self.jump(target),
            Outcome::RetryAt(target) if result != 0 => {
                self.jump(target);
                self.running = None;
            }
            Outcome::JumpIf(_) | Outcome::JumpUnless(_) | Outcome::RetryAt(_) => {}
        }
        Ok(())
    }

    /// A target outside the script is found out when it is decoded.
    pub(super) fn jump(&mut self, target: i32) {
        if let Some(slot) = self.running_slot() {
            slot.position = target.cast_unsigned();
        }
    }

    fn fetch<'s>(&mut self, step: &'s Step) -> Result<Arguments<'s>> {
        let text = step.text.as_deref().unwrap_or_default();
        let mut arguments = Arguments { values: [0; 5], list: Vec::new(), text, array: step.array };
        let is_list = |operand: &Operand| matches!(operand, Operand::List(_) | Operand::PoppedList);
        let mut place = step.operands.iter().filter(|operand| !is_list(operand)).count();
        // The last operand is on top of the stack.
        for operand in step.operands.iter().rev() {
            match operand {
                Operand::PoppedList => arguments.list = self.state.stack.pop_list()?,
                Operand::List(items) => {
                    self.spend(items.len())?;
                    arguments.list = items.iter().map(|item| self.value_of(item)).collect::<Result<_>>()?;
                }
                _ => {
                    place -= 1;
                    arguments.values[place] = self.value_of(operand)?;
                }
            }
        }
        Ok(arguments)
    }

    fn value_of(&mut self, operand: &Operand) -> Result<i32> {
        match *operand {
            Operand::Literal(value) => Ok(value),
            Operand::Variable(variable) => self.read(variable),
            Operand::Popped | Operand::PoppedList | Operand::List(_) => self.state.stack.pop(),
        }
    }

    /// An operation that has no result gives 0.
    fn operate(&mut self, step: &Step, arguments: &Arguments<'_>) -> Result<i32> {
        let [a, b, ..] = arguments.values;
        match step.op {
            Op::Nothing => Ok(0),
            Op::Value(op) => self.value_op(op, arguments),
            Op::Binary(op) => op.apply(a, b),
            Op::Binary16(_) if self.is_faked_sound_card_test(step, b) => Ok(1),
            Op::Binary16(op) => op.apply((a as i16).into(), (b as i16).into()),
            _ => self.operate_on_the_game(step.op, arguments),
        }
    }

    /// Kept out of line, so that the common operations above stay quick.
    #[inline(never)]
    fn operate_on_the_game(&mut self, op: Op, arguments: &Arguments<'_>) -> Result<i32> {
        self.spend(1 + arguments.text.len() / 8)?;
        if self.must_wait_for_a_cutscene(op) {
            return Ok(0);
        }
        match op {
            Op::Nothing | Op::Value(_) | Op::Binary(_) | Op::Binary16(_) => Ok(0),
            Op::Array(op) => self.array_op(op, arguments),
            Op::String(op) => self.string_op(op, arguments),
            Op::Script(op) => self.script_op(op, arguments),
            Op::WaitFor(op) => self.must_wait(op, arguments.values[0]).map(i32::from),
            Op::Object(op) => self.object_op(op, arguments),
            Op::Room(op) => self.room_op(op, arguments),
            Op::Boxes(op) => self.box_op(op, arguments).map(|()| 0),
            Op::Camera(op) => self.camera_op(op, arguments).map(|()| 0),
            Op::Palette(op) => self.palette_op(op, arguments).map(|()| 0),
            Op::Actor(op) => self.actor_op(op, arguments),
            Op::Chosen(op) => self.setting_op(op, arguments).map(|()| 0),
            Op::Verb(op) => self.verb_op(op, arguments),
            Op::Cursor(op) => self.cursor_op(op, arguments).map(|()| 0),
            Op::Print(channel, op) => self.print_op(channel, op, arguments).map(|()| 0),
            Op::Sound(op) => Ok(self.sound_op(op, arguments)),
            Op::Game(op) => self.game_op(op, arguments),
        }
    }
}
