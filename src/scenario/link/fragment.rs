//! A link's text: `#w1-`, then in base64url a length, a checksum and the payload.
//!
//! The length tells where a link ends, so whatever a chat program puts after it does no harm, and it tells a link that
//! was cut short from one that was changed.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;

use crate::checksum::crc32;
use crate::error::{Error, Result};

const VERSION: &str = "1";
/// After the prefix. Browsers take more, but little else does.
pub(super) const MAX_CHARS: usize = 60_000;
const LENGTH_BYTES: usize = 2;
const CHECKSUM_BYTES: usize = 4;
const HEADER_CHARS: usize = (LENGTH_BYTES + CHECKSUM_BYTES) / 3 * 4;
/// A link that passed through a redirect and then a chat program has been percent-encoded twice.
const MAX_ENCODINGS: usize = 3;

#[cfg(feature = "inspector")]
pub(super) fn write(mut payload: Vec<u8>) -> Result<String> {
    // Only a whole group of three can end in `-` or `_`, which Markdown leaves out of a link. Inflating ignores the 0.
    if payload.len().is_multiple_of(3) {
        payload.push(0);
    }
    let chars = chars_for(payload.len());
    if chars > MAX_CHARS {
        return Err(super::too_long(format_args!("needs {chars} characters, and a link has at most {MAX_CHARS}")));
    }
    let length = (payload.len() as u16).to_be_bytes();
    let checksum = crc32(&[&payload]).to_be_bytes();
    Ok(format!("#w{VERSION}-{}", BASE64.encode([&length[..], &checksum, &payload].concat())))
}

/// The payload of the first link in `text`, or `None` if it has no link.
pub(super) fn read(text: &str) -> Option<Result<Vec<u8>>> {
    let mut text = text.as_bytes().to_vec();
    for _ in 0..MAX_ENCODINGS {
        text = percent_decode(&text);
    }
    // This takes out line breaks, quote marks, soft hyphens and Markdown's backslashes.
    text.retain(|&byte| byte.is_ascii_alphanumeric() || b"#-_".contains(&byte));
    let parts = || text.split(|&byte| byte == b'#');
    // What comes before the first `#` is an address, unless it is all there is.
    let (version, body) = parts().skip(1).chain(parts().take(1)).find_map(split_version)?;
    Some(if version == VERSION.as_bytes() { payload(body) } else { Err(newer()) })
}

fn split_version(fragment: &[u8]) -> Option<(&[u8], &[u8])> {
    let rest = fragment.strip_prefix(b"w")?;
    let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let (version, rest) = rest.split_at(digits);
    let body = if rest.is_empty() { rest } else { rest.strip_prefix(b"-")? };
    (!version.is_empty()).then_some((version, body))
}

fn payload(body: &[u8]) -> Result<Vec<u8>> {
    let header = body.get(..HEADER_CHARS).ok_or_else(|| cut_short("only its first few characters are here"))?;
    let header = BASE64.decode(header).map_err(|_| damaged())?;
    let (length, checksum) = header.split_at(LENGTH_BYTES);
    let chars = chars_for(u16::from_be_bytes([length[0], length[1]]).into());
    if chars > MAX_CHARS {
        return Err(damaged());
    }
    let missing = || cut_short(&format!("{} of its {chars} characters are here", body.len()));
    let encoded = body.get(HEADER_CHARS..chars).ok_or_else(missing)?;
    let payload = BASE64.decode(encoded).map_err(|_| damaged())?;
    if crc32(&[&payload]).to_be_bytes() == checksum { Ok(payload) } else { Err(damaged()) }
}

fn chars_for(payload_bytes: usize) -> usize {
    HEADER_CHARS + (payload_bytes * 4).div_ceil(3)
}

fn percent_decode(mut text: &[u8]) -> Vec<u8> {
    let mut decoded = Vec::with_capacity(text.len());
    while let Some((&first, rest)) = text.split_first() {
        let (byte, rest) = split_escape(text).unwrap_or((first, rest));
        decoded.push(byte);
        text = rest;
    }
    decoded
}

/// The byte that a leading `%XX` stands for, and the text after it.
fn split_escape(text: &[u8]) -> Option<(u8, &[u8])> {
    let [b'%', high, low, rest @ ..] = text else { return None };
    let high = char::from(*high).to_digit(16)?;
    let low = char::from(*low).to_digit(16)?;
    Some(((high * 16 + low) as u8, rest))
}

fn cut_short(detail: &str) -> Error {
    Error::damaged(format!(
        "this link is cut short: {detail}. Copy the whole of it, or ask for the scenario as a file."
    ))
}

pub(super) fn damaged() -> Error {
    Error::damaged("this link is damaged: a part was changed, or it was cut short. Ask for it again, or for a file.")
}

fn newer() -> Error {
    Error::unsupported("this link was made by a newer Walkbox. Open it with that one.")
}
