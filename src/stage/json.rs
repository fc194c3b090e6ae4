//! Typed values from JSON text, with errors that name the field and its line.
//!
//! serde_json checks the syntax. Its own typed reader is compiled anew for every type and brings float tables with it,
//! which is a tenth of the embed's budget; and it takes a list for an object, and cannot say which field is wrong.

use std::fmt::Display;
use std::vec::IntoIter;

use serde::de::value::StrDeserializer;
use serde::de::{self, Deserialize, DeserializeSeed, Expected, IgnoredAny, Unexpected, Visitor};

use crate::error::{Error, Result};

/// No object here has nearly so many.
const MAX_FIELDS: usize = 64;
/// A value is quoted in an error if it is no longer than this.
const MAX_QUOTED: usize = 40;

/// One value of a document whose syntax is sound.
#[derive(Clone, Copy)]
pub(super) struct Json<'a> {
    document: &'a str,
    text: &'a str,
}

impl<'a> Json<'a> {
    pub fn of(document: &'a str) -> Result<Self> {
        match serde_json::from_str(document) {
            Ok(IgnoredAny) => Ok(Self { document, text: document.trim_ascii() }),
            Err(fault) if fault.is_eof() => {
                Err(Error::damaged(format!("the JSON is cut short, at line {}.", fault.line())))
            }
            Err(fault) if cfg!(feature = "inspector") => Err(Error::invalid(format!("this is not JSON: {fault}."))),
            Err(fault) => {
                Err(Error::invalid(format!("this is not JSON, at line {} column {}.", fault.line(), fault.column())))
            }
        }
    }

    pub fn is_null(self) -> bool {
        self.text == "null"
    }

    pub fn read<T: Deserialize<'a>>(self) -> Result<T> {
        T::deserialize(self).map_err(|fault| self.place(fault).error)
    }

    pub fn members(self) -> Result<Vec<(String, Self)>> {
        self.entries().map_err(|fault| self.place(fault).error)
    }

    pub fn items(self) -> Result<Parts<'a>> {
        self.parts("[", "a list in [ ]").map_err(|fault| self.place(fault).error)
    }

    fn parts(self, bracket: &str, wanted: &str) -> Reading<Parts<'a>> {
        self.text.strip_prefix(bracket).map(|text| Parts(Self { text, ..self })).ok_or_else(|| self.is_not(&wanted))
    }

    fn entries(self) -> Reading<Vec<(String, Self)>> {
        let (mut parts, mut entries) = (self.parts("{", "an object in { }")?, Vec::new());
        while let (Some(name), Some(value)) = (parts.next(), parts.next()) {
            if entries.len() == MAX_FIELDS {
                return Err(de::Error::custom("too many fields"));
            }
            entries.push((name.string()?, value));
        }
        Ok(entries)
    }

    fn string(self) -> Reading<String> {
        let inside = self.text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let inside = inside.ok_or_else(|| self.is_not(&"text in quotes"))?;
        let (mut letters, mut units) = (inside.chars(), Vec::new());
        while let Some(letter) = letters.next() {
            let letter = match (letter == '\\').then(|| letters.next()).flatten() {
                Some('u') => {
                    let digits = letters.by_ref().take(4).filter_map(|digit| digit.to_digit(16));
                    units.push(digits.fold(0, |unit, digit| unit << 4 | digit as u16));
                    continue;
                }
                Some('b') => '\u{8}',
                Some('f') => '\u{C}',
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                escaped => escaped.unwrap_or(letter),
            };
            units.extend_from_slice(letter.encode_utf16(&mut [0; 2]));
        }
        Ok(String::from_utf16_lossy(&units))
    }

    fn integer(self, least: i64, most: i64) -> Reading<i64> {
        // Python, among others, writes a whole number that came from a division like this.
        let digits = self.text.strip_suffix(".0").unwrap_or(self.text);
        let number = digits.parse().ok().filter(|number| (least..=most).contains(number));
        number.ok_or_else(|| self.is_not(&format_args!("a whole number from {least} to {most}")))
    }

    fn is_not(self, wanted: &dyn Display) -> Fault {
        let found = if self.text.len() <= MAX_QUOTED && !self.text.contains('\n') { self.text } else { "this" };
        de::Error::custom(format_args!("{found} is not {wanted}"))
    }

    /// Gives a fault this value's line, unless a value inside it has given its own.
    fn place(self, mut fault: Fault) -> Fault {
        if !std::mem::replace(&mut fault.has_line, true) {
            let before = self.document.bytes().take(self.text.as_ptr().addr() - self.document.as_ptr().addr());
            let line = 1 + before.filter(|&byte| byte == b'\n').count();
            fault.error = Error::invalid(format!("{}, at line {line}.", fault.error));
        }
        fault
    }

    fn place_within(self, name: &str, fault: Fault) -> Fault {
        Fault { error: self.place(fault).error.within(format_args!("`{name}`")), has_line: true }
    }
}

