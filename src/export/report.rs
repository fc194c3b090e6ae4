//! A bug report in Markdown.

use crate::error::Result;
use crate::stage::{Pose, Scenario, Stage};

/// Ticks of the trace to either side of the one that is reported.
const CONTEXT: u32 = 5;
/// With more actors than this, only the chosen one's rows are given, or else the first few.
const MAX_ACTORS: usize = 8;

impl Scenario {
    /// Markdown for an issue tracker: the link, the note, versions, and the trace around the tick of its `view`.
    ///
    /// `address` is where Walkbox is served. The scenario must run without a game: see [`carrying`](Self::carrying).
    pub fn to_bug_report(&self, address: &str) -> Result<String> {
        let (view, mut run) = (self.view.clone().unwrap_or_default(), Stage::new(self, None)?);
        run.seek(view.tick);
        let (tick, room) = (run.tick(), run.state.set.room);

        let mut facts = format!("Walkbox  {}\nRules    {}", env!("CARGO_PKG_VERSION"), self.rules);
        facts.extend(self.game.iter().map(|release| format!("\nGame     {release}")));
        facts.extend((room != 0).then(|| format!("\nRoom     {room}")));

        let (ticks, mut trace) =
            (tick.saturating_sub(CONTEXT)..=(tick + CONTEXT).min(self.ticks - 1), Pose::HEADER.to_owned());
        for tick in ticks.clone() {
            run.seek(tick);
            let chosen = view.actor.filter(|_| run.actors().count() > MAX_ACTORS);
            let poses = run.actors().filter(|pose| chosen.is_none_or(|actor| actor == pose.actor));
            trace.extend(poses.take(MAX_ACTORS).map(|pose| format!("\n{pose}")));
        }

        let address = address.replace(|it: char| it.is_whitespace(), "%20").replace('<', "%3C").replace('>', "%3E");
        let mut parts = vec![match self.to_link() {
            Ok(fragment) => format!("[Replay this in Walkbox, at tick {tick}](<{address}{fragment}>)\n"),
            Err(_) => format!("This is at tick {tick} of a scenario too long for a link. **Attach its file here.**\n"),
        }];
        parts.extend(self.note.as_deref().map(verbatim));
        parts.extend([verbatim(&facts), format!("Ticks {} to {}:\n", ticks.start(), ticks.end()), verbatim(&trace)]);
        Ok(parts.join("\n"))
    }
}

/// A code block, which is the one place where no markup, mention or issue number means anything.
fn verbatim(text: &str) -> String {
    let longest_run = text.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}text\n{text}\n{fence}\n")
}
