//! What `check` finds, and what it keeps quiet about.

use gamekit::{Matrix, Room, ScaleSlot, WalkBox};
use serde_json::Value;
use walkbox::{Scenario, Stage};

use crate::scene::*;

const LEFT: WalkBox = WalkBox::rect(0, 0, 50, 50);
const MIDDLE: WalkBox = WalkBox::rect(50, 0, 100, 50);
const RIGHT: WalkBox = WalkBox::rect(100, 0, 150, 50);

/// `rows` are those of boxes 1 and up.
fn with_matrix(boxes: &[WalkBox], rows: &[&[u8]]) -> Room {
    let bytes = [&[][..]].iter().chain(rows).flat_map(|row| [*row, &[0xFF]].concat()).collect();
    Room { matrix: Matrix::Given(bytes), ..room(1, boxes) }
}

fn findings(room: Room) -> Vec<Value> {
    let findings = open(&gamekit::Game { rooms: vec![room], ..Default::default() }).check();
    findings.iter().map(|finding| serde_json::to_value(finding).unwrap()).collect()
}

/// The severity and the boxes of the one finding of a kind.
fn found(room: Room, kind: &str) -> String {
    let findings = findings(room);
    let of_kind = Vec::from_iter(findings.iter().filter(|finding| finding["kind"] == kind));
    assert_eq!(of_kind.len(), 1, "{findings:#?}");
    format!("{} {}", of_kind[0]["severity"].as_str().unwrap(), of_kind[0]["boxes"])
}

#[test]
fn healthy_rooms_are_quiet() {
    assert!(open(&gamekit::demo::game()).check().is_empty());
    let (mark, locked) = (WalkBox::quad([(200, 9); 4]), WalkBox { flags: 0x80, ..WalkBox::rect(0, 99, 9, 120) });
    assert_eq!(findings(room(1, &[LEFT, MIDDLE, mark, locked])), [] as [Value; 0]);
}

#[test]
fn faults_in_the_matrix() {
    let three = [LEFT, MIDDLE, RIGHT];
    assert_eq!(found(with_matrix(&three, &[&[2, 3, 2], &[1, 3, 1], &[1, 2, 2]]), "loop"), "error [1,2]");
    assert_eq!(found(with_matrix(&[LEFT, MIDDLE], &[&[2, 2, 9], &[1, 1, 1]]), "missing-box"), "error [1,2]");
    assert_eq!(found(with_matrix(&[LEFT, RIGHT], &[&[2, 2, 2], &[1, 1, 1]]), "gap"), "error [1,2]");
    let overlapping = [LEFT, WalkBox::rect(40, 10, 90, 40)];
    assert_eq!(found(with_matrix(&overlapping, &[&[2, 2, 2], &[1, 1, 1]]), "no-doorway"), "warning [1,2]");
    assert_eq!(found(room(1, &[LEFT, MIDDLE, WalkBox::rect(200, 0, 220, 50)]), "unreachable"), "warning [3]");
    assert_eq!(found(with_matrix(&three, &[&[2, 2, 2], &[1, 1, 1], &[]]), "stale-matrix"), "warning [1,3]");
}

#[test]
fn faults_in_the_boxes() {
    let alone = |walk_box| room(1, &[walk_box]);
    assert_eq!(found(alone(WalkBox::quad([(0, 0), (50, 0), (0, 50), (50, 50)])), "twisted"), "error [1]");
    assert_eq!(found(alone(WalkBox::quad([(0, 0), (0, 50), (50, 50), (50, 0)])), "twisted"), "error [1]");
    assert_eq!(found(alone(WalkBox::quad([(0, 0), (50, 0), (10, 10), (0, 50)])), "concave"), "warning [1]");
    let scale_slots = vec![ScaleSlot { from: (9, 0), to: (99, 50) }];
    assert_eq!(found(Room { scale_slots, ..alone(LEFT.scaled_by(2)) }, "empty-slot"), "warning [1]");
    assert_eq!(found(alone(LEFT.masked(1)), "missing-plane"), "warning [1]");
    assert_eq!(found(room(1, &[LEFT, WalkBox { scale: 100, ..MIDDLE }]), "scale-jump"), "warning [1,2]");
}

#[test]
fn a_finding_comes_with_a_walk_that_shows_it() {
    let game =
        gamekit::Game { rooms: vec![room(1, &[LEFT, MIDDLE, WalkBox::rect(200, 0, 220, 50)])], ..Default::default() };
    let demo = Scenario::parse(findings(game.rooms[0].clone())[0]["demo"].to_string()).unwrap();
    let run = Run::of(Stage::new(&demo, Some(&open(&game))).unwrap());
    assert!(run.path().len() > 1 && !run.boxes().contains(&3));
}

#[test]
fn the_actor_of_a_demo_wears_a_costume_that_walks() {
    let mut game = gamekit::demo::game();
    game.rooms[1].boxes.push(WalkBox::rect(0, 0, 9, 9));
    game.costumes.swap(0, 2);
    (game.costumes[0].number, game.costumes[2].number) = (1, 3);
    let finding = serde_json::to_value(&open(&game).check()[0]).unwrap();
    assert_eq!(finding["demo"]["commands"][0]["costume"], 2);
}