/// The items of a list, or an object's names and values by turns. It holds the text that is left.
#[derive(Clone)]
pub(super) struct Parts<'a>(Json<'a>);

impl<'a> Iterator for Parts<'a> {
    type Item = Json<'a>;

    fn next(&mut self) -> Option<Json<'a>> {
        let rest = self.0.text.trim_ascii_start();
        let rest = rest.strip_prefix([',', ':']).unwrap_or(rest).trim_ascii_start();
        if rest.starts_with([']', '}']) {
            return None;
        }
        let mut values = serde_json::Deserializer::from_str(rest).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        let (text, rest) = rest.split_at_checked(values.byte_offset())?;
        self.0.text = rest;
        Some(Json { text, ..self.0 })
    }
}

type Reading<T> = std::result::Result<T, Fault>;

#[derive(Debug, thiserror::Error)]
#[error("{error}")]
pub(super) struct Fault {
    error: Error,
    has_line: bool,
}

impl de::Error for Fault {
    fn custom<T: Display>(cause: T) -> Self {
        Self { error: Error::invalid(format!("{cause}")), has_line: false }
    }

    fn invalid_type(_: Unexpected<'_>, wanted: &dyn Expected) -> Self {
        Self::custom(format_args!("expected {wanted}"))
    }

    fn invalid_value(found: Unexpected<'_>, wanted: &dyn Expected) -> Self {
        Self::invalid_type(found, wanted)
    }
}

macro_rules! integers {
    ($($method:ident $visit:ident $type:ty,)*) => {$(
        fn $method<V: Visitor<'a>>(self, visitor: V) -> Reading<V::Value> {
            visitor.$visit(self.integer(<$type>::MIN.into(), <$type>::MAX.into())? as $type)
        }
    )*};
}

impl<'a> de::Deserializer<'a> for Json<'a> {
    type Error = Fault;

    integers! {
        deserialize_u8 visit_u8 u8, deserialize_u16 visit_u16 u16, deserialize_u32 visit_u32 u32,
        deserialize_i8 visit_i8 i8, deserialize_i16 visit_i16 i16, deserialize_i32 visit_i32 i32,
    }

    serde::forward_to_deserialize_any! {
        <W: Visitor<'a>> i64 u64 f32 f64 char str bytes byte_buf unit unit_struct tuple_struct map identifier ignored_any
    }

    fn deserialize_any<V: Visitor<'a>>(self, _: V) -> Reading<V::Value> {
        Err(de::Error::custom("no scenario has a value of this type"))
    }

    fn deserialize_bool<V: Visitor<'a>>(self, visitor: V) -> Reading<V::Value> {
        visitor.visit_bool(self.text.parse().map_err(|_| self.is_not(&"true or false"))?)
    }

    fn deserialize_string<V: Visitor<'a>>(self, visitor: V) -> Reading<V::Value> {
        visitor.visit_string(self.string()?)
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Reading<V::Value> {
        if self.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'a>>(self, _: &str, visitor: V) -> Reading<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'a>>(self, visitor: V) -> Reading<V::Value> {
        visitor.visit_seq(self.parts("[", "a list in [ ]")?)
    }

    fn deserialize_tuple<V: Visitor<'a>>(self, length: usize, visitor: V) -> Reading<V::Value> {
        visitor.visit_seq(self.exactly(length)?)
    }

    fn deserialize_struct<V: Visitor<'a>>(self, _: &str, _: &[&str], visitor: V) -> Reading<V::Value> {
        visitor.visit_map(Members { rest: self.entries()?.into_iter(), current: (String::new(), self) })
    }

    fn deserialize_enum<V: Visitor<'a>>(self, _: &str, _: &[&str], visitor: V) -> Reading<V::Value> {
        visitor.visit_enum(self.choice()?)
    }
}

impl<'a> Json<'a> {
    fn exactly(self, length: usize) -> Reading<Parts<'a>> {
        let items = self.parts("[", "").ok().filter(|items| items.clone().count() == length);
        items.ok_or_else(|| self.is_not(&format_args!("a list of {length}")))
    }

    fn choice(self) -> Reading<Choice<'a>> {
        let Ok(mut entries) = self.entries() else { return Ok(Choice { name: self.string()?, value: None }) };
        let only = entries.pop().filter(|_| entries.is_empty());
        let (name, value) = only.ok_or_else(|| self.is_not(&"an object with just one field"))?;
        Ok(Choice { name, value: Some(value) })
    }
}

