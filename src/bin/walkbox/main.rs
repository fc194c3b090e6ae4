//! The command line. Each subcommand reads its inputs, calls the library and prints.

mod diff;
mod input;
mod link;
mod page;
mod render;
mod route;
mod survey;
mod trace;

use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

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
        Walkbox::Diff(args) => diff::run(&args, out),
        Walkbox::Route(args) => route::run(&args, out),
        Walkbox::Polygons(args) => route::convert(&args, out),
    };
    let flushed = outcome.and_then(|code| {
        out.flush()?;
        Ok(code)
    });
    match flushed {
        Ok(code) => code,
        // Whoever was reading, such as `head`, has seen enough.
        Err(error) if is_broken_pipe(&*error) => ExitCode::SUCCESS,
        Err(error) => {
            warn(&error.to_string());
            ExitCode::from(REFUSED)
        }
    }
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
