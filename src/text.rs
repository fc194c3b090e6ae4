//! The one place where bytes become text, so that every text input reads the same however it was saved.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::{Error, Result};

pub(crate) const MAX_TEXT_BYTES: usize = 64 << 20;

/// Decodes UTF-8 or UTF-16, drops a byte-order mark and turns every line ending into `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MAX_TEXT_BYTES {
        return Err(Error::too_large(format!("text files are limited to {} MB.", MAX_TEXT_BYTES >> 20)));
    }
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] => return Err(Error::unsupported("this is not UTF-8 or UTF-16 text.")),
        // Without a mark, UTF-16 still shows: every format read here starts with an ASCII character.
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => utf8(bytes)?,
    };
    Ok(tidied(&text))
}

/// Does what [`decode`] does, and also reads text in a code page. The embeds leave it out, with its tables.
///
/// An XML file names its code page. Any other is taken for Windows-1252: numbers and marks are the same in them all,
/// so a wrong guess can only garble a name.
pub(crate) fn decode_any(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MAX_TEXT_BYTES || utf16_order(bytes).is_some() || str::from_utf8(bytes).is_ok() {
        return decode(bytes);
    }
    let (text, ..) = declared_encoding(bytes).unwrap_or(WINDOWS_1252).decode(bytes);
    Ok(tidied(&text))
}

/// The text of a file's first bytes, which may end anywhere. It is `None` if they are not text.
pub(crate) fn preview(head: &[u8]) -> Option<String> {
    let (text, ..) = utf16_order(head).unwrap_or(UTF_8).decode(head);
    let text = tidied(&text);
    let is_binary = text.contains(|letter: char| letter < '\t' || ('\u{E}'..'\u{1A}').contains(&letter));
    // Bytes of any kind make letters in UTF-16, but hardly any of them ASCII.
    let is_mostly_ascii = text.chars().filter(char::is_ascii).count() * 4 >= text.chars().count();
    (!is_binary && is_mostly_ascii).then_some(text)
}

/// `text` from its first word on, past comments that start with `;`, `//` or `/*`.
pub(crate) fn skip_comments(mut text: &str) -> &str {
    const COMMENTS: [(&str, &str); 3] = [(";", "\n"), ("//", "\n"), ("/*", "*/")];
    loop {
        text = text.trim_start();
        let Some((_, end)) = COMMENTS.into_iter().find(|(start, _)| text.starts_with(start)) else { return text };
        text = text.split_once(end).map_or("", |(_, rest)| rest);
    }
}

/// The start of a word from a file, short enough to quote in a message.
pub(crate) fn shortened(word: &str) -> String {
    word.chars().take(40).collect()
}

/// DOS programs end a file with Ctrl-Z.
fn tidied(text: &str) -> String {
    text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}').replace("\r\n", "\n").replace('\r', "\n")
}

fn utf16_order(bytes: &[u8]) -> Option<&'static Encoding> {
    match bytes {
        [0xFF, 0xFE, ..] | [_, 0, ..] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, _, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// The `encoding` of an XML declaration, unless that is the UTF-8 which the file has turned out not to be.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, value) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let label = value.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.output_encoding() != UTF_8)
}

fn utf8(bytes: &[u8]) -> Result<String> {
    str::from_utf8(bytes).map(str::to_owned).map_err(|fault| {
        let line = 1 + bytes[..fault.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
        Error::unsupported(format!("line {line} is not UTF-8 text. If this is a text file, save it as UTF-8."))
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Option<String> = char::decode_utf16(pairs.iter().copied().map(unit)).map(|c| c.ok()).collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| Error::damaged("this starts like UTF-16 text, but is cut short or is not text."))
}

#[cfg(test)]
mod tests {
    use super::{decode, decode_any};

    #[test]
    fn every_way_of_saving_reads_the_same() {
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
        for text in ["a é\nb", "\u{FEFF}a é\r\nb", "a é\rb"] {
            for bytes in [text.as_bytes().to_vec(), utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)] {
                assert_eq!(decode(&bytes).unwrap(), "a é\nb");
            }
        }
    }

    #[test]
    fn a_code_page_is_refused_with_its_line() {
        assert!(decode(b"ab\ncaf\xE9").unwrap_err().to_string().starts_with("line 2 is not UTF-8"));
    }

    #[test]
    fn a_code_page_is_windows_1252_unless_the_file_names_another() {
        assert_eq!(decode_any(b"caf\xE9 \x96\r\n\x1A").unwrap(), "café –\n");
        assert!(decode_any(b"<?xml encoding='windows-1251'?>\xEF\xEE\xEB").unwrap().ends_with("пол"));
    }
}