impl<'a> de::SeqAccess<'a> for Parts<'a> {
    type Error = Fault;

    fn next_element_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Reading<Option<S::Value>> {
        self.next().map(|item| seed.deserialize(item).map_err(|fault| item.place(fault))).transpose()
    }
}

struct Members<'a> {
    rest: IntoIter<(String, Json<'a>)>,
    current: (String, Json<'a>),
}

impl Members<'_> {
    fn advance(&mut self) -> bool {
        self.rest.next().map(|next| self.current = next).is_some()
    }
}

impl<'a> de::MapAccess<'a> for Members<'a> {
    type Error = Fault;

    fn next_key_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Reading<Option<S::Value>> {
        if !self.advance() {
            return Ok(None);
        }
        let (name, value) = &self.current;
        seed.deserialize(StrDeserializer::new(name)).map(Some).map_err(|fault| value.place(fault))
    }

    fn next_value_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Reading<S::Value> {
        let (name, value) = &self.current;
        seed.deserialize(*value).map_err(|fault| value.place_within(name, fault))
    }
}

/// A variant of an enum: `"name"`, or `{"name": value}`.
struct Choice<'a> {
    name: String,
    value: Option<Json<'a>>,
}

impl Choice<'_> {
    fn misused(&self) -> Fault {
        let verb = if self.value.is_some() { "takes no" } else { "needs a" };
        de::Error::custom(format_args!("`{}` {verb} value", self.name))
    }
}

impl<'a> de::EnumAccess<'a> for Choice<'a> {
    type Error = Fault;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'a>>(self, seed: S) -> Reading<(S::Value, Self)> {
        Ok((seed.deserialize(StrDeserializer::<Fault>::new(&self.name))?, self))
    }
}

impl<'a> de::VariantAccess<'a> for Choice<'a> {
    type Error = Fault;

    fn unit_variant(self) -> Reading<()> {
        if self.value.is_none() { Ok(()) } else { Err(self.misused()) }
    }

    fn newtype_variant_seed<S: DeserializeSeed<'a>>(self, seed: S) -> Reading<S::Value> {
        let value = self.value.ok_or_else(|| self.misused())?;
        seed.deserialize(value).map_err(|fault| value.place_within(&self.name, fault))
    }

    fn tuple_variant<V: Visitor<'a>>(self, _: usize, _: V) -> Reading<V::Value> {
        Err(self.misused())
    }

    fn struct_variant<V: Visitor<'a>>(self, _: &[&str], _: V) -> Reading<V::Value> {
        Err(self.misused())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::Json;
    use crate::Scenario;

    #[test]
    fn a_wrong_value_deep_in_a_floor_is_named_with_its_line() {
        for (floor, cause) in [
            (r#"{"boxes": {"list": [[[0, 0]]]}}"#, "`list`: [[0, 0]] is not an object in { }, at line 2."),
            ("{\"house\": {\"size\":\n[1, 2, 3]}}", "`house`: `size`: [1, 2, 3] is not a list of 2, at line 3."),
            (r#"{"house": {"size": [1, 2.5]}}"#, "2.5 is not a whole number from -32768 to 32767, at line 2."),
            (r#"{"house": {"size": [1, 2], "size": [1, 2]}}"#, "duplicate field `size`, at line 2."),
            (r#"{"house": {}}"#, "`floor`: `house`: missing field `size`, at line 2."),
            (r#"{"polygons": [], "house": {}}"#, "is not an object with just one field, at line 2."),
            (r#""house""#, "`house` needs a value, at line 2."),
            (r#"{"polygons": [{"off": 1}]}"#, "`off`: 1 is not true or false, at line 2."),
        ] {
            let error = Scenario::parse(format!("{{\"walkbox\": 1,\n\"floor\": {floor}}}")).unwrap_err().to_string();
            assert!(error.ends_with(cause), "{error}");
        }
    }

    #[test]
    fn every_escape_is_read() {
        let text: String = Json::of(r#""\"\\\/\b\f\n\r\t\u00e9\ud83d\ude00\ud83d""#).unwrap().read().unwrap();
        assert_eq!(text, "\"\\/\u{8}\u{C}\n\r\té😀\u{FFFD}");
    }

    proptest! {
        #[test]
        fn what_serde_json_writes_comes_back(value: Vec<(Option<i16>, String, [bool; 2], Vec<u32>)>) {
            for text in [serde_json::to_string(&value).unwrap(), serde_json::to_string_pretty(&value).unwrap()] {
                prop_assert_eq!(Json::of(&text).unwrap().read(), Ok(value.clone()));
            }
        }
    }
}
