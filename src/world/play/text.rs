//! Text once its variables and names are filled in: letters and escapes, their width, and wrapping.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::scumm::scripted::Charset;

/// The byte that starts an escape. In text that is being shown, the byte before it does too.
pub(crate) const ESCAPE: u8 = 0xFF;
/// In talk this letter starts a new line, and wrapping puts it in place of a space.
pub(crate) const LINE_BREAK: u8 = 13;
const SPACE: Token = Token::Letter(b' ');

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Token {
    Letter(u8),
    /// A space that takes time but is not drawn.
    Hidden,
    NewLine,
    /// Ends a line of talk, and keeps it on the screen.
    Keep,
    /// Ends a page of talk.
    Wait,
    /// Where a long verb goes on to a second line.
    VerbBreak,
    Chore(u8),
    Colour(u8),
    Charset(u8),
}

/// Whether two bytes of operand follow an escape's code.
pub(crate) fn has_operand(code: u8) -> bool {
    !matches!(code, 1 | 2 | 3 | 8)
}

/// How many bytes a stored string has before its terminator. An escape's operand may hold a 0 that is no terminator.
pub(crate) fn length(bytes: &[u8]) -> usize {
    let mut length = 0;
    loop {
        length += match bytes[length.min(bytes.len())..] {
            [] | [0, ..] => return length.min(bytes.len()),
            [ESCAPE, code, ..] if has_operand(code) => 4,
            [ESCAPE, ..] => 2,
            _ => 1,
        };
    }
}

pub(crate) fn tokens(mut bytes: &[u8]) -> Vec<Token> {
    let mut tokens = Vec::new();
    loop {
        let (token, used) = match *bytes {
            [] | [0, ..] | [0xFE | ESCAPE] => return tokens,
            [0xFE | ESCAPE, 1, ..] => (Some(Token::NewLine), 2),
            [0xFE | ESCAPE, 2, ..] => (Some(Token::Keep), 2),
            [0xFE | ESCAPE, 3, ..] => (Some(Token::Wait), 2),
            [0xFE | ESCAPE, 8, ..] => (Some(Token::VerbBreak), 2),
            [0xFE | ESCAPE, 9, chore, _, ..] => (Some(Token::Chore(chore)), 4),
            [0xFE | ESCAPE, 12, colour, _, ..] => (Some(Token::Colour(colour)), 4),
            [0xFE | ESCAPE, 14, charset, _, ..] => (Some(Token::Charset(charset)), 4),
            [0xFE | ESCAPE, 10 | 13, _, _, ..] => (None, 4),
            [0xFE | ESCAPE, ..] => (None, 2),
            [letter, ..] => (Some(Token::Letter(letter)), 1),
        };
        tokens.extend(token);
        bytes = &bytes[used..];
    }
}

/// Measures text, in a charset that its escapes can change.
#[derive(Clone, Copy)]
pub(crate) struct Ruler<'a> {
    pub charset: &'a Charset,
    pub charset_numbered: &'a dyn Fn(u8) -> Result<&'a Charset>,
}

impl Ruler<'_> {
    /// The width of the first line.
    pub fn width(mut self, text: &[Token], is_talk: bool) -> Result<i32> {
        let mut width = 1;
        let mut tokens = text.iter().copied();
        while let Some(token) = tokens.next() {
            match token {
                Token::NewLine | Token::Keep | Token::Wait | Token::Chore(_) | Token::Letter(10 | LINE_BREAK) => break,
                Token::VerbBreak if !is_talk => break,
                // The spaces after it are left out, and so is whatever ends them.
                Token::VerbBreak => drop(tokens.find(|&token| token != SPACE)),
                Token::Charset(number) => self.charset = (self.charset_numbered)(number)?,
                Token::Letter(letter) => width += self.charset.advance(letter),
                Token::Hidden | Token::Colour(_) => {}
            }
        }
        Ok(width)
    }

    /// Breaks the first page of talk at spaces, so that no line is wider than `limit` if that can be helped.
    pub fn wrap(mut self, text: &mut [Token], limit: i32) -> Result<()> {
        let mut width = 1;
        let mut last_space = None;
        let mut next = 0;
        while let Some(&token) = text.get(next) {
            next += 1;
            match token {
                Token::Keep | Token::Wait | Token::Chore(_) => break,
                Token::NewLine => width = 1,
                Token::VerbBreak => {
                    let spaces = text[next..].iter().take_while(|&&token| token == SPACE).count();
                    text[next..next + spaces].fill(Token::Hidden);
                }
                Token::Charset(number) => self.charset = (self.charset_numbered)(number)?,
                Token::Hidden | Token::Colour(_) => {}
                Token::Letter(letter) => {
                    if token == SPACE {
                        last_space = Some(next - 1);
                    }
                    width += self.charset.advance(letter);
                    if let Some(space) = last_space.take_if(|_| width > limit) {
                        text[space] = Token::Letter(LINE_BREAK);
                        width = 1;
                        next = space + 1;
                    }
                }
            }
        }
        Ok(())
    }
}
