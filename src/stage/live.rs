//! A play that grows as it is played. Adding to its end costs the same however long it already is.

use std::sync::Arc;

use super::Stage;
use crate::error::{Error, Result};
use crate::scenario::Timed;
use crate::script::Play;

impl Stage {
    /// Puts `commands` in place of all those from tick `from` on, and makes the play `ticks` long.
    ///
    /// A stage that stands before `from` stays where it is. A refusal changes nothing.
    pub(crate) fn rewrite_from(&mut self, from: u32, commands: &[Timed], ticks: u32) -> Result<()> {
        if self.play().is_none() || from == 0 || ticks < from {
            return Err(Error::invalid("only a play can be rewritten, and only between its first tick and its end."));
        }
        for timed in commands {
            if timed.tick < from {
                return Err(timed.blame(Error::invalid(format!("it comes before tick {from}."))));
            }
            Play::check(&timed.command).map_err(|error| timed.blame(error))?;
        }
        let kept = self.run.commands.partition_point(|timed| timed.tick < from);
        self.scenario().check_growth(kept + commands.len(), ticks)?;

        let run = Arc::make_mut(&mut self.run);
        if kept < run.commands.len() {
            run.commands.truncate(kept);
            run.scenario.commands.retain(|timed| timed.tick < from);
        }
        run.commands.extend_from_slice(commands);
        run.commands[kept..].sort_by_key(|timed| (timed.tick, timed.is_late));
        run.scenario.commands.extend_from_slice(commands);
        run.scenario.ticks = ticks;
        self.forget_from(from);
        Ok(())
    }

    /// Makes a play at least `ticks` long, with the commands that it has.
    pub(crate) fn lengthen(&mut self, ticks: u32) -> Result<()> {
        if ticks > self.scenario().ticks {
            self.scenario().check_growth(self.run.commands.len(), ticks)?;
            Arc::make_mut(&mut self.run).scenario.ticks = ticks;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::scenario::Timed;
    use crate::{Game, Scenario, Stage};

    fn stage(json: &str) -> Stage {
        let game = Game::from_files(gamekit::demo::game().files("DEMO")).unwrap();
        Stage::new(&Scenario::parse(json).unwrap(), Some(&game)).unwrap()
    }

    fn walkthrough() -> Stage {
        stage(include_str!("../../tests/scripts/walkthrough.json"))
    }

    fn commands(json: &str) -> Vec<Timed> {
        Timed::list_from_json(json).unwrap()
    }

    #[test]
    fn a_play_that_grows_a_tick_at_a_time_is_the_play_that_was_written_whole() {
        let mut whole = walkthrough();
        let mut live = stage(r#"{"walkbox": 1, "play": {}}"#);
        while whole.step() {
            let tick = whole.tick();
            let due = Vec::from_iter(whole.scenario().commands.iter().filter(|timed| timed.tick == tick).cloned());
            live.rewrite_from(tick, &due, tick + 1).unwrap();
            assert!(live.step());
            assert_eq!(live.variables(), whole.variables(), "tick {tick}");
        }
        assert_eq!(live.scenario().commands, whole.scenario().commands);
        assert_eq!(live.scenario().ticks(), whole.scenario().ticks());
    }

    #[test]
    fn acting_in_the_past_drops_the_old_future_and_its_checkpoints() {
        let mut live = walkthrough();
        live.seek(2000);
        live.seek(600);
        let click = commands(r#"[{"tick": 601, "op": "click", "x": 30, "y": 150}]"#);
        live.rewrite_from(601, &click, 602).unwrap();
        assert_eq!((live.tick(), live.scenario().commands.last()), (600, click.last()));
        live.lengthen(2001).unwrap();
        live.seek(2000);
        let mut afresh = stage(&live.scenario().to_json());
        afresh.seek(2000);
        assert_eq!(live.variables(), afresh.variables());
    }

    #[test]
    fn a_refusal_changes_nothing() {
        let mut live = walkthrough();
        let before = live.scenario().to_json();
        let mut refusal = |json, ticks| live.rewrite_from(5, &commands(json), ticks).unwrap_err().to_string();
        assert!(refusal(r#"[{"tick": 5, "op": "key", "key": "Nope"}]"#, 6).contains("`Nope` is no key"));
        assert!(refusal(r#"[{"tick": 4, "op": "key", "key": "a"}]"#, 6).contains("before tick 5"));
        assert!(refusal("[]", u32::MAX).contains("Save the game"));
        assert_eq!(live.scenario().to_json(), before);
    }
}
