//! How a listing spells operations, variables, labels and texts.

use crate::script::bytecode::VariableRef;
use crate::script::bytecode::op::{BinaryOp, Op};
use crate::script::machine::Variable;
use crate::script::var;
use crate::scumm::Version;
use crate::world::play::text::{self, ESCAPE};

/// How tightly something that has no operator binds.
const ATOM: u8 = u8::MAX;

#[derive(Clone)]
pub(super) struct Expression {
    pub text: String,
    /// Its value, if it is a plain number.
    pub literal: Option<i32>,
    /// How tightly its outermost operator binds.
    binding: u8,
}

impl Expression {
    pub fn atom(text: impl Into<String>) -> Self {
        Self { text: text.into(), literal: None, binding: ATOM }
    }

    pub fn literal(value: i32) -> Self {
        Self { literal: Some(value), ..Self::atom(value.to_string()) }
    }

    /// In brackets, if it has an operator.
    pub fn enclosed(&self) -> String {
        self.bound_at_least(ATOM)
    }

    fn bound_at_least(&self, binding: u8) -> String {
        if self.binding >= binding { self.text.clone() } else { format!("({})", self.text) }
    }
}

pub(super) fn binary(op: BinaryOp, left: &Expression, right: &Expression) -> Expression {
    let (sign, binding) = match op {
        BinaryOp::Or => ("||", 1),
        BinaryOp::And => ("&&", 2),
        BinaryOp::Equal => ("==", 3),
        BinaryOp::Unequal => ("!=", 3),
        BinaryOp::Greater => (">", 3),
        BinaryOp::Less => ("<", 3),
        BinaryOp::AtMost => ("<=", 3),
        BinaryOp::AtLeast => (">=", 3),
        BinaryOp::BitOr => ("|", 4),
        BinaryOp::BitAnd => ("&", 5),
        BinaryOp::Add => ("+", 6),
        BinaryOp::Subtract => ("-", 6),
        BinaryOp::Multiply => ("*", 7),
        BinaryOp::Divide => ("/", 7),
    };
    let text = format!("{} {sign} {}", left.bound_at_least(binding), right.bound_at_least(binding + 1));
    Expression { text, literal: None, binding }
}

pub(super) fn joined(items: &[Expression]) -> String {
    Vec::from_iter(items.iter().map(|item| item.text.as_str())).join(", ")
}

pub(super) fn list(items: &[Expression]) -> Expression {
    Expression::atom(format!("[{}]", joined(items)))
}

/// Row 0 is left out.
pub(super) fn cell(array: &str, row: &Expression, column: &Expression) -> String {
    match row.literal {
        Some(0) => format!("{array}[{}]", column.text),
        _ => format!("{array}[{}][{}]", row.text, column.text),
    }
}

pub(super) fn label(offset: i32) -> String {
    if offset < 0 { "before_the_start".into() } else { format!("L{offset:04x}") }
}

pub(super) fn verb_label(verb: u8) -> String {
    if verb == 255 { "any other verb".into() } else { format!("verb {verb}") }
}

/// An operation's name in the source, so that `Actor(WalkTo)` is `actor.walk_to`.
pub(super) fn name(op: Op) -> String {
    let path = match op {
        Op::Value(op) => format!("{op:?}"),
        Op::Print(channel, op) => format!("{channel:?}({op:?})"),
        _ => format!("{op:?}"),
    };
    let mut name = String::new();
    for letter in path.trim_end_matches(')').chars() {
        if letter.is_uppercase() && !name.is_empty() && !name.ends_with('.') {
            name.push('_');
        }
        name.push(if letter == '(' { '.' } else { letter.to_ascii_lowercase() });
    }
    name
}

pub(super) fn variable(reference: VariableRef, version: Version) -> String {
    let name = |number: u16| match Variable::numbered(number.into()) {
        Ok(Variable::Global(number)) => var::name(number.into(), version).map_or(format!("var{number}"), String::from),
        Ok(Variable::Bit(number)) => format!("bit{number}"),
        Ok(Variable::Local(number)) => format!("local{number}"),
        Err(_) => format!("no_variable_{number:#x}"),
    };
    match reference.index {
        Some(index) => format!("{}[{}]", name(reference.number), name(index)),
        None => name(reference.number),
    }
}

/// A text in quotes, with its escapes in braces. A byte that is not printable ASCII is given in hexadecimal.
pub(super) fn quoted(mut bytes: &[u8], version: Version) -> String {
    let mut out = String::from('"');
    loop {
        let (word, used) = match *bytes {
            [] => return out + "\"",
            [ESCAPE, code, low, high, ..] if text::has_operand(code) => {
                (escape(code, u16::from_le_bytes([low, high]), version), 4)
            }
            [ESCAPE, code, ..] => (escape(code, 0, version), 2),
            [b'\'', ..] => ("'".into(), 1),
            [brace @ (b'{' | b'}'), ..] => (format!("\\{}", char::from(brace)), 1),
            [byte, ..] => (byte.escape_ascii().to_string(), 1),
        };
        out.push_str(&word);
        bytes = &bytes[used..];
    }
}

fn escape(code: u8, operand: u16, version: Version) -> String {
    let named = variable(VariableRef::plain(operand), version);
    match code {
        1 => "\\n".into(),
        2 => "{keep}".into(),
        3 => "{wait}".into(),
        4 => format!("{{{named}}}"),
        5 => format!("{{verb {named}}}"),
        6 => format!("{{name {named}}}"),
        7 if version == Version::V5 => format!("{{string {operand}}}"),
        7 => format!("{{string {named}}}"),
        8 => "{break}".into(),
        9 => format!("{{chore {operand}}}"),
        10 => format!("{{voice {operand}}}"),
        12 => format!("{{colour {operand}}}"),
        14 => format!("{{charset {operand}}}"),
        _ => format!("{{escape {code} {operand}}}"),
    }
}
