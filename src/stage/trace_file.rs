//! Reads a trace that another engine wrote, perhaps by way of a spreadsheet.

use std::ops::RangeInclusive;

use super::Pose;
use crate::error::{Error, Result};
use crate::geometry::{Facing, Point};
use crate::table::{Numbers, Row, TableText, plain_heading};
use crate::text::shortened;

const COLUMNS: [&str; 8] = ["tick", "actor", "x", "y", "box", "scale", "facing", "moving"];
/// The range of each column that holds numbers.
const RANGES: [RangeInclusive<i32>; 6] =
    [0..=1_000_000, 0..=65535, -32768..=32767, -32768..=32767, -32768..=32767, 0..=255];

/// The rows of a trace file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TraceFile {
    /// A sentence for each thing that was skipped or rounded.
    pub notes: Vec<String>,
    /// By tick and then by actor.
    pub(super) poses: Vec<Pose>,
    /// Why the row after those cannot be read. An engine that crashed may have left half a row, after a difference.
    pub(super) bad_row: Option<Error>,
}

impl TraceFile {
    /// Reads a table that has the columns of [`Pose::HEADER`], in any order and among any others.
    pub fn parse(bytes: impl AsRef<[u8]>) -> Result<Self> {
        let text = TableText::decode(bytes.as_ref(), "a trace")?;
        let (table, columns) = text.under_header(find_columns).ok_or_else(|| no_header(&text))?;
        let numbers = Numbers::of(&table, &Vec::from_iter(columns.iter().copied().zip(RANGES)));
        let mut poses = Vec::new();
        let mut bad_row = None;
        for row in table.rows() {
            match row.and_then(|row| read_pose(&row, &columns, &numbers)) {
                Ok(pose) => poses.push(pose),
                Err(error) => {
                    bad_row = Some(error);
                    break;
                }
            }
        }
        poses.sort_by_key(|pose| (pose.tick, pose.actor));
        Ok(Self { notes: numbers.rounding_note().into_iter().chain(table.notes()).collect(), poses, bad_row })
    }
}

/// The error for a table that lacks a column. If it has most of them, the first that it lacks is named.
fn no_header(text: &TableText) -> Error {
    let first_missing = |headings: &[String]| {
        let is_missing = |name: &&str| headings.iter().all(|heading| plain_heading(heading) != *name);
        let missing: Vec<&str> = COLUMNS.into_iter().filter(is_missing).collect();
        missing.first().copied().filter(|_| missing.len() <= COLUMNS.len() / 2)
    };
    let missing = text.under_header(first_missing).map(|(_, name)| format!(" This has no `{name}`."));
    Error::invalid(format!("a trace starts with the line `{}`.{}", COLUMNS.join(" "), missing.unwrap_or_default()))
}

/// Where each of [`COLUMNS`] is.
fn find_columns(headings: &[String]) -> Option<Vec<usize>> {
    let headings: Vec<String> = headings.iter().map(|heading| plain_heading(heading)).collect();
    COLUMNS.iter().map(|name| headings.iter().position(|heading| heading == name)).collect()
}

fn read_pose(row: &Row, columns: &[usize], numbers: &Numbers) -> Result<Pose> {
    let cell = |which: usize| row.cell(columns[which]);
    let locate = |which: usize, error: Error| error.within(format_args!("line {}: `{}`", row.line, COLUMNS[which]));
    let number = |which: usize| numbers.whole(cell(which), &RANGES[which]).map_err(|error| locate(which, error));
    let unfit = |which: usize| {
        let (line, cell, column) = (row.line, shortened(cell(which)), COLUMNS[which]);
        Error::invalid(format!("line {line}: `{cell}` is not a value for {column}."))
    };
    let [tick, actor, x, y, walk_box, scale, facing, moving] = [0, 1, 2, 3, 4, 5, 6, 7];
    let is_facing = |way: &Facing| cell(facing).to_uppercase().chars().eq([way.letter()]);
    Ok(Pose {
        tick: number(tick)? as u32,
        actor: number(actor)? as u16,
        at: Point::new(number(x)?, number(y)?),
        walk_box: if cell(walk_box) == "-" { None } else { Some(number(walk_box)? as i16) },
        scale: number(scale)? as u8,
        facing: Facing::ALL.into_iter().find(is_facing).ok_or_else(|| unfit(facing))?,
        is_moving: match &*cell(moving).to_lowercase() {
            "true" => true,
            "false" => false,
            bit => numbers.whole(bit, &(0..=1)).map_err(|_| unfit(moving))? == 1,
        },
    })
}
