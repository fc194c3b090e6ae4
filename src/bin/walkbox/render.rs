//! `walkbox render`

use std::io::Write;
use std::process::ExitCode;

use walkbox::Screen;

use crate::{Outcome, input};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    run: input::Run,
    /// For each tick, write 320 × 200 palette indices to standard output
    #[arg(long, required = true)]
    raw: bool,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Outcome {
    let (mut stage, mut screen) = (args.run.stage()?, Screen::default());
    loop {
        out.write_all(screen.draw(&stage)?.pixels())?;
        if !stage.step() {
            return Ok(ExitCode::SUCCESS);
        }
    }
}
