//! What keeps each script from going on, in words.

use super::bytecode::op::{Op, ValueOp, WaitOp};
use super::bytecode::{Operand, Outcome};
use super::machine::{Slot, Variable};
use super::{Place, Play};

/// A wait's operand is pushed within this many instructions of it.
const LOOK_AHEAD: usize = 8;
const JIFFIES_A_SECOND: f64 = 60.0;

/// A script in its slot, between two ticks.
pub(crate) struct RunningScript<'a> {
    /// From 1.
    pub slot: usize,
    /// The instruction that it goes on from.
    pub place: Place,
    /// Completes "It waits for".
    pub waits_for: String,
    pub locals: &'a [i32],
}

impl Play {
    pub fn running_scripts(&self) -> impl Iterator<Item = RunningScript<'_>> {
        self.state.slots.starting_at(0).map(|(handle, slot)| RunningScript {
            slot: handle.index + 1,
            place: Place { script: slot.script, offset: slot.position as usize },
            waits_for: self.wait_of(slot),
            locals: &slot.locals,
        })
    }

    fn wait_of(&self, slot: &Slot) -> String {
        if slot.freezes > 0 {
            return "a thaw: it is frozen".into();
        }
        if let Some(jiffies) = slot.delay {
            return format!("a delay: {:.1} s more", f64::from(jiffies) / JIFFIES_A_SECOND);
        }
        if slot.yields_left > 0 {
            return format!("{} more ticks", slot.yields_left + 1);
        }
        let Some((op, actor)) = self.wait_ahead(slot) else { return "the next tick".into() };
        let actor = actor.map_or("an actor".into(), |actor| format!("actor {actor}"));
        match op {
            WaitOp::Actor | WaitOp::ActorIfAny => format!("{actor} to arrive"),
            WaitOp::Drawing => format!("{actor} to be drawn"),
            WaitOp::Turn => format!("{actor} to turn"),
            WaitOp::Message => "the line of talk to end".into(),
            WaitOp::Camera => "the camera to stop".into(),
            WaitOp::Sentence => "the sentence to be done".into(),
        }
    }

    /// The wait that a slot's next statement is, if it is one, with its operand where that is plain to see.
    fn wait_ahead(&self, slot: &Slot) -> Option<(WaitOp, Option<i32>)> {
        let code = self.library.code(slot.script).ok()?;
        let mut offset = slot.position as usize;
        let mut pushed = None;
        for _ in 0..LOOK_AHEAD {
            let instruction = code.instruction_at(offset).ok()?;
            let step = instruction.steps.first()?;
            let operand = match step.operands.first() {
                Some(Operand::Popped) => pushed,
                operand => operand.and_then(|operand| self.plain_value(slot, operand)),
            };
            match (step.op, step.outcome) {
                (Op::WaitFor(op), _) => return Some((op, operand)),
                (op, Outcome::Push) => pushed = operand.filter(|_| op == Op::Value(ValueOp::Copy)),
                _ => return None,
            }
            offset = instruction.end;
        }
        None
    }

    fn plain_value(&self, slot: &Slot, operand: &Operand) -> Option<i32> {
        match *operand {
            Operand::Literal(value) => Some(value),
            Operand::Variable(name) if name.index.is_none() => match Variable::numbered(name.number.into()).ok()? {
                Variable::Global(number) => self.state.variables.global(number).ok(),
                Variable::Local(number) => slot.locals.get(usize::from(number)).copied(),
                Variable::Bit(_) => None,
            },
            _ => None,
        }
    }
}
