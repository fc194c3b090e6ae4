//! `walkbox diff`

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use walkbox::TraceFile;

use crate::{Outcome, input};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    run: input::Run,
    /// A trace from another engine. Without one, the two rule sets are compared
    trace: Option<PathBuf>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Outcome {
    let stage = args.run.stage()?;
    let difference = match &args.trace {
        Some(path) => {
            let in_file = |error| format!("{}: {error}", path.display());
            let trace = TraceFile::parse(input::read(path)?).map_err(in_file)?;
            input::warn_of(path, &trace.notes);
            stage.compare_with(&trace).map_err(in_file)?
        }
        None => stage.compare_rules()?,
    };
    match &difference {
        Some(difference) => writeln!(out, "{difference}")?,
        None => writeln!(out, "No difference in {} ticks.", stage.scenario().ticks())?,
    }
    Ok(ExitCode::from(u8::from(difference.is_some())))
}
