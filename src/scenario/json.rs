//! Values of a JSON document, read by `serde_json`, with errors that name the field and its line.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{Error, Result};

/// A value is quoted in an error if it is no longer than this.
const MAX_QUOTED: usize = 40;

/// `serde`'s names for what it expected, and ours.
const EXPECTATIONS: [(&str, &str); 11] = [
    ("u8", "a whole number from 0 to 255"),
    ("u16", "a whole number from 0 to 65535"),
    ("u32", "a whole number from 0 to 4294967295"),
    ("i16", "a whole number from -32768 to 32767"),
    ("i32", "a whole number from -2147483648 to 2147483647"),
    ("a boolean", "true or false"),
    ("a string", "text in quotes"),
    ("a sequence", "a list in [ ]"),
    ("an array of length 2", "a list of 2"),
    ("an array of length 3", "a list of 3"),
    ("an array of length 4", "a list of 4"),
];

/// One value of a document whose syntax is sound.
#[derive(Clone, Copy)]
pub(super) struct Json<'a> {
    document: &'a str,
    text: &'a str,
}

impl<'a> Json<'a> {
    pub fn of(document: &'a str) -> Result<Self> {
        match serde_json::from_str::<&RawValue>(document) {
            Ok(value) => Ok(Self { document, text: value.get() }),
            Err(error) if error.is_eof() => {
                Err(Error::damaged(format!("the JSON is cut short, at line {}.", error.line())))
            }
            Err(error) => Err(Error::invalid(format!("this is not JSON: {error}."))),
        }
    }

    pub fn is_null(self) -> bool {
        self.text == "null"
    }

    pub fn read<T: Deserialize<'a>>(self) -> Result<T> {
        serde_json::from_str(self.text).map_err(|error| self.explain(&error))
    }

    /// The fields of an object, as written. A name may come twice.
    pub fn members(self) -> Result<Vec<(String, Self)>> {
        let Members(members) = self.read()?;
        Ok(members.into_iter().map(|(name, value)| (name, self.part(value))).collect())
    }

    pub fn items(self) -> Result<Vec<Self>> {
        let items: Vec<&RawValue> = self.read()?;
        Ok(items.into_iter().map(|item| self.part(item)).collect())
    }

    /// An error that quotes this value, and says what should have been there.
    pub fn is_not(self, wanted: &str) -> Error {
        self.error(format_args!("{} is not {wanted}", self.quoted()))
    }

    fn part(self, value: &'a RawValue) -> Self {
        Self { document: self.document, text: value.get() }
    }

    fn quoted(self) -> &'a str {
        if self.text.len() <= MAX_QUOTED && !self.text.contains('\n') { self.text } else { "this" }
    }

    /// Where the value starts in the document.
    fn offset(self) -> usize {
        self.text.as_ptr().addr() - self.document.as_ptr().addr()
    }

    fn error(self, cause: impl fmt::Display) -> Error {
        error_at(self.document, self.offset(), cause)
    }

    /// Rewords an error from reading this value, and puts the names of the fields that lead to its cause in front.
    fn explain(self, error: &serde_json::Error) -> Error {
        let earlier_lines = self.text.split_inclusive('\n').take(error.line().saturating_sub(1));
        let offset = self.offset() + earlier_lines.map(str::len).sum::<usize>() + error.column();
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        // The syntax is sound, so a complaint about it means that a list goes on past the items that were wanted.
        let has_too_many_items = cause == "trailing characters";

        let mut path = self.path_to(offset);
        if has_too_many_items {
            path.pop();
        }
        let value = path.last().map_or(self, |&(_, value)| value);
        let mut explained = match cause.rsplit_once(", expected ") {
            _ if has_too_many_items => value.error(format_args!("{} has too many items", value.quoted())),
            Some((_, expected)) if cause.starts_with("invalid ") => value.is_not(reworded(expected)),
            _ if cause.starts_with("missing ") => value.error(cause),
            _ if error.is_syntax() => value.is_not("one of the names that this field takes"),
            _ => error_at(self.document, offset, cause),
        };
        for name in path.iter().rev().filter_map(|(name, _)| name.as_ref()) {
            explained = explained.within(format_args!("`{name}`"));
        }
        explained
    }

    /// The values within this one that `offset` lies in or touches, outermost first, each with its field's name.
    fn path_to(self, offset: usize) -> Vec<(Option<String>, Self)> {
        // No value of a scenario lies deeper, and each level reads its text again.
        const MAX_DEPTH: usize = 10;
        let mut path = Vec::new();
        let mut value = self;
        while path.len() < MAX_DEPTH {
            let holds_offset = |part: &Self| (part.offset()..=part.offset() + part.text.len()).contains(&offset);
            let Some(step) = value.parts().into_iter().find(|(_, part)| holds_offset(part)) else { break };
            value = step.1;
            path.push(step);
        }
        path
    }

    fn parts(self) -> Vec<(Option<String>, Self)> {
        if let Ok(Members(members)) = serde_json::from_str(self.text) {
            return members.into_iter().map(|(name, value)| (Some(name), self.part(value))).collect();
        }
        let items: Vec<&RawValue> = serde_json::from_str(self.text).unwrap_or_default();
        items.into_iter().map(|item| (None, self.part(item))).collect()
    }
}

