//! `walkbox page`

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use walkbox::Stage;

use crate::{Outcome, input};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    run: input::Run,
    /// The .html file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Put the whole game in the page, so that it shows the art
    #[arg(long, requires = "game")]
    art: bool,
    /// The folder with the player's .js and .wasm [default: dist/, here or in the checkout, or the npm package's]
    #[arg(long, value_name = "FOLDER")]
    player: Option<PathBuf>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Outcome {
    let (mut scenario, game) = args.run.load()?;
    if let Some(game) = &game {
        scenario = scenario.carrying(game).map_err(|error| args.run.blame(&error))?;
    }
    let art = game.as_ref().filter(|_| args.art);
    if let Err(error) = Stage::new(&scenario, art) {
        if art.is_none() && Stage::new(&scenario, game.as_ref()).is_ok() {
            return Err("this runs only with its game. Give --art to put the whole game in the page.".into());
        }
        return Err(args.run.blame(&error).into());
    }

    let script = find_script(scenario.embed_name(), args.player.as_deref())?;
    let wasm = input::read(&script.with_extension("wasm"))?;
    let page = scenario.to_web_page(&String::from_utf8(input::read(&script)?)?, &wasm, art);
    match &args.output {
        Some(path) => fs::write(path, page).map_err(|error| format!("{}: {error}", path.display()))?,
        None => out.write_all(page.as_bytes())?,
    }
    Ok(ExitCode::SUCCESS)
}

/// The player is wasm, which a native build of this command cannot make, so it is looked for on the disk.
fn find_script(name: &str, given: Option<&Path>) -> Outcome<PathBuf> {
    let folders = given.map_or_else(usual_folders, |folder| vec![folder.into()]);
    let mut scripts = folders.iter().map(|folder| folder.join(name).with_extension("js"));
    scripts.find(|script| script.is_file()).ok_or_else(|| {
        let place = given.map_or("dist/".into(), |folder| folder.display().to_string());
        format!("the page needs {name}.js, which is not in {place}. Run `cargo xtask build`, or give --player.").into()
    })
}

fn usual_folders() -> Vec<PathBuf> {
    let mut folders = vec![PathBuf::from("dist"), PathBuf::from("node_modules/walkbox/dist")];
    // The command is target/PROFILE/walkbox in its checkout, unless it has been installed from there.
    folders.extend(env::current_exe().ok().and_then(|command| Some(command.ancestors().nth(3)?.join("dist"))));
    folders.push(Path::new(env!("CARGO_MANIFEST_DIR")).join("dist"));
    folders
}
