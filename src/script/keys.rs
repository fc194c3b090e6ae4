//! Keys, from the names that browsers give them to the codes that scripts see.

use crate::error::{Error, Result};

pub(super) const TAB: i32 = 9;
pub(super) const ENTER: i32 = 13;
pub(super) const ESCAPE: i32 = 27;
const F1: i32 = 315;
pub(super) const F5: i32 = F1 + 4;
pub(super) const F8: i32 = F1 + 7;

/// Keys that a keyboard has, but that reach no script.
const DROPPED: [&str; 12] = [
    "ArrowLeft",
    "ArrowRight",
    "ArrowUp",
    "ArrowDown",
    "Home",
    "End",
    "PageUp",
    "PageDown",
    "Insert",
    "F10",
    "F11",
    "F12",
];

/// `None` is a key that the engine drops.
pub(super) fn code(name: &str) -> Result<Option<i32>> {
    let with_control = name.strip_prefix("Control+").or(name.strip_prefix("Ctrl+"));
    Ok(Some(match (name.as_bytes(), with_control.map(str::as_bytes)) {
        (&[letter], _) => letter.into(),
        (_, Some([letter])) if letter.is_ascii_alphabetic() => (letter & 0x1F).into(),
        (&[b'F', digit @ b'1'..=b'9'], _) => F1 + i32::from(digit - b'1'),
        (b"Backspace", _) => 8,
        (b"Tab", _) => TAB,
        (b"Enter", _) => ENTER,
        (b"Escape", _) => ESCAPE,
        (b"Space", _) => b' '.into(),
        (b"Delete", _) => 127,
        _ if DROPPED.contains(&name) || name.chars().count() == 1 => return Ok(None),
        _ => {
            let known = "one character, Enter, Escape, Tab, Backspace, Delete, F1 to F9, or a letter after Control+";
            return Err(Error::invalid(format!("`{name}` is no key. A key is {known}.")));
        }
    }))
}
