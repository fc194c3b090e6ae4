//! A bug report in Markdown.

use std::ops::RangeInclusive;

use crate::error::Result;
use crate::scenario::Scenario;
use crate::scumm::Game;
use crate::stage::{Pose, Stage};

/// How many ticks of the trace are given to either side of the one that is reported.
const CONTEXT: u32 = 5;
/// With more actors than this, only the chosen one's rows are given, or else the first few.
const MAX_ACTORS: usize = 8;

impl Scenario {
    /// Markdown for an issue tracker: the link, the note, versions, and the trace around the tick of its `view`.
    ///
    /// `address` is where Walkbox is served. The scenario must run without a game: see [`carrying`](Self::carrying).
    pub fn to_bug_report(&self, address: &str) -> Result<String> {
        self.to_bug_report_with(None, address)
    }

    /// As [`to_bug_report`](Self::to_bug_report), but a play can be reported too, and is run with `game`.
    pub fn to_bug_report_with(&self, game: Option<&Game>, address: &str) -> Result<String> {
        let view = self.view.clone().unwrap_or_default();
        let mut run = Stage::new(self, game.filter(|_| self.play.is_some()))?;
        run.seek(view.tick);
        let tick = run.tick();

        let mut facts = format!("Walkbox  {}\nRules    {}", env!("CARGO_PKG_VERSION"), self.rules);
        if let Some(release) = &self.game {
            facts += &format!("\nGame     {release}");
        }
        if run.world().room.id != 0 {
            facts += &format!("\nRoom     {}", run.world().room.id);
        }

        let mut parts = vec![self.replay_line(address, tick)];
        if self.play.is_some() {
            parts.push("This is a play, so replaying it takes the game.\n".into());
        }
        if let Some(note) = &self.note {
            parts.push(verbatim(note));
        }
        parts.push(verbatim(&facts));
        let first = tick.saturating_sub(CONTEXT);
        let last = (tick + CONTEXT).min(self.ticks - 1);
        parts.push(format!("Ticks {first} to {last}:\n"));
        parts.push(verbatim(&trace_excerpt(&mut run, first..=last, view.actor)));
        Ok(parts.join("\n"))
    }

    /// The link that replays the scenario, or a request for its file if it is too long for one.
    fn replay_line(&self, address: &str, tick: u32) -> String {
        let address = address.replace(char::is_whitespace, "%20").replace('<', "%3C").replace('>', "%3E");
        match self.to_link() {
            Ok(fragment) => format!("[Replay this in Walkbox, at tick {tick}](<{address}{fragment}>)\n"),
            Err(_) => format!("This is at tick {tick} of a scenario too long for a link. **Attach its file here.**\n"),
        }
    }
}

fn trace_excerpt(run: &mut Stage, ticks: RangeInclusive<u32>, chosen: Option<u16>) -> String {
    let mut trace = Pose::HEADER.to_owned();
    for tick in ticks {
        run.seek(tick);
        let only = chosen.filter(|_| run.actors().count() > MAX_ACTORS);
        let poses = run.actors().filter(|pose| only.is_none_or(|actor| actor == pose.actor));
        for pose in poses.take(MAX_ACTORS) {
            trace += &format!("\n{pose}");
        }
    }
    trace
}

/// `text` in a code block, which is the one place where no markup, mention or issue number means anything.
fn verbatim(text: &str) -> String {
    let most_backticks = text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(most_backticks.max(2) + 1);
    format!("{fence}text\n{text}\n{fence}\n")
}
