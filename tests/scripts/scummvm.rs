//! Plays a game in the real ScummVM, through the corpus's `ask-scummvm`. Only ignored tests do.

use std::fs;
use std::path::Path;
use std::process::Command;

use gamekit::File;

use crate::record::Record;

const ASK_SCUMMVM: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/tools/ask-scummvm");

/// Leaves the game and the recording in `target/tmp/plays/NAME`.
pub fn play(name: &str, files: &[File], scenario: &str) -> Result<Record, String> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("plays").join(name);
    fs::create_dir_all(&folder).unwrap();
    for (name, bytes) in files {
        fs::write(folder.join(name), bytes).unwrap();
    }
    fs::write(folder.join("play.json"), scenario).unwrap();
    let run = |program: &str, arguments: &[&str]| {
        let output = Command::new(program).args(arguments).current_dir(&folder).output();
        let output = output.map_err(|error| format!("{program}: {error}"))?;
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        if output.status.success() { Ok(text(&output.stdout)) } else { Err(text(&output.stderr)) }
    };
    run(ASK_SCUMMVM, &["--record", "play.json", "."])?;
    let table = |name| run("xz", &["--decompress", "--stdout", &format!("play.{name}.xz")]);
    Ok(Record { trace: table("trace")?, variables: table("vars")?, screens: table("screens")? })
}
