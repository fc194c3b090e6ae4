//! `walkbox trace`

use std::io::Write;
use std::process::ExitCode;

use walkbox::{Pose, Stage};

use crate::{Outcome, each_tick, input};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    run: input::Run,
    /// In a play, print each global variable that changes, instead of the actors
    #[arg(long)]
    vars: bool,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Outcome {
    let stage = args.run.stage()?;
    if args.vars { write_variables(stage, out) } else { write_actors(stage, out) }?;
    Ok(ExitCode::SUCCESS)
}

fn write_actors(stage: Stage, out: &mut dyn Write) -> Outcome<()> {
    writeln!(out, "{}", Pose::HEADER)?;
    each_tick(stage, |stage| Ok(stage.actors().try_for_each(|pose| writeln!(out, "{pose}"))?))
}

fn write_variables(stage: Stage, out: &mut dyn Write) -> Outcome<()> {
    if stage.variables().is_empty() {
        return Err("--vars is for a play, and this scenario has no `play`.".into());
    }
    writeln!(out, "tick\tvar\tvalue")?;
    let mut before = vec![0; stage.variables().len()];
    each_tick(stage, |stage| {
        for (number, (old, &new)) in before.iter_mut().zip(stage.variables()).enumerate() {
            if std::mem::replace(old, new) != new {
                writeln!(out, "{}\t{number}\t{new}", stage.tick())?;
            }
        }
        Ok(())
    })
}
