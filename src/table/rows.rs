//! Splits a table's text into rows of cells.

use super::numbers::is_number;
use crate::error::{Error, Result};

/// A spreadsheet has at most this many columns.
const MAX_CELLS: usize = 16_384;
/// These start with `#` as a comment does, but a row that was dropped would shift every later answer.
const SPREADSHEET_ERRORS: [&str; 8] = ["DIV/0!", "N/A", "NAME?", "NULL!", "NUM!", "REF!", "VALUE!", "####"];

const SUMMARY_LABELS: [&str; 7] = ["total", "totals", "grand total", "sum", "summe", "average", "mean"];

pub(crate) struct Row {
    /// The line that the row starts on, from 1.
    pub line: usize,
    /// Trimmed, and without a comment's `#`.
    pub cells: Vec<String>,
    pub is_comment: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Separator(u8);

impl Separator {
    pub const TAB: Self = Self(b'\t');
    pub const COMMA: Self = Self(b',');
    /// Any run of spaces and tabs.
    const SPACES: Self = Self(b' ');

    /// The separator that Excel's `sep=` line names, or else every one to try. A comma comes late: it is also a decimal mark.
    pub fn candidates(text: &str) -> Vec<Self> {
        let first_line = text.lines().next().unwrap_or_default().trim_start_matches('"');
        match first_line.as_bytes() {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', named @ ..=127, ..] => vec![Self(*named)],
            _ => vec![Self::TAB, Self(b';'), Self(b'|'), Self::COMMA, Self::SPACES],
        }
    }

    /// The rows that have anything in them.
    pub fn rows(self, text: &str) -> impl Iterator<Item = Result<Row>> {
        let rows: Box<dyn Iterator<Item = Result<Row>>> = if self == Self::SPACES {
            Box::new(text.lines().zip(1..).map(|(row, line)| Row::of_words(line, row)))
        } else {
            Box::new(self.records(text))
        };
        rows.filter(|row| !row.as_ref().is_ok_and(Row::is_blank))
    }

    fn records(self, text: &str) -> impl Iterator<Item = Result<Row>> {
        let mut builder = csv::ReaderBuilder::new();
        let mut reader = builder.delimiter(self.0).has_headers(false).flexible(true).from_reader(text.as_bytes());
        let mut record = csv::StringRecord::new();
        std::iter::from_fn(move || {
            let before = reader.position().clone();
            // Reading cannot fail: the text is in memory, and rows may differ in length.
            if !reader.read_record(&mut record).ok()? {
                return None;
            }
            let read = text.get(before.byte() as usize..reader.position().byte() as usize)?;
            let source = read.trim_start_matches('\n');
            let line = before.line() as usize + (read.len() - source.len());
            // A quote that is never closed takes every later row into its cell.
            if source.trim_end().contains('\n') && source.matches('"').count() % 2 == 1 {
                return Some(Err(Error::damaged(format!("line {line}: a quote is opened here, and never closed."))));
            }
            Some(Row::new(line, record.iter()))
        })
    }
}

/// The words of a line. What is in quotes is one word.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    let is_gap = move |letter: char| {
        is_quoted ^= letter == '"';
        letter.is_whitespace() && !is_quoted
    };
    line.split(is_gap).filter(|word| !word.is_empty())
}

impl Row {
    fn new<'a>(line: usize, cells: impl Iterator<Item = &'a str>) -> Result<Self> {
        let trimmed = cells.take(MAX_CELLS + 1).map(|cell| cell.trim().trim_matches('"').trim());
        let mut cells: Vec<String> = trimmed.map(String::from).collect();
        if cells.len() > MAX_CELLS {
            return Err(Error::too_large(format!("line {line}: a table is limited to {MAX_CELLS} columns.")));
        }
        let remark = cells.first().and_then(|first| first.strip_prefix('#'));
        let is_comment = remark.is_some_and(|rest| !SPREADSHEET_ERRORS.iter().any(|error| rest.starts_with(error)));
        if is_comment {
            cells[0].remove(0);
        }
        Ok(Self { line, cells, is_comment })
    }

    fn of_words(line: usize, text: &str) -> Result<Self> {
        let mut row = Self::new(line, words(text))?;
        // The `#` before NumPy's header is no column.
        if row.is_comment && row.cells[0].is_empty() {
            row.cells.remove(0);
        }
        Ok(row)
    }

    /// A cell past the end of the row is empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn is_number(&self, column: usize) -> bool {
        is_number(self.cell(column))
    }

    pub(super) fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| is_number(cell)).count()
    }

    /// Whether the row only gives the columns' units.
    pub(super) fn is_units(&self) -> bool {
        let is_unit = |cell: &String| ["", "px", "pixels"].contains(&cell.trim_matches(['(', ')', '[', ']']));
        self.cells.iter().all(is_unit)
    }

    /// Whether the row sums up the others.
    pub(super) fn is_total(&self) -> bool {
        let label = self.cell(0).trim_end_matches(':');
        SUMMARY_LABELS.iter().any(|known| label.eq_ignore_ascii_case(known))
    }

    /// Empty cells, a Markdown table's rule or a fence.
    fn is_blank(&self) -> bool {
        let is_mark = |letter: char| "-:=,;".contains(letter);
        self.cell(0).starts_with("```") || self.cells.iter().all(|cell| cell.chars().all(is_mark))
    }
}
