//! `walkbox route` and `walkbox polygons`

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use walkbox::{Footprint, Game, PolygonFile, Queries, Router, RouterKind, Scenario, ShpSyntax};

use crate::{Outcome, input, warn};

#[derive(clap::Args)]
#[command(mut_arg("scenario", |floor| floor.value_name("FLOOR")))]
struct Floor {
    #[command(flatten)]
    run: input::Run,
    /// Switch on the polygons with this name, such as a named array of a .shp file
    #[arg(long, value_name = "NAME")]
    with: Vec<String>,
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    floor: Floor,
    /// A table with the columns `sx sy gx gy`, or a Moving AI .scen file
    #[arg(long, value_name = "TSV")]
    queries: PathBuf,
    /// boxes, polygon, cover or grid
    #[arg(long, value_name = "NAME", default_value = "polygon")]
    router: RouterKind,
    /// The walker's footprint from side to side, in pixels
    #[arg(long, default_value_t = 0)]
    width: u16,
    /// The walker's footprint from front to back, in pixels
    #[arg(long, default_value_t = 0)]
    depth: u16,
}

#[derive(clap::Args)]
pub struct Convert {
    #[command(flatten)]
    floor: Floor,
    /// Write a .shp file in this syntax, instead of a scenario
    #[arg(long, value_name = "SYNTAX")]
    shp: Option<Syntax>,
    /// The number for the .shp file's default array, instead of the floor's own
    #[arg(long, requires = "shp")]
    picture: Option<u16>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Syntax {
    Sierra,
    Studio,
}

/// What a floor argument held.
enum Source {
    Scenario(Box<Scenario>, Option<Game>),
    Polygons(PolygonFile),
}

impl Floor {
    fn load(&self) -> Outcome<Source> {
        let blame = |error| self.run.blame(&error);
        let import = self.run.import()?;
        let mut file = match import.polygons {
            Some(file) => file,
            None => {
                let (scenario, game) = self.run.with_game(import.scenario)?;
                if self.with.is_empty() {
                    return Ok(Source::Scenario(Box::new(scenario), game));
                }
                PolygonFile::of(&scenario, game.as_ref()).map_err(blame)?
            }
        };
        self.with.iter().try_for_each(|name| file.switch_on(name)).map_err(blame)?;
        Ok(Source::Polygons(file))
    }
}

pub fn run(args: &Args, out: &mut dyn Write) -> Outcome {
    let (source, footprint) = (args.floor.load()?, Footprint { width: args.width, depth: args.depth });
    let in_table = |error| format!("{}: {error}", args.queries.display());
    let queries = Queries::parse(input::read(&args.queries)?).map_err(in_table)?;
    input::warn_of(&args.queries, &queries.notes);
    let router = match source {
        Source::Scenario(scenario, game) => Router::new(&scenario, game.as_ref(), args.router, footprint),
        Source::Polygons(file) => {
            if let Some(left_out) = file.polygons.iter().find(|polygon| polygon.off && args.floor.with.is_empty()) {
                warn(&format!(
                    "polygons that start off are left out. To route with some, add `--with {}`.",
                    left_out.name
                ));
            }
            Router::over_polygons(&file.polygons, args.router, footprint)
        }
    };
    let mut router = router.map_err(|error| args.floor.run.blame(&error))?;
    writeln!(out, "reached\tlength\tpoints")?;
    for [start, goal] in queries.list {
        let route = router.route(start, goal)?;
        let points: Vec<_> = route.points.iter().map(|&[x, y]| format!("{},{}", decimal(x), decimal(y))).collect();
        writeln!(out, "{}\t{:.4}\t{}", u8::from(route.reached), route.length(), points.join(" "))?;
    }
    Ok(ExitCode::SUCCESS)
}

/// To four places, with no zeros at the end.
fn decimal(value: f64) -> f64 {
    (value * 1e4).round() / 1e4 + 0.0
}

pub fn convert(args: &Convert, out: &mut dyn Write) -> Outcome {
    let mut file = match args.floor.load()? {
        Source::Polygons(file) => file,
        Source::Scenario(scenario, game) => {
            PolygonFile::of(&scenario, game.as_ref()).map_err(|error| args.floor.run.blame(&error))?
        }
    };
    file.picture = args.picture.or(file.picture);
    let text = match args.shp {
        Some(Syntax::Sierra) => file.to_shp(ShpSyntax::Sierra),
        Some(Syntax::Studio) => file.to_shp(ShpSyntax::Studio),
        None => file.to_scenario()?.to_json(),
    };
    out.write_all(text.as_bytes())?;
    Ok(ExitCode::SUCCESS)
}
