//! `walkbox link`

use std::io::Write;
use std::process::ExitCode;

use walkbox::Stage;

use crate::{Outcome, input, warn};

/// The shortest of the common limits on a chat message.
const CHAT_LIMIT: usize = 2000;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    run: input::Run,
    /// Where Walkbox is served, to go before the fragment
    #[arg(long, value_name = "URL")]
    base: Option<String>,
    /// Print a bug report in Markdown, with the link in it
    #[arg(long)]
    report: bool,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Outcome {
    let (mut scenario, game) = args.run.load()?;
    let mut is_play = false;
    if let Some(game) = &game {
        is_play = !Stage::new(&scenario, Some(game))?.variables().is_empty();
        scenario = scenario.carrying(game)?;
    }
    let base = args.base.as_deref().and_then(|base| base.split('#').next()).unwrap_or_default();
    let text = if args.report {
        scenario.to_bug_report_with(game.as_ref(), base)?
    } else {
        format!("{base}{}\n", scenario.to_link()?)
    };
    out.write_all(text.as_bytes())?;
    if is_play {
        warn("a link to a play needs its game. `walkbox cut` takes one walk out of it, which needs none.");
    } else if !args.report
        && let Err(error) = Stage::new(&scenario, None)
    {
        warn(&format!("this link does not run by itself: {error}"));
    }
    let length = text.trim_end().chars().count();
    if length > CHAT_LIMIT {
        warn(&format!("this is {length} characters, and chat programs may cut it at {CHAT_LIMIT}. Send it as a file."));
    }
    Ok(ExitCode::SUCCESS)
}
