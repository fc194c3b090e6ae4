//! Filling in the variables, names and strings that a text refers to.

use super::Engine;
use crate::error::{Error, Result, check_count};
use crate::script::bytecode::VariableRef;
use crate::world::play::text::{self, ESCAPE, Ruler, Token};

/// The escapes that are replaced by text.
const NUMBER: u8 = 4;
const VERB: u8 = 5;
const NAME: u8 = 6;
const STRING: u8 = 7;
/// Pads a name so that a longer one fits later.
const PADDING: u8 = b'@';
const MAX_DEPTH: usize = 8;
const MAX_LENGTH: usize = 2048;

impl Engine<'_> {
    pub(super) fn expand(&mut self, stored: &[u8]) -> Result<Vec<Token>> {
        let mut bytes = Vec::new();
        self.expand_into(stored, &mut bytes, 0)?;
        Ok(text::tokens(&bytes))
    }

    fn expand_into(&mut self, mut stored: &[u8], out: &mut Vec<u8>, depth: usize) -> Result<()> {
        if depth > MAX_DEPTH {
            return Err(Error::too_large(format!("texts hold one another more than {MAX_DEPTH} deep.")));
        }
        // This also pays for drawing it.
        self.spend(10 + 4 * stored.len())?;
        loop {
            check_count(out.len(), MAX_LENGTH, "bytes of text or more")?;
            let (used, is_copied) = match *stored {
                [] | [0, ..] | [ESCAPE] => return Ok(()),
                [ESCAPE, code @ NUMBER..=STRING, low, high, ..] => {
                    let inner = self.text_for(code, u16::from_le_bytes([low, high]))?;
                    self.expand_into(&inner, out, depth + 1)?;
                    (4, false)
                }
                [ESCAPE, 9 | 10 | 12..=14, _, _, ..] => (4, true),
                [ESCAPE, code, ..] => (2, !text::has_operand(code)),
                [letter, ..] => (1, letter != PADDING),
            };
            if is_copied {
                out.extend_from_slice(&stored[..used]);
            }
            stored = &stored[used..];
        }
    }

    fn text_for(&mut self, code: u8, operand: u16) -> Result<Vec<u8>> {
        if code == STRING && !self.dialect.names_strings_by_variable {
            return self.text_of_array(operand.into());
        }
        match (code, self.read(VariableRef::plain(operand))?) {
            (NUMBER, value) => Ok(value.to_string().into_bytes()),
            (_, 0) => Ok(Vec::new()),
            (VERB, number) => {
                let verb = &self.state.verbs.slots[self.state.verbs.slot_of(number as u16, 0)];
                let is_text_verb = verb.image.is_none() && i32::from(verb.number) == number;
                Ok(verb.name.clone().filter(|_| is_text_verb).unwrap_or_default())
            }
            (NAME, thing) => self.name_of(thing),
            (_, array) => self.text_of_array(array),
        }
    }

    /// The width of a text's first line.
    pub(super) fn width_of(&self, text: &[Token], charset: u8, is_talk: bool) -> Result<i32> {
        let charset_numbered = &|number| self.library.charset(number);
        Ruler { charset: charset_numbered(charset)?, charset_numbered }.width(text, is_talk)
    }

    pub(super) fn wrap(&self, text: &mut [Token], charset: u8, limit: i32) -> Result<()> {
        let charset_numbered = &|number| self.library.charset(number);
        Ruler { charset: charset_numbered(charset)?, charset_numbered }.wrap(text, limit)
    }
}
