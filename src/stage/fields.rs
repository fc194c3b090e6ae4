//! JSON objects, read and written field by field, where the fields depend on one another.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::json::Json;
use crate::error::{Error, Result};

pub(super) struct Fields<'a> {
    entries: Vec<(String, Json<'a>)>,
    asked_for: Vec<&'static str>,
    /// Kept here and not returned, so that every field is asked for before any fault is raised.
    fault: Option<Error>,
}

impl<'a> Fields<'a> {
    pub fn of(object: Json<'a>) -> Result<Self> {
        Ok(Self { entries: object.members()?, asked_for: Vec::new(), fault: None })
    }

    /// A field that is `null` counts as left out. So does one that is wrong, until `finish` reports it.
    pub fn optional<T: Deserialize<'a>>(&mut self, name: &'static str) -> Option<T> {
        self.take(name)?.read().map_err(|error| self.blame(name, error)).ok()
    }

    pub fn required<T: Deserialize<'a>>(&mut self, name: &'static str) -> Option<T> {
        let value = self.optional(name);
        if value.is_none() {
            self.miss(name);
        }
        value
    }

    /// The first fault among the fields asked for so far.
    pub fn check(&mut self) -> Result<()> {
        self.fault.take().map_or(Ok(()), Err)
    }

    /// Refuses any field that nobody asked for. That comes before other faults, since a misspelt field is also missing.
    pub fn finish(&mut self) -> Result<()> {
        let Some((name, _)) = self.entries.iter().find(|(name, _)| !self.asked_for.contains(&name.as_str())) else {
            return self.check();
        };
        Err(Error::invalid(format!("unknown field `{name}`. The fields are: {}.", self.asked_for.join(", "))))
    }

    fn blame(&mut self, name: &str, error: Error) {
        self.fault.get_or_insert(error.within(format_args!("`{name}`")));
    }

    fn miss(&mut self, name: &str) {
        self.fault.get_or_insert(Error::invalid(format!("`{name}` is missing.")));
    }

    /// A field as it is written.
    pub fn take(&mut self, name: &'static str) -> Option<Json<'a>> {
        self.asked_for.push(name);
        let mut values = self.entries.iter().filter(|(key, _)| key == name).map(|(_, value)| *value);
        let value = values.next();
        if values.next().is_some() {
            self.fault.get_or_insert(Error::invalid(format!("`{name}` is given twice.")));
        }
        value.filter(|value| !value.is_null())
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
