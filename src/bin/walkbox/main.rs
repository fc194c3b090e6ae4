//! The command line. Each subcommand reads its inputs, calls the library and prints.

mod diff;
mod input;
mod link;
mod page;
mod play;
mod render;
mod route;
mod survey;
mod trace;

use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;
use walkbox::Stage;

type Outcome<T = ExitCode> = Result<T, Box<dyn Error>>;

/// The exit status when an input is refused. Status 1 is kept for an answer of "no": faults found, or traces that differ.
const REFUSED: u8 = 2;

/// See how adventure-game characters move.
#[derive(Parser)]
#[command(version)]
enum Walkbox {
    /// List a game's rooms and costumes, and whatever cannot be read
    Info(survey::Args),
    /// Find faults in a game's walk boxes. Exits 1 on errors, but not on warnings
    Check(survey::Args),
    /// Print where each actor is at each tick
    Trace(trace::Args),
    /// Draw a scenario
    Render(render::Args),
    /// Print a link that replays a scenario without its game
    Link(link::Args),
    /// Write one HTML file that plays a scenario with no server
    Page(page::Args),
    /// List a game's scripts. Exits 1 if one cannot be decoded to its end
    Scripts(play::Scripts),
    /// Print the walk at one tick of a play, as a scenario that needs no game
    Cut(play::AtTick),
    /// Print a save of a play at one tick, as a play that goes on from there
    Save(play::AtTick),
    /// Name the first difference between the two rule sets, or from a trace of your own
    Diff(diff::Args),
    /// Print a route over a floor for each start and goal in a table
    Route(route::Args),
    /// Print a floor as polygons: a scenario, or a .shp file for SCI Companion
    Polygons(route::Convert),
}

fn main() -> ExitCode {
    let out = &mut BufWriter::new(io::stdout().lock());
    let outcome = match Walkbox::parse() {
        Walkbox::Info(args) => survey::info(&args, out),
        Walkbox::Check(args) => survey::check(&args, out),
        Walkbox::Trace(args) => trace::run(&args, out),
        Walkbox::Render(args) => render::run(&args, out),
        Walkbox::Link(args) => link::run(&args, out),
        Walkbox::Page(args) => page::run(&args, out),
        Walkbox::Scripts(args) => play::scripts(&args, out),
        Walkbox::Cut(args) => play::cut(&args, out),
        Walkbox::Save(args) => play::save(&args, out),
        Walkbox::Diff(args) => diff::run(&args, out),
        Walkbox::Route(args) => route::run(&args, out),
        Walkbox::Polygons(args) => route::convert(&args, out),
    };
    // What was printed before a halt comes out before its cause.
    let flushed = out.flush();
    match outcome.and_then(|code| Ok(flushed.map(|()| code)?)) {
        Ok(code) => code,
        // Whoever was reading, such as `head`, has seen enough.
        Err(error) if is_broken_pipe(&*error) => ExitCode::SUCCESS,
        Err(error) => {
            warn(&error.to_string());
            ExitCode::from(REFUSED)
        }
    }
}

/// Visits every tick from the present one on. A halt is an error, after the last good tick has been visited.
fn each_tick(mut stage: Stage, mut visit: impl FnMut(&Stage) -> Outcome<()>) -> Outcome<()> {
    visit(&stage)?;
    while stage.step() {
        visit(&stage)?;
    }
    check_not_halted(&stage)
}

fn check_not_halted(stage: &Stage) -> Outcome<()> {
    match stage.halt() {
        Some(cause) => Err(format!("the run halts at tick {}: {cause}", stage.tick() + 1).into()),
        None => Ok(()),
    }
}

/// Goes to a tick that the run must reach.
fn seek(stage: &mut Stage, tick: u32) -> Outcome<()> {
    stage.seek(tick);
    if stage.tick() < tick {
        check_not_halted(stage)?;
        return Err(format!("there is no tick {tick}: the scenario's last is {}.", stage.tick()).into());
    }
    Ok(())
}

fn is_broken_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

fn warn(message: &str) {
    let _ = writeln!(io::stderr(), "walkbox: {}", printable(message));
}

/// `text` without control characters, so that what comes from a file cannot steer the terminal.
fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() && letter != '\n', "\u{FFFD}")
}
