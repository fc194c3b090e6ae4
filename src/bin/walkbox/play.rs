//! `walkbox scripts`, `cut` and `save`

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use walkbox::{Game, Stage};

use crate::{Outcome, input, seek, warn};

#[derive(clap::Args)]
pub struct Scripts {
    /// A folder, one of the game's files, a zip or a .pak
    game: PathBuf,
}

#[derive(clap::Args)]
pub struct AtTick {
    #[command(flatten)]
    run: input::Run,
    /// The tick of the play
    #[arg(long)]
    tick: u32,
}

pub fn scripts(args: &Scripts, out: &mut dyn Write) -> Outcome {
    let listing = Game::open(&args.game)?.scripts()?;
    write!(out, "{listing}")?;
    for fault in listing.faults() {
        warn(&fault.to_string());
    }
    Ok(if listing.faults().next().is_some() { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}

pub fn cut(args: &AtTick, out: &mut dyn Write) -> Outcome {
    write!(out, "{}", args.stage()?.cut()?.to_json())?;
    Ok(ExitCode::SUCCESS)
}

pub fn save(args: &AtTick, out: &mut dyn Write) -> Outcome {
    write!(out, "{}", args.stage()?.save()?.to_json())?;
    Ok(ExitCode::SUCCESS)
}

impl AtTick {
    fn stage(&self) -> Outcome<Stage> {
        let mut stage = self.run.stage()?;
        seek(&mut stage, self.tick)?;
        Ok(stage)
    }
}
