//! A second opinion on the demo game's files: ScummVM starts them, and shows what Walkbox shows.
#![cfg(unix)]

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use gamekit::demo;
use walkbox::{Frame, Game, Scenario, Screen, Stage};

/// The two programs do not keep time with each other, so a glimpse may match any tick of the idle animations.
const TICKS: u32 = 130;
const GLIMPSES: usize = 40;
const CYCLING: std::ops::Range<usize> = 168..192;

/// A room with actors standing in it.
struct Opening {
    room: u8,
    /// The column at the middle of the screen.
    camera: u16,
    /// Each one's number and place. It wears the costume of its own number.
    actors: &'static [(u8, u16, u16)],
}

impl Opening {
    fn boot_script(&self) -> String {
        let Self { room, camera, actors } = self;
        let actors = String::from_iter(actors.iter().map(|(actor, x, y)| {
            format!("actor({actor}) {{ costume({actor}) }} set_room({actor}, {room}) put({actor}, {x}, {y}) ")
        }));
        format!("script boot {{ band(0, 200) charset(1) go_to_room({room}) {actors} camera_to({camera}) }}")
    }
}

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

/// On a display of its own, whose screen is a file in `folder`.
fn start_scummvm(folder: &Path) -> [Running; 2] {
    let mut server = Command::new("Xvfb");
    server.args("-displayfd 1 -nolisten tcp -nocursor -screen 0 320x200x24 -fbdir .".split(' ')).current_dir(folder);
    let mut server = Running(server.stdout(Stdio::piped()).spawn().expect("Xvfb is installed"));
    let display = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let options = "-c scummvm.ini -p . -f -e null -g surfacesdl --scale-factor=1 --no-aspect-ratio scumm:monkey2";
    let mut scummvm = Command::new("scummvm");
    scummvm.args(options.split(' ')).current_dir(folder).env("PATH", env::var("PATH").unwrap() + ":/usr/games");
    scummvm.envs([("DISPLAY", format!(":{display}").as_str()), ("SDL_AUDIODRIVER", "dummy")]).env("HOME", folder);
    [Running(scummvm.spawn().expect("ScummVM is installed")), server]
}

fn our_frames(game: &Game, opening: &Opening) -> Vec<Frame> {
    let mut commands = Vec::new();
    for (actor, x, y) in opening.actors {
        commands.push(format!(r#"{{"tick": 0, "op": "costume", "actor": {actor}, "costume": {actor}}}"#));
        commands.push(format!(r#"{{"tick": 0, "op": "put", "actor": {actor}, "x": {x}, "y": {y}}}"#));
    }
    commands.push(format!(r#"{{"tick": 0, "op": "camera", "x": {}}}"#, opening.camera));
    let (room, commands) = (opening.room, commands.join(","));
    let json =
        format!(r#"{{"walkbox": 1, "rules": "scummvm", "room": {room}, "commands": [{commands}], "ticks": {TICKS}}}"#);
    let (mut stage, mut screen) = (Stage::new(&Scenario::parse(json).unwrap(), Some(game)).unwrap(), Screen::default());
    let mut frames: Vec<Frame> = Vec::new();
    while stage.step() {
        let frame = screen.draw(&stage).unwrap();
        if frames.iter().all(|earlier| earlier.pixels() != frame.pixels()) {
            frames.push(frame.clone());
        }
    }
    frames
}

/// ScummVM's window has 16 bits a pixel.
fn coarse([red, green, blue]: [u8; 3]) -> [u8; 3] {
    [red >> 3, green >> 2, blue >> 3]
}

/// `screen` ends with four bytes a pixel, blue first. A cycling colour may be at any stage.
fn differing_pixels(screen: &[u8], frame: &Frame) -> usize {
    let (palette, theirs) = (frame.palette(), screen[screen.len() - 4 * frame.pixels().len()..].as_chunks().0);
    let differs = |&(&index, &[blue, green, red, _]): &(&u8, &[u8; 4])| match usize::from(index) {
        index if CYCLING.contains(&index) => {
            !palette[CYCLING].iter().any(|&ours| coarse(ours) == coarse([red, green, blue]))
        }
        index => coarse(palette[index]) != coarse([red, green, blue]),
    };
    frame.pixels().iter().zip(theirs).filter(differs).count()
}

#[test]
#[ignore = "needs scummvm and Xvfb: cargo test --test scummvm -- --ignored"]
fn scummvm_shows_each_room_as_walkbox_does() {
    for opening in [
        Opening { room: 1, camera: 226, actors: &[(1, 226, 170), (2, 118, 153), (3, 282, 147)] },
        Opening { room: 1, camera: 480, actors: &[(1, 430, 156), (2, 332, 158)] },
        Opening { room: 2, camera: 160, actors: &[(1, 220, 148), (2, 40, 184)] },
        Opening { room: 3, camera: 160, actors: &[(1, 160, 120), (2, 110, 186)] },
        Opening { room: 4, camera: 160, actors: &[(1, 245, 120), (2, 150, 170)] },
    ] {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("scummvm");
        fs::remove_dir_all(&folder).ok();
        fs::create_dir_all(&folder).unwrap();
        // ScummVM starts only games whose names it knows.
        let files = demo::scenery().with_sources(&[("boot", &opening.boot_script())]).files("monkey2");
        files.iter().for_each(|(name, bytes)| fs::write(folder.join(name), bytes).unwrap());
        let frames = our_frames(&Game::from_files(files).unwrap(), &opening);

        let (_running, mut fewest) = (start_scummvm(&folder), usize::MAX);
        let matches = (0..GLIMPSES).any(|_| {
            thread::sleep(Duration::from_millis(500));
            let screen = fs::read(folder.join("Xvfb_screen0")).unwrap();
            fewest = frames.iter().map(|frame| differing_pixels(&screen, frame)).fold(fewest, usize::min);
            fewest == 0
        });
        assert!(matches, "room {}: at best {fewest} pixels differ", opening.room);
    }
}
