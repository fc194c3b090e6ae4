//! Telling the release that a scenario was made with from another, and saying what differs.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::set::Spot;
use super::{Command, RoomPlan, Scenario};
use crate::scumm::{Game, Room};

/// Which release of which game a scenario was made with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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
        for plan in &self.rooms {
            match game.room(plan.room) {
                Ok(room) => sentences.extend(compare(plan, &room)),
                Err(_) => sentences.push(format!("Room {} is missing from this one, or damaged.", plan.room)),
            }
        }
        sentences.push(match sentences.len() {
            1 => "The floors are the same, but the art may not be.".into(),
            _ => "The walks keep to the floors that they were made on.".into(),
        });
        let mut missing = Vec::new();
        for timed in &self.commands {
            if let Command::Costume { costume, .. } = timed.command
                && costume != 0
                && let Err(place) = missing.binary_search(&costume)
                && game.costumes().all(|other| other != costume)
            {
                missing.insert(place, costume);
            }
        }
        sentences.extend(missing.iter().map(|costume| format!("Costume {costume} is missing.")));
        sentences
    }
}

fn compare(plan: &RoomPlan, room: &Room) -> Option<String> {
    let (then, now, mut parts) = (&plan.boxes, &room.boxes, Vec::new());
    if plan.size != room.size {
        parts.push(format!("its size ({} × {}, not {} × {})", room.size.x, room.size.y, plan.size.x, plan.size.y));
    }
    if then.list.len() == now.list.len() {
        let changed = then.iter().filter(|&(id, walk_box)| now.get(id) != Some(walk_box));
        parts.extend(changed.map(|(id, _)| format!("box {id}")));
    } else {
        parts.push(format!("its boxes ({}, not {})", now.list.len(), then.list.len()));
    }
    if then.matrix != now.matrix {
        parts.push("the matrix".into());
    }
    if then.slots != now.slots {
        parts.push("the scale slots".into());
    }
    let moved = plan.objects.iter().filter(|&spot| room.objects.iter().all(|object| Spot::of(object) != *spot));
    parts.extend(moved.map(|spot| format!("object {}", spot.object)));
    (!parts.is_empty()).then(|| format!("Room {} differs in {}.", plan.room, parts.join(", ")))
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
