//! What a play showed, from Walkbox or from ScummVM, in a form that can be compared and kept.

use std::collections::BTreeMap;
use std::fmt::Write;

/// They gain the same in every tick, so they would only fill a record up.
const TIMERS: [i64; 4] = [11, 12, 13, 47];
/// From here up, variables hold a v5 probe's constants.
const FIRST_CONSTANT: i64 = 400;

/// Three tab-separated tables, each with a header and the tick as its first column.
pub struct Record {
    /// As `walkbox trace` prints it.
    pub trace: String,
    /// As `walkbox trace --vars` prints it.
    pub variables: String,
    /// The CRC-32 of each tick's pixels, and of its palette.
    pub screens: String,
}

fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|row| row.split('\t').collect())
}

fn number(cell: &str) -> i64 {
    cell.parse().unwrap()
}

impl Record {
    /// Each value that a variable took.
    pub fn values_of(&self, variable: u16) -> Vec<i64> {
        rows(&self.variables).filter(|row| number(row[1]) == variable.into()).map(|row| number(row[2])).collect()
    }

    /// A line for each tick in which anything changed: variables, actors, pixels or palette.
    pub fn changes(&self) -> String {
        let mut ticks = BTreeMap::<i64, String>::new();
        let mut note = |tick, change: String| write!(ticks.entry(number(tick)).or_default(), " {change}").unwrap();
        for row in rows(&self.variables) {
            if !TIMERS.contains(&number(row[1])) && number(row[1]) < FIRST_CONSTANT {
                note(row[0], format!("{}={}", row[1], row[2]));
            }
        }
        let mut actors = BTreeMap::<&str, Vec<String>>::new();
        for row in rows(&self.trace) {
            actors.entry(row[0]).or_default().push(format!("{}:{}", row[1], row[2..].join(",")));
        }
        let mut before = BTreeMap::from([("actors", String::new())]);
        for row in rows(&self.screens) {
            let actors = actors.remove(row[0]).unwrap_or_default().join(";");
            for (name, now) in [("actors", actors), ("pixels", row[1].into()), ("palette", row[2].into())] {
                if before.insert(name, now.clone()).as_ref() != Some(&now) {
                    note(row[0], format!("{name}={now}"));
                }
            }
        }
        ticks.iter().map(|(tick, changes)| format!("{tick}:{changes}\n")).collect()
    }
}

/// The first line in which two results of [`Record::changes`] differ, as each has it.
pub fn first_difference(ours: &str, theirs: &str) -> Option<String> {
    let lines = |changes| str::lines(changes).chain(["(the end)"]);
    let (ours, theirs) = lines(ours).zip(lines(theirs)).find(|(ours, theirs)| ours != theirs)?;
    Some(format!("\n  Walkbox: {ours}\n  ScummVM: {theirs}"))
}
