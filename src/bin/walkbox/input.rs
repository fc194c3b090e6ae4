//! The inputs that several subcommands share.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use walkbox::{Game, Rules, Scenario, Stage};

use crate::Outcome;

/// Just past the library's limit for text, so that it is the library that refuses, and an endless file ends.
const MOST_BYTES: u64 = (64 << 20) + 1;

#[derive(clap::Args)]
pub struct Run {
    /// A scenario file, or - for standard input
    pub scenario: PathBuf,
    /// The game: a folder, one of its files, a zip or a .pak
    #[arg(long)]
    pub game: Option<PathBuf>,
    /// Run under these rules instead of the scenario's: grogvm or scummvm
    #[arg(long)]
    pub rules: Option<Rules>,
}

impl Run {
    pub fn load(&self) -> Outcome<(Scenario, Option<Game>)> {
        let scenario = Scenario::parse(read(&self.scenario)?).map_err(|error| self.blame(&error))?;
        let scenario = self.rules.map(|rules| scenario.with_rules(rules)).unwrap_or(scenario);
        Ok((scenario, self.game.as_ref().map(Game::open).transpose()?))
    }

    pub fn stage(&self) -> Outcome<Stage> {
        let (scenario, game) = self.load()?;
        Ok(Stage::new(&scenario, game.as_ref()).map_err(|error| self.blame(&error))?)
    }

    fn blame(&self, error: &walkbox::Error) -> String {
        format!("{}: {error}", self.scenario.display())
    }
}

/// A text file's bytes. `-` is standard input.
pub fn read(path: &Path) -> Outcome<Vec<u8>> {
    let read = || -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> =
            if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(MOST_BYTES).read_to_end(&mut bytes).map(|_| bytes)
    };
    Ok(read().map_err(|error| format!("{}: {error}", path.display()))?)
}
