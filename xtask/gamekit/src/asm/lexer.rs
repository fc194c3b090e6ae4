//! A source's text to tokens.

use std::rc::Rc;

use super::error::{Place, Result};

/// The longer of two that start alike comes first.
const SYMBOLS: &[&str] = &[
    "==", "!=", "<=", ">=", "&&", "||", "++", "--", "+=", "-=", "*=", "/=", "&=", "|=", "=", "<", ">", "+", "-", "*",
    "/", "&", "|", "!", "(", ")", "[", "]", "{", "}", ",", ":", ";",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Name(String),
    Number(i32),
    /// As written between the quotes, with its escapes.
    Text(String),
    Symbol(&'static str),
    End,
}

pub type Placed = (Token, Place);

/// The last token is [`Token::End`].
pub fn tokens(file: &str, text: &str) -> Result<Vec<Placed>> {
    let mut place = Place { file: Rc::from(file), line: 0 };
    let mut tokens = Vec::new();
    for line in text.lines() {
        place.line += 1;
        let mut rest = line.trim_start();
        while !rest.is_empty() && !rest.starts_with("//") {
            let (token, length) = first_token(rest, &place)?;
            tokens.push((token, place.clone()));
            rest = rest[length..].trim_start();
        }
    }
    tokens.push((Token::End, place));
    Ok(tokens)
}

/// The token that `text` starts with, and its length.
fn first_token(text: &str, place: &Place) -> Result<(Token, usize)> {
    let word_length = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_' && c != '.').unwrap_or(text.len());
    let word = &text[..word_length];
    match text.as_bytes() {
        [b'"', ..] => quoted(text).ok_or_else(|| place.error("this string is not closed on its line")),
        [b'\'', character, b'\'', ..] => Ok((Token::Number((*character).into()), 3)),
        [b'0'..=b'9', ..] => {
            let number = word.strip_prefix("0x").map_or_else(|| word.parse(), |hex| i32::from_str_radix(hex, 16));
            Ok((Token::Number(number.map_err(|_| place.error(format!("`{word}` is not a number")))?), word_length))
        }
        _ if !word.is_empty() => Ok((Token::Name(word.into()), word_length)),
        _ => match SYMBOLS.iter().find(|symbol| text.starts_with(**symbol)) {
            Some(symbol) => Ok((Token::Symbol(symbol), symbol.len())),
            None => Err(place.error(format!("cannot read `{text}`"))),
        },
    }
}

fn quoted(text: &str) -> Option<(Token, usize)> {
    let mut end = 1;
    loop {
        match text.as_bytes().get(end)? {
            b'"' => return Some((Token::Text(text[1..end].into()), end + 1)),
            b'\\' => end += 2,
            _ => end += 1,
        }
    }
}
