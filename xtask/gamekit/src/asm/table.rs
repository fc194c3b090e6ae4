//! The tables of instructions, `v5.txt` and `v6.txt`.
//!
//! A row is a name, its operands' names in brackets, and the parts of its encoding. Two hexadecimal digits are that
//! byte. Each other part is a [`Part`], and those that take an operand take them in the order written.

use std::sync::LazyLock;

use crate::Version;

/// One way to write an instruction, or a step of one.
#[derive(Debug)]
pub struct Form {
    pub name: &'static str,
    pub operands: Vec<&'static str>,
    pub(super) parts: Vec<Part>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    /// In v5, its bits from 0x80 down also tell which of the operands after it are variables.
    Literal(u8),
    /// `x`, in v5: one of those bits that means nothing.
    SpareBit,
    /// `R`: the instruction has a value. In v5, this is the variable that gets it.
    Result,
    /// `?`, in v5: a test, which ends with where to jump if it fails.
    Test,
    /// `<`, in v6: a jump back to the start of the instruction.
    Retry,
    /// `*`, in v6: the opcode that the enclosing block names.
    BlockOpcode,
    /// `{group}` or `{group:opcode}`: a block of that group's steps.
    Steps(&'static str, Option<u8>),
    Operand(Operand),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operand {
    /// `B`, `W`, `T`: a constant of this many bytes.
    Constant(usize),
    /// `b`, `w`, in v5: a constant of this many bytes, or a variable.
    ConstantOrVariable(usize),
    /// `V`, or `v` where it is held in one byte.
    Variable(usize),
    /// `S`
    Text,
    /// `J`: a label to jump to.
    Label,
    /// `L`, in v5: constants or variables, ended by 0xFF.
    List,
    /// `N`, `M`, in v5: a count, and constants of this many bytes.
    Counted(usize),
    /// `Z`, in v5: bytes, ended by 0.
    ZeroEnded,
    /// `n`, in v6: any expression, pushed.
    Pushed,
    /// `l`, in v6: expressions, pushed, and then their count.
    PushedList,
}

static V5: LazyLock<Vec<Form>> = LazyLock::new(|| read(include_str!("v5.txt")));
static V6: LazyLock<Vec<Form>> = LazyLock::new(|| read(include_str!("v6.txt")));

/// Every instruction and step that the assembler can write for this version.
pub fn forms(version: Version) -> &'static [Form] {
    match version {
        Version::V5 => &V5,
        Version::V6 => &V6,
    }
}

fn read(table: &'static str) -> Vec<Form> {
    table.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(read_row).collect()
}

fn read_row(row: &'static str) -> Form {
    let (name, rest) = row.split_once('(').expect("a row has operands");
    let (operands, parts) = rest.split_once(')').expect("a row has an encoding");
    let operands = Vec::from_iter(operands.split(", ").filter(|operand| !operand.is_empty()));
    let parts = Vec::from_iter(parts.split_whitespace().map(read_part));
    let taken = parts.iter().filter(|part| matches!(part, Part::Operand(_))).count();
    assert_eq!(operands.len(), taken, "the operands of `{name}` do not match its encoding");
    Form { name, operands, parts }
}

fn read_part(part: &'static str) -> Part {
    let byte = |digits| u8::from_str_radix(digits, 16).expect("a part is a known letter or a byte");
    if let Some(group) = part.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
        return match group.split_once(':') {
            Some((group, opcode)) => Part::Steps(group, Some(byte(opcode))),
            None => Part::Steps(group, None),
        };
    }
    match part {
        "x" => Part::SpareBit,
        "R" => Part::Result,
        "?" => Part::Test,
        "<" => Part::Retry,
        "*" => Part::BlockOpcode,
        "B" => Part::Operand(Operand::Constant(1)),
        "W" => Part::Operand(Operand::Constant(2)),
        "T" => Part::Operand(Operand::Constant(3)),
        "b" => Part::Operand(Operand::ConstantOrVariable(1)),
        "w" => Part::Operand(Operand::ConstantOrVariable(2)),
        "v" => Part::Operand(Operand::Variable(1)),
        "V" => Part::Operand(Operand::Variable(2)),
        "S" => Part::Operand(Operand::Text),
        "J" => Part::Operand(Operand::Label),
        "L" => Part::Operand(Operand::List),
        "N" => Part::Operand(Operand::Counted(1)),
        "M" => Part::Operand(Operand::Counted(2)),
        "Z" => Part::Operand(Operand::ZeroEnded),
        "n" => Part::Operand(Operand::Pushed),
        "l" => Part::Operand(Operand::PushedList),
        digits => Part::Literal(byte(digits)),
    }
}
