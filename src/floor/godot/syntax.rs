//! The text of a Godot scene or resource: headings in `[ ]`, each followed by lines of `name = value`.

use crate::error::{Error, Result, check_count};
use crate::text::shortened;

const MAX_SECTIONS: usize = 100_000;
/// The most attributes in one heading.
const MAX_ATTRIBUTES: usize = 32;

/// A heading and the properties under it. Values stay text until they are asked for.
pub(super) struct Section<'a> {
    pub tag: &'a str,
    pub line: usize,
    /// How many bytes its properties take.
    pub size: usize,
    attributes: Vec<(&'a str, &'a str)>,
    properties: Vec<(&'a str, &'a str)>,
}

pub(super) fn sections(text: &str) -> Result<Vec<Section<'_>>> {
    let mut sections: Vec<Section<'_>> = Vec::new();
    let mut rest = text;
    let mut line = 1;
    while !rest.is_empty() {
        let is_comment = rest.trim_start_matches([' ', '\t']).starts_with(';');
        let end =
            if is_comment { Some(rest.find('\n').unwrap_or(rest.len())) } else { end_outside_brackets(rest, '\n') };
        let unclosed = || format!("line {line}: a bracket or a quote is never closed. The file may be cut short.");
        let end = end.ok_or_else(|| Error::damaged(unclosed()))?;
        let statement = rest[..end].trim();
        let heading = statement.strip_prefix('[').and_then(|inside| inside.strip_suffix(']'));
        match (heading, statement.split_once('='), sections.last_mut()) {
            _ if is_comment || statement.is_empty() => {}
            (Some(heading), ..) => sections.push(Section::new(heading, line)),
            (None, Some((name, value)), Some(section)) => {
                section.properties.push((name.trim(), value.trim()));
                section.size += statement.len();
            }
            _ => {
                let found = shortened(statement);
                return Err(Error::damaged(format!("line {line}: expected `name = value`, but found `{found}`.")));
            }
        }
        check_count(sections.len(), MAX_SECTIONS, "nodes and resources")?;
        line += 1 + rest[..end].matches('\n').count();
        rest = rest.get(end + 1..).unwrap_or_default();
    }
    Ok(sections)
}

/// Where `end` first comes outside all brackets and quotes, or else where the text ends, if nothing is open there.
fn end_outside_brackets(text: &str, end: char) -> Option<usize> {
    let mut depth = 0_usize;
    let mut in_string = false;
    let mut letters = text.char_indices();
    while let Some((at, letter)) = letters.next() {
        match letter {
            '\\' if in_string => _ = letters.next(),
            '"' => in_string = !in_string,
            _ if in_string => {}
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ if letter == end && depth == 0 => return Some(at),
            _ => {}
        }
    }
    (depth == 0 && !in_string).then_some(text.len())
}

impl<'a> Section<'a> {
    fn new(heading: &'a str, line: usize) -> Self {
        let (tag, mut rest) = heading.trim().split_once(' ').unwrap_or((heading.trim(), ""));
        let mut attributes = Vec::new();
        while attributes.len() < MAX_ATTRIBUTES
            && let Some((name, after)) = rest.split_once('=')
        {
            let after = after.trim_start();
            let (value, others) = after.split_at(end_outside_brackets(after, ' ').unwrap_or(after.len()));
            attributes.push((name.trim(), value.trim_matches('"')));
            rest = others;
        }
        Self { tag, line, size: 0, attributes, properties: Vec::new() }
    }

    /// An attribute of the heading, without its quotes.
    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        self.attributes.iter().find(|(known, _)| *known == name).map(|&(_, value)| value)
    }

    pub fn property(&self, name: &str) -> Option<&'a str> {
        self.properties.iter().find(|(known, _)| *known == name).map(|&(_, value)| value)
    }

    /// The numbers in each innermost `( )` of a property, or the property itself if it is one bare number.
    pub fn number_lists(&self, name: &str) -> Result<Vec<Vec<f64>>> {
        let Some(value) = self.property(name) else { return Ok(Vec::new()) };
        if let Ok(number) = value.parse() {
            return Ok(vec![vec![number]]);
        }
        let number = |word: &str| {
            let not_one = || Error::damaged(format!("`{name}` has `{}` where a number should be.", shortened(word)));
            word.parse::<f64>().map_err(|_| not_one())
        };
        let innermost = value.split(')').filter_map(|part| Some(part.rsplit_once('(')?.1));
        let words = |list: &'a str| list.split([',', '[', ']']).map(str::trim).filter(|word| !word.is_empty());
        innermost.map(|list| words(list).map(number).collect()).collect()
    }

    /// A property that has exactly `N` numbers, such as `Vector2(1, 2)`.
    pub fn numbers<const N: usize>(&self, name: &str) -> Result<Option<[f64; N]>> {
        if self.property(name).is_none() {
            return Ok(None);
        }
        let numbers = self.number_lists(name)?.concat().try_into();
        numbers.map(Some).map_err(|_| Error::damaged(format!("`{name}` should have {N} numbers.")))
    }
}

/// The id in `SubResource( 1 )` or `SubResource("a_b")`, where `kind` is `SubResource`.
pub(super) fn reference<'a>(value: &'a str, kind: &str) -> Option<&'a str> {
    Some(value.strip_prefix(kind)?.trim_matches(['(', ')', ' ', '"']))
}
