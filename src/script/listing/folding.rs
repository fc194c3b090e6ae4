//! Folds the values that instructions push into the expressions of the statements that take them.

use super::words::{self, Expression};
use super::{Line, changes_routes};
use crate::script::bytecode::op::{ArrayOp, Op, ScriptOp, ValueOp};
use crate::script::bytecode::{Instruction, Operand, Outcome, Step};
use crate::scumm::Version;

/// A longer expression is given a line of its own, so that a line's length has a bound.
const MAX_EXPRESSION: usize = 400;
const MAX_PENDING: usize = 300;

pub(super) struct Folder {
    version: Version,
    lines: Vec<Line>,
    /// The values that have been pushed and are not on any line yet, each with the offset at which it began.
    pending: Vec<(usize, Expression)>,
    /// The offset at which the present statement began.
    start: usize,
    /// For the line that starts at this offset.
    labels: Vec<String>,
}

impl Folder {
    pub fn new(version: Version) -> Self {
        Self { version, lines: Vec::new(), pending: Vec::new(), start: 0, labels: Vec::new() }
    }

    pub fn add(&mut self, offset: usize, instruction: &Instruction, labels: Vec<String>) {
        // What is on the stack at a label depends on the way there.
        if !labels.is_empty() {
            self.flush();
            self.labels = labels;
        }
        if self.add_run_of_stores(offset, &instruction.steps) {
            return;
        }
        for step in &instruction.steps {
            self.start = offset;
            self.add_step(step);
        }
    }

    /// One v5 instruction sets a run of variables. False if these steps are anything else.
    fn add_run_of_stores(&mut self, offset: usize, steps: &[Step]) -> bool {
        let store = |step: &Step| match (step.op, &step.operands[..], step.outcome) {
            (Op::Value(ValueOp::Copy), &[Operand::Literal(value)], Outcome::Store(variable)) => Some((variable, value)),
            _ => None,
        };
        let Some(stores) = steps.iter().map(store).collect::<Option<Vec<_>>>() else { return false };
        let [(first, _), .., (last, _)] = stores[..] else { return false };
        let [first, last] = [first, last].map(|variable| words::variable(variable, self.version));
        let values = words::list(&Vec::from_iter(stores.iter().map(|&(_, value)| Expression::literal(value))));
        self.write(offset, &format!("{first}..{last} = {}", values.text));
        true
    }

    pub fn finish(mut self) -> Vec<Line> {
        self.flush();
        self.lines
    }

    fn add_step(&mut self, step: &Step) {
        if step.op == Op::Value(ValueOp::Duplicate) {
            self.flush();
            return self.pending.push((self.start, Expression::atom("top()")));
        }
        let mut operands = Vec::from_iter(step.operands.iter().rev().map(|operand| self.take(operand)));
        operands.reverse();
        let started = match step.op {
            Op::Script(ScriptOp::Start | ScriptOp::Chain) => operands[1].literal,
            Op::Script(ScriptOp::ChainWithSameOptions) => operands[0].literal,
            _ => None,
        };
        let value = self.expression(step, operands);
        let text = match step.outcome {
            Outcome::Push => {
                let is_full = value.text.len() > MAX_EXPRESSION || self.pending.len() > MAX_PENDING;
                self.pending.push((self.start, value));
                if is_full {
                    self.flush();
                }
                return;
            }
            Outcome::Unused | Outcome::RetryAt(_) => value.text,
            Outcome::Store(variable) => format!("{} = {}", words::variable(variable, self.version), value.text),
            Outcome::Jump(target) => format!("goto {}", words::label(target)),
            Outcome::JumpIf(target) => format!("if {} goto {}", value.text, words::label(target)),
            Outcome::JumpUnless(target) => format!("unless {} goto {}", value.text, words::label(target)),
        };
        self.flush();
        let line = self.write(self.start, &text);
        line.changes_routes |= changes_routes(step.op);
        line.starts.extend(started.and_then(|script| u8::try_from(script).ok()));
    }

    fn expression(&self, step: &Step, mut operands: Vec<Expression>) -> Expression {
        let array = step.array.map(|array| words::variable(array, self.version));
        match (step.op, operands.as_slice(), &array) {
            (Op::Value(ValueOp::Copy), [value], _) => value.clone(),
            (Op::Value(ValueOp::Not), [value], _) => Expression::atom(format!("!{}", value.enclosed())),
            (Op::Binary(op) | Op::Binary16(op), [left, right], _) => words::binary(op, left, right),
            (Op::Array(ArrayOp::Read), [row, column], Some(array)) => Expression::atom(words::cell(array, row, column)),
            (Op::Array(ArrayOp::Write), [row, column, value], Some(array)) => {
                Expression::atom(format!("{} = {}", words::cell(array, row, column), value.text))
            }
            _ => {
                operands.splice(..0, array.map(Expression::atom));
                operands.extend(step.text.as_deref().map(|text| Expression::atom(words::quoted(text, self.version))));
                Expression::atom(format!("{}({})", words::name(step.op), words::joined(&operands)))
            }
        }
    }

    fn take(&mut self, operand: &Operand) -> Expression {
        match operand {
            &Operand::Literal(value) => Expression::literal(value),
            &Operand::Variable(variable) => Expression::atom(words::variable(variable, self.version)),
            Operand::Popped => self.pop(),
            Operand::List(items) => words::list(&Vec::from_iter(items.iter().map(|item| self.take(item)))),
            Operand::PoppedList => {
                let count = self.pop();
                let Some(length) = count.literal.map(|count| count as usize).filter(|&count| count <= MAX_PENDING)
                else {
                    // Nothing says which of the values before it are in the list.
                    self.flush();
                    return Expression::atom(format!("pop_list({})", count.text));
                };
                let mut items = Vec::from_iter((0..length).map(|_| self.pop()));
                items.reverse();
                words::list(&items)
            }
        }
    }

    fn pop(&mut self) -> Expression {
        let Some((offset, value)) = self.pending.pop() else { return Expression::atom("pop()") };
        self.start = offset;
        value
    }

    /// Gives each value that is still pending a line of its own.
    fn flush(&mut self) {
        for (offset, value) in std::mem::take(&mut self.pending) {
            self.write(offset, &format!("push({})", value.text));
        }
    }

    /// The steps of one instruction share a line.
    fn write(&mut self, offset: usize, text: &str) -> &mut Line {
        if self.lines.last().is_none_or(|line| line.offset != offset) {
            self.lines.push(Line { offset, labels: std::mem::take(&mut self.labels), ..Line::default() });
        }
        let last = self.lines.len() - 1;
        let line = &mut self.lines[last];
        if !line.text.is_empty() {
            line.text.push_str("; ");
        }
        line.text.push_str(text);
        line
    }
}
