//! Telling the release that a scenario was made with from another, and saying what differs.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Scenario;
use super::rooms::RoomGeometry;
use crate::error::{Error, Result};
use crate::scumm::{Game, Room};
use crate::world::ObjectWalkTo;

/// The fingerprints of our demo game, oldest first. Each has all the art and floors of those before it, so it stands in
/// for them. The first had no scripts but the one that set its scene.
const DEMO_RELEASES: [&str; 2] = ["2553b72f", "dade1749"];

/// Which release of which game a scenario was made with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct Release {
    pub name: String,
    pub version: u8,
    pub fingerprint: String,
}

impl Release {
    pub fn of(game: &Game) -> Self {
        Self { name: game.name().into(), version: game.version(), fingerprint: game.fingerprint() }
    }

    /// Whether `game` is this release, or a later one that is known to have all that it had.
    fn is_met_by(&self, game: &Game) -> bool {
        let fingerprint = game.fingerprint();
        let mut later_demos = DEMO_RELEASES.iter().skip_while(|demo| **demo != self.fingerprint);
        self.fingerprint == fingerprint || later_demos.any(|demo| *demo == fingerprint)
    }
}

impl fmt::Display for Release {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} (SCUMM v{}, {})", self.name, self.version, self.fingerprint)
    }
}

impl Scenario {
    /// If it was made with another game or release than `game`: a sentence that says so, and one for each thing that differs.
    pub fn differences(&self, game: &Game) -> Vec<String> {
        let Some(release) = self.game.as_ref().filter(|_| !self.is_made_with(game)) else { return Vec::new() };
        if self.play.is_some() {
            let which = if self.could_be_from(game, release) { "release" } else { "game" };
            return vec![
                format!("This was played in another {which}: {release}, not {}.", Release::of(game)),
                "The same input may lead somewhere else.".into(),
            ];
        }
        if !self.could_be_from(game, release) {
            return vec![
                format!("This was made with another game: {release}, not {}.", Release::of(game)),
                "The walks keep to the floors that they were made on, so the art will not fit them.".into(),
            ];
        }
        let mut sentences = vec![format!("This was made with another release: {release}, not {}.", Release::of(game))];
        for carried in &self.rooms {
            match game.room(carried.room) {
                Ok(room) => sentences.extend(compare(carried, &room)),
                Err(_) => sentences.push(format!("Room {} is missing from this one, or damaged.", carried.room)),
            }
        }
        sentences.push(match sentences.len() {
            1 => "The floors are the same, but the art may not be.".into(),
            _ => "The walks keep to the floors that they were made on.".into(),
        });
        let missing = self.costumes_worn().into_iter().filter(|&worn| game.costumes().all(|costume| costume != worn));
        sentences.extend(missing.map(|costume| format!("Costume {costume} is missing.")));
        sentences
    }

    /// Whether `game` may be a release of the same game. Files get renamed, and fan games borrow the names of others, so
    /// the rooms decide where they can: releases keep most of their boxes.
    fn could_be_from(&self, game: &Game, release: &Release) -> bool {
        let mut has_unlike_room = false;
        for carried in self.rooms.iter().filter(|carried| !carried.boxes.list.is_empty()) {
            let Ok(room) = game.room(carried.room) else { continue };
            let is_kept = |corners| room.boxes.list.iter().any(|walk_box| walk_box.corners == corners);
            if carried.boxes.list.iter().any(|walk_box| is_kept(walk_box.corners)) {
                return true;
            }
            has_unlike_room = true;
        }
        !has_unlike_room && release.name.eq_ignore_ascii_case(game.name())
    }

    /// A save holds places in scripts, so it suits only the very release that it was made with.
    pub(crate) fn check_made_with_exactly(&self, game: &Game) -> Result<()> {
        match &self.game {
            Some(release) if release.fingerprint != game.fingerprint() => {
                Err(Error::invalid(format!("this save is of {release}, not {}. Open that game.", Release::of(game))))
            }
            _ => Ok(()),
        }
    }

    /// The costumes that commands put on actors, rising.
    fn costumes_worn(&self) -> Vec<u16> {
        let mut worn = Vec::from_iter(self.commands.iter().filter_map(|timed| timed.command.costume_worn()));
        worn.sort_unstable();
        worn.dedup();
        worn
    }

    /// False only when the scenario names another release than `game`.
    pub(crate) fn is_made_with(&self, game: &Game) -> bool {
        self.game.as_ref().is_none_or(|release| release.is_met_by(game))
    }
}

/// A sentence on how the game's room differs from the one that was carried, if it does.
fn compare(carried: &RoomGeometry, room: &Room) -> Option<String> {
    let mut parts = Vec::new();
    if carried.size != room.size {
        parts
            .push(format!("its size ({} × {}, not {} × {})", room.size.x, room.size.y, carried.size.x, carried.size.y));
    }
    if carried.boxes.list.len() == room.boxes.list.len() {
        let changed = carried.boxes.iter().filter(|&(id, walk_box)| room.boxes.get(id) != Some(walk_box));
        parts.extend(changed.map(|(id, _)| format!("box {id}")));
    } else {
        parts.push(format!("its boxes ({}, not {})", room.boxes.list.len(), carried.boxes.list.len()));
    }
    if carried.boxes.matrix != room.boxes.matrix {
        parts.push("the matrix".into());
    }
    if carried.boxes.slots != room.boxes.slots {
        parts.push("the scale slots".into());
    }
    for walk_to in &carried.objects {
        if room.objects.iter().all(|object| ObjectWalkTo::of(object) != *walk_to) {
            parts.push(format!("object {}", walk_to.object));
        }
    }
    (!parts.is_empty()).then(|| format!("Room {} differs in {}.", carried.room, parts.join(", ")))
}

