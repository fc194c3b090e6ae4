//! A decoded instruction of either version: operations, where their operands come from, and where their results go.

use super::op::Op;

/// A v6 instruction is one step. A v5 instruction can be several, such as an expression or a list of settings.
#[derive(Debug)]
pub(crate) struct Instruction {
    pub steps: Vec<Step>,
    /// The offset of the next instruction.
    pub end: usize,
}

#[derive(Debug)]
pub(crate) struct Step {
    pub op: Op,
    /// In the order that the operation takes them, which for those on the stack is the order pushed.
    pub operands: Vec<Operand>,
    /// The variable that names the array which the operation works on.
    pub array: Option<VariableRef>,
    /// With its escapes, and without its terminator.
    pub text: Option<Vec<u8>>,
    pub outcome: Outcome,
}

#[derive(Debug)]
pub(crate) enum Operand {
    Literal(i32),
    Variable(VariableRef),
    Popped,
    /// Values on the stack, with their count on top.
    PoppedList,
    List(Vec<Operand>),
}

/// What becomes of an operation's result. Targets are offsets, and may lie outside the script.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Outcome {
    Unused,
    Push,
    Store(VariableRef),
    Jump(i32),
    JumpIf(i32),
    JumpUnless(i32),
    /// If the result is true, the script yields, and next tries again from the target.
    RetryAt(i32),
}

/// A variable as bytecode names it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct VariableRef {
    /// The high bits say whether it is a global, a bit or a local.
    pub number: u16,
    /// In v5, another variable whose value is added to the number.
    pub index: Option<u16>,
}

impl VariableRef {
    pub const fn plain(number: u16) -> Self {
        Self { number, index: None }
    }
}
