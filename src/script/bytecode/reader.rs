//! Reads an instruction's operands, as a short format describes them.
//!
//! | In a format | Operand |
//! |---|---|
//! | `B`, `W` | An unsigned byte or a signed word, in the code |
//! | `b`, `w` | In v5, the same; or a variable, if the opcode has the next of the bits 0x80, 0x40 and 0x20 |
//! | `/`, `.` | In v5, one more byte of such bits; a bit that is passed over |
//! | `L` | In v5, a list in the code |
//! | `p`, `l` | In v6, a value or a list from the stack |
//! | `V`, `v` | A variable to read, named by a word or a byte |
//! | `U`, `u` | A variable to read, which also takes the result |
//! | `A`, `a` | The variable that names an array |
//! | `0` to `3`, `*`, `E` | Not in the code: that number, 255, or `VAR_EGO` |
//! | `~` | Swaps the last two operands |
//! | `S` | A text |
//!
//! | In a format | The result |
//! |---|---|
//! | `>` | Is pushed |
//! | `R`, `r` | Goes to a variable, named by a word or a byte |
//! | `G`, `T`, `F` | A jump follows, which is taken always, if it is true, or if it is false |
//! | `Y`, `y` | If true, the script yields; it goes on at the target of a jump that follows, or at this instruction |

use super::op::Op;
use super::{Instruction, Operand, Outcome, Step, VariableRef};
use crate::error::{Error, Result, check_count};
use crate::script::var;
use crate::scumm::Version;
use crate::world::play::text;

/// In v5, set in a reference that another word follows.
const INDEXED: u16 = 0x2000;
const END_OF_LIST: u8 = 0xFF;
const MAX_LIST: usize = 64;
/// Far more than any real instruction has. These bound what is kept for bytes that are decoded at every offset.
const MAX_STEPS: usize = 300;
const MAX_TEXT: usize = 2048;

pub(super) struct Reader<'a> {
    bytes: &'a [u8],
    version: Version,
    start: usize,
    position: usize,
    /// In v5, the bits that say which of the coming operands are variables, the next one highest.
    pub variable_bits: u8,
    steps: Vec<Step>,
}

pub(super) fn past_the_end() -> Error {
    Error::damaged("the code runs past the end of its script.")
}