#[cfg(test)]
mod tests {
    use super::DEMO_RELEASES;
    use crate::{Game, Scenario, Screen, Stage};

    fn open(game: &gamekit::Game) -> Game {
        Game::from_files(game.files("DEMO")).unwrap()
    }

    fn against(change: impl FnOnce(&mut gamekit::Game)) -> String {
        let mut demo = gamekit::demo::game();
        let stair = Scenario::parse(include_str!("../../www/demo/stair.json")).unwrap().carrying(&open(&demo)).unwrap();
        change(&mut demo);
        let other = open(&demo);
        assert_eq!(Stage::new(&stair, Some(&other)).unwrap().trace(), Stage::new(&stair, None).unwrap().trace());
        stair.differences(&other).join(" ")
    }

    /// The demo as it was first released, byte for byte.
    fn first_demo() -> Game {
        let boot = "script boot {
            band(0, 200) charset(1) go_to_room(1)
            actor(1) { costume(1) } set_room(1, 1) put(1, 226, 170)
            actor(2) { costume(2) } set_room(2, 1) put(2, 118, 153)
            actor(3) { costume(3) } set_room(3, 1) put(3, 282, 147)
            camera_to(226)
        }";
        open(&gamekit::demo::scenery().with_sources(&[("boot", boot)]))
    }

    #[test]
    fn the_demo_is_the_last_of_its_listed_releases() {
        assert_eq!(first_demo().fingerprint(), DEMO_RELEASES[0], "the demo's scenery has changed");
        let advice = "the demo has changed: add its fingerprint to the list, or replace the last if that is unreleased";
        assert_eq!(DEMO_RELEASES.last(), Some(&open(&gamekit::demo::game()).fingerprint().as_str()), "{advice}");
    }

    #[test]
    fn a_link_made_with_the_first_demo_shows_the_same_frames_with_this_one() {
        let games = [first_demo(), open(&gamekit::demo::game())];
        for scene in ["harbour", "stair", "street", "door", "chest", "polygons", "polygon-door"] {
            let json = std::fs::read(format!("{}/www/demo/{scene}.json", env!("CARGO_MANIFEST_DIR"))).unwrap();
            let link = Scenario::parse(json).unwrap().carrying(&games[0]).unwrap().to_link().unwrap();
            let scenario = Scenario::parse(link).unwrap();
            assert_eq!(scenario.differences(&games[1]), [""; 0], "{scene}");
            let [mut first, mut present] = games.each_ref().map(|game| Stage::new(&scenario, Some(game)).unwrap());
            let (mut first_screen, mut screen) = (Screen::default(), Screen::default());
            while first.step() && present.step() {
                let (expected, frame) = (first_screen.draw(&first).unwrap(), screen.draw(&present).unwrap());
                assert!(frame.pixels() == expected.pixels() && frame.palette() == expected.palette(), "{scene}");
            }
            assert_eq!(present.trace(), first.trace(), "{scene}");
        }
    }

    #[test]
    fn the_same_release_in_another_packing_has_no_differences() {
        assert_eq!(against(|demo| demo.key = 0), "");
    }

    #[test]
    fn a_game_with_other_rooms_is_another_game_whatever_its_name() {
        let with_other_floor = against(|demo| demo.rooms[1].boxes = demo.rooms[0].boxes.clone());
        assert!(with_other_floor.starts_with("This was made with another game: DEMO"), "{with_other_floor}");

        let mut demo = gamekit::demo::game();
        let stair = Scenario::parse(include_str!("../../www/demo/stair.json")).unwrap().carrying(&open(&demo)).unwrap();
        let against_other = |demo: &gamekit::Game| stair.differences(&Game::from_files(demo.files("OTHER")).unwrap());
        demo.costumes.remove(0);
        assert!(against_other(&demo)[0].contains("another release"));
        demo.rooms.remove(1);
        assert!(against_other(&demo)[0].contains("another game"));
    }

    #[test]
    fn another_release_is_told_apart_with_what_differs() {
        assert!(against(|demo| demo.rooms[0].palettes[0][9][0] ^= 1).ends_with("the art may not be."));
        assert!(against(|demo| demo.rooms[1].boxes[6].mask ^= 1).contains("Room 2 differs in box 6."));
        assert!(against(|demo| _ = demo.rooms[1].boxes.pop()).contains("its boxes (5, not 6), the matrix."));
        assert!(against(|demo| demo.rooms[1].scale_slots[0].from.0 += 1).contains("differs in the scale slots."));
        assert!(against(|demo| _ = demo.rooms.remove(1)).contains("Room 2 is missing"));
        assert!(against(|demo| _ = demo.costumes.remove(0)).ends_with("Costume 1 is missing."));
    }
}
