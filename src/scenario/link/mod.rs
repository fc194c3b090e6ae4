//! A scenario as the fragment of an address, so that sending one needs no server.

mod dictionary;
mod fragment;
mod packing;
#[cfg(all(test, feature = "inspector"))]
mod tests;

use crate::error::{Error, Result};
use crate::text;

/// The JSON of a scenario, from the bytes of its file or of any text that has its link.
pub(crate) fn scenario_json(bytes: &[u8]) -> Result<String> {
    let text = text::decode(bytes)?;
    if text.trim_start().starts_with('{') {
        return Ok(text);
    }
    match fragment::read(&text) {
        Some(payload) => String::from_utf8(packing::unpack(&payload?)?).map_err(|_| fragment::damaged()),
        None if text.starts_with('#') || text.starts_with("http") => {
            Err(Error::invalid("this is not a Walkbox link, or it is cut short: a link has `#w1-` in it."))
        }
        None => Ok(text),
    }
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
