//! Reads either syntax: `[Name N] = […]` with `;` comments, or `Name[N] = (…)` with `//` comments.

use super::{ACCESS_TYPES, DEFAULT_ARRAY, ShpFile};
use crate::error::{Error, Result};
use crate::floor::polygons::{self, Polygon};
use crate::geometry::Point;
use crate::text::{shortened, skip_comments};

pub(crate) fn read(text: &str) -> Result<ShpFile> {
    let mut words = Words::new(text);
    let mut file = ShpFile { picture: None, polygons: Vec::new(), skipped: 0 };
    read_blocks(&mut words, &mut file).map_err(|error| error.within(format_args!("line {}", words.line())))?;
    polygons::validate(&file.polygons)?;
    Ok(file)
}

fn read_blocks(words: &mut Words<'_>, file: &mut ShpFile) -> Result<()> {
    loop {
        if words.skip("(") {
            words.expect("local")?;
            while !words.skip(")") {
                read_array(words, file)?;
            }
        } else {
            read_array(words, file)?;
        }
        if words.peek().is_empty() {
            return Ok(());
        }
    }
}

/// The declared length is not checked: the counts inside say the same, and hand edits leave it stale.
fn read_array(words: &mut Words<'_>, file: &mut ShpFile) -> Result<()> {
    let is_sierra = words.skip("[");
    let name = words.parse("an array's name", |word| word.starts_with(is_name_start).then_some(word))?;
    if is_sierra || words.skip("[") {
        words.parse("the array's length", number)?;
        words.expect("]")?;
    }
    let picture = name.strip_prefix(DEFAULT_ARRAY).filter(|rest| rest.bytes().all(|byte| byte.is_ascii_digit()));
    file.picture = file.picture.or(picture.and_then(|digits| digits.parse().ok()));
    let label = if picture.is_some() { "" } else { name };
    read_items(words, label, file).map_err(|error| error.within(shortened(name)))
}

fn read_items(words: &mut Words<'_>, name: &str, file: &mut ShpFile) -> Result<()> {
    words.expect("=")?;
    let close = [("[", "]"), ("(", ")")].into_iter().find(|(open, _)| words.skip(open)).map(|(_, close)| close);
    // An array for `CreateNewPolygon` is one polygon, with no count before it.
    let has_count = ACCESS_TYPES.iter().all(|(access, ..)| *access != words.peek());
    let count = if has_count { words.parse("a polygon count", number)? } else { 1 };
    for _ in 0..count {
        let &(_, kind, nearest) = words.parse("an access type", |word| {
            ACCESS_TYPES
                .iter()
                .find(|(name, ..)| *name == word)
                .or_else(|| ACCESS_TYPES.get(usize::from(number(word)?)))
        })?;
        let mut polygon =
            Polygon { name: name.into(), off: !name.is_empty(), nearest, ..Polygon::new(kind, Vec::new()) };
        for _ in 0..words.parse("a point count", number)? {
            let mut coordinate = || words.parse("a coordinate", number).map(|word| i32::from(word as i16));
            polygon.points.push(Point::new(coordinate()?, coordinate()?));
        }
        if polygon.points.len() < 3 {
            file.skipped += 1;
        } else {
            polygon.validate()?;
            file.polygons.push(polygon);
        }
    }
    close.map_or(Ok(()), |close| words.expect(close))
}

fn is_name_start(first: char) -> bool {
    first.is_alphabetic() || first == '_'
}

/// SCI has only 16-bit words, so -4, 65532 and $fffc are the same.
fn number(word: &str) -> Option<u16> {
    match word.strip_prefix('$') {
        Some(hex) => u16::from_str_radix(hex, 16).ok(),
        None => word.parse().ok().or_else(|| Some(word.parse::<i16>().ok()? as u16)),
    }
}

/// Names, numbers and single marks, without spaces and comments.
struct Words<'a> {
    text: &'a str,
    /// Starts at the next word.
    rest: &'a str,
}

impl<'a> Words<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, rest: skip_comments(text) }
    }

    /// Empty at the end.
    fn peek(&self) -> &'a str {
        let is_mark = |c: char| !(c.is_alphanumeric() || matches!(c, '_' | '-' | '$'));
        match self.rest.char_indices().find(|&(_, c)| is_mark(c)) {
            Some((0, mark)) => &self.rest[..mark.len_utf8()],
            Some((end, _)) => &self.rest[..end],
            None => self.rest,
        }
    }

    fn take(&mut self) -> &'a str {
        let word = self.peek();
        self.rest = skip_comments(&self.rest[word.len()..]);
        word
    }

    fn skip(&mut self, word: &str) -> bool {
        self.peek() == word && self.take() == word
    }

    fn expect(&mut self, expected: &str) -> Result<()> {
        self.parse(&format!("`{expected}`"), |word| (word == expected).then_some(()))
    }

    fn parse<T>(&mut self, what: &str, parse: impl Fn(&'a str) -> Option<T>) -> Result<T> {
        let value = parse(self.peek()).ok_or_else(|| match self.peek() {
            "" => Error::damaged(format!("expected {what}, but the file ends. It may be cut short.")),
            word => Error::damaged(format!("expected {what}, but found `{}`.", shortened(word))),
        })?;
        self.take();
        Ok(value)
    }

    fn line(&self) -> usize {
        1 + self.text[..self.text.len() - self.rest.len()].matches('\n').count()
    }
}
