//! Numbers as any locale writes them: `1234.5`, `1234,5`, `1,234.5`, `1.234,5` or `1 234,5`.

use std::cell::Cell;
use std::ops::RangeInclusive;

use super::{Row, Separator, Table};
use crate::error::{Error, Result};
use crate::text::shortened;

/// Reads the numbers of one table, and counts those that it has to round.
pub(crate) struct Numbers {
    /// The table's decimal mark, if anything in the table shows it.
    decimal_mark: Option<char>,
    rounded: Cell<usize>,
}

impl Numbers {
    /// `columns` are those that will be read, each with the range of its values.
    pub fn of(table: &Table<'_>, columns: &[(usize, RangeInclusive<i32>)]) -> Self {
        let mark_in_row = |row: Row| columns.iter().find_map(|(column, range)| telling_mark(row.cell(*column), range));
        let by_separator = (table.separator == Separator::COMMA).then_some('.');
        let decimal_mark = table.rows().flatten().find_map(mark_in_row).or(by_separator);
        Self { decimal_mark, rounded: Cell::new(0) }
    }

    /// The nearest whole number to a cell's.
    pub fn whole(&self, cell: &str, range: &RangeInclusive<i32>) -> Result<i32> {
        let value = match [read(cell, '.', range), read(cell, ',', range)] {
            [Some(point), Some(comma)] if point != comma => match self.decimal_mark {
                Some('.') => point,
                Some(_) => comma,
                None => {
                    let [small, large] = if point.abs() < comma.abs() { [point, comma] } else { [comma, point] };
                    let why = format!("`{cell}` is not clear: it may be {small} or {large}. Write it as one of those.");
                    return Err(Error::invalid(why));
                }
            },
            [Some(value), _] | [_, Some(value)] => value,
            [None, None] if cell.is_empty() => return Err(Error::invalid("it is missing.")),
            [None, None] => {
                let (cell, least, most) = (shortened(cell), range.start(), range.end());
                return Err(Error::invalid(format!("`{cell}` is not a number from {least} to {most}.")));
            }
        };
        let whole = (value + 0.5).floor();
        self.rounded.set(self.rounded.get() + usize::from(whole != value));
        Ok(whole as i32)
    }

    pub fn rounding_note(&self) -> Option<String> {
        let count = self.rounded.get();
        (count > 0).then(|| format!("Numbers with a fraction are rounded to whole pixels: {count} here."))
    }
}

pub(super) fn is_number(cell: &str) -> bool {
    ['.', ','].into_iter().any(|mark| read(cell, mark, &(i32::MIN..=i32::MAX)).is_some())
}

/// The decimal mark, if the cell is a number with only one of the two.
fn telling_mark(cell: &str, range: &RangeInclusive<i32>) -> Option<char> {
    match [read(cell, '.', range), read(cell, ',', range)] {
        [Some(_), None] => Some('.'),
        [None, Some(_)] => Some(','),
        _ => None,
    }
}

/// The cell's value if `decimal_mark` is right. The other mark, a space or an apostrophe may group the thousands.
fn read(cell: &str, decimal_mark: char, range: &RangeInclusive<i32>) -> Option<f64> {
    let value = match cell.parse::<i32>() {
        Ok(whole) => f64::from(whole),
        Err(_) => {
            // A leading apostrophe is how a spreadsheet marks a number that was typed as text.
            let cell = cell.trim_start_matches('\'').replace('−', "-");
            let (whole, fraction) = cell.split_once(decimal_mark).unwrap_or((&cell, ""));
            let whole = ungrouped(whole)?;
            if cell.contains(decimal_mark) { format!("{whole}.{fraction}") } else { whole }.parse().ok()?
        }
    };
    (f64::from(*range.start())..=f64::from(*range.end())).contains(&value).then_some(value)
}

/// `1234` for `1,234`. It is `None` unless the groups are of three digits.
fn ungrouped(whole: &str) -> Option<String> {
    let groups: Vec<&str> = whole.split(['.', ',', '\'', '’', ' ', '\u{A0}', '\u{202F}']).collect();
    let first = groups[0].trim_start_matches(['-', '+']);
    let starts_well = (1..=3).contains(&first.len()) && !first.starts_with('0');
    let is_three_digits = |group: &&str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    (groups.len() == 1 || starts_well && groups[1..].iter().all(is_three_digits)).then(|| groups.concat())
}
