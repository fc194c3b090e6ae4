//! Telling the release that a scenario was made with from another, and saying what differs.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Scenario;
use super::rooms::RoomGeometry;
use crate::scumm::{Game, Room};
use crate::world::ObjectWalkTo;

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
}

impl fmt::Display for Release {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} (SCUMM v{}, {})", self.name, self.version, self.fingerprint)
    }
}

impl Scenario {
    /// If it was made with another release than `game`: a sentence that says so, and one for each thing that differs.
    pub fn differences(&self, game: &Game) -> Vec<String> {
        let Some(release) = self.game.as_ref().filter(|_| !self.is_made_with(game)) else { return Vec::new() };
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

    /// The costumes that commands put on actors, rising.
    fn costumes_worn(&self) -> Vec<u16> {
        let mut worn = Vec::from_iter(self.commands.iter().filter_map(|timed| timed.command.costume_worn()));
        worn.sort_unstable();
        worn.dedup();
        worn
    }

    /// False only when the scenario names another release than `game`.
    pub(crate) fn is_made_with(&self, game: &Game) -> bool {
        self.game.as_ref().is_none_or(|release| release.fingerprint == game.fingerprint())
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
    use crate::{Game, Scenario, Stage};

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

    #[test]
    fn the_same_release_in_another_packing_has_no_differences() {
        assert_eq!(against(|demo| demo.key = 0), "");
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