fn error_at(document: &str, offset: usize, cause: impl fmt::Display) -> Error {
    let line = 1 + document.bytes().take(offset).filter(|&byte| byte == b'\n').count();
    Error::invalid(format!("{cause}, at line {line}."))
}

fn reworded(expected: &str) -> &str {
    if expected.starts_with("struct ") {
        return "an object in { }";
    }
    EXPECTATIONS.iter().find(|(theirs, _)| *theirs == expected).map_or(expected, |(_, ours)| ours)
}

/// The document with two things that `serde_json` refuses, and that programs do write, put in a form that it takes.
/// Lines and columns stay as they are.
///
/// - `120.0` becomes `120`. Python writes a whole number that came from a division like this.
/// - Half of a surrogate pair becomes U+FFFD. JavaScript writes one when text is cut in the middle of an emoji.
pub(super) fn normalised(document: &str) -> Cow<'_, str> {
    let bytes = document.as_bytes();
    let mut rewritten = Cow::Borrowed(document);
    let mut in_string = false;
    let mut at = 0;
    while at < bytes.len() {
        match bytes[at..] {
            [b'\\', ..] if in_string => match (escaped_unit(document, at), escaped_unit(document, at + 6)) {
                (Some(0xD800..0xDC00), Some(0xDC00..0xE000)) => at += 11,
                (Some(0xD800..0xE000), _) => rewritten.to_mut().replace_range(at + 2..at + 6, "fffd"),
                _ => at += 1,
            },
            [b'"', ..] => in_string = !in_string,
            [b'0'..=b'9', b'.', b'0', after, ..] if !in_string && !after.is_ascii_alphanumeric() => {
                rewritten.to_mut().replace_range(at + 1..at + 3, "  ");
            }
            _ => {}
        }
        at += 1;
    }
    rewritten
}

/// The UTF-16 unit of a `\u` escape that starts at `at`.
fn escaped_unit(document: &str, at: usize) -> Option<u16> {
    let digits = document.get(at..at + 6)?.strip_prefix("\\u")?;
    u16::from_str_radix(digits, 16).ok()
}

/// An object's fields in order. A map would drop a name that comes twice, which has to be refused.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(input: D) -> std::result::Result<Self, D::Error> {
        input.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object in { }")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> std::result::Result<Self, M::Error> {
        // No object of a scenario has nearly so many.
        const MAX_FIELDS: usize = 64;
        while let Some(member) = map.next_entry()? {
            if self.0.len() == MAX_FIELDS {
                return Err(serde::de::Error::custom("too many fields"));
            }
            self.0.push(member);
        }
        Ok(self)
    }
}

#[cfg(test)]
mod tests {
    use crate::Scenario;

    #[test]
    fn a_wrong_value_deep_in_a_floor_is_named_with_its_line() {
        for (floor, cause) in [
            (r#"{"boxes": {"list": [7]}}"#, "`boxes`: `list`: 7 is not an object in { }, at line 2."),
            (r#"{"boxes": {"list": [[[0, 0]]]}}"#, "`list`: 0 is not a list of 2, at line 2."),
            ("{\"house\": {\"size\":\n[1, 2, 3]}}", "`house`: `size`: [1, 2, 3] has too many items, at line 3."),
            (r#"{"house": {"size": [1]}}"#, "`house`: `size`: [1] is not a list of 2, at line 2."),
            (r#"{"house": {"size": [1, 2.5]}}"#, "2.5 is not a whole number from -32768 to 32767, at line 2."),
            (r#"{"house": {"size": [1, 2], "size": [1, 2]}}"#, "duplicate field `size`, at line 2."),
            (r#"{"house": {}}"#, "`floor`: `house`: missing field `size`, at line 2."),
            (r#"{"polygons": [], "house": {}}"#, "is not an object with just one field, at line 2."),
            (r#""house""#, r#"`floor`: "house" is not an object in { }, at line 2."#),
            (r#"{"polygons": [{"off": 1}]}"#, "`off`: 1 is not true or false, at line 2."),
            (r#"{"polygons": [{"kind": 1}]}"#, "`kind`: 1 is not one of the names that this field takes, at line 2."),
            (
                "{\"polygons\": [{\n\n\"of\": 1}]}",
                "expected one of `kind`, `points`, `name`, `off`, `nearest`, `scale`, at line 4.",
            ),
        ] {
            let error = Scenario::parse(format!("{{\"walkbox\": 1,\n\"floor\": {floor}}}")).unwrap_err().to_string();
            assert!(error.ends_with(cause), "{error}");
        }
    }

    #[test]
    fn every_escape_is_read() {
        let scenario = Scenario::parse(r#"{"walkbox": 1, "note": "\"\\\/\b\f\n\r\t\u00e9\ud83d\ude00\ud83d"}"#);
        assert_eq!(scenario.unwrap().note.unwrap(), "\"\\/\u{8}\u{C}\n\r\té😀\u{FFFD}");
    }

    #[test]
    fn a_whole_number_loses_its_point_only_outside_text() {
        let scenario = Scenario::parse(r#"{"walkbox": 1.0, "note": "\" 2.0, \\", "size": [30.0,40.0]}"#).unwrap();
        assert_eq!((scenario.note.unwrap(), scenario.size), ("\" 2.0, \\".into(), Some([30, 40].into())));
        assert!(Scenario::parse(r#"{"walkbox": 1, "ticks": 2.05}"#).is_err());
    }
}
