//! A save goes on just as the play would have, and one of each released version still opens.

use std::path::Path;

use serde_json::Value;
use walkbox::{Game, Pose, Scenario, Screen, Stage};

use crate::record::Record;
use crate::{demo, probes};

/// What a tick shows, whichever number it has.
type Moment = (Vec<i32>, Vec<String>, Vec<u8>, Vec<[u8; 3]>);

fn moment(stage: &Stage, screen: &mut Screen) -> Moment {
    let without_tick = |pose: Pose| pose.to_string().split_once('\t').unwrap().1.to_owned();
    let frame = screen.draw(stage).unwrap();
    let poses = stage.actors().map(without_tick).collect();
    (stage.variables().to_vec(), poses, frame.pixels().to_vec(), frame.palette().to_vec())
}

/// The stage's save, with the commands that were still to come.
fn resumed(stage: &Stage, game: &Game) -> Stage {
    let json = |scenario: &Scenario| serde_json::from_str::<Value>(&scenario.to_json()).unwrap();
    let mut save = json(&stage.save().unwrap());
    let mut commands = json(stage.scenario())["commands"].as_array().cloned().unwrap_or_default();
    commands.retain_mut(|command| {
        let tick = command["tick"].as_u64().unwrap().checked_sub(u64::from(stage.tick()) + 1);
        command["tick"] = tick.into();
        tick.is_some()
    });
    save["commands"] = commands.into();
    Stage::new(&Scenario::parse(save.to_string()).unwrap(), Some(game)).unwrap()
}

/// Saves every `gap` ticks, and compares up to `length` ticks after each.
fn assert_saves_go_on(name: &str, scenario: &str, game: &Game, gap: u32, length: u32) {
    let mut stage = Stage::new(&Scenario::parse(scenario).unwrap(), Some(game)).unwrap();
    let screen = &mut Screen::default();
    while stage.step() {
        let mut unbroken = stage.clone();
        if !stage.tick().is_multiple_of(gap) || !unbroken.step() {
            continue;
        }
        let mut resumed = resumed(&stage, game);
        for _ in 0..length {
            let is_same = moment(&resumed, screen) == moment(&unbroken, screen);
            assert!(is_same, "{name}: saved at tick {}, it differs at tick {}", stage.tick(), unbroken.tick());
            if !unbroken.step() {
                break;
            }
            resumed.step();
        }
    }
}

#[test]
fn each_probe_goes_on_from_a_save() {
    for probe in probes::probes() {
        assert_saves_go_on(&probe.name, &probe.scenario(), &Game::from_files(probe.files(0)).unwrap(), 3, 30);
    }
}

#[test]
fn the_demo_goes_on_from_a_save() {
    let game = Game::from_files(gamekit::demo::files()).unwrap();
    assert_saves_go_on("walkthrough", demo::WALKTHROUGH, &game, 53, 90);
}

/// Each folder has a game, a save of it, and what that goes on to show. The first two never change.
#[test]
fn a_save_of_each_version_opens() {
    let folders = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/saves")).unwrap();
    let folders = Vec::from_iter(folders.map(|entry| entry.unwrap().path()));
    assert!(folders.len() >= 2);
    for folder in folders {
        let text = |name| std::fs::read_to_string(folder.join(name)).unwrap();
        let game = vec![("game.zip".into(), std::fs::read(folder.join("game.zip")).unwrap())];
        let record = Record::of_walkbox(game, &text("save.json")).unwrap();
        assert_eq!(record.changes(&[]), text("shows.txt"), "{folder:?}");
    }
}

#[test]
fn a_save_that_cannot_be_read_says_why() {
    let game = Game::from_files(gamekit::demo::files()).unwrap();
    let save = Stage::new(&Scenario::parse(demo::WALKTHROUGH).unwrap(), Some(&game)).unwrap().save().unwrap().to_json();
    let refusal = |json: &str, game| Stage::new(&Scenario::parse(json).unwrap(), Some(game)).unwrap_err().to_string();
    assert!(refusal(&save.replace("\"s1-", "\"s2-"), &game).contains("format 2"));
    assert!(refusal(&save.replace("\"s1-", "\"s1-AAAA"), &game).contains("damaged"));
    let another = Game::from_files(probes::probes()[0].files(0)).unwrap();
    assert!(refusal(&save, &another).contains("game"));
}
