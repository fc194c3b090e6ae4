//! Uses whatever was accepted, as a person would.

use std::hint::black_box;

use walkbox::{Error, Game, Look, Rules, Scenario, Screen, Stage};

const MAX_TICKS: u32 = 60;
/// How many of a game's rooms are walked. A hostile file can list hundreds, all much the same.
const MAX_ROOMS: usize = 2;
const LAYERS: &str =
    "scale boxes neighbours polygons graph walls footprints rooms cover door-scores waits trail route actors";

/// Lists and checks the game, and walks its first costume through its first rooms.
pub fn game(game: &Game) -> Result<(), Error> {
    black_box((game.summary().to_string(), game.check()));
    let costume = game.costumes().next().unwrap_or(0);
    let walk = |room| {
        Scenario::parse(format!(
            r#"{{"walkbox": 1, "room": {room}, "ticks": 6, "commands": [
                {{"tick": 0, "op": "costume", "actor": 1, "costume": {costume}}},
                {{"tick": 0, "op": "put", "actor": 1, "x": 20, "y": 20}},
                {{"tick": 1, "op": "walk", "actor": 1, "x": 2, "y": 14}},
                {{"tick": 3, "op": "rebuild-matrix"}},
                {{"tick": 3, "op": "object-state", "object": 1, "state": 2}},
                {{"tick": 4, "op": "walk", "actor": 1, "x": 300, "y": 150}},
                {{"tick": 5, "op": "scale", "actor": 1, "scale": 90}},
                {{"tick": 5, "op": "z-clip", "actor": 1, "plane": 1}},
                {{"tick": 5, "op": "animate", "actor": 1, "chore": 4}}]}}"#
        ))
    };
    let mut screen = Screen::default();
    for room in game.rooms().take(MAX_ROOMS) {
        let scenario = walk(room)?;
        for rules in [Rules::GrogVm, Rules::ScummVm] {
            let mut stage = Stage::new(&scenario.with_rules(rules), Some(game))?;
            while stage.step() {
                screen.draw(&stage)?;
            }
        }
        black_box(Stage::new(&scenario.carrying(game)?, None)?);
    }
    Ok(())
}

/// Runs a scenario's first ticks, draws the last of them, and asserts that winding back repeats the run.
pub fn scenario(scenario: &Scenario, game: Option<&Game>) -> Result<(), Error> {
    let mut stage = Stage::new(scenario, game)?;
    let first = Vec::from_iter(stage.actors());
    stage.seek(MAX_TICKS);
    Screen::default().draw(&stage)?;
    stage.seek(0);
    assert_eq!(Vec::from_iter(stage.actors()), first);
    Ok(())
}

/// Lists a game's scripts, plays it, draws it and cuts it. A halt counts as a refusal.
pub fn play(scenario: &Scenario, game: &Game) -> Result<(), Error> {
    black_box(game.scripts()?.to_string());
    let mut stage = Stage::new(scenario, Some(game))?;
    while stage.step() {}
    Screen::default().draw(&stage)?;
    black_box(stage.cut().is_ok());
    stage.halt().cloned().map_or(Ok(()), Err)
}

/// Draws the scenario with every overlay that someone who opens a link could switch on.
pub fn diagram(scenario: &Scenario) -> Result<(), Error> {
    let mut look = Look::default();
    look.ghost = true;
    look.actor = Some(1);
    look.overlays = LAYERS.split(' ').map(String::from).collect();
    let mut stage = Stage::new(scenario, None)?;
    stage.seek(5);
    stage.to_svg(&look).map(drop)
}

/// Walks across a floor that came with no commands.
pub fn floor(floor: &Scenario) -> Result<(), Error> {
    let walk = r#""commands": [
        {"tick": 0, "op": "put", "actor": 1, "x": 1, "y": 1},
        {"tick": 0, "op": "walk", "actor": 1, "x": 300, "y": 150},
        {"tick": 1, "op": "footprint", "actor": 1, "width": 2, "depth": 1},
        {"tick": 1, "op": "walk", "actor": 1, "x": 7, "y": 4},
        {"tick": 2, "op": "steer", "actor": 1, "x": 1, "y": 1}"#;
    let json = floor.to_json().replacen("\"ticks\": 1,", "\"ticks\": 4,", 1).replacen("\"commands\": [", walk, 1);
    scenario(&Scenario::parse(json).expect("an imported floor can be saved"), None)
}
