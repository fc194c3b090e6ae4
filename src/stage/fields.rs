//! JSON objects, read and written field by field so that an error can name the field and its line.

use std::fmt::{self, Write};

use serde::Serialize;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{Error, Result};

/// No object here has nearly so many.
const MAX_FIELDS: usize = 64;

pub(super) struct Fields<'a> {
    document: &'a str,
    entries: Vec<(String, &'a RawValue)>,
    asked_for: Vec<&'static str>,
}

impl<'a> Fields<'a> {
    /// `text` is `document` or a part of it.
    pub fn of(document: &'a str, text: &'a str) -> Result<Self> {
        let Entries(entries) = parse(document, text)?;
        Ok(Self { document, entries, asked_for: Vec::new() })
    }

    /// A field that is `null` counts as left out.
    pub fn optional<T: Deserialize<'a>>(&mut self, name: &'static str) -> Result<Option<T>> {
        let Some(text) = self.take(name)? else { return Ok(None) };
        parse(self.document, text).map(Some).map_err(|error| error.within(format_args!("`{name}`")))
    }

    pub fn required<T: Deserialize<'a>>(&mut self, name: &'static str) -> Result<T> {
        self.optional(name)?.ok_or_else(|| Error::invalid(format!("`{name}` is missing.")))
    }

    /// Refuses any field that nobody asked for. That comes before `outcome`, since a misspelt field is also missing.
    pub fn finish<T>(self, outcome: Result<T>) -> Result<T> {
        let Some((name, _)) = self.entries.iter().find(|(name, _)| !self.asked_for.contains(&name.as_str())) else {
            return outcome;
        };
        Err(Error::invalid(format!("unknown field `{name}`. The fields are: {}.", self.asked_for.join(", "))))
    }

    fn take(&mut self, name: &'static str) -> Result<Option<&'a str>> {
        self.asked_for.push(name);
        let mut values = self.entries.iter().filter(|(key, _)| key == name).map(|(_, value)| value.get());
        match (values.next(), values.next()) {
            (_, Some(_)) => Err(Error::invalid(format!("`{name}` is given twice."))),
            (value, None) => Ok(value.filter(|&text| text != "null")),
        }
    }
}

fn parse<'a, T: Deserialize<'a>>(document: &str, text: &'a str) -> Result<T> {
    serde_json::from_str(text).map_err(|fault| explain(document, text, &fault))
}

fn explain(document: &str, text: &str, fault: &serde_json::Error) -> Error {
    let before = &document[..text.as_ptr().addr() - document.as_ptr().addr()];
    let line = before.matches('\n').count() + fault.line().max(1);
    if fault.is_eof() {
        return Error::damaged(format!("the JSON is cut short, at line {line}."));
    }
    let mut cause = fault.to_string();
    cause.truncate(cause.rfind(" at line ").unwrap_or(cause.len()));
    for (rust, plain) in [("u8", "0 to 255"), ("u16", "0 to 65535"), ("i16", "-32768 to 32767"), ("u32", "0 up")] {
        if let Some(start) = cause.strip_suffix(rust) {
            cause = format!("{start}a whole number from {plain}");
        }
    }
    Error::invalid(format!("{}{cause}, at line {line}.", if fault.is_syntax() { "this is not JSON: " } else { "" }))
}

struct Entries<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Entries<'de> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        input.deserialize_map(Entries(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Entries<'de> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object in { }")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            if self.0.len() == MAX_FIELDS {
                return Err(serde::de::Error::custom("too many fields"));
            }
            self.0.push(entry);
        }
        Ok(self)
    }
}

/// Appends `, "name": value` to an object that already has a field.
pub(super) fn write_field(out: &mut String, name: &str, value: &impl Serialize) {
    // Neither can fail: the values are plain data, and the sink is a string.
    let _ = write!(out, ", \"{name}\": {}", serde_json::to_string(value).unwrap_or_default());
}

pub(super) fn write_optional(out: &mut String, name: &str, value: &Option<impl Serialize>) {
    if let Some(value) = value {
        write_field(out, name, value);
    }
}
