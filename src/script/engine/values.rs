//! Reading and writing variables, and the operations on plain values.

use super::{Arguments, Engine};
use crate::error::{Error, Result};
use crate::script::bytecode::VariableRef;
use crate::script::bytecode::op::{BinaryOp, ValueOp};
use crate::script::machine::{LOCALS, Slot, Variable};
use crate::script::observer::Event;
use crate::script::var;

impl Engine<'_> {
    pub(super) fn read(&mut self, reference: VariableRef) -> Result<i32> {
        match self.resolve(reference)? {
            Variable::Global(number) => self.state.variables.global(self.variable_read_for(number)),
            Variable::Bit(number) => self.state.variables.bit(number).map(i32::from),
            Variable::Local(number) => Ok(self.local(number)?.map_or(0, |local| *local)),
        }
    }

    pub(super) fn write(&mut self, reference: VariableRef, value: i32) -> Result<()> {
        let variable = self.resolve(reference)?;
        self.set_variable(variable, value)
    }

    pub(super) fn set_variable(&mut self, variable: Variable, value: i32) -> Result<()> {
        match variable {
            Variable::Global(number) => self.set_global(number, value)?,
            Variable::Bit(number) => self.state.variables.set_bit(number, value != 0)?,
            Variable::Local(number) => {
                if let Some(local) = self.local(number)? {
                    *local = value;
                }
            }
        }
        self.report(Event::Write(variable));
        Ok(())
    }

    fn set_global(&mut self, number: u16, value: i32) -> Result<()> {
        self.state.variables.set_global(number, value)?;
        match usize::from(number) {
            // Before any room, a game sets its default talk speed, which the player's own outranks.
            var::CHARINC if self.state.room == 0 => self.state.variables[var::CHARINC] = self.host.talk_speed,
            var::CHARINC => self.host.talk_speed = value,
            var::CURRENT_LIGHTS => self.note_lights(),
            _ => {}
        }
        Ok(())
    }

    fn resolve(&mut self, VariableRef { number, index }: VariableRef) -> Result<Variable> {
        let addend = match index {
            Some(index) => self.read(VariableRef::plain(index))?,
            None => 0,
        };
        Variable::numbered(i32::from(number).wrapping_add(addend))
    }

    /// `None` if no script is running, as when a verb's name is drawn again.
    fn local(&mut self, number: u16) -> Result<Option<&mut i32>> {
        if usize::from(number) >= LOCALS {
            return Err(Error::invalid(format!("there is no local variable {number}: a script has {LOCALS}.")));
        }
        Ok(self.running_slot().map(|slot| &mut slot.locals[usize::from(number)]))
    }

    pub(super) fn running_slot(&mut self) -> Option<&mut Slot> {
        self.state.slots.get_mut(self.running?)
    }

    pub(super) fn value_op(&mut self, op: ValueOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [a, b, ..] = arguments.values;
        let list = &arguments.list;
        Ok(match op {
            ValueOp::Copy => a,
            ValueOp::Duplicate => {
                self.state.stack.push(a);
                a
            }
            ValueOp::Not => (a == 0).into(),
            ValueOp::Absolute => a.wrapping_abs(),
            ValueOp::IsOneOf => list.contains(&a).into(),
            ValueOp::ChooseOr => list.get(a as usize).copied().unwrap_or(b),
            // One place past the end is tolerated.
            ValueOp::Choose if a as usize <= list.len() => list.get(a as usize).copied().unwrap_or(0),
            ValueOp::Choose => return Err(Error::invalid(format!("it chooses item {a} of {}.", list.len()))),
            ValueOp::Random => self.host.random.up_to(a.cast_unsigned()).cast_signed(),
            ValueOp::RandomIn => {
                let count = b.wrapping_sub(a).wrapping_add(1);
                let value = a.wrapping_add((self.host.random.up_to(0x7FFF) as i32).checked_rem(count).unwrap_or(0));
                self.state.variables[var::RANDOM_NR] = value;
                value
            }
        })
    }
}

impl BinaryOp {
    pub(super) fn apply(self, a: i32, b: i32) -> Result<i32> {
        Ok(match self {
            Self::Equal => (a == b).into(),
            Self::Unequal => (a != b).into(),
            Self::Greater => (a > b).into(),
            Self::Less => (a < b).into(),
            Self::AtMost => (a <= b).into(),
            Self::AtLeast => (a >= b).into(),
            Self::Add => a.wrapping_add(b),
            Self::Subtract => a.wrapping_sub(b),
            Self::Multiply => a.wrapping_mul(b),
            Self::Divide if b == 0 => return Err(Error::invalid(format!("it divides {a} by 0."))),
            Self::Divide => a.wrapping_div(b),
            Self::And => (a != 0 && b != 0).into(),
            Self::Or => (a != 0 || b != 0).into(),
            Self::BitAnd => a & b,
            Self::BitOr => a | b,
        })
    }
}
