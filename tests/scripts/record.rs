//! What a play showed, from Walkbox or from ScummVM, in a form that can be compared and kept.

use std::collections::BTreeMap;
use std::fmt::Write;

use gamekit::File;
use walkbox::{Game, Pose, Scenario, Screen, Stage};

const CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);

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
    /// The error is why the play halted.
    pub fn of_walkbox(files: Vec<File>, scenario: &str) -> Result<Self, String> {
        let (game, scenario) = (Game::from_files(files).unwrap(), Scenario::parse(scenario).unwrap());
        let mut stage = Stage::new(&scenario, Some(&game)).map_err(|error| error.to_string())?;
        let mut record = Self {
            trace: format!("{}\n", Pose::HEADER),
            variables: "tick\tvar\tvalue\n".into(),
            screens: "tick\tpixels\tpalette\n".into(),
        };
        let (mut screen, mut before) = (Screen::default(), vec![0; stage.variables().len()]);
        loop {
            record.add_tick(&stage, &mut screen, &before);
            before.copy_from_slice(stage.variables());
            if !stage.step() {
                return stage.halt().map_or(Ok(record), |why| Err(why.to_string()));
            }
        }
    }

    fn add_tick(&mut self, stage: &Stage, screen: &mut Screen, variables_before: &[i32]) {
        let tick = stage.tick();
        self.trace.extend(stage.actors().map(|pose| format!("{pose}\n")));
        let changed = stage.variables().iter().enumerate().filter(|&(number, &now)| now != variables_before[number]);
        self.variables.extend(changed.map(|(number, now)| format!("{tick}\t{number}\t{now}\n")));
        let frame = screen.draw(stage).unwrap();
        let (pixels, palette) = (CRC.checksum(frame.pixels()), CRC.checksum(frame.palette().as_flattened()));
        writeln!(self.screens, "{tick}\t{pixels:08x}\t{palette:08x}").unwrap();
    }

    /// Each value that a variable took.
    pub fn values_of(&self, variable: u16) -> Vec<i64> {
        rows(&self.variables).filter(|row| number(row[1]) == i64::from(variable)).map(|row| number(row[2])).collect()
    }

    /// A line for each tick in which anything changed: variables, actors, pixels or palette.
    pub fn changes(&self, variables_left_out: &[i64]) -> String {
        let mut ticks = BTreeMap::<i64, String>::new();
        let mut note = |tick, change: String| write!(ticks.entry(number(tick)).or_default(), " {change}").unwrap();
        for row in rows(&self.variables) {
            if !variables_left_out.contains(&number(row[1])) && number(row[1]) < FIRST_CONSTANT {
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
