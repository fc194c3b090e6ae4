//! `walkbox trace`

use std::io::Write;
use std::process::ExitCode;

use walkbox::Pose;

use crate::{Outcome, input};

pub type Args = input::Run;

pub fn run(args: &Args, out: &mut dyn Write) -> Outcome {
    let mut stage = args.stage()?;
    writeln!(out, "{}", Pose::HEADER)?;
    loop {
        for pose in stage.actors() {
            writeln!(out, "{pose}")?;
        }
        if !stage.step() {
            return Ok(ExitCode::SUCCESS);
        }
    }
}
