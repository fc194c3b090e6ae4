//! `walkbox link`

use std::io::Write;
use std::process::ExitCode;

use walkbox::Stage;

use crate::{Outcome, input, warn};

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
    if let Some(game) = &game {
        Stage::new(&scenario, Some(game))?;
        scenario = scenario.carrying(game)?;
    }
    let base = args.base.as_deref().and_then(|base| base.split('#').next()).unwrap_or_default();
    if args.report {
        write!(out, "{}", scenario.to_bug_report(base)?)?;
    } else {
        writeln!(out, "{base}{}", scenario.to_link()?)?;
        if let Err(error) = Stage::new(&scenario, None) {
            warn(&format!("this link does not run by itself: {error}"));
        }
    }
    Ok(ExitCode::SUCCESS)
}
