//! A string as written to the bytes that a script holds.

use super::error::{Place, Result};
use super::symbols::{Symbol, Symbols};

const ESCAPE: u8 = 0xFF;
const NEW_LINE: u8 = 1;
/// `{name}`
const PLAIN_ESCAPES: [(&str, u8); 3] = [("keep", 2), ("wait", 3), ("break", 8)];
/// `{name operand}`, where the operand is a number, a constant or a variable.
const OPERAND_ESCAPES: [(&str, u8); 8] = [
    ("number", 4),
    ("verb", 5),
    ("name", 6),
    ("string", 7),
    ("chore", 9),
    ("voice", 10),
    ("colour", 12),
    ("charset", 14),
];

/// Without the 0 that ends it.
pub fn encode(written: &str, symbols: &Symbols, place: &Place) -> Result<Vec<u8>> {
    if !written.is_ascii() {
        return Err(place.error("a string holds only ASCII: write other characters as `\\xNN`"));
    }
    let (mut bytes, mut rest) = (Vec::new(), written);
    while !rest.is_empty() {
        let first = first_character(rest, symbols);
        let (encoded, length) = first.ok_or_else(|| place.error(format!("cannot read the escape at `{rest}`")))?;
        bytes.extend(encoded);
        rest = &rest[length..];
    }
    Ok(bytes)
}

/// The bytes for the character or escape that `text` starts with, and its length as written.
fn first_character(text: &str, symbols: &Symbols) -> Option<(Vec<u8>, usize)> {
    match text.as_bytes() {
        [b'\\', b'n', ..] => Some((vec![ESCAPE, NEW_LINE], 2)),
        [b'\\', b'x', ..] => Some((vec![u8::from_str_radix(text.get(2..4)?, 16).ok()?], 4)),
        [b'\\', literal @ (b'"' | b'\\' | b'{'), ..] => Some((vec![*literal], 2)),
        [b'\\', ..] | [] => None,
        [b'{', ..] => {
            let end = text.find('}')?;
            Some((escape(&text[1..end], symbols)?, end + 1))
        }
        [plain, ..] => Some((vec![*plain], 1)),
    }
}

fn escape(inside_braces: &str, symbols: &Symbols) -> Option<Vec<u8>> {
    let code_in = |escapes: &[(&str, u8)], name| escapes.iter().find(|it| it.0 == name).map(|it| it.1);
    let Some((name, operand)) = inside_braces.split_once(' ') else {
        return Some(vec![ESCAPE, code_in(&PLAIN_ESCAPES, inside_braces)?]);
    };
    let operand = match symbols.find(operand) {
        Some(Symbol::Variable(reference)) => reference,
        Some(Symbol::Constant(value)) => value.try_into().ok()?,
        None => operand.parse().ok()?,
    };
    Some([[ESCAPE, code_in(&OPERAND_ESCAPES, name)?], operand.to_le_bytes()].concat())
}
