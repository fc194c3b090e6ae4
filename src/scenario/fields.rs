//! JSON objects, read and written field by field.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::json::Json;
use crate::error::{Error, Result};

pub(super) struct Fields<'a>(Vec<(String, Json<'a>)>);

impl<'a> Fields<'a> {
    pub fn of(object: Json<'a>) -> Result<Self> {
        object.members().map(Self)
    }

    /// Call this before asking for required fields, since a misspelt field is also a missing one.
    pub fn allow_only(&self, known: &[&str]) -> Result<()> {
        match self.0.iter().find(|(name, _)| !known.contains(&name.as_str())) {
            Some((name, _)) => {
                Err(Error::invalid(format!("unknown field `{name}`. The fields are: {}.", known.join(", "))))
            }
            None => Ok(()),
        }
    }

    pub fn required<T: Deserialize<'a>>(&self, name: &str) -> Result<T> {
        self.optional(name)?.ok_or_else(|| Error::invalid(format!("`{name}` is missing.")))
    }

    pub fn optional<T: Deserialize<'a>>(&self, name: &str) -> Result<Option<T>> {
        self.read_with(name, Json::read)
    }

    /// A field that is `null` counts as left out.
    pub fn read_with<T>(&self, name: &str, read: fn(Json<'a>) -> Result<T>) -> Result<Option<T>> {
        let value = self.raw(name)?.map(read).transpose();
        value.map_err(|error| error.within(format_args!("`{name}`")))
    }

    fn raw(&self, name: &str) -> Result<Option<Json<'a>>> {
        let mut values = self.0.iter().filter(|(key, _)| key == name).map(|&(_, value)| value);
        let value = values.next();
        if values.next().is_some() {
            return Err(Error::invalid(format!("`{name}` is given twice.")));
        }
        Ok(value.filter(|value| !value.is_null()))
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
