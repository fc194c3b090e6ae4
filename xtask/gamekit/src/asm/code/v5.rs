//! Operands, assignments and conditions in v5, which has no stack.

use std::slice;

use super::Code;
use super::instruction::{OperandBits, Role};
use crate::asm::error::Result;
use crate::asm::syntax::Expr;
use crate::asm::table::Part;

/// In a reference: an index follows. In that index: it is a variable.
const INDEXED: u16 = 0x2000;
const OPPOSITES: [(&str, &str); 6] = [("==", "!="), ("!=", "=="), ("<", ">="), (">=", "<"), (">", "<="), ("<=", ">")];

fn scratch() -> Expr {
    Expr::Name("SCRATCH".into())
}

impl Code<'_> {
    pub(super) fn variable_v5(&mut self, variable: &Expr) -> Result<()> {
        let words = match variable {
            Expr::Name(name) => vec![self.symbols.variable(name, &self.place)?],
            Expr::Indexed(name, indices) => {
                let index = match &indices[..] {
                    [index] if self.symbols.constant(index).is_some() => self.symbols.number(index, &self.place)?,
                    [Expr::Name(index)] => self.symbols.variable(index, &self.place)? | INDEXED,
                    _ => return Err(self.place.error("v5 takes one index, a constant or a variable")),
                };
                vec![self.symbols.variable(name, &self.place)? | INDEXED, index]
            }
            _ => return Err(self.place.error("v5 takes no expression here: put it in a variable first")),
        };
        self.bytes.extend(words.into_iter().flat_map(u16::to_le_bytes));
        Ok(())
    }

    pub(super) fn constant_or_variable_v5(&mut self, value: &Expr, size: usize, bits: &mut OperandBits) -> Result<()> {
        let bit = bits.next;
        bits.next >>= 1;
        match self.symbols.constant(value) {
            Some(_) if self.assembler.variable_bits & bit == 0 => return self.constant(value, size),
            Some(constant) => self.bytes.extend(self.assembler.variable_holding(constant).to_le_bytes()),
            None => self.variable_v5(value)?,
        }
        self.bytes[bits.at] |= bit;
        Ok(())
    }

    pub(super) fn spare_bit_v5(&mut self, bits: &mut OperandBits) {
        self.bytes[bits.at] |= self.assembler.variable_bits & bits.next;
        bits.next >>= 1;
    }

    fn is_operand(&self, value: &Expr) -> bool {
        self.symbols.constant(value).is_some() || matches!(value, Expr::Name(_) | Expr::Indexed(..))
    }

    pub(super) fn assign_v5(&mut self, target: &Expr, operator: &str, value: &Expr) -> Result<()> {
        if operator != "=" || self.is_operand(value) {
            return self.emit(operator, &[target.clone(), value.clone()]);
        }
        if let Expr::Call(name, operands) = value {
            return self.instruction(name, operands, Role::Value(Some(target)));
        }
        self.emit("expression", slice::from_ref(target))?;
        self.expression_steps(value)?;
        self.instruction("step.end", &[], Role::Step(None))
    }

    fn expression_steps(&mut self, value: &Expr) -> Result<()> {
        match value {
            _ if self.is_operand(value) => self.instruction("step.push", slice::from_ref(value), Role::Step(None)),
            Expr::Call(name, operands) => {
                self.instruction("step.instruction", &[], Role::Step(None))?;
                self.instruction(name, operands, Role::Value(Some(&scratch())))
            }
            Expr::Binary(operator @ ("+" | "-" | "*" | "/"), left, right) => {
                self.expression_steps(left)?;
                self.expression_steps(right)?;
                self.instruction(&format!("step.{operator}"), &[], Role::Step(None))
            }
            _ => Err(self.place.error("a v5 expression has only `+`, `-`, `*` and `/`")),
        }
    }

    /// Goes to `label` when the condition's truth is `truth`. `&&` and `||` stop as soon as that is known.
    pub(super) fn jump_when_v5(&mut self, condition: &Expr, truth: bool, label: &str) -> Result<()> {
        match condition {
            Expr::Not(inner) => self.jump_when_v5(inner, !truth, label),
            Expr::Binary(operator @ ("&&" | "||"), left, right) => {
                let deciding = *operator == "||";
                let after = self.new_label();
                self.jump_when_v5(left, deciding, if deciding == truth { label } else { &after })?;
                self.jump_when_v5(right, truth, label)?;
                self.set_label(&after)
            }
            Expr::Binary(operator, left, right) if OPPOSITES.iter().any(|pair| pair.0 == *operator) => {
                // A test jumps when it fails, so to jump on success is to make the opposite test.
                let opposite = OPPOSITES.iter().find(|pair| pair.0 == *operator).map_or("", |pair| pair.1);
                let operands = [self.in_a_variable(left)?, (**right).clone()];
                self.instruction(if truth { opposite } else { operator }, &operands, Role::Test(label))
            }
            Expr::Call(name, operands) if self.form(name)?.parts.contains(&Part::Test) => {
                if !truth {
                    return self.instruction(name, operands, Role::Test(label));
                }
                let after = self.new_label();
                self.instruction(name, operands, Role::Test(&after))?;
                self.jump(label)?;
                self.set_label(&after)
            }
            _ => {
                let operands = [self.in_a_variable(condition)?];
                self.instruction(if truth { "is_zero" } else { "is_not_zero" }, &operands, Role::Test(label))
            }
        }
    }

    /// The value itself if it is a variable, or else `SCRATCH`, set to it.
    fn in_a_variable(&mut self, value: &Expr) -> Result<Expr> {
        if self.is_operand(value) && self.symbols.constant(value).is_none() {
            return Ok(value.clone());
        }
        self.assign_v5(&scratch(), "=", value)?;
        Ok(scratch())
    }
}
