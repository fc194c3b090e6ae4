//! Tables of starts and goals.

use std::ops::RangeInclusive;

use super::{Router, headings};
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::table::{Numbers, Table, TableText, plain_heading};
use crate::text::shortened;

const WANTED: &str = "a table of `sx sy gx gy`";
const COLUMNS: [&str; 4] = ["sx", "sy", "gx", "gy"];
const COORDINATES: RangeInclusive<i32> = -32768..=32767;
const INDEX_HEADINGS: [&str; 9] = ["", "id", "index", "i", "n", "no", "nr", "query", "unnamed0"];

/// The starts and goals of a table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Queries {
    /// A start and a goal for each row.
    pub list: Vec<[Point; 2]>,
    /// A sentence for each thing that was skipped, rounded or guessed.
    pub notes: Vec<String>,
}

impl Router {
    /// The [`list`](Queries::list) that [`Queries::parse`] gives.
    pub fn parse_queries(bytes: impl AsRef<[u8]>) -> Result<Vec<[Point; 2]>> {
        Ok(Queries::parse(bytes)?.list)
    }
}

impl Queries {
    /// Reads a table as a spreadsheet or a script saves it, or a Moving AI `.scen` file.
    ///
    /// The columns go by their headings, such as `sx`, `x1` or `From X`. Failing that, they are the first four.
    pub fn parse(bytes: impl AsRef<[u8]>) -> Result<Self> {
        let text = TableText::decode(bytes.as_ref(), WANTED)?;
        if let Some(rows) = scen_rows(text.as_str()) {
            return Self::parse(rows?);
        }
        let (table, columns, is_guess) = match text.under_header(headings::find) {
            Some((table, found)) => (table, found.columns, found.is_guess),
            None => {
                let missing = || Error::invalid(format!("no row here has numbers in it, but {WANTED} was expected."));
                let table = text.under_any_header(COLUMNS.len()).ok_or_else(missing)?;
                let columns = columns_by_position(&table);
                let is_guess = !table.headings.is_empty() || columns[0] > 0;
                (table, columns, is_guess)
            }
        };
        let mut queries = Self::read(&table, columns)?;
        if is_guess {
            let [sx, sy, gx, gy] = columns.map(|column| column + 1);
            let note = format!(
                "No headings say which end is which, so columns {sx}, {sy}, {gx} and {gy} are read as `sx sy gx gy`."
            );
            queries.notes.push(note);
        }
        Ok(queries)
    }

    fn read(table: &Table<'_>, columns: [usize; 4]) -> Result<Self> {
        let numbers = Numbers::of(table, &columns.map(|column| (column, COORDINATES)));
        let mut list = Vec::new();
        for row in table.rows() {
            let row = row?;
            let coordinate = |which: usize| {
                let heading = table.headings.get(columns[which]).map_or(COLUMNS[which], String::as_str);
                let value = numbers.whole(row.cell(columns[which]), &COORDINATES);
                value.map_err(|error| error.within(format_args!("line {}: `{}`", row.line, shortened(heading))))
            };
            list.push([Point::new(coordinate(0)?, coordinate(1)?), Point::new(coordinate(2)?, coordinate(3)?)]);
        }
        Ok(Self { list, notes: numbers.rounding_note().into_iter().chain(table.notes()).collect() })
    }
}

/// The first four columns that follow an index or a name.
fn columns_by_position(table: &Table<'_>) -> [usize; 4] {
    let has_fifth_number = table.rows().flatten().all(|row| row.is_number(COLUMNS.len()));
    let is_index = match table.headings.first() {
        Some(heading) if INDEX_HEADINGS.contains(&&*plain_heading(heading)) => true,
        _ => table.rows().nth(1).is_some() && table.starts_with_index(),
    };
    let is_name = table.rows().flatten().all(|row| !row.is_number(0));
    let first = usize::from(has_fifth_number && (is_index || is_name));
    [first, first + 1, first + 2, first + 3]
}

/// A `.scen` file as a plain table, line for line. Each of its rows ends with a start, a goal and a length.
fn scen_rows(text: &str) -> Option<Result<String>> {
    let (first_line, rest) = text.split_once('\n')?;
    let version = first_line.to_lowercase();
    version.strip_prefix("version")?.trim().parse::<f32>().ok()?;
    // Any other table may have a version for its title.
    if rest.split_whitespace().next().is_some_and(|bucket| bucket.parse::<u32>().is_err()) {
        return None;
    }
    let mut table = COLUMNS.join("\t") + "\n";
    for (line, number) in rest.lines().zip(2..) {
        // The map's name may have spaces in it, so the cells are counted from the end.
        let cells: Vec<&str> = line.split_whitespace().collect();
        match cells[..] {
            [] => {}
            [_bucket, _map, .., _width, _height, sx, sy, gx, gy, _length] => table += &[sx, sy, gx, gy].join("\t"),
            _ => return Some(Err(Error::damaged(format!("line {number}: a row of a .scen file has 9 cells.")))),
        }
        table.push('\n');
    }
    Some(Ok(table))
}