pub(super) fn unknown(opcode: u8, next: Option<u8>) -> Error {
    match next {
        Some(next) => Error::damaged(format!("opcode {opcode:#04X} has no operation {next:#04X}.")),
        None => Error::damaged(format!("{opcode:#04X} is no opcode.")),
    }
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8], start: usize, version: Version) -> Self {
        Self { bytes, version, start, position: start, variable_bits: 0, steps: Vec::new() }
    }

    pub fn finish(self) -> Instruction {
        Instruction { steps: self.steps, end: self.position }
    }

    pub fn peek(&self) -> Result<u8> {
        self.bytes.get(self.position).copied().ok_or_else(past_the_end)
    }

    pub fn byte(&mut self) -> Result<u8> {
        let byte = self.peek()?;
        self.position += 1;
        Ok(byte)
    }

    /// A v5 opcode or step, whose high bits are for the operands after it.
    pub fn byte_with_bits(&mut self) -> Result<u8> {
        self.variable_bits = self.byte()?;
        Ok(self.variable_bits)
    }

    pub fn word(&mut self) -> Result<i16> {
        Ok(i16::from_le_bytes([self.byte()?, self.byte()?]))
    }

    pub fn variable(&mut self) -> Result<VariableRef> {
        let number = self.word()?.cast_unsigned();
        if self.version == Version::V6 || number & INDEXED == 0 {
            return Ok(VariableRef::plain(number));
        }
        let number = number & !INDEXED;
        Ok(match self.word()?.cast_unsigned() {
            index if index & INDEXED != 0 => VariableRef { number, index: Some(index & !INDEXED) },
            addend => VariableRef::plain(number.wrapping_add(addend & 0x0FFF)),
        })
    }

    /// Reads a step in this format, and adds it to the instruction.
    pub fn add(&mut self, op: Op, format: &str) -> Result<()> {
        let step = self.read(op, format)?;
        self.push(step)
    }

    pub fn push(&mut self, step: Step) -> Result<()> {
        self.steps.push(step);
        check_count(self.steps.len(), MAX_STEPS, "steps or more in one instruction")
    }

    pub fn read(&mut self, op: Op, format: &str) -> Result<Step> {
        let mut step = Step { op, operands: Vec::new(), array: None, text: None, outcome: Outcome::Unused };
        for letter in format.bytes() {
            match letter {
                b'/' => drop(self.byte_with_bits()?),
                b'.' => self.variable_bits <<= 1,
                b'~' => step.operands.last_chunk_mut::<2>().into_iter().for_each(|pair| pair.reverse()),
                b'S' => step.text = Some(self.text()?),
                b'A' | b'a' => step.array = Some(self.variable_named_by(letter)?),
                b'U' | b'u' => {
                    let variable = self.variable_named_by(letter)?;
                    step.operands.push(Operand::Variable(variable));
                    step.outcome = Outcome::Store(variable);
                }
                b'>' => step.outcome = Outcome::Push,
                b'R' | b'r' => step.outcome = Outcome::Store(self.variable_named_by(letter)?),
                b'G' => step.outcome = Outcome::Jump(self.target()?),
                b'T' => step.outcome = Outcome::JumpIf(self.target()?),
                b'F' => step.outcome = Outcome::JumpUnless(self.target()?),
                b'Y' => step.outcome = Outcome::RetryAt(self.target()?),
                b'y' => step.outcome = Outcome::RetryAt(self.start as i32),
                _ => step.operands.push(self.operand(letter)?),
            }
        }
        Ok(step)
    }

    fn operand(&mut self, letter: u8) -> Result<Operand> {
        let is_variable = matches!(letter, b'b' | b'w') && self.take_variable_bit();
        Ok(match letter {
            _ if is_variable => Operand::Variable(self.variable()?),
            b'B' | b'b' => Operand::Literal(self.byte()?.into()),
            b'W' | b'w' => Operand::Literal(self.word()?.into()),
            b'V' | b'v' => Operand::Variable(self.variable_named_by(letter)?),
            b'L' => Operand::List(self.list()?),
            b'p' => Operand::Popped,
            b'l' => Operand::PoppedList,
            b'E' => Operand::Variable(VariableRef::plain(var::EGO as u16)),
            b'*' => Operand::Literal(255),
            digit => Operand::Literal((digit - b'0').into()),
        })
    }

    fn take_variable_bit(&mut self) -> bool {
        let is_set = self.variable_bits & 0x80 != 0;
        self.variable_bits <<= 1;
        is_set
    }

    /// A capital letter stands for a word, and a small one for a byte.
    fn variable_named_by(&mut self, letter: u8) -> Result<VariableRef> {
        if letter.is_ascii_uppercase() { self.variable() } else { Ok(VariableRef::plain(self.byte()?.into())) }
    }

    /// A jump counts from the end of its instruction.
    fn target(&mut self) -> Result<i32> {
        Ok(i32::from(self.word()?) + self.position as i32)
    }

    fn list(&mut self) -> Result<Vec<Operand>> {
        let mut items = Vec::new();
        while self.byte_with_bits()? != END_OF_LIST {
            items.push(self.operand(b'w')?);
            check_count(items.len(), MAX_LIST, "values or more in a list")?;
        }
        Ok(items)
    }

    fn text(&mut self) -> Result<Vec<u8>> {
        let rest = &self.bytes[self.position..];
        let text = &rest[..text::length(rest)];
        check_count(text.len(), MAX_TEXT, "bytes of text")?;
        self.position += text.len();
        self.byte()?;
        Ok(text.to_vec())
    }
}
