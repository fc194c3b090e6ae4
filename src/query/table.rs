//! Tables of starts and goals.

use super::Router;
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::text;

const COLUMNS: [&str; 4] = ["sx", "sy", "gx", "gy"];

impl Router {
    /// Reads a start and a goal from each row of a table, split by tabs, semicolons, commas or spaces.
    ///
    /// The columns are those headed `sx`, `sy`, `gx` and `gy`, or else the first four. Others are ignored.
    pub fn parse_queries(bytes: impl AsRef<[u8]>) -> Result<Vec<[Point; 2]>> {
        let text = text::decode(bytes.as_ref())?;
        let is_blank = |line: &str| line.chars().all(|letter| letter.is_whitespace() || ",;\"".contains(letter));
        let mut lines = text.lines().zip(1..).filter(|(line, _)| !is_blank(line) && !is_comment(line)).peekable();
        let Some(&(first, _)) = lines.peek() else {
            return Err(Error::invalid("this is empty, but a table of `sx sy gx gy` was expected."));
        };
        let separator = ['\t', ';', ','].into_iter().find(|&separator| first.contains(separator));
        let header = cells(first, separator);
        let named = COLUMNS.map(|name| header.iter().position(|cell| cell.eq_ignore_ascii_case(name)));
        let columns = match named {
            [Some(a), Some(b), Some(c), Some(d)] => [a, b, c, d],
            _ => [0, 1, 2, 3],
        };
        // A table with no header must not lose its first row.
        lines.next_if(|_| header.iter().take(COLUMNS.len()).all(|cell| cell.parse::<f64>().is_err()));
        let read_row = |(line, number): (&str, usize)| {
            let row = cells(line, separator);
            let [sx, sy, gx, gy] = [0, 1, 2, 3].map(|which| {
                let place = |error: Error| error.within(format_args!("line {number}: `{}`", COLUMNS[which]));
                coordinate(row.get(columns[which]).unwrap_or(&"")).map_err(place)
            });
            Ok([Point::new(sx?, sy?), Point::new(gx?, gy?)])
        };
        lines.map(read_row).collect()
    }
}

/// A spreadsheet's errors start with `#` too, and a row that was dropped would shift every later answer.
fn is_comment(line: &str) -> bool {
    const ERRORS: [&str; 7] = ["DIV/0!", "N/A", "NAME?", "NULL!", "NUM!", "REF!", "VALUE!"];
    line.strip_prefix('#').is_some_and(|rest| !ERRORS.iter().any(|error| rest.starts_with(error)))
}

fn cells(line: &str, separator: Option<char>) -> Vec<&str> {
    match separator {
        Some(separator) => line.split(separator).map(|cell| cell.trim().trim_matches('"').trim()).collect(),
        None => line.split_whitespace().collect(),
    }
}

/// `12.0` and `1.2e1` are 12, but `1.000` may be a thousand.
fn coordinate(cell: &str) -> Result<i32> {
    let number =
        cell.parse::<f64>().ok().filter(|&number| number == f64::from(number as i16) && !cell.ends_with(".000"));
    number.map(|number| number as i32).ok_or_else(|| match cell {
        "" => Error::invalid("it is missing. A row is `sx sy gx gy`, under one row of headings."),
        _ => Error::invalid(format!("`{cell:.40}` is not a whole number from -32768 to 32767.")),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_layout_of_a_table_reads_the_same() {
        for table in [
            "sx\tsy\tgx\tgy\tnote\n1\t-2\t3\t4\ta, b\n",
            "\u{FEFF}x0,y0,x1,y1\r\n\r\n\"1\", -2,3.0,4\r\n,,,\r\n",
            "name;GX;GY;SX;SY\ndoor;3;4;1;-2",
            "# no header\n1 -2.000000  3e0 4",
        ] {
            assert_eq!(Router::parse_queries(table).unwrap(), [[Point::new(1, -2), Point::new(3, 4)]], "{table}");
        }
    }

    #[test]
    fn a_fault_is_named_with_its_line_and_column() {
        for (row, reason) in [
            ("1 2 3", "line 2: `gy`: it is missing"),
            ("1 2.5 3 4", "line 2: `sy`: `2.5` is not a whole number"),
            ("#DIV/0! 2 3 4", "line 2: `sx`: `#DIV/0!` is not"),
            ("1.000 2 3 4", "`1.000` is not"),
            ("1 2 40000 4", "`gx`: `40000` is not"),
        ] {
            let error = Router::parse_queries(format!("sx sy gx gy\n{row}")).unwrap_err().to_string();
            assert!(error.contains(reason), "{error}");
        }
    }
}
