//! One instruction, written part by part as its row of the table says.

use super::Code;
use crate::Version;
use crate::asm::error::Result;
use crate::asm::syntax::{Block, Expr, Statement};
use crate::asm::table::{self, Form, Operand, Part};
use crate::asm::text;

const END_OF_LIST: u8 = 0xFF;
const LONGEST_DELAY: i32 = 0xFF_FFFF;

/// Where an instruction stands.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    Statement(Option<&'a Block>),
    /// In a block, whose opcode this is.
    Step(Option<u8>),
    /// In v5, with the variable that gets it.
    Value(Option<&'a Expr>),
    /// In v5, with the label to go to if it fails.
    Test(&'a str),
}

/// In v5, the byte whose bits tell which operands are variables.
#[derive(Clone, Copy)]
pub struct OperandBits {
    pub at: usize,
    pub next: u8,
}

impl Code<'_> {
    pub(super) fn emit(&mut self, name: &str, operands: &[Expr]) -> Result<()> {
        self.call(name, operands, None)
    }

    pub(super) fn call(&mut self, name: &str, operands: &[Expr], steps: Option<&Block>) -> Result<()> {
        self.instruction(name, operands, Role::Statement(steps))
    }

    pub(super) fn form(&self, name: &str) -> Result<&'static Form> {
        let found = table::forms(self.version()).iter().find(|form| form.name == name);
        found.ok_or_else(|| self.place.error(format!("{:?} has no instruction `{name}`", self.version())))
    }

    pub(super) fn instruction(&mut self, name: &str, operands: &[Expr], role: Role) -> Result<()> {
        let form = self.form(name)?;
        self.check_use(form, operands.len(), role)?;
        self.usage().forms.insert(form.name);
        let (start, retry) = (self.bytes.len(), self.new_label());
        self.set_label(&retry)?;
        let (mut operands, mut bits) = (operands.iter(), OperandBits { at: start, next: 0 });
        let mut opcode_at = None;
        for &part in &form.parts {
            match (part, role) {
                (Part::Literal(byte), _) => {
                    bits = self.literal(byte);
                    opcode_at.get_or_insert(bits.at);
                }
                (Part::SpareBit, _) => self.spare_bit_v5(&mut bits),
                (Part::Result, Role::Value(Some(target))) => self.variable_v5(target)?,
                (Part::Test, Role::Test(label)) => self.offset_to(label),
                (Part::Retry, _) => self.offset_to(&retry),
                (Part::BlockOpcode, Role::Step(Some(opcode))) => self.bytes.push(opcode),
                (Part::BlockOpcode, _) => return Err(self.place.error(format!("`{name}` belongs in a block"))),
                (Part::Steps(group, opcode), Role::Statement(Some(steps))) => self.steps(group, opcode, steps)?,
                (Part::Operand(kind), _) => {
                    self.operand(kind, operands.next().unwrap_or(&Expr::List(Vec::new())), &mut bits)?;
                }
                (Part::Result | Part::Test | Part::Steps(..), _) => {}
            }
        }
        if let (Some(at), false) = (opcode_at, matches!(role, Role::Step(_))) {
            let opcode = self.bytes[at];
            self.usage().opcodes.insert(opcode);
        }
        Ok(())
    }

    fn check_use(&self, form: &Form, operands: usize, role: Role) -> Result<()> {
        let name = form.name;
        let last = form.parts.iter().rfind(|part| matches!(part, Part::Operand(_)));
        let may_omit_list = matches!(last, Some(Part::Operand(Operand::List | Operand::PushedList)));
        let has_steps = form.parts.iter().any(|part| matches!(part, Part::Steps(..)));
        let fault = if operands != form.operands.len() && !(may_omit_list && operands + 1 == form.operands.len()) {
            format!("write this as `{name}({})`", form.operands.join(", "))
        } else if form.parts.contains(&Part::Test) != matches!(role, Role::Test(_)) {
            format!("`{name}` is a test, and stands only in a condition")
        } else if form.parts.contains(&Part::Result) != matches!(role, Role::Value(_)) {
            format!("`{name}` {}", if matches!(role, Role::Value(_)) { "has no value" } else { "has a value: use it" })
        } else if has_steps != matches!(role, Role::Statement(Some(_))) {
            format!("`{name}` takes {} block of steps", if has_steps { "a" } else { "no" })
        } else if self.version() == Version::V5 && name.contains('.') && !matches!(role, Role::Step(_)) {
            format!("`{name}` belongs in a block")
        } else {
            return Ok(());
        };
        Err(self.place.error(fault))
    }

    fn literal(&mut self, byte: u8) -> OperandBits {
        self.bytes.push(byte);
        OperandBits { at: self.bytes.len() - 1, next: 0x80 }
    }

    fn steps(&mut self, group: &str, opcode: Option<u8>, steps: &Block) -> Result<()> {
        // v5's print has no end mark: two of its steps end it.
        let must_end = self.version() == Version::V5 && group == "print";
        let mut endings = Vec::new();
        for (at, (step, place)) in steps.iter().enumerate() {
            self.place = place.clone();
            let Statement::Call(name, operands, None) = step else {
                return Err(place.error(format!("expected a step of `{group}`")));
            };
            self.instruction(&format!("{group}.{name}"), operands, Role::Step(opcode))?;
            if name == "text" || name == "keep" {
                endings.push(at + 1);
            }
        }
        if must_end && endings != [steps.len()] {
            return Err(self.place.error("end this block with one `text` or `keep`"));
        }
        Ok(())
    }

    fn operand(&mut self, kind: Operand, operand: &Expr, bits: &mut OperandBits) -> Result<()> {
        match (kind, operand) {
            (Operand::Constant(size), _) => self.constant(operand, size)?,
            (Operand::ConstantOrVariable(size), _) => self.constant_or_variable_v5(operand, size, bits)?,
            (Operand::Variable(_), _) if self.version() == Version::V5 => self.variable_v5(operand)?,
            (Operand::Variable(size), Expr::Name(name)) => {
                self.bytes.extend(&self.symbols.variable(name, &self.place)?.to_le_bytes()[..size]);
            }
            (Operand::Variable(_), _) => return Err(self.place.error("expected a variable")),
            (Operand::Text, Expr::Text(written)) => {
                self.bytes.extend(text::encode(written, &self.symbols, &self.place)?);
                self.bytes.push(0);
            }
            (Operand::Text, _) => return Err(self.place.error("expected a string")),
            (Operand::Label, Expr::Name(label)) => self.offset_to(label),
            (Operand::Label, _) => return Err(self.place.error("expected a label")),
            (Operand::Pushed, _) => self.push_v6(operand)?,
            (Operand::PushedList, Expr::List(entries)) => {
                entries.iter().try_for_each(|entry| self.push_v6(entry))?;
                self.push_v6(&Expr::Number(entries.len() as i32))?;
            }
            (Operand::List, Expr::List(entries)) => {
                for entry in entries {
                    let mut bits = self.literal(1);
                    self.constant_or_variable_v5(entry, 2, &mut bits)?;
                }
                self.bytes.push(END_OF_LIST);
            }
            (Operand::Counted(size), Expr::List(entries)) => {
                self.constant(&Expr::Number(entries.len() as i32), 1)?;
                self.constants(entries, size)?;
            }
            (Operand::ZeroEnded, Expr::List(entries)) => {
                self.constants(entries, 1)?;
                self.bytes.push(0);
            }
            (Operand::PushedList | Operand::List | Operand::Counted(_) | Operand::ZeroEnded, _) => {
                return Err(self.place.error("expected a list in square brackets"));
            }
        }
        Ok(())
    }

    pub(super) fn constants(&mut self, values: &[Expr], size: usize) -> Result<()> {
        values.iter().try_for_each(|value| self.constant(value, size))
    }

    /// A word is signed. A byte, and the three bytes of a delay, are not.
    pub(super) fn constant(&mut self, value: &Expr, size: usize) -> Result<()> {
        let value: i32 = self.symbols.number(value, &self.place)?;
        let (least, most) = match size {
            1 => (0, u8::MAX.into()),
            2 => (i16::MIN.into(), i16::MAX.into()),
            _ => (0, LONGEST_DELAY),
        };
        if !(least..=most).contains(&value) {
            return Err(self.place.error(format!("{value} is outside {least} to {most}")));
        }
        self.bytes.extend(&value.to_le_bytes()[..size]);
        Ok(())
    }
}
