//! Tables as spreadsheets and scripts save them: any separator, title rows, quoted cells, and columns in any order.

mod numbers;
mod rows;

pub(crate) use numbers::Numbers;
pub(crate) use rows::Row;
use rows::Separator;

use crate::error::Result;
use crate::file_type::FileType;
use crate::text;

/// How many rows are searched for the header.
const HEAD_ROWS: usize = 200;

/// A file's text, which is split into rows anew for each pass, so that a long one takes little memory.
pub(crate) struct TableText(String);

/// The rows of a [`TableText`] that hold data.
pub(crate) struct Table<'a> {
    text: &'a str,
    separator: Separator,
    /// Empty if the table has no header.
    pub headings: Vec<String>,
    first_line: usize,
    /// Whether each row starts with an index that the header has no cell for, as R and pandas write it.
    has_unheaded_index: bool,
}

impl TableText {
    /// `wanted` is what to call the table if the file is something else.
    pub fn decode(bytes: &[u8], wanted: &str) -> Result<Self> {
        match FileType::of(bytes) {
            FileType::OtherText(_) => Ok(Self(text::decode_any(bytes)?)),
            // A title such as `run = 3` starts as a `.shp` file may.
            FileType::Shp if !text::decode_any(bytes)?.contains("(local") => Ok(Self(text::decode_any(bytes)?)),
            other => Err(other.instead_of(wanted)),
        }
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The table under the first header that `recognise` takes, and what `recognise` made of that header.
    pub fn under_header<T>(&self, recognise: impl Fn(&[String]) -> Option<T>) -> Option<(Table<'_>, T)> {
        Separator::candidates(&self.0).into_iter().find_map(|separator| {
            let head = self.head(separator);
            let is_header = |row: &Row| recognise(&row.cells).is_some();
            let first = head.iter().position(is_header)?;
            // A title may name the columns too, so the header is the last such row above the data.
            let above_data = head[first..].iter().take_while(|row| row.number_count() < 2).count().max(1);
            let header = head[first..first + above_data].iter().rfind(|row| is_header(row))?;
            let table = self.table(separator, Some(header), header.line + 1);
            // A remark that only mentions the columns does not line up with them.
            let lines_up = |row: Row| row.cells.len() == header.cells.len();
            if header.is_comment && !table.rows().flatten().take(1).all(lines_up) {
                return None;
            }
            Some((table, recognise(&header.cells)?))
        })
    }

    /// The table that starts at the first row with numbers in it, for a file with no known header.
    pub fn under_any_header(&self, columns: usize) -> Option<Table<'_>> {
        let mut heads = Vec::from_iter(Separator::candidates(&self.0).into_iter().map(|by| (by, self.head(by))));
        for (_, head) in &mut heads {
            head.retain(|row| !row.is_comment);
        }
        // With no whole row, a part of one is still taken, so that the error can name what it lacks.
        let with_numbers = |count| heads.iter().find(|(_, head)| head.iter().any(|row| row.number_count() >= count));
        let (separator, head) = with_numbers(columns).or_else(|| with_numbers(2))?;
        let first = head.iter().position(|row| row.number_count() >= 2)?;
        let header = head[..first].last().filter(|row| row.cells.len() >= columns);
        Some(self.table(*separator, header, head[first].line))
    }

    fn head(&self, separator: Separator) -> Vec<Row> {
        separator.rows(&self.0).take(HEAD_ROWS).map_while(Result::ok).collect()
    }

    fn table(&self, separator: Separator, header: Option<&Row>, first_line: usize) -> Table<'_> {
        let headings = header.map(|row| row.cells.clone()).unwrap_or_default();
        let mut table = Table { text: &self.0, separator, headings, first_line, has_unheaded_index: false };
        let is_one_longer = |row: Row| row.cells.len() == table.headings.len() + 1;
        table.has_unheaded_index =
            header.is_some() && table.rows().flatten().all(is_one_longer) && table.starts_with_index();
        table
    }
}

impl Table<'_> {
    pub fn rows(&self) -> impl Iterator<Item = Result<Row>> {
        let rows = self.rows_with_totals().filter(|row| !row.as_ref().is_ok_and(Row::is_total));
        rows.map(|row| row.map(|row| self.lined_up(row)))
    }

    fn rows_with_totals(&self) -> impl Iterator<Item = Result<Row>> {
        let is_data =
            |row: &Row| row.line >= self.first_line && !row.is_comment && !row.is_units() && row.cells != self.headings;
        self.separator.rows(self.text).filter(move |row| row.as_ref().map_or(true, is_data))
    }

    /// Whether the first column counts the rows, from 0 or from 1.
    pub fn starts_with_index(&self) -> bool {
        let mut counts = self.rows().flatten().map(|row| row.cell(0).parse::<usize>().ok());
        let Some(Some(first @ (0 | 1))) = counts.next() else { return false };
        counts.zip(first + 1..).all(|(count, expected)| count == Some(expected))
    }

    /// A sentence for each kind of number that is in the table but is not read.
    pub fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if let Some(Row { line, .. }) = self.rows_with_totals().flatten().find(Row::is_total) {
            notes.push(format!("Line {line} is a total, so it is skipped."));
        }
        // An unquoted decimal comma leads to this.
        let overflows = |row: &Row| row.cells.iter().skip(self.headings.len()).any(|cell| numbers::is_number(cell));
        if let Some(Row { line, .. }) = self.rows().flatten().find(overflows).filter(|_| !self.headings.is_empty()) {
            notes.push(format!("Line {line} has more numbers than there are headings. The last ones are skipped."));
        }
        notes
    }

    fn lined_up(&self, mut row: Row) -> Row {
        if self.has_unheaded_index {
            row.cells.remove(0);
        } else if self.separator == Separator::TAB && row.cells.len() != self.headings.len() {
            // In a table that was typed, some gaps are spaces, and others several tabs.
            let words = Vec::from_iter(row.cells.iter().flat_map(|cell| cell.split_whitespace()).map(String::from));
            if words.len() == self.headings.len() && words.first().is_some_and(|word| numbers::is_number(word)) {
                row.cells = words;
            }
        }
        row
    }
}

/// A heading in small letters and digits alone, without a unit in brackets: `Start X (px)` is `startx`.
pub(crate) fn plain_heading(heading: &str) -> String {
    let name = heading.split(['(', '[']).next().unwrap_or_default().to_lowercase();
    name.trim_end_matches("_px").trim_end_matches(" px").chars().filter(|letter| letter.is_alphanumeric()).collect()
}
