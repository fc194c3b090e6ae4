//! `walkbox render`

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use walkbox::{Look, Screen, Stage};

use crate::{Outcome, check_not_halted, each_tick, input, seek};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    run: input::Run,
    /// For each tick, write 320 × 200 palette indices to standard output
    #[arg(long, conflicts_with = "Picture")]
    raw: bool,
    /// After each tick's indices, write its palette: red, green and blue for each of 256 colours
    #[arg(long, requires = "raw", conflicts_with = "Picture")]
    palette: bool,
    #[command(flatten)]
    picture: Picture,
}

#[derive(clap::Args)]
struct Picture {
    /// A .png of one tick, an .svg diagram of floor and routes, or an animated .gif
    #[arg(short, long, value_name = "FILE", required_unless_present = "raw")]
    output: Option<PathBuf>,
    /// The tick to draw, or to end an animation on [default: the last]
    #[arg(long)]
    tick: Option<u32>,
    /// The tick to start an animation on [default: 0]
    #[arg(long, value_name = "TICK")]
    from: Option<u32>,
    /// Layers to draw over the room, such as boxes,route,trail
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    overlays: Vec<String>,
    /// The actor whose route and trail stand out
    #[arg(long)]
    actor: Option<u16>,
    /// Pixels of the picture for each pixel of the room [default: 1, or 3 for a diagram]
    #[arg(long)]
    zoom: Option<u8>,
    /// Draw the whole room instead of the 320 × 200 view
    #[arg(long)]
    whole_room: bool,
    /// Also draw the actors under the other rule set
    #[arg(long)]
    ghost: bool,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Outcome {
    let stage = args.run.stage()?;
    match &args.picture.output {
        Some(path) => {
            let file = args.picture.draw(stage, path)?;
            fs::write(path, file).map_err(|error| format!("{}: {error}", path.display()))?;
        }
        None => write_raw(stage, args.palette, out)?,
    }
    Ok(ExitCode::SUCCESS)
}

fn write_raw(stage: Stage, with_palette: bool, out: &mut dyn Write) -> Outcome<()> {
    let mut screen = Screen::default();
    each_tick(stage, |stage| {
        let frame = screen.draw(stage)?;
        out.write_all(frame.pixels())?;
        if with_palette {
            out.write_all(frame.palette().as_flattened())?;
        }
        Ok(())
    })
}

impl Picture {
    fn draw(&self, mut stage: Stage, path: &Path) -> Outcome<Vec<u8>> {
        match self.tick {
            Some(tick) => seek(&mut stage, tick)?,
            None => {
                stage.seek(u32::MAX);
                check_not_halted(&stage)?;
            }
        }
        let tick = stage.tick();
        let mut look = Look::default();
        look.whole = self.whole_room;
        look.ghost = self.ghost;
        look.actor = self.actor;
        look.zoom = self.zoom;
        look.overlays.clone_from(&self.overlays);
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("gif") => Ok(stage.to_gif(&look, self.from.unwrap_or(0)..=tick)?),
            _ if self.from.is_some() => Err("--from is for an animation. Name a .gif file.".into()),
            Some("png" | "") => Ok(stage.to_png(&look)?),
            Some("svg") => Ok(stage.to_svg(&look)?.into_bytes()),
            _ => Err(format!("{}: Walkbox writes .png, .svg and .gif files.", path.display()).into()),
        }
    }
}
