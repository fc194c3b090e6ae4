//! Reports the oddities of a game's files: what is unusual, but was read as ScummVM reads it.

use std::collections::BTreeMap;

use super::{Finding, MAX_OF_A_KIND, Severity, WHOLE_GAME};
use crate::scumm::{Game, Oddity, Room, RoomId};
use crate::survey::budget::PixelBudget;

/// The oddities of the files as a whole, and of the costumes.
pub(super) fn of_game(game: &Game, budget: &mut PixelBudget) -> Vec<Finding> {
    let mut oddities = game.oddities().to_vec();
    for id in game.costumes() {
        if budget.is_spent() {
            break;
        }
        let Ok(costume) = game.costume(id) else { continue };
        budget.count_costume(&costume);
        if costume.has_short_picture() {
            let message = format!("Costume {id} ends before one of its pictures does. The rest is not drawn.");
            oddities.push(Oddity::new("short-costume", message));
        }
    }
    as_findings(WHOLE_GAME, oddities)
}

pub(super) fn of_room(room: &Room, budget: &mut PixelBudget) -> Vec<Finding> {
    if budget.is_spent() {
        return Vec::new();
    }
    budget.count_room(room);
    let mut oddities = Vec::new();
    // A damaged picture is for the game's summary to report. The oddities before it still count.
    room.verify(&mut oddities).ok();
    // Each state of an object repeats what is odd about the object.
    oddities.dedup_by(|a, b| a.message == b.message);
    as_findings(room.id, oddities)
}

fn as_findings(room: RoomId, oddities: Vec<Oddity>) -> Vec<Finding> {
    let mut by_kind = BTreeMap::<&str, Vec<String>>::new();
    for Oddity { kind, message } in oddities {
        by_kind.entry(kind).or_default().push(message);
    }
    let mut findings = Vec::new();
    for (kind, mut messages) in by_kind {
        if messages.len() > MAX_OF_A_KIND {
            let more = messages.split_off(MAX_OF_A_KIND).len();
            messages[MAX_OF_A_KIND - 1] += &super::and_more(more);
        }
        findings.extend(messages.into_iter().map(|message| Finding::unplaced(room, Severity::Warning, kind, message)));
    }
    findings
}
