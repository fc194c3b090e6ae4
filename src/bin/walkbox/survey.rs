//! `walkbox info` and `walkbox check`

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use walkbox::Game;

use crate::{Outcome, printable};

#[derive(clap::Args)]
pub struct Args {
    /// The game: a folder, one of its files, a zip or a .pak
    game: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn info(args: &Args, out: &mut dyn Write) -> Outcome {
    let summary = Game::open(&args.game)?.summary();
    let text = if args.json { serde_json::to_string_pretty(&summary)? } else { printable(&summary.to_string()) };
    writeln!(out, "{text}")?;
    Ok(ExitCode::SUCCESS)
}

pub fn check(args: &Args, out: &mut dyn Write) -> Outcome {
    let game = Game::open(&args.game)?;
    let findings = game.check();
    let errors = findings.iter().filter(|finding| finding.is_error()).count();
    if args.json {
        writeln!(out, "{}", serde_json::to_string_pretty(&findings)?)?;
    } else {
        for finding in &findings {
            writeln!(out, "{}", printable(&finding.to_string()))?;
        }
        let rooms = counted(game.rooms().count(), "room");
        let warnings = findings.len() - errors;
        writeln!(out, "{rooms} checked: {}, {}", counted(errors, "error"), counted(warnings, "warning"))?;
    }
    Ok(ExitCode::from(u8::from(errors > 0)))
}

/// `1 room`, or `2 rooms`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
