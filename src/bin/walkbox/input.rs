//! The inputs that several subcommands share.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use walkbox::{Game, Import, Rules, Scenario, Stage};

use crate::{Outcome, warn};

/// Just past the library's limit for text, so that it is the library that refuses, and an endless file ends.
const MOST_BYTES: u64 = (64 << 20) + 1;

#[derive(clap::Args)]
pub struct Run {
    /// A scenario, a link, a floor (.shp, .map, Godot, SVG, Tiled, a mask or a .box), or - for standard input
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
        self.with_game(self.import()?.scenario)
    }

    /// Reads the file or the link, and warns of whatever was skipped or rounded.
    pub fn import(&self) -> Outcome<Import> {
        let bytes = self.link().map_or_else(|| read(&self.scenario), |link| Ok(link.into()))?;
        let import = Import::parse(bytes).map_err(|error| self.blame(&error))?;
        warn_of(&self.scenario, &import.notes);
        Ok(import)
    }

    pub fn with_game(&self, scenario: Scenario) -> Outcome<(Scenario, Option<Game>)> {
        let scenario = self.rules.map(|rules| scenario.with_rules(rules)).unwrap_or(scenario);
        let game = self.game.as_ref().map(Game::open).transpose()?;
        game.iter().flat_map(|game| scenario.differences(game)).for_each(|sentence| warn(&sentence));
        Ok((scenario, game))
    }

    pub fn stage(&self) -> Outcome<Stage> {
        let (scenario, game) = self.load()?;
        Ok(Stage::new(&scenario, game.as_ref()).map_err(|error| self.blame(&error))?)
    }

    /// A file's name may have a `#` in it too, so a file that exists comes first.
    fn link(&self) -> Option<&str> {
        let is_link = |text: &&str| text.contains(['#', '%']) || text.contains("://") || text.starts_with("w1-");
        self.scenario.to_str().filter(is_link).filter(|_| !self.scenario.exists())
    }

    pub fn blame(&self, error: &walkbox::Error) -> String {
        self.link().map_or_else(|| format!("{}: {error}", self.scenario.display()), |_| error.to_string())
    }
}

pub fn warn_of(path: &Path, notes: &[String]) {
    for note in notes {
        warn(&format!("{}: {note}", path.display()));
    }
}

/// A file's bytes. `-` is standard input.
pub fn read(path: &Path) -> Outcome<Vec<u8>> {
    let read = || -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> =
            if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(MOST_BYTES).read_to_end(&mut bytes).map(|_| bytes)
    };
    Ok(read().map_err(|error| format!("{}: {error}", path.display()))?)
}
