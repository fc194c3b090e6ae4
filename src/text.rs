//! The one place where bytes become text, so that every text input reads the same however it was saved.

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
    Ok(text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n"))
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
    use super::decode;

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
}
