//! A scenario as the fragment of an address, so that sending one needs no server.

mod dictionary;
mod fragment;
mod packing;
#[cfg(all(test, feature = "inspector"))]
mod tests;

use super::lenient;
use crate::error::{Error, Result};
use crate::text;

/// The JSON of a scenario, from the bytes of its file or of any text that has its link.
pub(crate) fn scenario_json(bytes: &[u8]) -> Result<String> {
    let text = text::decode(bytes)?;
    json_in(&text).unwrap_or(Ok(text))
}

/// The JSON that `text` is, links to or has in a Markdown fence. It is `None` for text that is meant as none of those.
pub(crate) fn json_in(text: &str) -> Option<Result<String>> {
    if let Some(json) = lenient::object(text) {
        return Some(Ok(json));
    }
    if let Some(payload) = fragment::read(text) {
        let json = payload.and_then(|payload| packing::unpack(&payload));
        return Some(json.and_then(|json| String::from_utf8(json).map_err(|_| fragment::damaged())));
    }
    if let Some(json) = lenient::fenced_object(text) {
        return Some(Ok(json));
    }
    let is_an_address = text.starts_with("http") || text.starts_with('#') && !text.trim().contains('\n');
    let why = "this is not a Walkbox link, or it is cut short: a link has `#w1-` in it.";
    is_an_address.then(|| Err(Error::invalid(why)))
}

#[cfg(feature = "inspector")]
impl super::Scenario {
    /// The fragment of a link, from its `#` on. [`parse`](Self::parse) reads it back, alone or after an address.
    ///
    /// For one that opens without the game, use [`carrying`](Self::carrying) first.
    ///
    /// ```
    /// use walkbox::Scenario;
    ///
    /// let scenario = Scenario::parse(r#"{"walkbox": 1, "room": 26, "note": "He sticks on the stairs."}"#)?;
    /// let message = format!("Have a look at https://example.org/{}.", scenario.to_link()?);
    /// assert_eq!(Scenario::parse(message)?, scenario);
    /// # Ok::<(), walkbox::Error>(())
    /// ```
    pub fn to_link(&self) -> Result<String> {
        fragment::write(packing::pack(&self.to_json())?)
    }
}

#[cfg(feature = "inspector")]
fn too_long(why: std::fmt::Arguments<'_>) -> Error {
    Error::too_large(format!("this scenario is too long for a link: it {why}. Save it as a file instead."))
}
